/**
 * The event type that all modules share, the error class and the stream adapters.
 *
 * @module events
 */
export type * from './art.js';
export type { Bytes } from './bytes.js';
export type * from './digitizer.js';
export { VtwireError, type ErrorCode } from './error.js';
export type * from './extension.js';
export type * from './graphics.js';
export type * from './input.js';
export type * from './locator.js';
export type * from './screen.js';
export type * from './sixel.js';
export { toAsyncIterator, toTransformStream } from './streams.js';
export type * from './terminal.js';
export type * from './tokens.js';
export type * from './vtx.js';
export type * from './wire-event.js';
