// The shapes of UTF-8 and UTF-16.
import { TextDecoder, TextEncoder } from './codecs.js';

// Each is made at its first use, so that the package loads even where there is neither.
let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

export const utf8Encoder = {
  encode: (text: string): Uint8Array<ArrayBuffer> => (encoder ??= new TextEncoder()).encode(text),
  encodeInto: (text: string, bytes: Uint8Array): { read: number; written: number } =>
    (encoder ??= new TextEncoder()).encodeInto(text, bytes),
};

export const utf8Decoder = {
  decode: (bytes: Uint8Array): string =>
    (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes),
};

export const enum Unicode {
  NoCharacter = -1,
  Space = 0x20,
  Delete = 0x7f,
  /** The C1 controls end before this. */
  FirstPrintableHigh = 0xa0,
  FirstOfTwoBytes = 0x80,
  FirstOfThreeBytes = 0x800,
  FirstHighSurrogate = 0xd800,
  FirstLowSurrogate = 0xdc00,
  LastSurrogate = 0xdfff,
  Replacement = 0xfffd,
  FirstOfFourBytes = 0x10000,
  Last = 0x10ffff,
}

/** The lowest first byte of a character of so many bytes. */
export const enum Lead {
  OfTwo = 0xc0,
  OfThree = 0xe0,
  OfFour = 0xf0,
}

/** With its marker flipped, a continuation byte is at most `Max`, and any other byte is more. */
const enum Continuation {
  Marker = 0x80,
  Max = 0x3f,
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
  if (lead < Unicode.Delete) return lead < Unicode.Space ? Unicode.NoCharacter : lead;
  if (lead < Lead.OfThree) return twoBytesAt(bytes, i, end);
  return lead < Lead.OfFour ? threeBytesAt(bytes, i, end) : fourBytesAt(bytes, i, end);
}

/** {@link printableAt} for a byte from DEL to below `Lead.OfThree`. */
export function twoBytesAt(bytes: Uint8Array, i: number, end: number): number {
  if (i + 2 > end) return Unicode.NoCharacter;
  const second = bytes[i + 1]! ^ Continuation.Marker;
  const code = ((bytes[i]! - Lead.OfTwo) << 6) | second;
  return second <= Continuation.Max && code >= Unicode.FirstPrintableHigh
    ? code
    : Unicode.NoCharacter;
}

/** Likewise from there to below `Lead.OfFour`. */
export function threeBytesAt(bytes: Uint8Array, i: number, end: number): number {
  if (i + 3 > end) return Unicode.NoCharacter;
  const second = bytes[i + 1]! ^ Continuation.Marker;
  const third = bytes[i + 2]! ^ Continuation.Marker;
  const code = ((bytes[i]! - Lead.OfThree) << 12) | (second << 6) | third;
  if ((second | third) > Continuation.Max) return Unicode.NoCharacter;
  return code >= Unicode.FirstOfThreeBytes && !isSurrogate(code) ? code : Unicode.NoCharacter;
}

/** Likewise from there on. */
export function fourBytesAt(bytes: Uint8Array, i: number, end: number): number {
  if (i + 4 > end) return Unicode.NoCharacter;
  const second = bytes[i + 1]! ^ Continuation.Marker;
  const third = bytes[i + 2]! ^ Continuation.Marker;
  const fourth = bytes[i + 3]! ^ Continuation.Marker;
  const code = ((bytes[i]! - Lead.OfFour) << 18) | (second << 12) | (third << 6) | fourth;
  if ((second | third | fourth) > Continuation.Max) return Unicode.NoCharacter;
  return code >= Unicode.FirstOfFourBytes && code <= Unicode.Last ? code : Unicode.NoCharacter;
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
