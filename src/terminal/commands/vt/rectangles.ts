import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { changeExtras, Flag, Ink } from '../../../style/index.js';
import { widthOf } from '../../../text/index.js';
import { Brush } from '../../screen/brush.js';
import type { Row } from '../../screen/row.js';
import { type Screen, styleEnd } from '../../screen/screen.js';
import { count } from '../context.js';
import { translate } from './charsets.js';
import { atLevel, type Vt } from './context.js';
import { home, originX, originY } from './cursor.js';
import { isProtected } from './erase.js';

/** From 0; the ends are excluded. */
export interface Rectangle {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** The attributes that DECCARA and DECRARA know, by the SGR code that sets each. */
const ATTRIBUTES: Readonly<Partial<Record<number, number>>> = {
  1: Flag.Bold,
  4: Flag.Underline,
  5: Flag.Blink,
  7: Flag.Inverse,
  8: Flag.Hidden,
};

const LETTER_E = 0x45;

/** All that a rectangle may cover: the screen, or in origin mode the margins. */
function bounds(vt: Vt): Rectangle {
  const { screen, modes } = vt;
  const bottom = modes.origin ? screen.bottom + 1 : screen.rows;
  return {
    top: originY(vt),
    left: originX(vt),
    bottom,
    right: modes.origin ? screen.right + 1 : screen.cols,
  };
}

/** The rectangle `top ; left ; bottom ; right` from parameter `first` on; without rows if reversed. */
export function readRectangle(vt: Vt, sequence: Sequence, first: number): Rectangle {
  const all = bounds(vt);
  const top = all.top + count(sequence, first) - 1;
  const left = all.left + count(sequence, first + 1) - 1;
  const bottom = Math.min(all.top + (sequence.param(first + 2) || all.bottom), all.bottom);
  const right = Math.min(all.left + (sequence.param(first + 3) || all.right), all.right);
  return { top, left, bottom: left < right ? bottom : top, right };
}

export function rowsOf({ grid }: Screen, { top, bottom }: Rectangle): Row[] {
  return grid.slice(top, bottom);
}

/** DECFRA, `CSI char ; top ; left ; bottom ; right $ x`: fills a rectangle with a character. */
export function fillRectangle(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  const code = sequence.param(0);
  const isPrintable =
    (code >= 0x20 && code < 0x7f) || (code >= 0xa0 && code < 0xd800 && widthOf(code) === 1);
  if (!atLevel(vt, 4) || !isPrintable) return;
  const area = readRectangle(vt, sequence, 1);
  const { pen } = screen;
  const character = translate(vt.state.charsets, code);
  const brush = screen.styles.load(new Brush(), pen.flags, pen.fg, pen.bg, pen.extras);
  // As in xterm, a pen without colours leaves each cell its own.
  const keepsColors = pen.fg === Ink.Default && pen.bg === Ink.Default;
  for (const row of rowsOf(screen, area)) {
    for (let x = area.left, end = area.right; x < area.right; x = end) {
      if (keepsColors) {
        const old = screen.styles.read(row, x);
        end = styleEnd(screen, row, x, area.right, old);
        screen.styles.load(brush, pen.flags, old.fg, old.bg, pen.extras);
      }
      row.fill(x, end, character, brush, screen.cols);
    }
  }
}

/** DECERA, `CSI top ; left ; bottom ; right $ z`: erases a rectangle. */
export function eraseRectangle(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  if (!atLevel(vt, 4)) return;
  const area = readRectangle(vt, sequence, 0);
  for (const row of rowsOf(screen, area)) screen.erase(row, area.left, area.right, screen.pen.bg);
}

/** DECSERA, `CSI top ; left ; bottom ; right $ {`: blanks what DECSCA has not protected; styles stay. */
export function eraseRectangleSelectively(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  if (!atLevel(vt, 4)) return;
  const area = readRectangle(vt, sequence, 0);
  for (const row of rowsOf(screen, area)) {
    let from = area.left;
    for (let x = from; vt.state.protection === 'dec' && x < Math.min(area.right, row.length); x++) {
      if (!isProtected(screen, row, x)) continue;
      row.blankOut(from, x);
      from = x + 1;
    }
    row.blankOut(from, area.right);
  }
}

/** DECCRA, `CSI top ; left ; bottom ; right ; page ; top ; left ; page $ v`: copies a rectangle. */
export function copyRectangle(vt: Vt, sequence: Sequence): void {
  const { screen } = vt;
  if (!atLevel(vt, 4)) return;
  const source = readRectangle(vt, sequence, 0);
  const { top, left } = readRectangle(vt, sequence, 5);
  const all = bounds(vt);
  const width = Math.min(source.right - source.left, all.right - left);
  const moves = rowsOf(screen, source)
    .slice(0, Math.max(0, all.bottom - top))
    .map((from, i) => ({ from, to: screen.grid.row(top + i) }));
  // Working away from the overlap reads each row before it is overwritten.
  if (top > source.top) moves.reverse();
  for (const { from, to } of moves) to.copy(from, source.left, left, width, screen.cols);
}

function changeFlags(vt: Vt, sequence: Sequence, change: (flags: number) => number): void {
  const { screen } = vt;
  if (!atLevel(vt, 4)) return;
  const area = readRectangle(vt, sequence, 0);
  const all = bounds(vt);
  const brush = new Brush();
  rowsOf(screen, area).forEach((row, i, rows) => {
    const start = vt.modes.rectangularExtent || i === 0 ? area.left : all.left;
    const end = vt.modes.rectangularExtent || i === rows.length - 1 ? area.right : all.right;
    // A wide character goes by its left half.
    const stop = end + Number(row.isTail(end));
    for (let x = start + Number(row.isTail(start)), next; x < stop; x = next) {
      const pen = screen.styles.read(row, x);
      const flags = change(pen.flags);
      next = styleEnd(screen, row, x, stop, pen);
      if (flags === pen.flags) continue;
      // As on the pen, an underline's style ends with it.
      if (!(flags & Flag.Underline)) changeExtras(pen, { underlineStyle: 0 });
      screen.styles.load(brush, flags, pen.fg, pen.bg, pen.extras);
      row.restyle(x, next, brush, screen.cols);
    }
  });
}

/** DECCARA, `CSI top ; left ; bottom ; right ; sgr ... $ r`: sets and clears attributes in an area. */
export function changeAttributes(vt: Vt, sequence: Sequence): void {
  let set = 0;
  let cleared = 0;
  for (let i = 4; i < sequence.length; i++) {
    const code = sequence.param(i, -1);
    const off =
      code === 0 ? Flag.Vt100 : code === 21 ? 0 : (ATTRIBUTES[code === 22 ? 1 : code - 20] ?? 0);
    set = (set & ~off) | (ATTRIBUTES[code] ?? 0);
    cleared |= off;
  }
  changeFlags(vt, sequence, (flags) => (flags & ~cleared) | set);
}

/** DECRARA, `CSI top ; left ; bottom ; right ; sgr ... $ t`: reverses attributes in an area. */
export function reverseAttributes(vt: Vt, sequence: Sequence): void {
  let reversed = 0;
  for (let i = 4; i < sequence.length; i++) {
    const code = sequence.param(i, -1);
    reversed ^= code === 0 ? Flag.Vt100 : (ATTRIBUTES[code] ?? 0);
  }
  changeFlags(vt, sequence, (flags) => flags ^ reversed);
}

/** DECSACE, `CSI n * x`: makes DECCARA and DECRARA change a rectangle (2) or a stream of cells (0, 1). */
export function selectAttributeExtent(vt: Vt, sequence: Sequence): void {
  vt.modes.rectangularExtent = sequence.param(0) === 2;
}

/** DECALN, `ESC # 8`: fills the screen with E, and resets the margins and origin mode. */
export function fillWithAlignmentPattern(vt: Vt): void {
  const { screen } = vt;
  vt.modes.origin = false;
  screen.resetMargins();
  screen.pen.flags &= Flag.Protected;
  changeExtras(screen.pen, { underlineStyle: 0 });
  screen.applyPen();
  home(vt);
  const plain = new Brush();
  for (const row of rowsOf(screen, bounds(vt))) {
    row.clear();
    row.fill(0, screen.cols, LETTER_E, plain, screen.cols);
  }
}
