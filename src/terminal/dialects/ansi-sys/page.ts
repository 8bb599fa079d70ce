// The commands in which ANSI.SYS differs from other pages.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Flag, Ink } from '../../../style/index.js';
import { moveOnPage } from '../../commands/page/context.js';
import { cursorPosition } from '../../commands/page/cursor.js';
import { erasePagePart, eraseRowPart } from '../../commands/page/edit.js';
import type { AnsiSys, AnsiSysModes } from './state.js';
import { applyPen, storedPen } from './style.js';

export const MODE_NAMES: Readonly<Partial<Record<number, keyof AnsiSysModes>>> = {
  7: 'autowrap',
  25: 'cursorVisible',
  33: 'iceColors',
};

const LIGHT_GREY = Ink.Indexed | 7;

/** SUB: ends the data. What follows, such as a SAUCE record, is dropped until the next CSI. */
export function endData(page: AnsiSys): void {
  page.ended = true;
}

/** CUP and HVP, `CSI row ; col H` or `f`: moves to a position, stopping at the last column. */
export function cursorPositionInPage(page: AnsiSys, sequence: Sequence): void {
  cursorPosition(page, sequence);
  page.screen.x = Math.min(page.screen.x, page.screen.cols - 1);
}

/** ED, `CSI n J`: erases to the page's end (0), from its start (1), or all of it and homes (2). */
export function eraseInDisplay(page: AnsiSys, sequence: Sequence): void {
  if (sequence.param(0) === 2) moveOnPage(page, 0, 0);
  erasePagePart(page, sequence.param(0));
}

/** EL, `CSI n K`: erases to the row's end (0), from its start (1) or all of it (2), in the background colour. */
export function eraseInLine(page: AnsiSys, sequence: Sequence): void {
  const { flags, fg, bg } = storedPen(page);
  eraseRowPart(page, sequence.param(0), flags & Flag.Inverse ? fg || LIGHT_GREY : bg);
}

function changeModes(page: AnsiSys, sequence: Sequence, on: boolean): void {
  for (let i = 0; i < (sequence.length || 1); i++) {
    const name = MODE_NAMES[sequence.param(i)];
    if (name) page.modes[name] = on;
    else page.decline();
  }
  applyPen(page);
}

/** SM, `CSI ? n h` or `CSI = n h`: turns on wrapping (7), the cursor (25) or iCE colours (33). */
export function setMode(page: AnsiSys, sequence: Sequence): void {
  changeModes(page, sequence, true);
}

/** RM, `CSI ? n l` or `CSI = n l`: turns off wrapping (7), the cursor (25) or iCE colours (33). */
export function resetMode(page: AnsiSys, sequence: Sequence): void {
  changeModes(page, sequence, false);
}
