// Whole lines, stored apart from any width.
//
// `text` is UTF-8 with a line feed after each line. `runs` gives the styles of its cells, in pairs of
// a count and a style's index; a line feed counts as a cell, whose style is that of an erased tail.
// A line's tail is the blanks after its text, which a narrower screen crops and never wraps.
import { type Extras, Flag, Ink } from '../../../style/index.js';
import { isContinuation, utf8Decoder } from '../../../text/index.js';
import { Brush } from '../brush.js';
import { Code } from '../cell.js';
import { Layout } from '../layout.js';
import { trimSpaces } from '../row-length.js';
import { Row } from '../row.js';
import { flagsOf, StyleTable } from '../styles.js';

/** Controls, which no cell holds, stand in the text for what is not a character. */
export const enum Marker {
  Empty = 0,
  /** The character before it is wide. */
  RightHalf = 1,
  /** The code point after it belongs in the cell before. */
  Joiner = 2,
  LineEnd = 10,
}

/** A tail is a count of written spaces, or with this bit a count of cells erased to a colour. */
export const enum Tail {
  Erased = 0x8000,
  CountMask = 0x7fff,
}

export interface PackedData {
  readonly text: Uint8Array;
  /** The cells of each line's text. */
  readonly lengths: Uint16Array;
  /** Absent if no line has one. */
  readonly tails: Uint16Array | undefined;
  /** Where each line ends in `text`. Absent unless some character is wide. */
  readonly ends: Uint32Array | undefined;
  /** Numbers of seven bits a byte, the lowest first. */
  readonly runs: Uint8Array;
  /** The two words of each style, from index 1. */
  readonly words: Int32Array;
  /** One for each run whose style has extras. */
  readonly extras: readonly Extras[];
}

/** Gives the cells of a page their styles, one line after another. */
class RunReader {
  readonly brush = new Brush();
  readonly #data: PackedData;
  readonly #styles: StyleTable;
  #at = 0;
  #extrasAt = 0;
  #left = 0;

  constructor(data: PackedData, styles: StyleTable) {
    this.#data = data;
    this.#styles = styles;
  }

  /** Loads the brush for up to `most` more cells, and returns for how many. */
  take(most: number): number {
    while (this.#left === 0) this.#startRun();
    const count = Math.min(most, this.#left);
    this.#left -= count;
    return count;
  }

  #startRun(): void {
    const { words, extras } = this.#data;
    this.#left = this.#readNumber();
    const index = this.#readNumber() - 1;
    const [front = 0, back = 0] = index < 0 ? [] : [words[index * 2], words[index * 2 + 1]];
    const flags = flagsOf(front, back);
    const own = flags & Flag.HasExtras ? extras[this.#extrasAt++] : undefined;
    this.#styles.load(this.brush, flags, front & Ink.Mask, back & Ink.Mask, own);
  }

  #readNumber(): number {
    let number = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) {
      byte = this.#data.runs[this.#at++]!;
      number |= (byte & 0x7f) << shift;
    }
    return number;
  }
}

/** Stores the characters of a line, which has no style yet. */
function storeCharacters(row: Row, line: string): void {
  const { cells } = row;
  let lastX = 0;
  let cellText = '';
  for (let i = 0, x = 0; i < line.length;) {
    const start = i;
    const isJoined = line.charCodeAt(i) === Marker.Joiner;
    if (isJoined) i++;
    const code = line.codePointAt(i)!;
    i += code > Code.LastOfOneUnit ? 2 : 1;
    if (isJoined) {
      cellText = (cellText || String.fromCodePoint(cells[lastX]!)) + line.slice(start + 1, i);
      row.storeCluster(lastX, cellText);
    } else if (code === Marker.RightHalf) cells[x++] = Code.Tail;
    else {
      cells[(lastX = x++)] = code;
      cellText = '';
    }
  }
}

export class PackedLines {
  /** How many rows they take at the present width. */
  rowCount: number;
  readonly #data: PackedData;
  readonly #longest: number;

  constructor(data: PackedData, rowCount: number) {
    this.#data = data;
    this.rowCount = rowCount;
    this.#longest = data.lengths.reduce((most, length) => (length > most ? length : most), 0);
  }

  get extras(): readonly Extras[] {
    return this.#data.extras;
  }

  /** As `terminal.text` gives them. */
  text(): string {
    let text = utf8Decoder.decode(this.#data.text.subarray(0, -1));
    if (this.#data.ends ?? text.includes('\x02')) text = text.replace(/[\x01\x02]/g, '');
    text = text.replaceAll('\0', ' ');
    const hasSpaces = text.includes(' \n') || text.endsWith(' ');
    return hasSpaces ? text.split('\n').map(trimSpaces).join('\n') : text;
  }

  /** Does what {@link Layout} would do to the rows, by arithmetic alone. */
  rewrap(oldCols: number, cols: number): void {
    const { lengths, tails } = this.#data;
    this.rowCount = lengths.length;
    if (this.#longest <= cols && !tails) return;
    for (let line = 0; line < lengths.length; line++) {
      const length = lengths[line]!;
      // With the gaps that wide characters leave.
      const extent = length > cols ? this.#extentOf(line, cols) : length;
      const wraps = extent > cols ? Math.ceil(extent / cols) - 1 : 0;
      this.rowCount += wraps;
      if (!tails?.[line]) continue;
      const tail = tails[line]!;
      const keepsTail = tail >= Tail.Erased || (length <= cols && length <= oldCols);
      const room = keepsTail ? (wraps + 1) * cols - extent : 0;
      tails[line] = (tail & Tail.Erased) | Math.min(tail & Tail.CountMask, room);
    }
  }

  unpack(cols: number, styles: StyleTable): Row[] {
    const { text, lengths, tails } = this.#data;
    const lines = utf8Decoder.decode(text).split('\n');
    const runs = new RunReader(this.#data, styles);
    const layout = new Layout(cols, Infinity);
    lengths.forEach((length, line) => {
      const row = new Row();
      const cells = length ? row.begin(0, length) : row.cells;
      storeCharacters(row, lines[line]!);
      for (let x = 0; x < length;) {
        const start = x;
        const end = x + runs.take(length - x);
        const { bits } = runs.brush;
        for (; x < end; x++) cells[x] = cells[x]! | bits;
        row.commit(start, end, runs.brush);
      }
      layout.add(row, undefined, Math.max(length, 2));
      runs.take(1);
      addTail(layout.rows.at(-1)!, tails?.[line] ?? 0, runs.brush, cols);
    });
    return layout.rows;
  }

  #extentOf(line: number, cols: number): number {
    const { text, lengths, ends } = this.#data;
    if (!ends) return lengths[line]!;
    let extent = 0;
    for (let at = line ? ends[line - 1]! : 0; at < ends[line]! - 1; at++) {
      const byte = text[at]!;
      if (byte === Marker.Joiner) extent--;
      else if (byte === Marker.RightHalf) extent += extent % cols === 0 ? 2 : 1;
      else if (!isContinuation(byte)) extent++;
    }
    return extent;
  }
}

const PLAIN_BRUSH = /* @__PURE__ */ new Brush();

function addTail(row: Row, tail: number, brush: Brush, cols: number): void {
  const end = row.length + (tail & Tail.CountMask);
  if (tail & Tail.Erased) row.fill(row.length, end, Code.Empty, brush, cols);
  else row.fill(row.length, end, Code.Space, PLAIN_BRUSH, cols);
}
