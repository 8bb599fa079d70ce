// Styles as SGR parameters, for serializing.
import { Flag, Ink, type Pen, Underline } from './pen.js';

/** Flags, each with the SGR code that sets it. */
export type FlagSpellings = readonly (readonly [flag: number, code: number])[];

/** `;` and the parameters for a colour; `base` is 30, 40 or 50. Empty for the default. */
export function spellColor(ink: number, base: number, separator = ';'): string {
  const index = ink & 0xff;
  if (ink & Ink.Direct) {
    const space = separator === ':' ? ':' : '';
    const values = `${(ink >> 16) & 0xff}${separator}${(ink >> 8) & 0xff}${separator}${index}`;
    return `;${base + 8}${separator}2${separator}${space}${values}`;
  }
  if (!(ink & Ink.Indexed)) return '';
  if (index > 15 || base === 50) return `;${base + 8}${separator}5${separator}${index}`;
  return `;${index < 8 ? base + index : base + 60 + index - 8}`;
}

/** The parameters that give a pen's flags and colours, starting with a reset. */
export function spellPen(
  { flags, fg, bg }: Pen,
  spellings: FlagSpellings,
  separator = ';',
): string {
  let text = '0';
  if (flags) for (const [flag, code] of spellings) if (flags & flag) text += `;${code}`;
  return text + spellColor(fg, 30, separator) + spellColor(bg, 40, separator);
}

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
