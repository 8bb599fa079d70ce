import type { Color, Style } from '../core/index.js';
import { hexColor } from './color.js';
import { Flag, Ink, type Pen } from './pen.js';

/** In the order of the bits of {@link Flag}. */
const FLAG_NAMES = [
  'bold',
  'faint',
  'italic',
  'underline',
  'blink',
  'inverse',
  'hidden',
  'strike',
  'overline',
  'protected',
  'glow',
  'outline',
  'shadow',
] as const;

/** By the number in `SGR 4:n`. */
const UNDERLINE_STYLES = [undefined, undefined, 'double', 'curly', 'dotted', 'dashed'] as const;

function readColor(ink: number): Color | undefined {
  if (ink & Ink.Direct) return hexColor(ink);
  return ink & Ink.Indexed ? ink & 0xff : undefined;
}

export function readStyle({ flags, fg, bg, extras }: Pen): Style {
  const style: Style = {};
  const set = <K extends keyof Style>(key: K, value: Style[K]): void => {
    if (value !== undefined) style[key] = value;
  };
  set('fg', readColor(fg));
  set('bg', readColor(bg));
  for (let bit = 0; flags >> bit; bit++) if ((flags >> bit) & 1) style[FLAG_NAMES[bit]!] = true;
  if (extras) {
    if (flags & Flag.Underline) set('underlineStyle', UNDERLINE_STYLES[extras.underlineStyle]);
    set('underlineColor', readColor(extras.underlineColor));
    set('link', extras.link && { ...extras.link });
  }
  return style;
}
