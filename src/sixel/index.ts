/**
 * Sixel pictures: the codec, and the extension that puts them on a terminal.
 *
 * @module sixel
 */
export { decodeSixel, type DecodedSixel } from './decode.js';
export { encodeSixel, type SixelEncodeOptions } from './encode.js';
export { SixelImages } from './terminal/images.js';
