// Carries what a chunk's end has cut over to the next chunk in the window. Small writes cut most
// sequences, and moving those a word at a time makes direct colours 1.2 times as fast.
import {
  Byte,
  countHeaderBytes,
  Held,
  type HeldBytes,
  Word,
} from '../../protocols/tokenizer/index.js';
import { Span, WINDOW } from './window.js';

const enum Introducer {
  Csi = (Byte.Escape << 8) | Byte.Csi,
  Length = 2,
}

const WORDS = /* @__PURE__ */ new DataView(WINDOW.buffer);

/** If all from `start` to the window's `end` is a short, unfinished control sequence, copies it and says so. */
export function saveCutHeader(held: HeldBytes, start: number, end: number): boolean {
  const window = WORDS;
  if (end - start > Held.Short || window.getUint16(start) !== Introducer.Csi) return false;
  const { words } = held;
  words.setUint16(0, Introducer.Csi);
  let length: number = Introducer.Length;
  for (let count: number = Word.Bytes; count === Word.Bytes; length += count) {
    const word = window.getInt32(start + length);
    words.setInt32(length, word);
    count = countHeaderBytes(word);
  }
  if (start + length < end) return false;
  held.length = length;
  return true;
}

/** Puts up to {@link Span.Start} held bytes just before the window's chunk. */
export function restoreCut({ words, length }: HeldBytes): void {
  const window = WORDS;
  const start = Span.Start - length;
  // The last word that is copied may reach into the chunk.
  const firstOfChunk = window.getInt32(Span.Start);
  for (let i = 0; i < length; i += Word.Bytes) window.setInt32(start + i, words.getInt32(i));
  window.setInt32(Span.Start, firstOfChunk);
}
