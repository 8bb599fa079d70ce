import { checkBytes } from '../support/check.js';
import { guessEncoding } from '../support/text-encoding-guess.js';
import { decodeText, type TextEncoding } from '../support/text-encoding.js';

/** A file's text without a byte-order mark, and the encoding that gave it. */
export function textOf(
  file: Uint8Array | string,
  chosen: TextEncoding | undefined,
): { text: string; encoding: TextEncoding } {
  if (typeof file === 'string') return { text: file.replace(/^\ufeff/, ''), encoding: 'utf-8' };
  checkBytes('file', file, 'a Uint8Array or a string');
  const encoding = chosen ?? guessEncoding(file);
  return { text: decodeText(file, encoding), encoding };
}
