/**
 * Input for a terminal, from DOM events and from the names of keys.
 *
 * @module input
 */
export {};
