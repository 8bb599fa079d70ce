import { checkInteger, optionsOf } from '../../support/check.js';
import type { Picture } from '../../events/index.js';
import { clamp } from '../geometry.js';
import { CHARACTERS_PER_LINE, UNITS } from '../screen.js';
import { elementsOf } from './layout.js';

/** Options of {@link pictureToBraille}. */
export interface PictureBrailleOptions {
  /**
   * The width in characters, from 2 to 1,000; there are half as many rows. At the default, 72, text
   * has its true size.
   */
  cols?: number;
}

const MAX_COLUMNS = 1000;

const BRAILLE_BLANK = 0x2800;

/** The bit of each dot of a braille cell, two across and four down. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/**
 * A picture as text for a terminal: lines and dots in braille, and text over them as itself. Rows
 * are joined by line feeds and have no trailing spaces. There is no other control character.
 */
export function pictureToBraille(picture: Picture, options?: PictureBrailleOptions): string {
  const { cols = CHARACTERS_PER_LINE } = optionsOf(options);
  const elements = elementsOf(picture);
  const grid = new Grid(checkInteger('cols', cols, 2, MAX_COLUMNS, 'invalid-option'));
  for (const element of elements) {
    if (element.kind === 'line') grid.line(element.x1, element.y1, element.x2, element.y2);
    else if (element.kind === 'dot') grid.line(element.x, element.y, element.x, element.y);
  }
  for (const element of elements) {
    if (element.kind === 'text') grid.text(element.x, element.y, element.text);
  }
  return grid.toString();
}

/** Which of `count` equal parts holds a point, given as -0.5 to 0.5 from the first to the last. */
function partAt(coordinate: number, count: number): number {
  // A point on a boundary may have been rounded to just before it.
  return clamp(Math.floor((coordinate + 0.5 + 1 / UNITS) * count), 0, count - 1);
}

class Grid {
  readonly #cols: number;
  readonly #rows: number;
  /** The character code in each cell, or 0. */
  readonly #cells: Uint16Array;

  constructor(cols: number) {
    this.#cols = cols;
    this.#rows = Math.ceil(cols / 2);
    this.#cells = new Uint16Array(cols * this.#rows);
  }

  line(x1: number, y1: number, x2: number, y2: number): void {
    const left = partAt(x1, this.#cols * 2);
    const top = partAt(-y1, this.#rows * 4);
    const across = partAt(x2, this.#cols * 2) - left;
    const down = partAt(-y2, this.#rows * 4) - top;
    const steps = Math.max(Math.abs(across), Math.abs(down), 1);
    for (let step = 0; step <= steps; step++) {
      const x = left + Math.round((across * step) / steps);
      const y = top + Math.round((down * step) / steps);
      const cell = (y >> 2) * this.#cols + (x >> 1);
      this.#cells[cell]! |= BRAILLE_BLANK | DOT_BITS[(y & 3) * 2 + (x & 1)]!;
    }
  }

  text(x: number, y: number, text: string): void {
    const shown = text.slice(0, this.#cols).replace(/[^ -~]/g, '\ufffd');
    // In a narrow grid text takes more than its share, so it shifts left rather than lose its end.
    const column = Math.min(partAt(x, this.#cols), this.#cols - shown.length);
    const start = partAt(-y, this.#rows) * this.#cols + column;
    for (let i = 0; i < shown.length; i++) this.#cells[start + i] = shown.charCodeAt(i);
  }

  toString(): string {
    return Array.from({ length: this.#rows }, (_, row) => {
      const cells = this.#cells.subarray(row * this.#cols, (row + 1) * this.#cols);
      return String.fromCharCode(...cells.map((code) => code || 0x20)).trimEnd();
    }).join('\n');
  }
}
