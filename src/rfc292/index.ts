/**
 * RFC 292 network graphics: the codec, a pen to draw with, a display, and RFC 336 input. Its
 * pictures may also come from Tektronix plots.
 *
 * @module rfc292
 */
export { GraphicsDecoder } from './codec/decoder.js';
export { encodeGraphics } from './codec/encode.js';
export {
  encodeGraphicsInput,
  GRAPHICS_INPUT_DEVICES,
  GraphicsInputDecoder,
} from './codec/input.js';
export type { GraphicsCodecOptions, GraphicsOpcodeName } from './codec/opcodes.js';
export { pictureToBraille, type PictureBrailleOptions } from './display/braille.js';
export { paintPicture, type PictureCanvasContext } from './display/canvas.js';
export { GraphicsDisplay, type GraphicsDisplayOptions } from './display/display.js';
export type { PictureStyleOptions } from './display/layout.js';
export { pictureToSvg, type PictureSvgOptions } from './display/svg.js';
export { GraphicsPen, type GraphicsPenOptions, type GraphicsTextOptions } from './draw/pen.js';
export { StrokeTracer, type StrokeTracerOptions } from './draw/tracer.js';
export type { GraphicsWindow } from './draw/window.js';
export { pictureToGraphics } from './draw/replay.js';
export type { GraphicsPoint } from './geometry.js';
export {
  PictureDecoder,
  toPictures,
  type PictureDecoderOptions,
  type DecodedPictures,
} from './pictures/decoder.js';
export { detectGraphicsFormat, type GraphicsFormat } from './pictures/detect.js';
export { pictureToPixels } from './raster/pixels.js';
