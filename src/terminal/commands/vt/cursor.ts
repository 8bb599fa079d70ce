import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { clamp, count } from '../context.js';
import type { Vt } from './context.js';

/** Moves to a position on the screen. Origin mode confines it to the margins. */
export function moveWithinBounds({ screen, modes }: Vt, x: number, y: number): void {
  if (modes.origin)
    screen.moveTo(clamp(x, screen.left, screen.right), clamp(y, screen.top, screen.bottom));
  else screen.moveTo(clamp(x, 0, screen.cols - 1), clamp(y, 0, screen.rows - 1));
}

export function originX({ screen, modes }: Vt): number {
  return modes.origin ? screen.left : 0;
}

export function originY({ screen, modes }: Vt): number {
  return modes.origin ? screen.top : 0;
}

export function home(vt: Vt): void {
  moveWithinBounds(vt, 0, 0);
}

/** The last column that the cursor can reach by moving right. */
export function rightLimit({ screen }: Vt): number {
  const last = screen.widthOf(screen.row) - 1;
  return screen.x <= screen.right && screen.right < last ? screen.right : last;
}

export function moveUp({ screen }: Vt, rows: number): void {
  screen.moveTo(screen.x, Math.max(screen.y - rows, screen.y < screen.top ? 0 : screen.top));
}

export function moveDown({ screen }: Vt, rows: number): void {
  const limit = screen.y > screen.bottom ? screen.rows - 1 : screen.bottom;
  screen.moveTo(screen.x, Math.min(screen.y + rows, limit));
}

export function moveRight(vt: Vt, cols: number): void {
  vt.screen.moveTo(Math.min(vt.screen.x + cols, rightLimit(vt)), vt.screen.y);
}

export function moveLeft({ screen, modes }: Vt, cols: number): void {
  const wrapsAnywhere = modes.autowrap && modes.extendedReverseWrap;
  const wraps = wrapsAnywhere || (modes.autowrap && modes.reverseWrap);
  const left = screen.x < screen.left ? 0 : screen.left;
  const width = screen.right - left + 1;
  let { y } = screen;
  let x = screen.x - cols + Number(wraps && screen.pendingWrap);
  // Going round the whole region changes nothing, so only the last lap is walked.
  const lap = width * (screen.bottom - screen.top + 1);
  if (wrapsAnywhere) x += Math.max(0, Math.floor((left - x - width * screen.rows) / lap)) * lap;
  for (; x < left && wraps; x += width) {
    if (wrapsAnywhere && y === screen.top) y = screen.bottom;
    else if (y > 0 && (wrapsAnywhere || screen.grid.row(y - 1).wrapped)) y--;
    else break;
  }
  screen.moveTo(Math.max(x, left), y);
}

/** BS: moves left. Modes 45 and 1045 let it go back to the row above. */
export function backspace(vt: Vt): void {
  moveLeft(vt, 1);
}

/** CR: moves to the left margin, or to column 1 from left of it. */
export function carriageReturn({ screen, modes }: Vt): void {
  screen.moveTo(modes.origin || screen.x >= screen.left ? screen.left : 0, screen.y);
}

/** CUU, `CSI n A`: moves up, stopping at the top margin. */
export function cursorUp(vt: Vt, sequence: Sequence): void {
  moveUp(vt, count(sequence));
}

/** CUD, `CSI n B`: moves down, stopping at the bottom margin. */
export function cursorDown(vt: Vt, sequence: Sequence): void {
  moveDown(vt, count(sequence));
}

/** CUF, `CSI n C`: moves right, stopping at the right margin. */
export function cursorForward(vt: Vt, sequence: Sequence): void {
  moveRight(vt, count(sequence));
}

/** CUB, `CSI n D`: moves left, like n backspaces. */
export function cursorBack(vt: Vt, sequence: Sequence): void {
  moveLeft(vt, count(sequence));
}

/** CNL, `CSI n E`: moves down and to the left margin. */
export function cursorNextLine(vt: Vt, sequence: Sequence): void {
  moveDown(vt, count(sequence));
  carriageReturn(vt);
}

/** CPL, `CSI n F`: moves up and to the left margin. */
export function cursorPreviousLine(vt: Vt, sequence: Sequence): void {
  moveUp(vt, count(sequence));
  carriageReturn(vt);
}

/** CHA and HPA, `CSI col G` or a backtick: moves to a column. */
export function cursorColumn(vt: Vt, sequence: Sequence): void {
  moveWithinBounds(vt, originX(vt) + count(sequence) - 1, vt.screen.y);
}

/** VPA, `CSI row d`: moves to a row. */
export function cursorRow(vt: Vt, sequence: Sequence): void {
  moveWithinBounds(vt, vt.screen.x, originY(vt) + count(sequence) - 1);
}

/** CUP and HVP, `CSI row ; col H` or `f`: moves to a position. */
export function cursorPosition(vt: Vt, sequence: Sequence): void {
  moveWithinBounds(vt, originX(vt) + count(sequence, 1) - 1, originY(vt) + count(sequence) - 1);
}

/** HPR, `CSI n a`: moves right, past the margin unless in origin mode. */
export function cursorColumnRelative(vt: Vt, sequence: Sequence): void {
  moveWithinBounds(vt, vt.screen.x + count(sequence), vt.screen.y);
}

/** VPR, `CSI n e`: moves down, past the margin unless in origin mode. */
export function cursorRowRelative(vt: Vt, sequence: Sequence): void {
  moveWithinBounds(vt, vt.screen.x, vt.screen.y + count(sequence));
}
