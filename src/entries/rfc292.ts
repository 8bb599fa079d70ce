/**
 * RFC 292 network graphics: the codec, a pen to draw with, a display, and RFC 336 input. With them
 * come pictures: a canvas context that draws one, their readers, and their outputs.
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
  type PictureCanvas,
  type PictureCanvasContext,
  PictureContext,
  type PictureContextOptions,
  PictureDecoder,
  type PictureDecoderOptions,
  type PictureGradient,
  type PictureGraphicsOptions,
  type PictureOutputOptions,
  type PictureStyleOptions,
  type PictureSvgOptions,
  type PictureTextMetrics,
  pictureToBraille,
  pictureToGraphics,
  pictureToPixels,
  pictureToSvg,
  type PictureTransform,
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
  type GraphicsEncodeOptions,
  GraphicsInputDecoder,
  type GraphicsOpcodeName,
} from '../protocols/rfc292/index.js';
