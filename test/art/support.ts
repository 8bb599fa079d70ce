import { readArt, writeSauce } from 'vtwire/art';
import { encodeTokens, Tokenizer } from 'vtwire/tokenizer';
import { latin1, utf8 } from '../support/streams.js';

export const cp437 = (text) => encodeTokens(new Tokenizer().write(text), { encoding: 'cp437' });
export const utf16le = (text) => new Uint8Array(Buffer.from(text, 'utf16le'));
export const utf16be = (text) => new Uint8Array(Buffer.from(text, 'utf16le').swap16());
export const join = (...parts) => new Uint8Array(Buffer.concat(parts));

/** Every way in which a picture can be saved, with the encoding that it should be read in. */
export const SAVED_FORMS = [
  ['CP437', cp437, 'cp437'],
  ['UTF-8', utf8, 'utf-8'],
  ['UTF-8 with a mark', (text) => utf8(`\ufeff${text}`), 'utf-8'],
  ['UTF-16LE', utf16le, 'utf-16le'],
  ['UTF-16LE with a mark', (text) => utf16le(`\ufeff${text}`), 'utf-16le'],
  ['UTF-16BE', utf16be, 'utf-16be'],
  ['UTF-16BE with a mark', (text) => utf16be(`\ufeff${text}`), 'utf-16be'],
];

export const PICTURE = '\x1b[1;31m╔══╗ café ░▒▓█\r\n\x1b[0;44m║hi║\x1b[0m\r\n╚══╝\r\n';
export const PICTURE_LINES = ['╔══╗ café ░▒▓█', '║hi║', '╚══╝'];

/** A file with one byte for each character, and a record if there are fields for one. */
export const artFile = (text, sauce) => (sauce ? writeSauce(latin1(text), sauce) : latin1(text));

export const drawn = (text, sauce, options) => readArt(artFile(text, sauce), options).terminal;

export const allRuns = (terminal) => terminal.lines().map((_, y) => terminal.runs(y + 1));

/** A copy with some bytes changed, counting from the start of the record. */
export function patchRecord(file, offset, text) {
  const copy = file.slice();
  copy.set(latin1(text), file.length - 128 + offset);
  return copy;
}
