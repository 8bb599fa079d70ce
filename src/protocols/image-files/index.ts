export { ByteGatherer, decodeBase64, encodeBase64 } from './base64.js';
export { MAX_FILE_PIXELS, readImageFile } from './headers.js';
export { encodePng } from './png.js';
export { readTiff } from './tiff.js';
export { deflate, inflate } from './zlib.js';
