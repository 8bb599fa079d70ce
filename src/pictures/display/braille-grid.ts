import { clamp, type GraphicsPoint } from '../geometry.js';
import { charactersOf } from '../marks/lettering.js';
import { cellsOf } from '../marks/text.js';

export const DOTS_ACROSS = 2;
export const DOTS_DOWN = 4;

const BRAILLE_BLANK = 0x2800;

/** The bit of each dot of a braille cell, row by row. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** Where to look for room for a label. Most text runs down, so that way comes first. */
const ROW_SHIFTS = [0, 1, 2, 3, -1];

/** Controls, and the characters that would change the direction of the rest of a row. */
const UNSAFE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;

/** Where a label is in its picture. */
interface Extent {
  y: number;
  left: number;
  right: number;
}

/** Rows of characters, each of which holds braille dots or part of a label. */
export class BrailleGrid {
  readonly #cols: number;
  readonly #rows: number;
  /** The braille character in each cell, or 0. */
  readonly #dots: Uint16Array;
  /** The cells that hold text. The second cell of a wide character holds an empty string. */
  readonly #letters = new Map<number, { letter: string; extent: Extent | undefined }>();
  readonly #homeless: string[] = [];

  constructor(cols: number, rows: number) {
    this.#cols = cols;
    this.#rows = rows;
    this.#dots = new Uint16Array(cols * rows);
  }

  /** Whether a label found no room. */
  get isCrowded(): boolean {
    return this.#homeless.length > 0;
  }

  /** Joins two dots. */
  line(from: GraphicsPoint, to: GraphicsPoint): void {
    const across = to.x - from.x;
    const down = to.y - from.y;
    const steps = Math.max(Math.abs(across), Math.abs(down), 1);
    for (let step = 0; step <= steps; step++) {
      const x = from.x + Math.round((across * step) / steps);
      const y = from.y + Math.round((down * step) / steps);
      // Shifts and masks by the dots of a cell: with division, a picture took 3 times as long.
      const cell = (y >> 2) * this.#cols + (x >> 1);
      this.#dots[cell]! |= BRAILLE_BLANK | DOT_BITS[(y & 3) * 2 + (x & 1)]!;
    }
  }

  /**
   * Writes a label as near to its cell as there is room. With an extent it may touch other labels,
   * and cover those that it meets in the picture. Without one it keeps a cell away from them all.
   */
  text(given: string, ownColumn: number, ownRow: number, extent?: Extent): void {
    const text = given.replace(UNSAFE, '\ufffd');
    const length = cellsOf(text);
    // In a narrow grid text takes more than its share, so it shifts left rather than lose its end.
    const column = clamp(ownColumn, 0, this.#cols - length);
    const row = ROW_SHIFTS.map((shift) => ownRow + shift).find(
      (candidate) => column >= 0 && this.#isFree(candidate, column, length, extent),
    );
    if (row === undefined) {
      this.#homeless.push(text);
      return;
    }
    let cell = row * this.#cols + column;
    for (const character of charactersOf(text)) {
      const cells = cellsOf(character);
      for (let i = 0; i < cells; i++)
        this.#letters.set(cell++, { letter: i ? '' : character, extent });
    }
  }

  #isFree(row: number, column: number, length: number, extent: Extent | undefined): boolean {
    const gap = extent ? 0 : 1;
    for (
      let at = Math.max(0, column - gap);
      at < Math.min(this.#cols, column + length + gap);
      at++
    ) {
      const other = this.#letters.get(row * this.#cols + at);
      if (other && !(extent && other.extent && meets(extent, other.extent))) return false;
    }
    return row >= 0 && row < this.#rows;
  }

  toString(): string {
    const rows = Array.from({ length: this.#rows }, (_, row) => {
      let line = '';
      for (let cell = row * this.#cols; cell < (row + 1) * this.#cols; cell++) {
        line += this.#letters.get(cell)?.letter ?? String.fromCharCode(this.#dots[cell]! || 0x20);
      }
      return line;
    });
    return [...rows, ...this.#homeless].map((row) => row.trimEnd()).join('\n');
  }
}

function meets(a: Extent, b: Extent): boolean {
  return a.y === b.y && a.left < b.right && b.left < a.right;
}
