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
  type Pen,
  rgb,
} from '../../../style/index.js';
import { brighten } from '../vtx/style.js';
import type { AnsiSys } from './state.js';

/** A colour screen under DOS has no underline and no italics. */
const FLAG_CODES: FlagCodes = {
  1: Flag.Bold,
  2: ~Flag.Bold,
  5: Flag.Blink,
  6: Flag.Blink,
  7: Flag.Inverse,
  8: Flag.Hidden,
  21: ~Flag.Bold,
  22: ~Flag.Bold,
  25: ~Flag.Blink,
  27: ~Flag.Inverse,
  28: ~Flag.Hidden,
};

const BLACK = Ink.Indexed;

/** What the pen paints: bold and iCE blink have become bright colours. */
export function storedPen({ screen, modes }: AnsiSys): Pen {
  const pen = { ...screen.pen };
  if (modes.iceColors && pen.flags & Flag.Blink) {
    pen.bg = brighten(pen.bg || BLACK);
    pen.flags &= ~Flag.Blink;
  }
  // Intensity belongs to the glyph, so under reverse video it goes to the other colour.
  if (pen.flags & Flag.Bold) {
    if (pen.flags & Flag.Inverse) pen.bg = brighten(pen.bg || BLACK);
    else pen.fg = brighten(pen.fg);
    pen.flags &= ~Flag.Bold;
  }
  return pen;
}

export function applyPen(page: AnsiSys): void {
  page.screen.applyPen(storedPen(page));
}

/** SGR, `CSI n ; ... m`: bold as bright, blink, reverse, conceal, and 16, 256 or direct colours. */
export function selectRendition(page: AnsiSys, sequence: Sequence): void {
  const { screen } = page;
  for (let i = 0, end; i < (sequence.length || 1); i = end) {
    const code = sequence.param(i);
    if (code === 38 || code === 48) {
      end = afterColor(sequence, i);
      const color = extendedColor(sequence, i, end);
      if (color !== BAD_COLOR) screen.pen[code === 38 ? 'fg' : 'bg'] = color;
    } else {
      end = afterParts(sequence, i);
      if (code === 0) screen.pen = newPen();
      else applyPlainCode(screen.pen, code, FLAG_CODES);
    }
  }
  applyPen(page);
}

/** `CSI n ; r ; g ; b t`: PabloDraw's direct colour, for the background (0) or foreground (1). */
export function selectDirectColor(page: AnsiSys, sequence: Sequence): void {
  const color = rgb(sequence.param(1), sequence.param(2), sequence.param(3));
  if (sequence.length !== 4 || sequence.param(0) > 1 || color === BAD_COLOR) {
    page.decline();
    return;
  }
  page.screen.pen[sequence.param(0) ? 'fg' : 'bg'] = color;
  applyPen(page);
}
