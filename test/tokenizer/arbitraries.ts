import fc from 'fast-check';
import { latin1, utf8 } from '../support/streams.js';

export const encodings = fc.constantFrom('utf-8', 'cp437', 'latin1');

/** Pieces of sequences, which reach every state far more often than random bytes do. */
const piece = fc.oneof(
  fc.constantFrom(...['', '[', '[', '[?', 'P', ']', '_', '^', 'X', '\\'].map((s) => `\x1b${s}`)),
  fc.constantFrom(...'01;;:?$ mHq_\\', '99999999999'),
  fc.constantFrom(...'\0\x07\n\x18\x1a\x7f\x85\x90\x9b\x9c\x9dé█😀', 'some plain text'),
);

export const brokenText = fc.array(piece, { maxLength: 40, size: 'max' }).map((p) => p.join(''));

export const brokenBytes = fc
  .array(fc.oneof(brokenText.map(utf8), brokenText.map(latin1), fc.uint8Array()), { maxLength: 4 })
  .map((parts) => Uint8Array.from(Buffer.concat(parts)));
