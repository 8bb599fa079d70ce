/**
 * The DEC locator: a mouse or tablet for a terminal, and the host's side of its reports.
 *
 * @module locator
 */
export * from './host/encode.js';
export * from './host/report-decoder.js';
export { Locator } from './locator.js';
export * from './sessions.js';
export type * from './types.js';
export * from './xterm-js/addon.js';
export type * from './xterm-js/terminal.js';
