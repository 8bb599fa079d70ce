import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { changeExtras, NO_EXTRAS, readRendition, XTERM_FLAG_CODES } from '../../../style/index.js';
import type { CursorLook } from '../../types.js';
import type { Xterm } from './state.js';

/** What XTPUSHSGR can name. 10 and 11 are older numbers for the two colours. */
const SAVED_PARTS = [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 30, 31, 53];
const MAX_STACKED_PENS = 10;

/** SGR, `CSI n ; ... m`: attributes, underline styles (`4:n`), and 16, 256 or direct colours (38, 48, 58). */
export function selectRendition({ screen }: Xterm, sequence: Sequence): void {
  readRendition(screen.pen, sequence);
  screen.applyPen();
}

/** XTPUSHSGR, `CSI n ; ... # {`: saves the attributes with these SGR codes, or all. 30 and 31 are the colours. */
export function pushRendition({ screen, lasting: { penStack } }: Xterm, sequence: Sequence): void {
  const parts = SAVED_PARTS.filter((code) => {
    for (let i = 0; i < sequence.length; i++) if (sequence.param(i) === code) return true;
    return !sequence.length;
  });
  if (penStack.length < MAX_STACKED_PENS) penStack.push({ pen: { ...screen.pen }, parts });
}

/** XTPOPSGR, `CSI # }`: restores what XTPUSHSGR saved. */
export function popRendition({ screen, lasting: { penStack } }: Xterm): void {
  const { pen } = screen;
  const top = penStack.pop();
  if (!top) return;
  const { pen: saved, parts } = top;
  for (const code of parts) {
    const flag = XTERM_FLAG_CODES[code] ?? 0;
    pen.flags = (pen.flags & ~flag) | (saved.flags & flag);
    if (code === 4) changeExtras(pen, { ...(saved.extras ?? NO_EXTRAS), link: pen.extras?.link });
    if (code === 10 || code === 30) pen.fg = saved.fg;
    if (code === 11 || code === 31) pen.bg = saved.bg;
  }
  screen.applyPen();
}

const CURSOR_SHAPES = ['block', 'underline', 'bar'] as const;

export function cursorShape({ state, settings }: Xterm): CursorLook['shape'] {
  return state.cursorShape ?? settings.cursor.shape;
}

/** Goes back to the embedder's cursor. */
export function resetCursorStyle({ state, modes, settings }: Xterm): void {
  state.cursorShape = undefined;
  modes.cursorBlink = settings.cursor.blink;
}

/** DECSCUSR, `CSI n SP q`: the default (0), a block (1, 2), underline (3, 4) or bar (5, 6) cursor; odd ones blink. */
export function selectCursorStyle(xterm: Xterm, sequence: Sequence): void {
  const style = sequence.param(0);
  const shape = CURSOR_SHAPES[Math.floor((style - 1) / 2)];
  if (style === 0) resetCursorStyle(xterm);
  else if (shape) {
    xterm.state.cursorShape = shape;
    xterm.modes.cursorBlink = style % 2 === 1;
  }
}

/** The parameter of DECSCUSR that gives the present cursor. */
export function cursorStyle(xterm: Xterm): number {
  return CURSOR_SHAPES.indexOf(cursorShape(xterm)) * 2 + (xterm.modes.cursorBlink ? 1 : 2);
}
