/**
 * Input for a terminal, from DOM events and from the names of keys.
 *
 * @module input
 */
export { domToInput, type DomInputOptions } from './dom.js';
export type { DomElement, DomEvent } from './dom-types.js';
export { parseKey } from './parse-key.js';
