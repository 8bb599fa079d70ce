import type { Sequence } from '../../../protocols/tokenizer/index.js';
import {
  afterColor,
  afterParts,
  applyPlainCode,
  BAD_COLOR,
  extendedColor,
  Flag,
  type FlagCodes,
  Ink,
  newPen,
} from '../../../style/index.js';
import type { Vtx } from './state.js';

export const FLAG_CODES: FlagCodes = {
  1: Flag.Bold,
  3: Flag.Italic,
  4: Flag.Underline,
  5: Flag.Blink,
  6: Flag.Blink,
  7: Flag.Inverse,
  8: Flag.Hidden,
  9: Flag.Strike,
  21: ~Flag.Bold,
  22: ~Flag.Bold,
  23: ~Flag.Italic,
  24: ~Flag.Underline,
  25: ~Flag.Blink,
  26: ~Flag.Blink,
  27: ~Flag.Inverse,
  28: ~Flag.Hidden,
  29: ~Flag.Strike,
  50: Flag.Glow,
  56: Flag.Outline,
  57: Flag.Shadow,
  70: ~Flag.Glow,
  76: ~Flag.Outline,
  // The draft lists "Glow off" twice; 77 pairs with 57.
  77: ~Flag.Shadow,
};

const BLACK = Ink.Indexed;
const LIGHT_GREY = Ink.Indexed | 7;
const BRIGHT = 8;

/** The bright twin of one of the first eight colours; any other colour as it is. */
export function brighten(ink: number): number {
  const color = ink || LIGHT_GREY;
  return color <= LIGHT_GREY ? color | BRIGHT : color;
}

/** Loads the brush with what the pen means in the present mode, so that cells are ready to paint. */
export function applyVtxPen({ screen, modes }: Vtx): void {
  const { flags, fg, bg } = screen.pen;
  screen.applyPen(
    modes.realAnsi
      ? { flags, fg, bg: bg === BLACK ? Ink.Default : bg, extras: undefined }
      : {
          flags: flags & ~Flag.Bold,
          fg: flags & Flag.Bold ? brighten(fg) : fg,
          bg: bg || Ink.Opaque,
          extras: undefined,
        },
  );
}

/** SGR, `CSI n ; ... m`: attributes, glow (50), outline (56), shadow (57), and 256 or direct colours. */
export function selectRendition(vtx: Vtx, sequence: Sequence): void {
  const { screen } = vtx;
  for (let i = 0, end; i < (sequence.length || 1); i = end) {
    const code = sequence.param(i);
    const takesColor = code === 38 || code === 48;
    end = takesColor ? afterColor(sequence, i) : afterParts(sequence, i);
    if (takesColor) {
      const color = extendedColor(sequence, i, end);
      const isIndexed = sequence.param(i + 1) === 5;
      if (color === BAD_COLOR && !isIndexed) continue;
      screen.pen[code === 38 ? 'fg' : 'bg'] = color === BAD_COLOR ? LIGHT_GREY : color;
    } else if (code === 0) screen.pen = newPen();
    else applyPlainCode(screen.pen, code, FLAG_CODES);
  }
  applyVtxPen(vtx);
}
