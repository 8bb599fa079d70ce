import { checkInteger, optionsOf, type Picture, type PictureElement } from '../../core/index.js';
import { CHARACTERS_PER_LINE, UNITS } from '../../protocols/rfc292/index.js';
import { clamp } from '../geometry.js';
import { elementsOf, type Label } from './layout.js';

/** Options of {@link pictureToBraille}. */
export interface PictureBrailleOptions {
  /**
   * The width in characters, from 2 to 1,000; there are half as many rows. By default, text has
   * its true width: that takes 72 columns, or up to 178 for crowded labels or a Tektronix's.
   */
  cols?: number;
}

const MAX_COLUMNS = 1000;

/** Where to look for room for a label. Most text runs down, so that way comes first. */
const ROW_SHIFTS = [0, 1, 2, 3, -1];

/** Our rows are 2 characters' widths apart, and the lines of a Tektronix as little as 1.5. */
const ROOM_FOR_LINES = 2 / 1.5;

const BRAILLE_BLANK = 0x2800;

const DOTS_ACROSS = 2;
const DOTS_DOWN = 4;

/** The bit of each dot of a braille cell, row by row. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/**
 * A picture as text for a terminal: lines and dots in braille, and text over them as itself. Rows
 * are joined by line feeds and have no trailing spaces. There is no other control character.
 */
export function pictureToBraille(picture: Picture, options?: PictureBrailleOptions): string {
  const elements = elementsOf(picture);
  const { cols } = optionsOf(options);
  if (cols !== undefined) {
    return draw(elements, checkInteger('cols', cols, 2, MAX_COLUMNS, 'invalid-option')).toString();
  }
  const fitting = columnsForText(elements);
  const grid = draw(elements, fitting);
  return (grid.isCrowded ? draw(elements, Math.ceil(fitting * ROOM_FOR_LINES)) : grid).toString();
}

function draw(elements: readonly PictureElement[], cols: number): Grid {
  const grid = new Grid(Math.min(cols, MAX_COLUMNS));
  for (const element of elements) {
    if (element.kind === 'line') grid.line(element.x1, element.y1, element.x2, element.y2);
    else if (element.kind === 'dot') grid.line(element.x, element.y, element.x, element.y);
  }
  for (const element of elements) if (element.kind === 'text') grid.text(element);
  return grid;
}

function columnsForText(elements: readonly PictureElement[]): number {
  let cols = CHARACTERS_PER_LINE;
  for (const element of elements) {
    if (element.kind !== 'text' || !element.characterWidth) continue;
    cols = Math.max(cols, Math.ceil(1 / element.characterWidth));
  }
  return cols;
}

/** Which of `count` equal parts holds a point, given as -0.5 to 0.5 from the first to the last. */
function partAt(coordinate: number, count: number): number {
  // A point on a boundary may have been rounded to just before it.
  return clamp(Math.floor((coordinate + 0.5 + 1 / UNITS) * count), 0, count - 1);
}

class Grid {
  /** Whether a label found no free row, and hides another. */
  isCrowded = false;
  readonly #cols: number;
  readonly #rows: number;
  /** The character code in each cell, or 0. */
  readonly #cells: Uint16Array;
  /** The y of the label in each cell that holds one. */
  readonly #textHeights = new Map<number, number>();

  constructor(cols: number) {
    this.#cols = cols;
    this.#rows = Math.ceil(cols / 2);
    this.#cells = new Uint16Array(cols * this.#rows);
  }

  line(x1: number, y1: number, x2: number, y2: number): void {
    const left = partAt(x1, this.#cols * DOTS_ACROSS);
    const top = partAt(-y1, this.#rows * DOTS_DOWN);
    const across = partAt(x2, this.#cols * DOTS_ACROSS) - left;
    const down = partAt(-y2, this.#rows * DOTS_DOWN) - top;
    const steps = Math.max(Math.abs(across), Math.abs(down), 1);
    for (let step = 0; step <= steps; step++) {
      const x = left + Math.round((across * step) / steps);
      const y = top + Math.round((down * step) / steps);
      // Shifts and masks by the dots of a cell: with division, a picture took 3 times as long.
      const cell = (y >> 2) * this.#cols + (x >> 1);
      this.#cells[cell]! |= BRAILLE_BLANK | DOT_BITS[(y & 3) * 2 + (x & 1)]!;
    }
  }

  text({ x, y, text }: Label): void {
    const shown = text.slice(0, this.#cols).replace(/[^ -~]/g, '\ufffd');
    // In a narrow grid text takes more than its share, so it shifts left rather than lose its end.
    const column = Math.min(partAt(x, this.#cols), this.#cols - shown.length);
    const row = this.#freeRow(partAt(-y, this.#rows), column, shown.length, y);
    const start = row * this.#cols + column;
    for (let i = 0; i < shown.length; i++) {
      this.#cells[start + i] = shown.charCodeAt(i);
      this.#textHeights.set(start + i, y);
    }
  }

  /**
   * The lines of a plot's text may be closer than our rows, so two labels fall on one. The later
   * then takes a row nearby. Text at the very same height is meant to be written over.
   */
  #freeRow(ownRow: number, column: number, length: number, y: number): number {
    const isFree = (row: number): boolean => {
      const start = row * this.#cols + column;
      for (let cell = start; cell < start + length; cell++) {
        if ((this.#textHeights.get(cell) ?? y) !== y) return false;
      }
      return row >= 0 && row < this.#rows;
    };
    const row = ROW_SHIFTS.map((shift) => ownRow + shift).find(isFree);
    if (row === undefined) this.isCrowded = true;
    return row ?? ownRow;
  }

  toString(): string {
    return Array.from({ length: this.#rows }, (_, row) => {
      const start = row * this.#cols;
      let end = start + this.#cols;
      while (end > start && !this.#cells[end - 1]) end--;
      if (end === start) return '';
      const cells = this.#cells.subarray(start, end);
      return String.fromCharCode(...cells.map((code) => code || 0x20)).trimEnd();
    }).join('\n');
  }
}
