import type { ScrollCause } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import type { Screen } from '../../screen/screen.js';
import { count } from '../context.js';
import { inColumnMargins, inMargins, type Vt } from './context.js';
import { carriageReturn, moveDown, moveUp } from './cursor.js';

/** Moves the cells between the side margins, from `top` to the bottom margin. */
function shiftBetweenMargins(screen: Screen, top: number, rows: number): void {
  const { grid, left, right, bottom, cols } = screen;
  for (let i = 0; i <= bottom - top - Math.abs(rows); i++) {
    const y = rows > 0 ? top + i : bottom - i;
    grid.row(y).move(grid.row(y + rows), left, left, right - left + 1, cols);
  }
}

/** Scrolls from `top` to the bottom margin: up by `rows`, or down if that is negative. */
export function scroll(screen: Screen, top: number, rows: number, cause: ScrollCause): void {
  const { grid, bottom, left, right } = screen;
  const size = Math.min(Math.abs(rows), bottom - top + 1);
  const isWhole = left === 0 && right === screen.cols - 1;
  const step = rows > 0 ? size : -size;
  const keepsHistory = isWhole && rows > 0 && top === 0 && cause !== 'edit';
  if (!isWhole) shiftBetweenMargins(screen, top, step);
  else if (keepsHistory) for (let i = 0; i < size; i++) grid.scrollOff(bottom);
  else grid.rotate(top, bottom, step);
  grid.overlay?.scrolled({ rows: step, top, bottom, left, right, cause });
  screen.moveLog?.scrolled(step, top, bottom, cause);
  const { bg } = screen.pen;
  if (isWhole && !bg) return;
  const first = rows > 0 ? bottom - size + 1 : top;
  for (let y = first; y < first + size; y++) screen.erase(grid.row(y), left, right + 1, bg);
}

/** IND, `ESC D`: moves down, scrolling at the bottom margin. */
export function index(vt: Vt): void {
  const { screen } = vt;
  if (screen.y === screen.bottom && inColumnMargins(screen)) {
    screen.settle();
    scroll(screen, screen.top, 1, 'cursor');
  } else moveDown(vt, 1);
}

/** RI, `ESC M`: moves up, scrolling at the top margin. */
export function reverseIndex(vt: Vt): void {
  const { screen } = vt;
  if (screen.y === screen.top && inColumnMargins(screen)) scroll(screen, screen.top, -1, 'cursor');
  moveUp(vt, 1);
}

/** LF, VT and FF: like IND, and in newline mode also CR. */
export function lineFeed(vt: Vt): void {
  index(vt);
  if (vt.modes.newline) carriageReturn(vt);
  vt.screen.moveLog?.lineFed();
}

/** NEL, `ESC E`: IND, then CR. */
export function nextLine(vt: Vt): void {
  index(vt);
  carriageReturn(vt);
}

/** SU, `CSI n S`: scrolls the region up. */
export function scrollUp({ screen }: Vt, sequence: Sequence): void {
  scroll(screen, screen.top, count(sequence), 'scroll');
}

/** SD, `CSI n T` or `^`: scrolls the region down. */
export function scrollDown(vt: Vt, sequence: Sequence): void {
  // With more parameters or a 0, `CSI T` starts highlight tracking.
  if (sequence.final === 'T' && (sequence.length > 1 || sequence.param(0, 1) === 0)) vt.decline();
  else scroll(vt.screen, vt.screen.top, -count(sequence), 'scroll');
}

function scrollFromCursor({ screen }: Vt, rows: number): void {
  if (!inMargins(screen)) return;
  scroll(screen, screen.y, rows, 'edit');
  screen.moveTo(screen.left, screen.y);
}

/** IL, `CSI n L`: inserts n rows within the margins. */
export function insertLines(vt: Vt, sequence: Sequence): void {
  scrollFromCursor(vt, -count(sequence));
}

/** DL, `CSI n M`: deletes n rows within the margins. */
export function deleteLines(vt: Vt, sequence: Sequence): void {
  scrollFromCursor(vt, count(sequence));
}
