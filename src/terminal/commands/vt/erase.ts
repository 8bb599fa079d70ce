import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Flag } from '../../../style/index.js';
import { Code } from '../../screen/cell.js';
import { textLength } from '../../screen/row-length.js';
import type { Row } from '../../screen/row.js';
import type { Screen } from '../../screen/screen.js';
import { count } from '../context.js';
import type { Vt } from './context.js';

/** The greatest parameter of EL. */
export const LAST_ROW_PART = 2;

export function isProtected(screen: Screen, row: Row, x: number): boolean {
  return (screen.styles.flagsAt(row, x) & Flag.Protected) !== 0;
}

export function sparesProtected(vt: Vt, sequence: Sequence): boolean {
  const { protection } = vt.state;
  return protection === 'iso' || (protection === 'dec' && sequence.prefix === '?');
}

function eraseCells(screen: Screen, row: Row, start: number, end: number, spares: boolean): void {
  let from = start;
  if (spares) {
    for (let x = start; x < Math.min(end, row.length); x++) {
      if (!isProtected(screen, row, x)) continue;
      if (from < x) screen.erase(row, from, x, screen.pen.bg);
      from = x + 1;
    }
  }
  screen.erase(row, from, end, screen.pen.bg);
  if (end === screen.cols) row.setWrapped(false);
}

/** Line editors, and the first release's `serialize`, wrap by writing a blank and erasing it. */
function holdsOnlyWrappingBlank({ row, cols }: Screen): boolean {
  const end = row.isTail(1) ? 2 : 1;
  return (
    row.textAt(0).trim() === '' && row.codeAt(end) === Code.Empty && textLength(row, cols) <= end
  );
}

/** Erases whole rows, which go back to single size. */
export function eraseRows(screen: Screen, start: number, end: number, spares: boolean): void {
  if (start === 0 && end > 0 && !spares) screen.grid.startLine(0);
  for (let y = start; y < end; y++) {
    const row = screen.grid.row(y);
    if (!spares) row.clear();
    eraseCells(screen, row, 0, screen.cols, spares);
  }
}

export function clearScreen({ screen }: Vt): void {
  eraseRows(screen, 0, screen.rows, false);
  screen.grid.overlay?.erased();
  screen.settle();
}

export function eraseRowPart(screen: Screen, part: number, spares: boolean): void {
  eraseCells(
    screen,
    screen.row,
    part === 0 ? screen.x : 0,
    part === 1 ? screen.x + 1 : screen.cols,
    spares,
  );
  screen.settle();
}

/** EL and DECSEL, `CSI n K` and `CSI ? n K`: erase to the row's end (0), from its start (1) or all (2). */
export function eraseInLine(vt: Vt, sequence: Sequence): void {
  const part = sequence.param(0);
  if (part > LAST_ROW_PART) {
    vt.decline();
    return;
  }
  const { screen } = vt;
  const spares = sparesProtected(vt, sequence);
  const isWhole = !spares && (part === 2 || (part === 0 && screen.x === 0));
  // Text written on a row that was erased whole starts a line, as zsh's prompt does after `%`.
  if (isWhole && !holdsOnlyWrappingBlank(screen)) screen.grid.startLine(screen.y);
  eraseRowPart(screen, part, spares);
}

/**
 * ED and DECSED, `CSI n J` and `CSI ? n J`: erase to the screen's end (0), from its start (1), all
 * of it (2) or the scrollback (3).
 */
export function eraseInDisplay(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const { x, y, cols, rows } = screen;
  const part = sequence.param(0);
  const spares = sparesProtected(vt, sequence);
  const isAll = part === 0 ? x + y === 0 : part === 1 && x === cols - 1 && y === rows - 1;
  if (part === 2 || isAll) {
    eraseRows(screen, 0, rows, spares);
    if (part === 2) screen.grid.overlay?.erased();
    screen.settle();
  } else if (part < 2) {
    eraseRows(screen, part === 0 ? y + 1 : 0, part === 0 ? rows : y, spares);
    eraseRowPart(screen, part, spares);
    if (part === 0 && x === 0 && !spares) screen.grid.startLine(y);
  } else if (part === 3) screen.main.clearScrollback();
  else vt.decline();
}

/** ECH, `CSI n X`: blanks n cells. */
export function eraseCharacters(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const end = Math.min(screen.x + count(sequence), screen.cols);
  eraseCells(screen, screen.row, screen.x, end, sparesProtected(vt, sequence));
  screen.settle();
}

function protect({ screen }: Vt, on: boolean): void {
  screen.pen.flags = on ? screen.pen.flags | Flag.Protected : screen.pen.flags & ~Flag.Protected;
  screen.applyPen();
}

/** DECSCA, `CSI n " q`: protects the following text from selective erasing (1), or not (0, 2). */
export function selectProtection(vt: Vt, sequence: Sequence): void {
  vt.state.protection = 'dec';
  if (sequence.param(0) <= 2) protect(vt, sequence.param(0) === 1);
}

/** SPA, `ESC V`: protects the following text from all erasing. */
export function startProtectedArea(vt: Vt): void {
  vt.state.protection = 'iso';
  protect(vt, true);
}

/** EPA, `ESC W`: ends the protected text. */
export function endProtectedArea(vt: Vt): void {
  protect(vt, false);
}
