import type { Sequence } from '../../../tokenizer/index.js';
import { continuesCluster } from '../../unicode/graphemes.js';
import { widthOf } from '../../unicode/width.js';
import { count } from '../context.js';
import { printedCode } from './charsets.js';
import type { Vt } from './context.js';
import { place, printCharacter } from './print.js';
import { feedsScrollback } from './scroll.js';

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

/** How many runs can end on the cursor's row before one more changes nothing that is kept. */
function usefulRuns({ screen, modes }: Vt): number {
  const isKept = modes.autowrap && screen.y === screen.bottom && feedsScrollback(screen);
  return PARTIAL_RUNS + screen.bottom - screen.top + 1 + (isKept ? screen.grid.scrollbackLimit : 0);
}

function repeatByRows(vt: Vt, code: number, times: number): void {
  const { screen } = vt;
  const width = widthOf(code);
  for (let left = times, runs = 0; left > 0;) {
    const { y } = screen;
    const used = place(vt, code, width, left) || 1;
    left -= used;
    if (screen.y === y && ++runs > usefulRuns(vt)) left %= used;
  }
}

/** REP, `CSI n b`: repeats the character just before it n times, without its marks. */
export function repeatCharacter(vt: Vt, sequence: Sequence): void {
  if (!vt.justPrinted) return;
  const times = Math.min(count(sequence), MAX_REPEATS);
  const { translates, lastPrinted } = vt.state;
  const code = translates ? printedCode(vt, lastPrinted) : lastPrinted;
  const joins = vt.modes.graphemeClusters && continuesCluster(String.fromCodePoint(code), code);
  if (joins || widthOf(code) === 0) repeatJoining(vt, times);
  else {
    // The first may still join the marks of the one before it.
    printCharacter(vt, lastPrinted);
    repeatByRows(vt, code, times - 1);
  }
}
