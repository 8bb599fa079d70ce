// Text files as people save them. The dgt, control-point and hex-dump readers all start here.
import { checkBytes, type ErrorCode, VtwireError } from '../../core/index.js';

/** UTF-16 shows by its byte-order mark or, without one, by the zero half of a first letter. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('latin1').decode(bytes);
  }
}

/** The lines of a file, without a byte-order mark or a final Ctrl-Z. */
export function readLines(source: Uint8Array | string, limit: number, code: ErrorCode): string[] {
  if (typeof source !== 'string') checkBytes('source', source, 'a string or a Uint8Array');
  if (source.length > limit) {
    throw new VtwireError(code, `the file is ${source.length} bytes long; the limit is ${limit}`);
  }
  const text = typeof source === 'string' ? source : decodeText(source);
  let end = text.length;
  while (/[\s\0\x1a]/.test(text.charAt(end - 1))) end--;
  return text
    .slice(0, end)
    .replace(/^(\ufeff|ï»¿)+/, '')
    .split(/\r\n?|\n/);
}

/** One character for each byte. `TextDecoder` would move those from 128 to 159. */
export function latin1Text(bytes: Uint8Array): string {
  const pieceLength = 8192;
  let text = '';
  for (let at = 0; at < bytes.length; at += pieceLength) {
    text += String.fromCharCode(...bytes.subarray(at, at + pieceLength));
  }
  return text;
}

/** Text from a file, made short and visible for a message. */
export function quote(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
  return `"${shown.replace(/\p{Cc}/gu, (character) => toEscape(character.charCodeAt(0)))}"`;
}

/** A byte as a dgt file writes it: `\027`. */
export function toEscape(byte: number): string {
  return `\\${String(byte).padStart(3, '0')}`;
}
