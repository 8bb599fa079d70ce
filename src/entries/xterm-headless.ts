/**
 * The interface of @xterm/headless 6.0, on a vtwire terminal.
 *
 * @module xterm-headless
 */
export * from '../adapters/xterm-headless/index.js';
export { default } from '../adapters/xterm-headless/index.js';
