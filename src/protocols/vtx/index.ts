export { VtxDecoder, type VtxDecoderEvent } from './decoder.js';
export { encodeVtx } from './encode.js';
export {
  readDefinition,
  readHotspot,
  readPageAttribute,
  readRowBackground,
  readRowSize,
  readSprite,
} from './read.js';
export { spriteToDataUri } from './svg.js';
export { type CommandOf, DEFAULT_CLICK, DEFAULT_HOVER, MAX_COUNT, SVG_URI } from './wire.js';
export { spellCommand } from './write.js';
