export { type DecodedSixel, decodeSixel } from './decode.js';
export { encodeSixel, type SixelEncodeOptions } from './encode.js';
export { TRANSPARENT_BACKGROUND } from './format.js';
export { Limit } from './limits.js';
export { SixelReader } from './reader.js';
export { type DefinedColors, spellColors } from './registers.js';
