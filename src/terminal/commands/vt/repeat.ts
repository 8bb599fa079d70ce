import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { continuesCluster } from '../../../text/index.js';
import { count } from '../context.js';
import { printedCode } from './charsets.js';
import type { Vt } from './context.js';
import { place, printCharacter } from './print.js';
import { scroll } from './scroll.js';

/** xterm reads no parameter above this. */
const MAX_REPEATS = 65535;

/** For a character that joins itself in a cluster, and so costs a hundred times as much. */
const MAX_JOINING_REPEATS = 128;

/** The runs that can stay on their row before the first whole one: to each margin, and beyond. */
const PARTIAL_RUNS = 3;

function repeatJoining(vt: Vt, times: number): void {
  const given = vt.state.lastPrinted;
  for (let i = 0; i < Math.min(times, MAX_JOINING_REPEATS); i++) printCharacter(vt, given);
  if (times <= MAX_JOINING_REPEATS) return;
  vt.report(
    'too-many-repeats',
    `Dropped repeats: a character that joins itself is repeated at most ${MAX_JOINING_REPEATS} times`,
  );
}

/** Scrolls once for all `rows`, since each scroll between side margins copies every cell. */
function fillBetweenMargins(vt: Vt, code: number, rows: number): void {
  const { screen } = vt;
  const size = Math.min(rows, screen.bottom - screen.top + 1);
  scroll(screen, screen.top, size, 'cursor');
  for (let y = screen.bottom - size + 1; y <= screen.bottom; y++) {
    screen.moveTo(screen.left, y);
    place(vt, code, vt.screen.widths.of(code), Infinity);
  }
}

/**
 * After `runs` runs that ended on the cursor's row, does what `rows` more whole ones would, if there
 * is a shorter way. Returns whether there was.
 */
function skipRuns(vt: Vt, code: number, runs: number, rows: number): boolean {
  const { screen, modes } = vt;
  const scrolls = modes.autowrap && screen.y === screen.bottom;
  if (scrolls && runs > PARTIAL_RUNS && (screen.left > 0 || screen.right < screen.cols - 1)) {
    fillBetweenMargins(vt, code, rows);
    return true;
  }
  // Once the region is full of the character, only the scrollback changes.
  if (runs <= PARTIAL_RUNS + screen.bottom - screen.top + 1) return false;
  if (!scrolls) return true;
  const { grid, top, bottom, left, right } = screen;
  if (top === 0) grid.repeatInScrollback(rows);
  grid.overlay?.scrolled({ rows, top, bottom, left, right, cause: 'cursor' });
  screen.moveLog?.scrolled(rows, top, bottom, 'cursor');
  return true;
}

function repeatByRows(vt: Vt, code: number, times: number): void {
  const { screen } = vt;
  const width = vt.screen.widths.of(code);
  for (let left = times, runs = 0; left > 0;) {
    const { y } = screen;
    const used = place(vt, code, width, left) || 1;
    left -= used;
    const rows = Math.floor(left / used);
    if (screen.y === y) runs++;
    if (rows > 0 && skipRuns(vt, code, runs, rows)) left %= used;
  }
}

/** REP, `CSI n b`: repeats the character just before it n times, without its marks. */
export function repeatCharacter(vt: Vt, sequence: Sequence): void {
  if (!vt.justPrinted) return;
  const times = Math.min(count(sequence), MAX_REPEATS);
  const { translates, lastPrinted } = vt.state;
  const code = translates ? printedCode(vt, lastPrinted) : lastPrinted;
  const joins = vt.modes.graphemeClusters && continuesCluster(String.fromCodePoint(code), code);
  if (joins || vt.screen.widths.of(code) === 0) repeatJoining(vt, times);
  else {
    // The first may still join the marks of the one before it.
    printCharacter(vt, lastPrinted);
    repeatByRows(vt, code, times - 1);
  }
}
