/**
 * Tektronix 4010 and 4014 plots, to and from graphics events.
 *
 * @module tektronix
 */
export { TektronixDecoder } from './decoder.js';
export { encodeTektronix, type TektronixEncodeOptions } from './encode.js';
