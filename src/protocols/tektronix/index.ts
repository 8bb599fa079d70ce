export { TektronixDecoder } from './decoder.js';
export { HEIGHT, TEXT_SIZES, type TextSize, WIDTH } from './device.js';
export { PageWriter } from './encode.js';
