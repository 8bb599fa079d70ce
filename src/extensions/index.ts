/**
 * Terminal extensions for today's programs, which an embedder chooses.
 *
 * @module extensions
 */
export { KittyKeyboard } from './kitty-keyboard/index.js';
