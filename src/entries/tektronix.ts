/**
 * Tektronix 4010 and 4014 plots, to and from graphics events.
 *
 * @module tektronix
 */
export {
  encodeTektronix,
  TektronixDecoder,
  type TektronixEncodeOptions,
} from '../protocols/tektronix/index.js';
