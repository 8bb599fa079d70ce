/**
 * DEC's ReGIS graphics: the encoder, and the extension that draws them in a terminal.
 *
 * @module regis
 */
export { encodeRegis, type RegisEncodeOptions } from '../pictures/index.js';
