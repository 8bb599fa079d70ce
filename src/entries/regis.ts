/**
 * DEC's ReGIS graphics: the encoder, and the extension that draws them in a terminal.
 *
 * @module regis
 */
export { encodeRegis, type RegisEncodeOptions } from '../pictures/index.js';
export { RegisGraphics } from '../extensions/regis-graphics/index.js';
