export type { DomElement, DomEvent } from './dom-types.js';
export { type DomInputOptions, domToInput } from './dom.js';
export { parseKey } from './parse-key.js';
