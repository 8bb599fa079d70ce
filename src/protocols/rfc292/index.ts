export { GraphicsDecoder } from './decoder.js';
export { encodeGraphics, type GraphicsEncodeOptions } from './encode.js';
export { encodeGraphicsInput, GRAPHICS_INPUT_DEVICES, GraphicsInputDecoder } from './input.js';
export type { GraphicsCodecOptions, GraphicsOpcodeName } from './opcodes.js';
export {
  CHARACTER_ASPECT,
  CHARACTER_WIDTH,
  CHARACTERS_PER_LINE,
  isOffScreen,
  LAST_COORDINATE,
  LINES_PER_SCREEN,
  UNITS,
} from './screen.js';
export { MAX_STRING_LENGTH } from './write-fields.js';
