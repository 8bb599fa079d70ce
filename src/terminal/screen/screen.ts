import { Code } from './cell.js';
import { Grid } from './grid.js';
import { MAX_COLS } from './limits.js';
import { Ink, newPen, type Pen } from './pen.js';
import type { Row } from './row.js';
import { Brush, StyleTable } from './styles.js';

/** The number of columns that a row shows at its size, where one of the default size shows `cols`. */
export function rowWidth({ look }: Row, cols: number): number {
  if (!look) return cols;
  return Math.max(1, Math.min(MAX_COLS, Math.floor(cols / look.scale / look.widthScale)));
}

/** Rows, cursor, margins and pen. Positions count from 0, and margins include both ends. */
export class Screen {
  declare cols: number;
  declare readonly main: Grid;
  alternate: Grid | undefined;
  /** The grid on show. */
  declare grid: Grid;
  x = 0;
  y = 0;
  /** The last column was written, and the next character goes to the next row. */
  pendingWrap = false;
  /** The column of the character last written, or -1 once the cursor has been moved. */
  writtenX = -1;
  top = 0;
  declare bottom: number;
  left = 0;
  declare right: number;
  pen = newPen();
  /** What text is written with. {@link applyPen} brings it up to date. */
  readonly brush = new Brush();
  readonly styles = new StyleTable();
  readonly #blank = new Brush();

  constructor(cols: number, rows: number, scrollback: number) {
    this.cols = cols;
    this.grid = this.main = new Grid(rows, scrollback);
    this.bottom = rows - 1;
    this.right = cols - 1;
  }

  get rows(): number {
    return this.grid.height;
  }

  /** The cursor's row. */
  get row(): Row {
    return this.grid.row(this.y);
  }

  widthOf(row: Row): number {
    return rowWidth(row, this.cols);
  }

  /** Every row that is stored, on show or not. */
  allRows(): Row[] {
    return this.main.all().concat(this.alternate?.all() ?? []);
  }

  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.settle();
  }

  /** Forgets that a character was just written. */
  settle(): void {
    this.pendingWrap = false;
    this.writtenX = -1;
  }

  resetMargins(): void {
    this.top = this.left = 0;
    this.bottom = this.rows - 1;
    this.right = this.cols - 1;
  }

  setPen(pen: Pen): void {
    // One object for good, so that the code which reads it meets one shape.
    Object.assign(this.pen, pen);
    this.applyPen();
  }

  /** Loads the brush from the pen, or from a dialect's reading of it. */
  applyPen({ flags, fg, bg, extras }: Pen = this.pen): void {
    if (this.styles.crowded) this.styles.sweep(this.allRows());
    this.styles.load(this.brush, flags, fg, bg, extras);
  }

  /** Blanks cells of a row, to the background colour `bg`. */
  erase(row: Row, start: number, end: number, bg: number = Ink.Default): void {
    const blank = this.styles.load(this.#blank, 0, Ink.Default, bg, undefined);
    row.fill(start, end, Code.Empty, blank, Math.max(this.cols, end));
  }
}
