/**
 * BBS art files, their SAUCE records, and the ANSI.SYS dialect that they are drawn in.
 *
 * @module art
 */
export {
  type Art,
  readArt,
  type ReadArtOptions,
  readSauce,
  type Sauce,
  stripSauce,
  writeSauce,
} from '../documents/art/index.js';
export { ansiSys, type AnsiSysModes } from '../terminal/index.js';
export { type ArtEncoding, decodeText, detectEncoding, type TextEncoding } from '../text/index.js';
