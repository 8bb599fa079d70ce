// The RFC's basic data forms, read: coordinate and string.
import type { GraphicsProblemCode, Problem } from '../../core/index.js';
import { UNITS } from './screen.js';

/** Two coordinates of two bytes. */
export const POINT_LENGTH = 4;

/** A count below this takes one byte. A longer one takes two, with this added to the first. */
export const LONG_COUNT = 0x80;

/** Where a reader puts what is wrong. */
interface Problems {
  push(problem: Problem): void;
}

export function problem(code: GraphicsProblemCode, message: string, offset: number): Problem {
  return { type: 'problem', code, message, offset };
}

/** Two bytes of big-endian two's complement. */
export function readCoordinate(bytes: Uint8Array, at: number): number {
  const signedHigh = (bytes[at]! << 24) >> 24;
  return (signedHigh * 256 + bytes[at + 1]!) / UNITS;
}

/** Where the string at `at` ends; or, if its count is not all there, the earliest that it can. */
export function stringEnd(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  if (first < LONG_COUNT) return at + 1 + first;
  return at + 2 + (first - LONG_COUNT) * 256 + (bytes[at + 1] ?? 0);
}

/** The contents of the string at `at`, as a view of the same memory. */
export function readString(bytes: Uint8Array, at: number): Uint8Array {
  return bytes.subarray(at + (bytes[at]! < LONG_COUNT ? 1 : 2), stringEnd(bytes, at));
}

/** Reads a string as text. Bytes above 127 are reported, and kept as Latin-1. */
export function readText(bytes: Uint8Array, at: number, offset: number, events: Problems): string {
  // A spread would go through the iterator, which is several times slower.
  const text = String.fromCharCode.apply(null, readString(bytes, at) as unknown as number[]);
  if (/[\x80-\xff]/.test(text)) {
    events.push(problem('non-ascii-text', 'text is not ASCII', offset));
  }
  return text;
}
