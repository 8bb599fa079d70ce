// Text files as people save them. The dgt, control-point, hex-dump and layer readers all start here.
import { checkBytes, type ErrorCode, VtwireError } from '../../core/index.js';
import { decodeCodePage, decodeExactly } from '../../text/index.js';

export { decodeExactly as decodeFile };

export const decodeText = (bytes: Uint8Array): string => decodeExactly(bytes).text;

/** Without the blanks and the Ctrl-Z that may end a file. */
export function trimFileEnd(text: string): string {
  let end = text.length;
  while (/[\s\0\x1a]/.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** The lines of a file, without a byte-order mark or a final Ctrl-Z. */
export function readLines(source: Uint8Array | string, limit: number, code: ErrorCode): string[] {
  if (typeof source !== 'string') checkBytes('source', source, 'a string or a Uint8Array');
  if (source.length > limit) {
    throw new VtwireError(code, `the file is ${source.length} bytes long; the limit is ${limit}`);
  }
  return trimFileEnd(typeof source === 'string' ? source : decodeText(source))
    .replace(/^(\ufeff|ï»¿)+/, '')
    .split(/\r\n?|\n/);
}

/** One character for each byte. `TextDecoder` would move those from 128 to 159. */
export const latin1Text = (bytes: Uint8Array): string => decodeCodePage(bytes);

/** Text from a file, made short and visible for a message. */
export function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
  return `"${shown.replace(/\p{Cc}/gu, (character) => toEscape(character.charCodeAt(0)))}"`;
}

/** A byte as a dgt file writes it: `\027`. */
export function toEscape(byte: number): string {
  return `\\${String(byte).padStart(3, '0')}`;
}

/** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
export function withoutFormula(text: string): string {
  return /^\s*[=+@-]/.test(text) && !/^-\d+([.,]\d+)?$/.test(text) ? `'${text}` : text;
}

/** A cell of CSV in quotes. */
export const quoteCell = (text: string): string => `"${text.replaceAll('"', '""')}"`;
