// The shapes of UTF-8 and UTF-16.
import { Byte } from './bytes.js';
import { utf8Decoder, utf8Encoder } from './encoding.js';

export const enum Unicode {
  NoCharacter = -1,
  FirstOfTwoBytes = 0x80,
  FirstOfThreeBytes = 0x800,
  FirstHighSurrogate = 0xd800,
  FirstLowSurrogate = 0xdc00,
  LastSurrogate = 0xdfff,
  Replacement = 0xfffd,
  FirstOfFourBytes = 0x10000,
  Last = 0x10ffff,
}

/** How many bytes of a character's UTF-8 stand for its high surrogate. */
export const HALF_PAIR_LENGTH = 3;

export function isContinuation(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** A lead byte starts with as many ones as its character has bytes. */
export function announcedLength(lead: number): number {
  return Math.clz32(~lead << 24);
}

export function utf8Length(code: number): number {
  if (code < Unicode.FirstOfThreeBytes) return code < Unicode.FirstOfTwoBytes ? 1 : 2;
  return code < Unicode.FirstOfFourBytes ? 3 : 4;
}

/** The UTF-8 character at `i`, unless it is a control, invalid, or cut by `end`. */
export function printableAt(bytes: Uint8Array, i: number, end: number): number {
  const lead = bytes[i]!;
  if (lead < Byte.Delete) return lead < Byte.Space ? Unicode.NoCharacter : lead;
  // With its marker bits flipped, a continuation byte is below 0x40 and any other is not.
  const second = i + 1 < end ? bytes[i + 1]! ^ 0x80 : 0xff;
  if (lead < 0xe0) {
    const code = ((lead - 0xc0) << 6) | second;
    return second > 0x3f || code < Byte.FirstPrintableHigh ? Unicode.NoCharacter : code;
  }
  const third = i + 2 < end ? bytes[i + 2]! ^ 0x80 : 0xff;
  if ((second | third) > 0x3f) return Unicode.NoCharacter;
  let code = ((lead & 0x0f) << 12) | (second << 6) | third;
  if (lead < 0xf0)
    return code < Unicode.FirstOfThreeBytes || isSurrogate(code) ? Unicode.NoCharacter : code;
  const fourth = i + 3 < end ? bytes[i + 3]! ^ 0x80 : 0xff;
  code = (code << 6) | fourth;
  const isValid = fourth <= 0x3f && code >= Unicode.FirstOfFourBytes && code <= Unicode.Last;
  return isValid ? code : Unicode.NoCharacter;
}

/** Writes a code point beyond ASCII, or U+FFFD for half a pair. Returns the next index. */
export function putUtf8(bytes: Uint8Array, start: number, given: number): number {
  let code = isSurrogate(given) ? Unicode.Replacement : given;
  const length = utf8Length(code);
  for (let i = length - 1; i > 0; i--, code >>= 6) bytes[start + i] = 0x80 | (code & 0x3f);
  // The lead byte gets a one for each byte.
  bytes[start] = (0xff00 >> length) | code;
  return start + length;
}

function isSurrogate(code: number): boolean {
  return code >= Unicode.FirstHighSurrogate && code <= Unicode.LastSurrogate;
}

export function isHighSurrogate(code: number): boolean {
  return code >= Unicode.FirstHighSurrogate && code < Unicode.FirstLowSurrogate;
}

export function isLowSurrogate(code: number): boolean {
  return code >= Unicode.FirstLowSurrogate && code <= Unicode.LastSurrogate;
}

/** UTF-8 cannot spell half a pair, so it is the first character with this half, less its last byte. */
export function encodeHalfPair(high: string): Uint8Array {
  const first = high + String.fromCharCode(Unicode.FirstLowSurrogate);
  return utf8Encoder.encode(first).subarray(0, HALF_PAIR_LENGTH);
}

/** The high surrogate that {@link encodeHalfPair} made these bytes from, or nothing. */
export function decodeHalfPair(bytes: Uint8Array): string {
  const text = utf8Decoder.decode(Uint8Array.of(...bytes, 0x80));
  return text.length === 2 && text.charCodeAt(1) === Unicode.FirstLowSurrogate
    ? text.charAt(0)
    : '';
}
