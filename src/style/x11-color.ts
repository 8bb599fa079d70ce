// Colours as X11 spells them.
import { hexColor } from './color.js';
import { namedColor } from './x11-names.js';

/** Reads `rgb:r/g/b` and `#rgb`, of one to four digits each, or a name. Gives `#rrggbb`. */
export function parseXColor(spec: string): string | undefined {
  const text = spec.toLowerCase();
  // After "rgb:" digits are a fraction of full scale; after "#" they are the leading digits.
  const scaled = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/.exec(text)?.slice(1);
  if (scaled) return `#${scaled.map((digits) => (digits + digits).slice(0, 2)).join('')}`;
  if (/^#(?:[\da-f]{3}){1,4}$/.test(text)) {
    const size = (text.length - 1) / 3;
    const channels = [0, 1, 2].map((i) => text.slice(1 + i * size, 1 + (i + 1) * size));
    return `#${channels.map((digits) => `${digits}0`.slice(0, 2)).join('')}`;
  }
  const named = namedColor(text);
  return named === undefined ? undefined : hexColor(named);
}

/** `#rrggbb` as xterm reports it: `rgb:rrrr/gggg/bbbb`. */
export function spellXColor(hex: string): string {
  const [red, green, blue] = [hex.slice(1, 3), hex.slice(3, 5), hex.slice(5, 7)];
  return `rgb:${red}${red}/${green}${green}/${blue}${blue}`;
}
