import { invalid } from '../core/index.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** The sixteen basic colours of CSS, and `transparent`. */
const NAMED_COLORS: Readonly<Record<string, string>> = {
  transparent: '#0000',
  black: '#000',
  silver: '#c0c0c0',
  gray: '#808080',
  white: '#fff',
  maroon: '#800000',
  red: '#f00',
  purple: '#800080',
  fuchsia: '#f0f',
  green: '#008000',
  lime: '#0f0',
  olive: '#808000',
  yellow: '#ff0',
  navy: '#000080',
  blue: '#00f',
  teal: '#008080',
  aqua: '#0ff',
};

export function parseCssColor(name: string, color: string): Rgba {
  const lower = color.toLowerCase();
  const hex = Object.hasOwn(NAMED_COLORS, lower) ? NAMED_COLORS[lower]! : lower;
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(hex)?.[1];
  if (!digits) {
    const allowed = `hexadecimal, as in #80ff00, or one of ${Object.keys(NAMED_COLORS).join(', ')}`;
    throw invalid(name, color, allowed, 'invalid-option');
  }
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).padEnd(8, 'f');
  const channel = (i: number): number => parseInt(pairs.slice(2 * i, 2 * i + 2), 16);
  return [channel(0), channel(1), channel(2), channel(3)];
}

/** Ink over paper, where it covers a `share` of the pixel from 0 to 1. */
export function blend(ink: Rgba, paper: Rgba, share: number): Rgba {
  const inkAlpha = ink[3] * share;
  const paperAlpha = paper[3] * (1 - inkAlpha / 255);
  const alpha = inkAlpha + paperAlpha;
  const channel = (i: 0 | 1 | 2): number =>
    alpha ? (ink[i] * inkAlpha + paper[i] * paperAlpha) / alpha : 0;
  return [channel(0), channel(1), channel(2), alpha];
}
