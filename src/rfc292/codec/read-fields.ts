// The RFC's basic data forms, read: coordinate and string.
import type { GraphicsProblemCode, Problem } from '../../events/index.js';
import { UNITS } from '../screen.js';

/** Where a reader puts what is wrong. */
interface Problems {
  push(problem: Problem): unknown;
}

export function problem(code: GraphicsProblemCode, message: string, offset: number): Problem {
  return { type: 'problem', code, message, offset };
}

export function readCoordinate(bytes: Uint8Array, at: number): number {
  return (((bytes[at]! << 24) >> 16) | bytes[at + 1]!) / UNITS;
}

/** Where the string at `at` ends; or, if its count is not all there, the earliest that it can. */
export function stringEnd(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  return first > 0x7f ? at + 2 + ((first & 0x7f) << 8) + (bytes[at + 1] ?? 0) : at + 1 + first;
}

/** The contents of the string at `at`, as a view of the same memory. */
export function readString(bytes: Uint8Array, at: number): Uint8Array {
  return bytes.subarray(at + (bytes[at]! > 0x7f ? 2 : 1), stringEnd(bytes, at));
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
