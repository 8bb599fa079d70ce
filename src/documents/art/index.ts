export { type Art, readArt, type ReadArtOptions } from './read-art.js';
export { readSauce, stripSauce } from './sauce/read.js';
export type { Sauce } from './sauce/record.js';
export { writeSauce } from './sauce/write.js';
