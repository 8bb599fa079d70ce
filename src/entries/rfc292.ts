/**
 * RFC 292 network graphics: the codec, a pen to draw with, a display, and RFC 336 input. Its
 * pictures may also come from Tektronix plots.
 *
 * @module rfc292
 */
export {
  type DecodedPictures,
  detectGraphicsFormat,
  GraphicsDisplay,
  type GraphicsDisplayOptions,
  type GraphicsFormat,
  GraphicsPen,
  type GraphicsPenOptions,
  type GraphicsPoint,
  type GraphicsTextOptions,
  type GraphicsWindow,
  paintPicture,
  type PictureBrailleOptions,
  type PictureCanvasContext,
  PictureDecoder,
  type PictureDecoderOptions,
  type PictureStyleOptions,
  type PictureSvgOptions,
  pictureToBraille,
  pictureToGraphics,
  pictureToPixels,
  pictureToSvg,
  StrokeTracer,
  type StrokeTracerOptions,
  toPictures,
} from '../pictures/index.js';
export {
  encodeGraphics,
  encodeGraphicsInput,
  GRAPHICS_INPUT_DEVICES,
  type GraphicsCodecOptions,
  GraphicsDecoder,
  GraphicsInputDecoder,
  type GraphicsOpcodeName,
} from '../protocols/rfc292/index.js';
