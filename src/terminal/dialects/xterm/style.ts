import type { Sequence } from '../../../tokenizer/index.js';
import {
  afterColor,
  afterParts,
  applyPlainCode,
  BAD_COLOR,
  extendedColor,
  isByte,
  rgb,
  type FlagCodes,
} from '../../commands/rendition.js';
import { changeExtras, Flag, Ink, NO_EXTRAS, type Pen } from '../../screen/pen.js';
import { spellColor, spellPen, type FlagSpellings } from '../../spell.js';
import type { CursorLook } from '../../types.js';
import type { Xterm } from './state.js';

export const enum Underline {
  None = 0,
  Plain = 1,
  Double = 2,
  Last = 5,
}

const FLAG_CODES: FlagCodes = {
  1: Flag.Bold,
  2: Flag.Faint,
  3: Flag.Italic,
  4: Flag.Underline,
  5: Flag.Blink,
  6: Flag.Blink,
  7: Flag.Inverse,
  8: Flag.Hidden,
  9: Flag.Strike,
  22: ~Flag.Intensity,
  23: ~Flag.Italic,
  25: ~Flag.Blink,
  27: ~Flag.Inverse,
  28: ~Flag.Hidden,
  29: ~Flag.Strike,
  53: Flag.Overline,
  55: ~Flag.Overline,
};

/** What XTPUSHSGR can name. 10 and 11 are older numbers for the two colours. */
const SAVED_PARTS = [1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 30, 31, 53];
const MAX_STACKED_PENS = 10;

/** In the order in which xterm reports them. */
const SPELLINGS: FlagSpellings = [
  [Flag.Bold, 1],
  [Flag.Underline, 4],
  [Flag.Blink, 5],
  [Flag.Inverse, 7],
  [Flag.Hidden, 8],
  [Flag.Faint, 2],
  [Flag.Italic, 3],
  [Flag.Strike, 9],
  [Flag.Overline, 53],
];

/** The SGR parameters that select a pen's attributes and colours. */
export function spellRendition(pen: Pen, separator: string): string {
  if (!pen.extras) return spellPen(pen, SPELLINGS, separator);
  const { underlineStyle, underlineColor } = pen.extras;
  const style = underlineStyle === Underline.Double ? ';21' : `;4:${underlineStyle}`;
  const flags = underlineStyle ? pen.flags & ~Flag.Underline : pen.flags;
  const rest =
    (underlineStyle && pen.flags & Flag.Underline ? style : '') +
    spellColor(underlineColor, 50, ':');
  return spellPen({ ...pen, flags }, SPELLINGS, separator) + rest;
}

export function setUnderline(pen: Pen, style: number): void {
  if (style > Underline.Last) return;
  pen.flags = style === Underline.None ? pen.flags & ~Flag.Underline : pen.flags | Flag.Underline;
  if (style > Underline.Plain) changeExtras(pen, { underlineStyle: style });
  else if (pen.extras) changeExtras(pen, { underlineStyle: 0 });
}

/** Protection and the link are not renditions, and stay. */
function resetRendition(pen: Pen): void {
  pen.flags &= Flag.Protected;
  pen.fg = pen.bg = Ink.Default;
  if (pen.extras !== undefined)
    changeExtras(pen, { underlineStyle: 0, underlineColor: Ink.Default });
}

/** SGR, `CSI n ; ... m`: attributes, underline styles (`4:n`), and 16, 256 or direct colours (38, 48, 58). */
export function selectRendition({ screen }: Xterm, sequence: Sequence): void {
  const { pen } = screen;
  const { values } = sequence;
  const length = sequence.length || 1;
  for (let i = 0; i < length;) {
    const code = sequence.param(i);
    if (code === 38 || code === 48 || code === 58) {
      // Reading the two usual spellings in line makes a picture in direct colour a fifth faster.
      const model = sequence.hasParts || i + 2 >= length ? 0 : values[i + 1];
      let color: number;
      if (model === 5) {
        color = isByte(values[i + 2]!) ? Ink.Indexed | values[i + 2]! : BAD_COLOR;
        i += 3;
      } else if (model === 2 && i + 4 < length) {
        color = rgb(values[i + 2]!, values[i + 3]!, values[i + 4]!);
        i += 5;
      } else {
        const end = afterColor(sequence, i);
        color = extendedColor(sequence, i, end, BAD_COLOR);
        i = end;
      }
      if (color === BAD_COLOR) continue;
      if (code === 38) pen.fg = color;
      else if (code === 48) pen.bg = color;
      else changeExtras(pen, { underlineColor: color });
    } else if (sequence.isPart(i + 1)) {
      if (code === 4) setUnderline(pen, sequence.param(i + 1));
      i = afterParts(sequence, i);
    } else {
      if (code === 0) resetRendition(pen);
      else if (code === 4) setUnderline(pen, Underline.Plain);
      else if (code === 21) setUnderline(pen, Underline.Double);
      else if (code === 24) setUnderline(pen, Underline.None);
      else if (code === 59) changeExtras(pen, { underlineColor: Ink.Default });
      else applyPlainCode(pen, code, FLAG_CODES);
      i++;
    }
  }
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
    const flag = FLAG_CODES[code] ?? 0;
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
