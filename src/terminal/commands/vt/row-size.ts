import type { Sequence } from '../../../protocols/tokenizer/index.js';
import type { RowLook } from '../../screen/types.js';
import type { Vt } from './context.js';

/** By the final of `ESC # n`. */
export const ROW_LOOKS: Readonly<Partial<Record<string, RowLook>>> = {
  3: { scale: 1, widthScale: 2, half: 'top', marquee: false },
  4: { scale: 1, widthScale: 2, half: 'bottom', marquee: false },
  6: { scale: 1, widthScale: 2, marquee: false },
};

/** DECDHL, DECSWL and DECDWL, `ESC # n`: double height, top (3) or bottom (4); single (5) or double width (6). */
export function setRowSize({ screen, modes }: Vt, { final }: Sequence): void {
  if (modes.leftRightMargins) return;
  const { row } = screen;
  row.setLook(ROW_LOOKS[final]);
  screen.x = Math.min(screen.x, screen.widthOf(row) - 1);
}
