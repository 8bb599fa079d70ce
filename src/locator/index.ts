/**
 * The DEC locator: a mouse or tablet for a terminal, and the host's side of its reports.
 *
 * @module locator
 */
export * from './addon.js';
export * from './encode.js';
export { Locator } from './locator.js';
export * from './report-decoder.js';
export * from './sessions.js';
export type * from './types.js';
