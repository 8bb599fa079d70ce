import { Code } from './cell.js';
import type { Grid } from './grid.js';
import { wrappedLength } from './read.js';
import { Row } from './row.js';
import { rowWidth } from './screen.js';

/** A cursor, live or saved, that must stay with its text. */
export interface Position {
  x: number;
  y: number;
  pendingWrap: boolean;
}

/** Trailing spaces of the default style are not worth a row of their own. */
function contentLength(row: Row, cols: number): number {
  let length = Math.min(row.length, rowWidth(row, cols));
  while (length && (row.cellAt(length - 1) | Code.Space) === Code.Space) length--;
  return length;
}

/** Blanks that were erased to a colour fill the row, whatever its width, and are not text. */
function textLength(row: Row, cols: number): number {
  let length = contentLength(row, cols);
  while (length && row.codeAt(length - 1) === Code.Empty) length--;
  return length;
}

/** Lays lines out again, one after another, at a new width. */
class Layout {
  readonly rows: Row[] = [];
  /** Rows whose text has moved on, kept to save allocating their cells again. */
  readonly spare: Row[] = [];
  x = 0;
  width = 0;
  #row!: Row;
  readonly #cols: number;
  readonly #rowsKept: number;

  constructor(cols: number, rowsKept: number) {
    this.#cols = cols;
    this.#rowsKept = rowsKept;
  }

  startRow(look: Row['look']): void {
    // A row too old to be kept is used again, so memory does not depend on how narrow the screen is.
    this.#row = this.rows[this.rows.length - this.#rowsKept] ?? this.spare.pop() ?? new Row();
    this.#row.clear();
    this.#row.look = look;
    this.width = rowWidth(this.#row, this.#cols);
    this.rows.push(this.#row);
    this.x = 0;
  }

  /** Makes room for the cell at `from`, wrapping if need be. */
  makeRoom(source: Row, from: number): void {
    const needed = source.isTail(from + 1) ? 2 : 1;
    if (this.x === 0 || this.x + needed <= this.width) return;
    this.#row.wrapped = true;
    this.startRow(this.#row.look);
  }

  append(source: Row, start: number, end: number): void {
    for (let from = start; from < end;) {
      this.makeRoom(source, from);
      let count = Math.min(end - from, this.width - this.x);
      if (count > 1 && source.isTail(from + count)) count--;
      this.#row.copy(source, from, this.x, count, this.#cols);
      this.x += count;
      from += count;
    }
  }

  /** Adds as much as fits on the present row, without moving on. */
  pad(source: Row, start: number, end: number): void {
    this.#row.copy(source, start, this.x, Math.min(end - start, this.width - this.x), this.#cols);
  }
}

/**
 * Resizes a grid, wrapping its lines anew. The first position is the cursor; all are moved along.
 * No text is lost, short of what overflows the scrollback.
 */
export function reflow(
  grid: Grid,
  oldCols: number,
  cols: number,
  height: number,
  positions: readonly Position[],
): void {
  const rows = grid.all();
  const oldTop = grid.scrollback;
  const isBlank = (row: Row): boolean => !row.look && !textLength(row, oldCols);
  const blankRows: Row[] = [];
  while (rows.length > oldTop + positions[0]!.y + 1 && isBlank(rows.at(-1)!))
    blankRows.push(rows.pop()!);

  const topLeft = { x: 0, y: 0, pendingWrap: false };
  const marks = [topLeft, ...positions]
    .map((position) => ({
      position,
      y: oldTop + position.y,
      x: position.x + Number(position.pendingWrap),
    }))
    .sort((a, b) => a.y - b.y || a.x - b.x);
  const layout = new Layout(cols, grid.scrollbackLimit + height);
  let continues = false;
  rows.forEach((row, y) => {
    const next = row.wrapped ? rows[y + 1] : undefined;
    let length = next ? wrappedLength(row, next, oldCols) : textLength(row, oldCols);
    if (
      cols === oldCols ||
      (!continues && !next && length <= rowWidth(row, cols) && marks[0]?.y !== y)
    ) {
      row.truncate(cols);
      row.changed = true;
      layout.rows.push(row);
      while (marks[0]?.y === y) marks.shift()!.position.y = layout.rows.length - 1;
      return;
    }
    if (!continues) layout.startRow(row.look);
    let from = 0;
    while (marks[0]?.y === y) {
      const { position, x } = marks.shift()!;
      // The blanks before the cursor count as text, as after a prompt; others' do not.
      if (!next && position === positions[0]) length = Math.max(length, x);
      const stop = Math.max(from, Math.min(x - Number(row.isTail(x)), length));
      layout.append(row, from, stop);
      from = stop;
      if (from < length || (next && !position.pendingWrap)) layout.makeRoom(row, from);
      position.pendingWrap = layout.x === layout.width;
      position.x = Math.min(layout.x + x - stop, layout.width - 1);
      position.y = layout.rows.length - 1;
    }
    layout.append(row, from, length);
    if (!next) layout.pad(row, length, contentLength(row, oldCols));
    layout.spare.push(row);
    continues = next !== undefined;
  });

  const textRows = layout.rows.length;
  for (const { position, y } of marks) position.y = textRows + y - rows.length;
  // A full screen stays full, drawing on the scrollback; one with room below keeps its top.
  const top = Math.max(textRows - height, blankRows.length ? topLeft.y : 0);
  for (const row of blankRows) row.truncate(cols);
  grid.replace(layout.rows.concat(blankRows.reverse()), top, height);
  for (const position of positions) position.y -= top;
}
