/**
 * Input for a terminal, from DOM events and from the names of keys.
 *
 * @module input
 */
export {
  type DomElement,
  type DomEvent,
  type DomInputOptions,
  domToInput,
  parseKey,
} from '../devices/input/index.js';
