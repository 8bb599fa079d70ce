import { Word } from './bytes.js';

export const enum Held {
  /** There is always room for this many bytes, and a word after them. */
  Short = 64,
  /** A buffer that one long string has grown past this is given back. */
  MaxKept = 1024,
}

/** The start of a character or a sequence, kept until the rest comes. */
export class HeldBytes {
  length = 0;
  bytes = new Uint8Array(Held.Short + Word.Bytes);
  /** The same memory. */
  words = new DataView(this.bytes.buffer);

  push(byte: number): void {
    if (this.length === this.bytes.length) this.#reallocate(this.length * 2);
    this.bytes[this.length++] = byte;
  }

  clear(): void {
    this.length = 0;
    if (this.bytes.length > Held.MaxKept) this.#reallocate(Held.Short + Word.Bytes);
  }

  /** A view of the bytes from `start` on. */
  from(start: number): Uint8Array {
    return this.bytes.subarray(start, this.length);
  }

  #reallocate(size: number): void {
    const bytes = new Uint8Array(size);
    bytes.set(this.from(0));
    this.bytes = bytes;
    this.words = new DataView(bytes.buffer);
  }
}
