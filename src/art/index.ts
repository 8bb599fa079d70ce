/**
 * BBS art files, their SAUCE records, and the ANSI.SYS dialect that they are drawn in.
 *
 * @module art
 */
export { ansiSys, type AnsiSysModes } from '../terminal/dialects/ansi-sys/index.js';
export {
  decodeText,
  detectEncoding,
  type ArtEncoding,
  type TextEncoding,
} from '../support/text-encoding.js';
export { readArt, type Art, type ReadArtOptions } from './read-art.js';
export { readSauce, stripSauce } from './sauce/read.js';
export type { Sauce } from './sauce/record.js';
export { writeSauce } from './sauce/write.js';
