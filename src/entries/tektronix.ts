/**
 * Tektronix 4010 and 4014 plots, to and from graphics events.
 *
 * @module tektronix
 */
export { encodeTektronix, type TektronixEncodeOptions } from '../pictures/index.js';
export { TektronixDecoder } from '../protocols/tektronix/index.js';
