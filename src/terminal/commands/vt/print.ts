import { MAX_CODE_POINTS_IN_CELL } from '../../../core/index.js';
import { Byte } from '../../../protocols/tokenizer/index.js';
import { join, type Joint } from '../../../text/index.js';
import { Code } from '../../screen/cell.js';
import type { Row } from '../../screen/row.js';
import { clamp } from '../context.js';
import { printedCode, setCharsets, translate } from './charsets.js';
import { inColumnMargins, type Vt } from './context.js';
import { rightLimit } from './cursor.js';
import { shiftCells } from './edit.js';
import { index } from './scroll.js';

const CELL_FULL = `Dropped marks: a cell holds at most ${MAX_CODE_POINTS_IN_CELL} code points`;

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
  if (vt.modes.insert && inColumnMargins(screen) && (x < row.length || row.images))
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

/** A cell's cluster, or its one code point. */
function contentAt(row: Row, x: number): string | number {
  const code = row.codeAt(x);
  return code === Code.Cluster ? row.textAt(x) : code || Code.Space;
}

/** Adds a mark to the character last written or, after a move, to the one at the cursor. */
function attachMark(vt: Vt, code: number): void {
  const { row, writtenX, x } = vt.screen;
  const target = writtenX < 0 ? x : writtenX;
  const start = row.isTail(target) ? target - 1 : target;
  attach(vt, row, start, join(contentAt(row, start), code));
}

/** Makes the character at `x` of the cursor's row one code point longer. */
function attach(vt: Vt, row: Row, x: number, joint: Joint): void {
  const { screen, state } = vt;
  const wasFull = state.cellFull;
  state.cellFull = joint.codePoints > MAX_CODE_POINTS_IN_CELL;
  if (state.cellFull) {
    if (!wasFull) vt.report('cell-full', CELL_FULL);
  } else if (
    joint.widens &&
    vt.modes.graphemeClusters &&
    x === screen.writtenX &&
    !row.isTail(x + 1)
  ) {
    const start = widen(vt, x);
    screen.row.setCluster(start, joint.text, screen.cols);
  } else row.setCluster(x, joint.text, screen.cols);
}

function canWiden(vt: Vt, x: number): boolean {
  const { screen, modes } = vt;
  if (screen.cols === 1) return true;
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
  const width = code < Byte.Delete ? 1 : screen.widths.of(code);
  if (width === 0) {
    attachMark(vt, code);
    return;
  }
  if (vt.modes.graphemeClusters && screen.writtenX >= 0 && joinLastWritten(vt, code)) return;
  if (vt.state.charsets.single) setCharsets(vt, { ...vt.state.charsets, single: 0 });
  if (vt.modes.graphemeClusters && !screen.widths.standsAlone(code)) screen.widths.learn(code);
  place(vt, code, width);
  vt.state.lastPrinted = given;
  vt.justPrinted = true;
}

/**
 * Adds a character that has a width to the cluster last written, if it belongs there. It makes that
 * wide, so it joins only where there is room.
 */
function joinLastWritten(vt: Vt, code: number): boolean {
  const { row, writtenX, widths } = vt.screen;
  const last = row.codeAt(writtenX);
  if (last === Code.Tail || (widths.standsAlone(last) && widths.standsAlone(code))) return false;
  const joint = join(contentAt(row, writtenX), code);
  if (!joint.isOneCluster || !canWiden(vt, writtenX)) return false;
  attach(vt, row, writtenX, joint);
  return true;
}

/** DEL: has no effect, but is the last character of a set of 96. */
export function printDelete(vt: Vt): void {
  if (translate(vt.state.charsets, Byte.Delete) !== Byte.Delete) printCharacter(vt, Byte.Delete);
}
