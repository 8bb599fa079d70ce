import { Code } from '../../screen/cell.js';
import { compact } from '../../screen/compact.js';
import { MAX_CODE_POINTS_IN_CELL } from '../../screen/limits.js';
import { continuesCluster, widensCluster } from '../../unicode/graphemes.js';
import { widthOf, widthTable } from '../../unicode/width.js';
import { clamp } from '../context.js';
import { printedCode, setCharsets, translate } from './charsets.js';
import { inColumnMargins, type Vt } from './context.js';
import { rightLimit } from './cursor.js';
import { shiftCells } from './edit.js';
import { index } from './scroll.js';

const DEL = 0x7f;

function wrap(vt: Vt): void {
  const { screen } = vt;
  screen.pendingWrap = false;
  if (!vt.modes.autowrap) return;
  screen.row.setWrapped(true);
  index(vt);
  screen.grid.endLastLine();
  screen.x = screen.left;
}

/** Performs a pending wrap, and returns the column after the last that text can take here. */
function startRun(vt: Vt): number {
  const { screen } = vt;
  if (screen.pendingWrap) wrap(vt);
  const edge = rightLimit(vt) + 1;
  // The cursor can come to stand beyond the edge of a double-width row.
  if (screen.x >= edge) screen.x = edge - 1;
  return edge;
}

/** How many characters from the cursor on can be written as one, at least 1 and at most `most`. */
function runLength({ screen, modes }: Vt, edge: number, width: number, most: number): number {
  // Inserting starts at the left margin.
  const stop = modes.insert && screen.x < screen.left ? Math.min(screen.left, edge) : edge;
  return clamp(Math.floor((stop - screen.x) / width), 1, most);
}

/**
 * Writes a character of one or two columns, up to `most` times on one row. Returns how often, which
 * is 0 if there was no room.
 */
export function place(vt: Vt, code: number, fullWidth: number, most = 1): number {
  const { screen } = vt;
  // A screen of one column keeps a wide character in one cell, for when it is widened.
  const width = screen.cols === 1 ? 1 : fullWidth;
  let edge = startRun(vt);
  if (screen.x + width > edge) {
    wrap(vt);
    edge = startRun(vt);
    if (screen.x + width > edge) return 0;
  }
  const { row, x, brush } = screen;
  const times = most === 1 ? 1 : runLength(vt, edge, width, most);
  const end = x + times * width;
  if (vt.modes.insert && inColumnMargins(screen) && x < row.length)
    shiftCells(screen, row, x, end - x);
  const cells = row.begin(x, screen.cols);
  const { bits } = brush;
  for (let at = x; at < end; at += width) {
    cells[at] = code | bits;
    if (width === 2) cells[at + 1] = Code.Tail | bits;
  }
  row.commit(x, end, brush);
  screen.writtenX = end - width;
  screen.pendingWrap = end === edge;
  screen.x = screen.pendingWrap ? edge - 1 : end;
  return times;
}

/** Adds a code point to the character last written or, after a move, to the one at the cursor. */
function attach(vt: Vt, code: number): void {
  const { screen } = vt;
  const { row, writtenX } = screen;
  let x = writtenX < 0 ? screen.x : writtenX;
  if (row.isTail(x)) x--;
  const text = row.textAt(x);
  const wasFull = vt.state.cellFull;
  vt.state.cellFull =
    text.length >= MAX_CODE_POINTS_IN_CELL && Array.from(text).length >= MAX_CODE_POINTS_IN_CELL;
  if (vt.state.cellFull) {
    if (!wasFull)
      vt.report(
        'cell-full',
        `Dropped marks: a cell holds at most ${MAX_CODE_POINTS_IN_CELL} code points`,
      );
    return;
  }
  if (
    vt.modes.graphemeClusters &&
    x === writtenX &&
    !row.isTail(x + 1) &&
    widensCluster(text, code)
  ) {
    x = widen(vt, x);
  }
  screen.row.setCluster(x, compact(text + String.fromCodePoint(code)), screen.cols);
}

function canWiden(vt: Vt, x: number): boolean {
  const { screen, modes } = vt;
  return x < rightLimit(vt) || (modes.autowrap && screen.right > screen.left && !screen.row.look);
}

/** Writes the narrow character at `x` again as a wide one, and returns where it now stands. */
function widen(vt: Vt, x: number): number {
  const { screen, modes } = vt;
  if (!canWiden(vt, x)) return x;
  if (modes.insert && inColumnMargins(screen)) shiftCells(screen, screen.row, x, -1);
  else screen.erase(screen.row, x, x + 1, screen.pen.bg);
  screen.moveTo(x, screen.y);
  return place(vt, Code.Space, 2) > 0 ? screen.writtenX : screen.x;
}

/** The general path, for any character in any mode. */
export function printCharacter(vt: Vt, given: number): void {
  const { screen } = vt;
  const code = vt.state.translates ? printedCode(vt, given) : given;
  const width = code < DEL ? 1 : widthOf(code);
  const mayJoin = vt.modes.graphemeClusters && screen.writtenX >= 0;
  if (width === 0 || (mayJoin && joinsLastWritten(vt, code))) {
    attach(vt, code);
    return;
  }
  if (vt.state.charsets.single) setCharsets(vt, { ...vt.state.charsets, single: 0 });
  place(vt, code, width);
  vt.state.lastPrinted = given;
  vt.justPrinted = true;
}

/** A character that has a width makes its cluster wide, so it joins only where there is room. */
function joinsLastWritten(vt: Vt, code: number): boolean {
  const { row, writtenX } = vt.screen;
  const last = row.codeAt(writtenX);
  if (last === Code.Tail || (code < DEL && last < DEL)) return false;
  return continuesCluster(row.textAt(writtenX), code) && canWiden(vt, writtenX);
}

/** DEL: has no effect, but is the last character of a set of 96. */
export function printDelete(vt: Vt): void {
  if (translate(vt.state.charsets, DEL) !== DEL) printCharacter(vt, DEL);
}

/** Whether characters simply take the next cells, as the two shortcuts below assume. */
function isPlain({ screen, modes, state }: Vt): boolean {
  return !(screen.pendingWrap || state.translates || modes.insert || modes.graphemeClusters);
}

/** The shortcut for printable ASCII, short of the last column. Returns where it stopped. */
export function takeAscii(vt: Vt, bytes: Uint8Array, start: number, end: number): number {
  const { screen } = vt;
  const { row, x, right, brush } = screen;
  if (!isPlain(vt) || x >= right || start === end || row.look !== undefined) return start;
  const { bits } = brush;
  const cells = row.begin(x, screen.cols);
  let i = start;
  let at = x;
  // `Math.min` would go through floating point here.
  for (const stop = end - start < right - x ? end : start + right - x; i < stop; i++) {
    const byte = bytes[i]!;
    if (byte < Code.Space || byte >= DEL) break;
    cells[at++] = byte | bits;
  }
  row.commit(x, at, brush);
  screen.writtenX = at - 1;
  screen.x = at;
  vt.state.lastPrinted = bytes[i - 1]!;
  vt.justPrinted = true;
  return i;
}

/** The shortcut for other text: every character that has a width and fits the row, in one go. */
export function printText(vt: Vt, codes: Int32Array, length: number): void {
  const { screen } = vt;
  const widths = widthTable();
  for (let i = 0; i < length;) {
    const { row, x, right, brush } = screen;
    if (!isPlain(vt) || x >= right - 1 || row.look !== undefined || !widths[codes[i]!]) {
      printCharacter(vt, codes[i++]!);
      continue;
    }
    const { bits } = brush;
    const cells = row.begin(x, screen.cols);
    let lastX = x;
    let at = x;
    for (; at < right - 1 && i < length; i++) {
      const code = codes[i]!;
      const width = widths[code]!;
      if (width === 0) break;
      // A narrow character overwrites the tail, which saves a branch that is hard to predict.
      cells[at + width - 1] = Code.Tail | bits;
      cells[at] = code | bits;
      lastX = at;
      at += width;
    }
    row.commit(x, at, brush);
    screen.writtenX = lastX;
    screen.x = at;
    vt.state.lastPrinted = codes[i - 1]!;
    vt.justPrinted = true;
  }
}

