export {
  type PictureCanvas,
  PictureContext,
  type PictureContextOptions,
} from './context/context.js';
export type { PictureTextMetrics } from './context/font.js';
export type { PictureGradient } from './context/gradient.js';
export type { PictureTransform } from './context/matrix.js';
export { encodeRegis, type RegisEncodeOptions } from './devices/regis.js';
export { type PictureGraphicsOptions, pictureToGraphics } from './devices/rfc292.js';
export { encodeTektronix, type TektronixEncodeOptions } from './devices/tektronix.js';
export { type PictureBrailleOptions, pictureToBraille } from './display/braille.js';
export { paintPicture, type PictureCanvasContext } from './display/canvas.js';
export { GraphicsDisplay, type GraphicsDisplayOptions } from './display/display.js';
export type { PictureStyleOptions } from './display/layout.js';
export { type PictureSvgOptions, pictureToSvg } from './display/svg.js';
export { GraphicsPen, type GraphicsPenOptions, type GraphicsTextOptions } from './draw/pen.js';
export { StrokeTracer, type StrokeTracerOptions } from './draw/tracer.js';
export type { GraphicsWindow } from './draw/window.js';
export type { GraphicsPoint } from './geometry.js';
export type { PictureOutputOptions } from './marks/picture.js';
export { CELL_WIDTH, strokesOf } from './raster/font.js';
export { pictureToPixels } from './raster/pixels.js';
export {
  type DecodedPictures,
  PictureDecoder,
  type PictureDecoderOptions,
  toPictures,
} from './read/decoder.js';
export { detectGraphicsFormat, type GraphicsFormat } from './read/detect.js';
