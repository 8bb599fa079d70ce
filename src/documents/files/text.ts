import { checkBytes } from '../../core/index.js';
import { decodeText, firstHighByte, guessEncoding, type TextEncoding } from '../../text/index.js';

/** A sixel picture that starts with the 8-bit DCS, which only Latin-1 has. */
const EIGHT_BIT_SIXEL = /\x90[\d;]*q["#]/;
const SIXEL_SEARCH_LENGTH = 1 << 16;

function likelyEncoding(bytes: Uint8Array): TextEncoding {
  const guess = guessEncoding(bytes);
  if (guess.startsWith('utf')) return guess;
  const first = firstHighByte(bytes);
  const start = decodeText(bytes.subarray(first, first + SIXEL_SEARCH_LENGTH), 'latin1');
  return EIGHT_BIT_SIXEL.test(start) ? 'latin1' : guess;
}

function withSevenBitControls(text: string): string {
  return text.replace(
    /[\x80-\x9f]/g,
    (c1) => `\x1b${String.fromCharCode(c1.charCodeAt(0) - 0x40)}`,
  );
}

/** A file's text without a byte-order mark, and the encoding that gave it. */
export function textOf(
  file: Uint8Array | string,
  chosen: TextEncoding | undefined,
): { text: string; encoding: TextEncoding } {
  if (typeof file === 'string') return { text: file.replace(/^\ufeff/, ''), encoding: 'utf-8' };
  checkBytes('file', file, 'a Uint8Array or a string');
  const encoding = chosen ?? likelyEncoding(file);
  const text = decodeText(file, encoding);
  return { text: encoding === 'latin1' ? withSevenBitControls(text) : text, encoding };
}
