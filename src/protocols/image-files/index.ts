export { Base64Reader, encodeBase64 } from './base64.js';
export { type ImageFile, readImageFile } from './headers.js';
export { encodePng } from './png.js';
export { readTiff } from './tiff.js';
export { deflate, inflate } from './zlib.js';
