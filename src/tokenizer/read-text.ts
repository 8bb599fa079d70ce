import { Byte, isPrintableAscii } from './bytes.js';
import { decodeHighByte, type Encoding } from './encoding.js';
import type { ParserHandler } from './handler.js';
import { printableAt, Unicode, utf8Length } from './utf.js';

export const enum Run {
  /** Code points handed over at once. */
  MaxLength = 256,
  /** Below this length, building a string by hand is quicker than a call to `TextDecoder`. */
  ShortLength = 12,
}

function printableOf(byte: number, encoding: Encoding): number {
  if (byte <= Byte.Delete) return isPrintableAscii(byte) ? byte : Unicode.NoCharacter;
  const code = decodeHighByte(byte, encoding);
  return code < Byte.FirstPrintableHigh ? Unicode.NoCharacter : code;
}

/**
 * Decodes a run of printable characters, ASCII included, into `codePoints` and hands it over. It
 * stops at a control, or at a cut or invalid character. Returns the next index, or 0 for no run.
 */
export function readText(
  bytes: Uint8Array,
  start: number,
  end: number,
  encoding: Encoding,
  codePoints: Int32Array,
  handler: ParserHandler,
): number {
  const isUtf8 = encoding === 'utf-8';
  let count = 0;
  let i = start;
  while (i < end && count < Run.MaxLength) {
    const code = isUtf8 ? printableAt(bytes, i, end) : printableOf(bytes[i]!, encoding);
    if (code === Unicode.NoCharacter) break;
    i += isUtf8 ? utf8Length(code) : 1;
    codePoints[count++] = code;
  }
  if (!count) return 0;
  handler.text(codePoints, count);
  return i;
}
