import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { count } from '../context.js';
import type { Vt } from './context.js';
import { home } from './cursor.js';
import { saveCursor } from './saved-cursor.js';

function lastOf(sequence: Sequence, size: number): number {
  return Math.min(sequence.param(1) || size, size) - 1;
}

/** DECSTBM, `CSI top ; bottom r`: sets the scrolling region and homes the cursor. */
export function setRowMargins(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const top = count(sequence) - 1;
  const bottom = lastOf(sequence, screen.rows);
  if (bottom <= top) return;
  screen.top = top;
  screen.bottom = bottom;
  home(vt);
}

/** DECSLRM, `CSI left ; right s`, under mode 69: sets the side margins. Otherwise SCOSC, like DECSC. */
export function setColumnMargins(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const left = count(sequence) - 1;
  const right = lastOf(sequence, screen.cols);
  if (!vt.modes.leftRightMargins) saveCursor(vt);
  else if (right > left) {
    screen.left = left;
    screen.right = right;
    home(vt);
  }
}
