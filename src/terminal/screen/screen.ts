import type { ScrollCause } from '../../core/index.js';
import { Ink, newPen, type Pen, samePen } from '../../style/index.js';
import { Widths } from '../../text/index.js';
import { Brush } from './brush.js';
import { Bits, Code } from './cell.js';
import { Grid } from './grid.js';
import { rowWidth } from './row-length.js';
import type { Row } from './row.js';
import { StyleTable } from './styles.js';

/** Is told of moves while a command runs, so it must not call back. */
export interface MoveLog {
  lineFed(): void;
  scrolled(rows: number, top: number, bottom: number, cause: ScrollCause): void;
}

/** Rows, cursor, margins and pen. Positions count from 0, and margins include both ends. */
export class Screen {
  // A field that starts as a number, not as `undefined`, is read without a check of its type.
  cols = 0;
  readonly main: Grid;
  alternate: Grid | undefined;
  /** The grid on show. */
  grid: Grid;
  x = 0;
  y = 0;
  /** The last column was written, and the next character goes to the next row. */
  pendingWrap = false;
  /** The column of the character last written, or -1 once the cursor has been moved. */
  writtenX = -1;
  top = 0;
  bottom = 0;
  left = 0;
  right = 0;
  /** Present only while someone listens. */
  moveLog: MoveLog | undefined;
  /** Only a dialect with a fixed screen has these, so that a page bundles no table. */
  widths!: Widths;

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
    return this.grid.screenRow(this.y);
  }

  widthOf(row: Row): number {
    return rowWidth(row, this.cols);
  }

  /** Every row that is stored, on show or not. */
  allRows(): Row[] {
    return this.main.stored().concat(this.alternate?.stored() ?? []);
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

/** Where the cells from `start` on stop having the style `pen`, which is that of the first. */
export function styleEnd(screen: Screen, row: Row, start: number, end: number, pen: Pen): number {
  const number = row.cellAt(start) >>> Bits.StyleShift;
  const numberSuffices = number !== Bits.StyleAside && !pen.extras;
  const { styles } = screen;
  const front = styles.frontAt(row, start);
  let x = start + 1;
  for (; x < end; x++) {
    if (numberSuffices && row.cellAt(x) >>> Bits.StyleShift === number) continue;
    // Most other styles differ in their first word, which is read without making an object.
    if (styles.frontAt(row, x) !== front || !samePen(pen, styles.read(row, x))) break;
  }
  return x;
}
