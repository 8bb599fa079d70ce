/**
 * kitty's and iTerm2's picture protocols, as extensions of a terminal.
 *
 * @module images
 */
export { InlineImages } from '../extensions/inline-images/index.js';
export { KittyImages } from '../extensions/kitty-images/index.js';
