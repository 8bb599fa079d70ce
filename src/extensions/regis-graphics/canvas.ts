import type { ExtensionHost } from '../../core/index.js';
import { ALL_PLANES, type Ink } from '../../protocols/regis/index.js';
import type { Cells, Draft } from './cells.js';
import { PAINTED, type Palette, type Size } from './tile.js';

/** Set, until the mark ends, in each pixel that it has inverted. Where it overlaps itself, once is enough. */
const INVERTED = 0x20;

/** A cell that has been drawn in since the canvas last showed. */
interface OpenCell extends Draft {
  readonly row: number;
  readonly col: number;
  /** The number of the last mark that touched it. */
  mark: number;
}

/** How much one mark has covered. */
export interface Coverage {
  cells: number;
  spans: number;
  pixels: number;
}

/** The text area as one grid of pixels. Cells are read as marks reach them, and written at {@link show}. */
export class Canvas {
  width = 0;
  height = 0;
  readonly #host: ExtensionHost;
  readonly #cells: Cells;
  #cell: Size = { width: 1, height: 1 };
  #cols = 0;
  /** By their place in reading order. */
  readonly #open = new Map<number, OpenCell>();
  #mark = 0;
  #touched: OpenCell[] = [];
  #spans = 0;
  #pixels = 0;
  #hasInverted = false;

  constructor(host: ExtensionHost, cells: Cells) {
    this.#host = host;
    this.#cells = cells;
  }

  beginMark(): void {
    this.#cell = this.#cells.size;
    this.#cols = this.#host.cols;
    this.width = this.#cols * this.#cell.width;
    this.height = this.#host.rows * this.#cell.height;
    this.#mark++;
  }

  /** Paints a row from `left` to `right`, both included, as far as those are on the canvas. */
  span(y: number, left: number, right: number, register: Ink['register'], planes: number): void {
    const end = Math.min(right + 1, this.width);
    this.#spans++;
    if (y < 0 || y >= this.height || !planes) return;
    const { width, height } = this.#cell;
    const row = Math.floor(y / height);
    for (let x = Math.max(left, 0); x < end;) {
      const col = Math.floor(x / width);
      const { values } = this.#touch(row, col);
      const count = Math.min(end, (col + 1) * width) - x;
      const start = (y - row * height) * width + x - col * width;
      if (register === 'complement') this.#invert(values, start, start + count, planes);
      else {
        const [kept, set] = [ALL_PLANES & ~planes, (register & planes) | PAINTED];
        for (let i = start; i < start + count; i++) values[i] = (values[i]! & kept) | set;
      }
      this.#pixels += count;
      x += count;
    }
  }

  endMark(): Coverage {
    const coverage = { cells: this.#touched.length, spans: this.#spans, pixels: this.#pixels };
    for (const { values } of this.#hasInverted ? this.#touched : []) {
      for (let i = 0; i < values.length; i++) values[i]! &= ~INVERTED;
    }
    this.#touched = [];
    this.#spans = this.#pixels = 0;
    this.#hasInverted = false;
    return coverage;
  }

  /** Forgets what has not been shown. */
  discard(): void {
    this.#open.clear();
  }

  show(palette: Palette): void {
    if (!this.#open.size) return;
    for (const cell of this.#open.values()) this.#cells.write(cell.row, cell.col, cell, palette);
    this.discard();
  }

  #invert(values: Uint8Array, start: number, end: number, planes: number): void {
    for (let i = start; i < end; i++) if (!(values[i]! & INVERTED)) values[i]! ^= planes | INVERTED;
    this.#hasInverted = true;
  }

  /** Here the row and the column count from 0. */
  #touch(row: number, col: number): OpenCell {
    const place = row * this.#cols + col;
    let cell = this.#open.get(place);
    if (!cell) {
      const { values, backdrop } = this.#cells.read(row + 1, col + 1);
      cell = { values, backdrop, row: row + 1, col: col + 1, mark: 0 };
      this.#open.set(place, cell);
    }
    if (cell.mark !== this.#mark) this.#touched.push(cell);
    cell.mark = this.#mark;
    return cell;
  }
}
