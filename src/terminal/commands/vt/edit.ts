// Commands that move cells sideways.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import type { Row } from '../../screen/row.js';
import type { Screen } from '../../screen/screen.js';
import { count } from '../context.js';
import { atLevel, inColumnMargins, inMargins, type Vt } from './context.js';
import { moveLeft, moveRight } from './cursor.js';

/** Moves the cells from `start` to the right margin: right by `cols`, or left if that is negative. */
export function shiftCells(screen: Screen, row: Row, start: number, cols: number): void {
  const end = screen.right + 1;
  const size = Math.min(Math.abs(cols), end - start);
  const kept = end - start - size;
  if (cols > 0) row.move(row, start, start + size, kept, screen.cols);
  else row.move(row, start + size, start, kept, screen.cols);
  const opened = cols > 0 ? start : start + kept;
  screen.erase(row, opened, opened + size, screen.pen.bg);
}

function shiftColumns({ screen }: Vt, start: number, cols: number): void {
  if (!inMargins(screen)) return;
  for (let y = screen.top; y <= screen.bottom; y++)
    shiftCells(screen, screen.grid.row(y), start, cols);
}

/** ICH, `CSI n @`: inserts n blanks. */
export function insertCharacters({ screen }: Vt, sequence: Sequence): void {
  screen.settle();
  if (inColumnMargins(screen)) shiftCells(screen, screen.row, screen.x, count(sequence));
}

/** DCH, `CSI n P`: deletes n cells. */
export function deleteCharacters({ screen }: Vt, sequence: Sequence): void {
  if (!inColumnMargins(screen)) return;
  screen.settle();
  shiftCells(screen, screen.row, screen.x, -count(sequence));
}

/** SL, `CSI n SP @`: scrolls the region left. */
export function scrollLeft(vt: Vt, sequence: Sequence): void {
  shiftColumns(vt, vt.screen.left, -count(sequence));
}

/** SR, `CSI n SP A`: scrolls the region right. */
export function scrollRight(vt: Vt, sequence: Sequence): void {
  shiftColumns(vt, vt.screen.left, count(sequence));
}

/** DECIC, `CSI n ' }`: inserts n columns. */
export function insertColumns(vt: Vt, sequence: Sequence): void {
  if (atLevel(vt, 4)) shiftColumns(vt, vt.screen.x, count(sequence));
}

/** DECDC, `CSI n ' ~`: deletes n columns. */
export function deleteColumns(vt: Vt, sequence: Sequence): void {
  if (atLevel(vt, 4)) shiftColumns(vt, vt.screen.x, -count(sequence));
}

/** DECBI, `ESC 6`: moves left, scrolling at the left margin. */
export function backIndex(vt: Vt): void {
  if (!atLevel(vt, 4)) return;
  if (vt.screen.x === vt.screen.left) shiftColumns(vt, vt.screen.left, 1);
  else moveLeft(vt, 1);
}

/** DECFI, `ESC 9`: moves right, scrolling at the right margin. */
export function forwardIndex(vt: Vt): void {
  if (!atLevel(vt, 4)) return;
  if (vt.screen.x === vt.screen.right) shiftColumns(vt, vt.screen.left, -1);
  else moveRight(vt, 1);
}
