// The part of SGR that all dialects share.
import type { Sequence } from '../../tokenizer/index.js';
import { Ink, type Pen } from '../screen/pen.js';

/** By SGR code: the flags that it sets, or the complement of those that it clears. */
export type FlagCodes = Readonly<Partial<Record<number, number>>>;

/** What {@link extendedColor} gives for a colour that is incomplete or out of range. */
export const BAD_COLOR = -1;

export function isByte(value: number): boolean {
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
export function afterParts(sequence: Sequence, index: number): number {
  let next = index + 1;
  while (sequence.isPart(next)) next++;
  return next;
}

/** The index after the colour that 38, 48 or 58 at `index` introduces. */
export function afterColor(sequence: Sequence, index: number): number {
  if (sequence.isPart(index + 1)) return afterParts(sequence, index);
  const model = sequence.param(index + 1);
  if (model === 5) return index + 3;
  return index + (model === 2 ? 5 : 2);
}

/**
 * The colour `5;n` or `2;r;g;b` between 38, 48 or 58 at `index` and `end`. A value left empty counts
 * as `empty`, and one that the sequence stops short of as 0, as in xterm.
 */
export function extendedColor(sequence: Sequence, index: number, end: number, empty = 0): number {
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
