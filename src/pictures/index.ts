export { type PictureBrailleOptions, pictureToBraille } from './display/braille.js';
export { paintPicture, type PictureCanvasContext } from './display/canvas.js';
export { GraphicsDisplay, type GraphicsDisplayOptions } from './display/display.js';
export type { PictureStyleOptions } from './display/layout.js';
export { type PictureSvgOptions, pictureToSvg } from './display/svg.js';
export { GraphicsPen, type GraphicsPenOptions, type GraphicsTextOptions } from './draw/pen.js';
export { pictureToGraphics } from './draw/replay.js';
export { StrokeTracer, type StrokeTracerOptions } from './draw/tracer.js';
export type { GraphicsWindow } from './draw/window.js';
export type { GraphicsPoint } from './geometry.js';
export { pictureToPixels } from './raster/pixels.js';
export {
  type DecodedPictures,
  PictureDecoder,
  type PictureDecoderOptions,
  toPictures,
} from './read/decoder.js';
export { detectGraphicsFormat, type GraphicsFormat } from './read/detect.js';
