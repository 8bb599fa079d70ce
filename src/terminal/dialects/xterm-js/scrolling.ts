// xterm.js marks the row that goes on with a line, where xterm marks the one that runs over. So when
// rows move, the marks at the edges of the block end up elsewhere.
import type { ScrollCause } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { count } from '../../commands/context.js';
import { inMargins, type Vt } from '../../commands/vt/context.js';
import { moveUp } from '../../commands/vt/cursor.js';
import { scroll } from '../../commands/vt/scroll.js';
import type { Screen } from '../../screen/screen.js';

/** Scrolls from `top` to the bottom margin: up by `rows`, or down if that is negative. */
function moveRows(screen: Screen, top: number, rows: number, cause: ScrollCause): void {
  const { grid, bottom } = screen;
  const size = Math.min(Math.abs(rows), bottom - top + 1);
  const keptContinues = size <= bottom - top && grid.continues(rows > 0 ? top + size : top);
  const { wrapped: belowContinues } = grid.row(bottom);
  scroll(screen, top, rows, cause);
  // The rows that came in start lines, and each of the others does if it did before.
  grid.startLine(top);
  if (rows > 0) grid.startLine(bottom - size + 1);
  if (keptContinues) grid.rowAbove(rows > 0 ? top : top + size)?.setWrapped(true);
  grid.row(bottom).setWrapped(belowContinues);
}

/** IL and DL. */
export function editLines({ screen }: Vt, sequence: Sequence): void {
  if (!inMargins(screen)) return;
  moveRows(screen, screen.y, sequence.final === 'L' ? -count(sequence) : count(sequence), 'edit');
  screen.moveTo(0, screen.y);
}

/** SD: with any parameters, since there is no highlight tracking. */
export function scrollDown({ screen }: Vt, sequence: Sequence): void {
  moveRows(screen, screen.top, -count(sequence), 'scroll');
}

/** RI. */
export function reverseIndex(vt: Vt): void {
  const { screen } = vt;
  if (screen.y === screen.top) moveRows(screen, screen.top, -1, 'cursor');
  moveUp(vt, 1);
}
