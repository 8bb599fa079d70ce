// The meaning of SGR: `readRendition` is xterm's, and the other dialects share its parts.
import { changeExtras, Flag, Ink, type Pen, Underline } from './pen.js';

/** What is read of a parsed sequence. */
export interface SgrParameters {
  readonly length: number;
  readonly values: Int32Array;
  readonly hasParts: boolean;
  param(index: number): number;
  isPart(index: number): boolean;
}

/** By SGR code: the flags that it sets, or the complement of those that it clears. */
export type FlagCodes = Readonly<Partial<Record<number, number>>>;

export const XTERM_FLAG_CODES: FlagCodes = {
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

/** What {@link extendedColor} gives for a colour that is incomplete or out of range. */
export const BAD_COLOR = -1;

function isByte(value: number): boolean {
  return value >= 0 && value <= 0xff;
}

/** Applies a code that takes no arguments: an attribute, one of 16 colours or a default colour. */
export function applyPlainCode(pen: Pen, code: number, flagCodes: FlagCodes): void {
  if (code >= 30 && code <= 37) pen.fg = Ink.Indexed | (code - 30);
  else if (code >= 40 && code <= 47) pen.bg = Ink.Indexed | (code - 40);
  else if (code >= 90 && code <= 97) pen.fg = Ink.Indexed | (code - 90 + 8);
  else if (code >= 100 && code <= 107) pen.bg = Ink.Indexed | (code - 100 + 8);
  else if (code === 39) pen.fg = Ink.Default;
  else if (code === 49) pen.bg = Ink.Default;
  else {
    const flags = flagCodes[code] ?? 0;
    pen.flags = flags < 0 ? pen.flags & flags : pen.flags | flags;
  }
}

/** The index after the parameter at `index` and its colon parts. */
export function afterParts(sequence: SgrParameters, index: number): number {
  let next = index + 1;
  while (sequence.isPart(next)) next++;
  return next;
}

/** The index after the colour that 38, 48 or 58 at `index` introduces. */
export function afterColor(sequence: SgrParameters, index: number): number {
  if (sequence.isPart(index + 1)) return afterParts(sequence, index);
  const model = sequence.param(index + 1);
  if (model === 5) return index + 3;
  return index + (model === 2 ? 5 : 2);
}

/**
 * The colour `5;n` or `2;r;g;b` between 38, 48 or 58 at `index` and `end`. A value left empty counts
 * as `empty`, and one that the sequence stops short of as 0, as in xterm.
 */
export function extendedColor(
  sequence: SgrParameters,
  index: number,
  end: number,
  empty = 0,
): number {
  const { values, length } = sequence;
  const model = sequence.param(index + 1);
  // The colon spelling may put a colour space before the three values.
  const first = index + (model === 2 && end - index > 5 ? 3 : 2);
  if (model !== 2 && model !== 5) return BAD_COLOR;
  let color = 0;
  for (let i = first; i < first + (model === 2 ? 3 : 1); i++) {
    const value = i < end && i < length ? Math.max(values[i]!, empty) : 0;
    if (!isByte(value)) return BAD_COLOR;
    color = (color << 8) | value;
  }
  return color | (model === 2 ? Ink.Direct : Ink.Indexed);
}

export function rgb(red: number, green: number, blue: number): number {
  return isByte(red | green | blue) ? Ink.Direct | (red << 16) | (green << 8) | blue : BAD_COLOR;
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

/** Applies the parameters of SGR to a pen, as xterm does. */
export function readRendition(pen: Pen, sequence: SgrParameters): void {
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
      else applyPlainCode(pen, code, XTERM_FLAG_CODES);
      i++;
    }
  }
}
