/**
 * The interface of @xterm/headless 6.0, on a vtwire terminal.
 *
 * @module xterm-headless
 */
export {};
