import { Byte } from './bytes.js';
import { decodeHighByte, type Encoding } from './encoding.js';
import type { ParserHandler } from './handler.js';
import { isSurrogate } from './utf.js';

export const enum Run {
  /** Code points handed over at once. */
  MaxLength = 256,
  /** Below this length, building a string by hand is quicker than a call to `TextDecoder`. */
  ShortLength = 12,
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
    let code = bytes[i]!;
    if (code < 0x80) {
      if (code < Byte.Space || code === Byte.Delete) break;
      i++;
    } else if (!isUtf8) {
      code = decodeHighByte(code, encoding);
      if (code < Byte.FirstPrintableHigh) break;
      i++;
    } else {
      // With its marker bits flipped, a continuation byte is below 0x40 and any other is not.
      const second = i + 1 < end ? bytes[i + 1]! ^ 0x80 : 0xff;
      if (code < 0xe0) {
        code = ((code - 0xc0) << 6) | second;
        if (second > 0x3f || code < Byte.FirstPrintableHigh) break;
        i += 2;
      } else {
        const third = i + 2 < end ? bytes[i + 2]! ^ 0x80 : 0xff;
        if ((second | third) > 0x3f) break;
        if (code < 0xf0) {
          code = ((code & 0x0f) << 12) | (second << 6) | third;
          if (code < 0x800 || isSurrogate(code)) break;
          i += 3;
        } else {
          const fourth = i + 3 < end ? bytes[i + 3]! ^ 0x80 : 0xff;
          code = ((code & 0x0f) << 18) | (second << 12) | (third << 6) | fourth;
          if (fourth > 0x3f || code < 0x10000 || code > 0x10ffff) break;
          i += 4;
        }
      }
    }
    codePoints[count++] = code;
  }
  if (!count) return 0;
  handler.text(codePoints, count);
  return i;
}
