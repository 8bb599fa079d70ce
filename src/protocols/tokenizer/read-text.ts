import { fourBytesAt, Lead, threeBytesAt, twoBytesAt, Unicode } from '../../text/index.js';
import { Byte } from './bytes.js';
import { decodeHighByte, type Encoding } from './encoding.js';
import type { ParserHandler } from './handler.js';

export const enum Run {
  /** Code points handed over at once. */
  MaxLength = 256,
  /** Below this length, building a string by hand is quicker than a call to `TextDecoder`. */
  ShortLength = 12,
}

/** For a byte from DEL on, in an encoding of single bytes. */
function printableOf(byte: number, encoding: Encoding): number {
  const code = byte === Byte.Delete ? byte : decodeHighByte(byte, encoding);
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
    // `printableAt` and then `utf8Length` would branch twice, and take 1.2 times as long.
    const lead = bytes[i]!;
    let code = lead;
    let length = 1;
    if (lead < Byte.Delete) {
      if (lead < Byte.Space) break;
    } else if (!isUtf8) code = printableOf(lead, encoding);
    else if (lead < Lead.OfThree) {
      code = twoBytesAt(bytes, i, end);
      length = 2;
    } else if (lead < Lead.OfFour) {
      code = threeBytesAt(bytes, i, end);
      length = 3;
    } else {
      code = fourBytesAt(bytes, i, end);
      length = 4;
    }
    if (code === Unicode.NoCharacter) break;
    codePoints[count++] = code;
    i += length;
  }
  if (!count) return 0;
  handler.text(codePoints, count);
  return i;
}
