import type { Bytes } from '../../core/index.js';
import { BAND_HEIGHT, Char } from './format.js';

/** A repeat of fewer columns is no shorter than the columns. */
const SHORTEST_REPEAT = 4;

/** Bounds on the bytes of a column with the blanks before it, and of `$#n` with a final `-`. */
const enum MaxBytes {
  Column = 8,
  Pass = 7,
}

function writeNumber(bytes: Uint8Array, start: number, number: number): number {
  let end = start + 1;
  for (let power = 10; power <= number; power *= 10) end++;
  for (let at = end - 1, rest = number; at >= start; at--, rest = (rest / 10) | 0) {
    bytes[at] = Char.Zero + (rest % 10);
  }
  return end;
}

function writeRun(bytes: Uint8Array, start: number, bits: number, count: number): number {
  const column = Char.Blank + bits;
  if (count < SHORTEST_REPEAT) {
    bytes[start] = bytes[start + 1] = bytes[start + 2] = column;
    return start + count;
  }
  bytes[start] = Char.Repeat;
  const end = writeNumber(bytes, start + 1, count);
  bytes[end] = column;
  return end + 1;
}

/**
 * Spells bands of inks as sixel data, one pass for each ink. The columns that an ink touches are
 * first linked into a list, so the work follows the pixels and not the number of colours.
 */
export class BandWriter {
  readonly #inks: Uint16Array;
  readonly #width: number;
  /** The first node of each ink's list. Node 0 stands for none. */
  readonly #heads: Int32Array;
  /** By node: its column, the bits that the ink paints there, and the next node. */
  readonly #columns: Int32Array;
  readonly #bits: Uint8Array;
  readonly #next: Int32Array;
  readonly #bytes: Bytes;

  constructor(inks: Uint16Array, width: number, colorCount: number) {
    const nodes = width * BAND_HEIGHT + 1;
    this.#inks = inks;
    this.#width = width;
    this.#heads = new Int32Array(colorCount + 1);
    this.#columns = new Int32Array(nodes).fill(-1, 0, 1);
    this.#bits = new Uint8Array(nodes);
    this.#next = new Int32Array(nodes);
    this.#bytes = new Uint8Array(nodes * MaxBytes.Column + colorCount * MaxBytes.Pass);
  }

  /** The data of the `rows` rows from `top`, after the `-` that leads there. */
  write(top: number, rows: number): Bytes {
    this.#link(top, rows);
    const bytes = this.#bytes;
    let at = 0;
    if (top) bytes[at++] = Char.NextBand;
    const start = at;
    for (let ink = 1; ink < this.#heads.length; ink++) {
      if (!this.#heads[ink]) continue;
      if (at > start) bytes[at++] = Char.Return;
      bytes[at++] = Char.Color;
      at = this.#writePass(writeNumber(bytes, at, ink - 1), this.#heads[ink]!);
    }
    return bytes.slice(0, at);
  }

  /** Goes from right to left, so that each list ends up from left to right. */
  #link(top: number, rows: number): void {
    const inks = this.#inks;
    const width = this.#width;
    const heads = this.#heads.fill(0);
    const columns = this.#columns;
    const bits = this.#bits;
    const next = this.#next;
    let nodes = 0;
    for (let x = width - 1; x >= 0; x--) {
      for (let row = 0, at = top * width + x; row < rows;) {
        const ink = inks[at]!;
        let pattern = 0;
        do pattern |= 1 << row;
        while (++row < rows && inks[(at += width)] === ink);
        const head = heads[ink]!;
        if (columns[head] === x) bits[head]! |= pattern;
        else {
          heads[ink] = ++nodes;
          columns[nodes] = x;
          bits[nodes] = pattern;
          next[nodes] = head;
        }
      }
    }
  }

  #writePass(start: number, head: number): number {
    const bytes = this.#bytes;
    const columns = this.#columns;
    const bits = this.#bits;
    const next = this.#next;
    let at = start;
    for (let node = head, x = 0; node;) {
      const from = columns[node]!;
      const pattern = bits[node]!;
      at = writeRun(bytes, at, 0, from - x);
      x = from;
      do {
        node = next[node]!;
        x++;
      } while (columns[node] === x && bits[node] === pattern);
      at = writeRun(bytes, at, pattern, x - from);
    }
    return at;
  }
}
