export { TektronixDecoder } from './decoder.js';
export { encodeTektronix, type TektronixEncodeOptions } from './encode.js';
