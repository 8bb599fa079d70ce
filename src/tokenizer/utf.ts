// The shapes of UTF-8 and UTF-16, for characters that the end of a chunk has cut.
import { utf8Decoder, utf8Encoder } from './encoding.js';

const FIRST_HIGH_SURROGATE = 0xd800;
const FIRST_LOW_SURROGATE = 0xdc00;
const LAST_SURROGATE = 0xdfff;

/** How many bytes of a character's UTF-8 stand for its high surrogate. */
export const HALF_PAIR_LENGTH = 3;

export function isContinuation(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** A lead byte starts with as many ones as its character has bytes. */
export function announcedLength(lead: number): number {
  return Math.clz32(~lead << 24);
}

export function isSurrogate(code: number): boolean {
  return code >= FIRST_HIGH_SURROGATE && code <= LAST_SURROGATE;
}

export function isHighSurrogate(code: number): boolean {
  return code >= FIRST_HIGH_SURROGATE && code < FIRST_LOW_SURROGATE;
}

export function isLowSurrogate(code: number): boolean {
  return code >= FIRST_LOW_SURROGATE && code <= LAST_SURROGATE;
}

/** UTF-8 cannot spell half a pair, so it is the first character with this half, less its last byte. */
export function encodeHalfPair(high: string): Uint8Array {
  const first = high + String.fromCharCode(FIRST_LOW_SURROGATE);
  return utf8Encoder.encode(first).subarray(0, HALF_PAIR_LENGTH);
}

/** The high surrogate that {@link encodeHalfPair} made these bytes from, or nothing. */
export function decodeHalfPair(bytes: Uint8Array): string {
  const text = utf8Decoder.decode(Uint8Array.of(...bytes, 0x80));
  return text.length === 2 && text.charCodeAt(1) === FIRST_LOW_SURROGATE ? text.charAt(0) : '';
}
