import { MAX_COLS } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { count } from '../context.js';
import type { Vt } from './context.js';
import { originX } from './cursor.js';
import { index } from './scroll.js';

export function isTabStop({ state: { tabStops } }: Vt, x: number): boolean {
  return tabStops && x < MAX_COLS ? tabStops[x] === 1 : x % 8 === 0;
}

/** The columns, from 1 to `last`, that have a stop. */
export function tabColumns(vt: Vt, last: number): number[] {
  const columns: number[] = [];
  for (let x = 0; x < last; x++) if (isTabStop(vt, x)) columns.push(x + 1);
  return columns;
}

/** Leaves stops at just these columns, which count from 1. */
export function replaceTabStops({ state }: Vt, columns: readonly number[]): void {
  state.tabStops = new Uint8Array(MAX_COLS);
  for (const column of columns) if (column <= MAX_COLS) state.tabStops[column - 1] = 1;
}

function ownStops(vt: Vt): Uint8Array {
  if (!vt.state.tabStops) replaceTabStops(vt, tabColumns(vt, MAX_COLS));
  return vt.state.tabStops!;
}

/** Tabs leave a pending wrap pending. */
function tabRight(vt: Vt, stops: number): void {
  const { screen, modes } = vt;
  if (modes.tabWraps && modes.autowrap && screen.pendingWrap) {
    index(vt);
    screen.moveTo(0, screen.y);
  }
  const last = Math.min(screen.widthOf(screen.row) - 1, screen.right);
  let { x } = screen;
  while (stops > 0 && x < last) if (isTabStop(vt, ++x)) stops--;
  screen.x = Math.min(x, last);
}

/** HT: moves to the next tab stop, or to the right margin. */
export function tab(vt: Vt): void {
  tabRight(vt, 1);
}

/** CHT, `CSI n I`: moves forward n tab stops. */
export function tabForward(vt: Vt, sequence: Sequence): void {
  tabRight(vt, count(sequence));
}

/** CBT, `CSI n Z`: moves back n tab stops. */
export function tabBack(vt: Vt, sequence: Sequence): void {
  let { x } = vt.screen;
  for (let stops = count(sequence); stops > 0 && x > 0;) if (isTabStop(vt, --x)) stops--;
  vt.screen.x = Math.max(x, originX(vt));
}

/** HTS, `ESC H`: sets a tab stop at the cursor. */
export function setTabStop(vt: Vt): void {
  ownStops(vt)[vt.screen.x] = 1;
}

/** TBC, `CSI n g`: clears the tab stop at the cursor (0) or all (3). */
export function clearTabStops(vt: Vt, sequence: Sequence): void {
  const which = sequence.param(0);
  if (which === 0) ownStops(vt)[vt.screen.x] = 0;
  else if (which === 3) ownStops(vt).fill(0);
}
