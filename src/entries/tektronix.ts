/**
 * Tektronix 4010 and 4014 plots, to and from graphics events, and in a terminal.
 *
 * @module tektronix
 */
export { TektronixMode } from '../extensions/tektronix-mode/index.js';
export { encodeTektronix, type TektronixEncodeOptions } from '../pictures/index.js';
export { TektronixDecoder } from '../protocols/tektronix/index.js';
