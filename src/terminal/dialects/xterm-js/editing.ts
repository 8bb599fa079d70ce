// Where xterm.js edits otherwise than xterm. Its cursor stands past the last column while a wrap is
// pending, and it marks the row that goes on with a line, not the one that runs over.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import type { Vt } from '../../commands/vt/context.js';
import { lineFeed as feedLine } from '../../commands/vt/scroll.js';
import { tabBack as moveTabBack } from '../../commands/vt/tabs.js';
import * as erase from '../../commands/vt/erase.js';

/** LF, VT and FF: the row that they move to also starts a line. */
export function lineFeed(vt: Vt): void {
  const { screen } = vt;
  if (screen.y !== screen.bottom) screen.row.setWrapped(false);
  feedLine(vt);
}

/** EL and DECSEL: a pending wrap stays, and with it the last character. So does the row's own wrap. */
export function eraseInLine(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const { row, x, y, pendingWrap } = screen;
  const { wrapped } = row;
  const part = sequence.param(0);
  if (part > erase.LAST_ROW_PART || (part === 0 && pendingWrap)) return;
  erase.eraseRowPart(screen, part, erase.sparesProtected(vt, sequence));
  if (part === 2 || (part === 0 && x === 0)) screen.grid.startLine(y);
  if (wrapped) row.setWrapped(true);
  screen.pendingWrap = pendingWrap;
}

/** ED and DECSED: likewise. The scrollback cannot be erased from the alternate screen. */
export function eraseInDisplay(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const { grid, y, pendingWrap } = screen;
  const part = sequence.param(0);
  if (part === 0 && pendingWrap) {
    erase.eraseRows(screen, y + 1, screen.rows, erase.sparesProtected(vt, sequence));
    screen.row.setWrapped(false);
  } else if (part !== 3 || grid === screen.main) erase.eraseInDisplay(vt, sequence);
  if (part === 1) grid.startLine(y);
  screen.pendingWrap = pendingWrap;
}

/** ECH: the row's wrap stays. */
export function eraseCharacters(vt: Vt, sequence: Sequence): void {
  const { row } = vt.screen;
  const { wrapped } = row;
  erase.eraseCharacters(vt, sequence);
  if (wrapped) row.setWrapped(true);
}

/** CBT: does nothing while a wrap is pending. */
export function tabBack(vt: Vt, sequence: Sequence): void {
  if (!vt.screen.pendingWrap) moveTabBack(vt, sequence);
}
