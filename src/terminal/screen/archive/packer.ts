// Makes packed lines of rows. The format is described in `packed-lines.ts`.
import { type Extras, Flag } from '../../../style/index.js';
import { putUtf8, Unicode } from '../../../text/index.js';
import { Bits, Code } from '../cell.js';
import { textLength, usedLength, wrappedLength } from '../row-length.js';
import { Row } from '../row.js';
import { flagsOf, StyleTable } from '../styles.js';
import { Marker, PackedLines, Tail } from './packed-lines.js';

/** Unpacking a longer line would be slow, and its length must fit 16 bits. */
const MAX_LINE_CELLS = 0x8000;

/** What {@link tailOf} gives for blanks of several kinds. */
const MIXED_TAIL = -1;

/** No cell has these style bits, so the quick loop takes none. */
const NO_BITS = -1;

/** Bytes that grow at their end. */
class ByteList {
  bytes = new Uint8Array(1024);
  length = 0;

  /** Makes room for this many more. */
  reserve(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) {
      const larger = new Uint8Array((this.length + count) * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    return this.bytes;
  }

  addNumber(number: number): void {
    const bytes = this.reserve(5);
    for (; number >= 0x80; number >>>= 7) bytes[this.length++] = number | 0x80;
    bytes[this.length++] = number;
  }

  addCodePoint(code: number): void {
    const bytes = this.reserve(4);
    if (code < Unicode.FirstOfTwoBytes) bytes[this.length++] = code;
    else this.length = putUtf8(bytes, this.length, code);
  }

  /** Gives a copy, and starts afresh. */
  take(): Uint8Array {
    const copy = this.bytes.slice(0, this.length);
    this.length = 0;
    return copy;
  }
}

/** All packers share them, since none is left unfinished. */
let scratch: { text: ByteList; runs: ByteList } | undefined;

/** The blanks of a line's last row from `start` on, as a {@link Tail}. */
function tailOf(row: Row, start: number, styles: StyleTable): number {
  const { cells } = row;
  const end = usedLength(row, row.length);
  if (end <= start) return 0;
  const first = cells[start]!;
  const isErased = first !== 0 && row.codeAt(start) === Code.Empty;
  // Once an erased tail is cropped away, a space before it would no longer count as text.
  if (isErased ? start > 0 && cells[start - 1] === Code.Space : first !== Code.Space)
    return MIXED_TAIL;
  const [front, back] = [styles.frontAt(row, start), styles.backAt(row, start)];
  for (let x = start; x < end; x++)
    if (cells[x] !== first || styles.frontAt(row, x) !== front || styles.backAt(row, x) !== back)
      return MIXED_TAIL;
  return (end - start) | (isErased ? Tail.Erased : 0);
}

/** Whether a row holds nothing but cells, and wraps only as the width makes it. */
function isPlain(row: Row, cols: number): boolean {
  return !row.look && !row.images && !row.pins && row.wrapColumn === 0 && row.length <= cols;
}

export class Packer {
  /** The rows of the lines so far. */
  rowCount = 0;
  readonly #cols: number;
  readonly #styles: StyleTable;
  readonly #text: ByteList;
  readonly #runs: ByteList;
  #lengths: number[] = [];
  #tails: number[] = [];
  #ends: number[] = [];
  #hasWide = false;
  #words: number[] = [];
  #extras: Extras[] = [];
  /** By the number that a style has on the screen. */
  readonly #indexes = new Map<number, number>();
  /** The present run: its style's index, its cells so far, and the bits that only its cells have. */
  #index = 0;
  #count = 0;
  #bits = 0;
  #front = 0;
  #back = 0;
  #runExtras: Extras | undefined;

  constructor(cols: number, styles: StyleTable) {
    this.#cols = cols;
    this.#styles = styles;
    ({ text: this.#text, runs: this.#runs } = scratch ??= {
      text: new ByteList(),
      runs: new ByteList(),
    });
  }

  /** Adds the line of rows `start` up to `end`, if laying it out again would give those very rows. */
  add(rows: readonly Row[], start: number, end: number): boolean {
    const cols = this.#cols;
    const last = rows[end - 1]!;
    if (cols < 2 || (end - start) * cols > MAX_LINE_CELLS || !isPlain(last, cols)) return false;
    for (let y = start; y < end - 1; y++) {
      const row = rows[y]!;
      if (!isPlain(row, cols) || row.cellAt(wrappedLength(row, rows[y + 1]!, cols)) !== 0)
        return false;
    }
    const lastLength = textLength(last, cols);
    const tail = tailOf(last, lastLength, this.#styles);
    if (tail === MIXED_TAIL || (lastLength === 0 && end - start > 1)) return false;

    let length = 0;
    for (let y = start; y < end; y++) {
      const count = y === end - 1 ? lastLength : wrappedLength(rows[y]!, rows[y + 1]!, cols);
      this.#addCells(rows[y]!, count);
      length += count;
    }
    if (tail & Tail.Erased) this.#followStyle(last, lastLength);
    this.#count++;
    this.#text.addCodePoint(Marker.LineEnd);
    this.#lengths.push(length);
    this.#tails.push(tail);
    this.#ends.push(this.#text.length);
    this.rowCount += end - start;
    return true;
  }

  /** Gives the lines so far, and starts afresh. */
  take(): PackedLines {
    this.#endRun();
    const data = {
      text: this.#text.take(),
      lengths: new Uint16Array(this.#lengths),
      tails: this.#tails.some(Boolean) ? new Uint16Array(this.#tails) : undefined,
      ends: this.#hasWide ? new Uint32Array(this.#ends) : undefined,
      runs: this.#runs.take(),
      words: new Int32Array(this.#words),
      extras: this.#extras.slice(),
    };
    const lines = new PackedLines(data, this.rowCount);
    [this.#lengths, this.#tails, this.#ends, this.#words, this.#extras] = [[], [], [], [], []];
    this.#indexes.clear();
    this.rowCount = this.#index = this.#bits = this.#front = this.#back = 0;
    this.#hasWide = false;
    this.#runExtras = undefined;
    return lines;
  }

  #addCells(row: Row, end: number): void {
    for (let x = 0; x < end; x++) {
      x = this.#addAscii(row, x, Math.min(end, row.length));
      if (x === end) return;
      this.#followStyle(row, x);
      this.#count++;
      this.#addCharacter(row, x);
    }
  }

  /** Takes ASCII for as long as it has the present style. Returns the next column. */
  #addAscii({ cells }: Row, start: number, end: number): number {
    const bits = this.#bits;
    const text = this.#text;
    const bytes = text.reserve(end - start);
    const offset = text.length - start;
    let x = start;
    for (; x < end; x++) {
      const code = cells[x]! ^ bits;
      if (code >>> 0 >= Unicode.FirstOfTwoBytes || bits === NO_BITS) break;
      bytes[offset + x] = code;
    }
    text.length += x - start;
    this.#count += x - start;
    return x;
  }

  #addCharacter(row: Row, x: number): void {
    const text = this.#text;
    const code = row.codeAt(x);
    if (code === Code.Tail) {
      text.addCodePoint(Marker.RightHalf);
      this.#hasWide = true;
    } else if (code !== Code.Cluster) text.addCodePoint(code);
    else {
      const start = text.length;
      for (const character of row.textAt(x)) {
        if (text.length > start) text.addCodePoint(Marker.Joiner);
        text.addCodePoint(character.codePointAt(0)!);
      }
    }
  }

  /** Starts a run, unless this cell has the style of the present one. */
  #followStyle(row: Row, x: number): void {
    const number = row.cellAt(x) >>> Bits.StyleShift;
    if (number << Bits.StyleShift === this.#bits) return;
    const front = this.#styles.frontAt(row, x);
    const back = this.#styles.backAt(row, x);
    const extras = flagsOf(front, back) & Flag.HasExtras ? row.aside!.extrasAt(x) : undefined;
    if (front === this.#front && back === this.#back && extras === this.#runExtras) return;
    this.#endRun();
    const isNumbered = number !== Bits.StyleAside;
    let index = number === 0 ? 0 : this.#indexes.get(number);
    if (index === undefined) {
      index = this.#words.push(front, back) / 2;
      if (isNumbered) this.#indexes.set(number, index);
    }
    if (extras) this.#extras.push(extras);
    this.#index = index;
    this.#bits = isNumbered && !extras ? number << Bits.StyleShift : NO_BITS;
    this.#front = front;
    this.#back = back;
    this.#runExtras = extras;
  }

  #endRun(): void {
    this.#runs.addNumber(this.#count);
    this.#runs.addNumber(this.#index);
    this.#count = 0;
  }
}
