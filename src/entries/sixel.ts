/**
 * Sixel pictures: the codec, and the extension that puts them on a terminal.
 *
 * @module sixel
 */
export { SixelImages } from '../extensions/sixel-images/index.js';
export {
  type DecodedSixel,
  decodeSixel,
  encodeSixel,
  type SixelEncodeOptions,
} from '../protocols/sixel/index.js';
