// Colours as CSS spells them.
import { invalid } from '../core/index.js';
import { hexColor } from './color.js';
import { namedColor } from './x11-names.js';

/** Red, green, blue and alpha, each from 0 to 255. */
export type Rgba = readonly [number, number, number, number];

/** CSS took its names from X11, but for these. X11 knows the first kind as `webgray` and so on. */
const DIFFERS_FROM_X11 = /^(gr[ae]y|green|maroon|purple)$/;
const ONLY_IN_X11 = /[^a-z]|^web|^(lightgoldenrod|lightslateblue|navyblue|violetred)$/;

const DEGREES_PER_UNIT: Readonly<Partial<Record<string, number>>> = {
  '': 1,
  deg: 1,
  grad: 0.9,
  rad: 57.29577951308232,
  turn: 360,
};

interface Quantity {
  value: number;
  unit: string;
}

/** Reads a name, hexadecimal, `rgb()` or `hsl()`, with or without alpha. */
export function readCssColor(color: string): Rgba | undefined {
  const text = color.trim().toLowerCase();
  if (text === 'transparent') return [0, 0, 0, 0];
  if (text.startsWith('#')) return readHex(text);
  const [, model, list] = /^(rgb|hsl)a?\((.*)\)$/s.exec(text) ?? [];
  if (list !== undefined) return readFunction(model!, list);
  if (ONLY_IN_X11.test(text)) return undefined;
  const rgb = namedColor(text.replace(DIFFERS_FROM_X11, 'web$&'));
  return rgb === undefined ? undefined : readHex(hexColor(rgb));
}

/** As {@link readCssColor}, for the option called `name`. */
export function parseCssColor(name: string, color: string): Rgba {
  const rgba = typeof color === 'string' ? readCssColor(color) : undefined;
  if (rgba) return rgba;
  const allowed = 'hexadecimal, as in #80ff00, a name of CSS, rgb() or hsl()';
  throw invalid(name, color, allowed, 'invalid-option');
}

/** As a canvas spells a colour: `#rrggbb` if it is opaque, and otherwise with `rgba()`. */
export function spellCssColor([red, green, blue, alpha]: Rgba): string {
  if (alpha === 255) return hexColor((red << 16) | (green << 8) | blue);
  return `rgba(${red}, ${green}, ${blue}, ${Number((alpha / 255).toFixed(3))})`;
}

function readHex(text: string): Rgba | undefined {
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(text)?.[1];
  if (!digits) return undefined;
  const pairs = (digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).padEnd(8, 'f');
  const channel = (i: number): number => parseInt(pairs.slice(2 * i, 2 * i + 2), 16);
  return [channel(0), channel(1), channel(2), channel(3)];
}

function readFunction(model: string, list: string): Rgba | undefined {
  const quantities = (list.match(/[^\s,/]+/g) ?? []).map(readQuantity);
  const [first, second, third, alpha = { value: 1, unit: '' }] = quantities;
  if (!first || !second || !third || quantities.length > 4) return undefined;
  const hue = first.value * (DEGREES_PER_UNIT[first.unit] ?? NaN);
  const [red, green, blue] = (
    model === 'rgb'
      ? [first, second, third].map((channel) => shareOf(channel, 255))
      : fromHsl(hue, shareOf(second, 100), shareOf(third, 100))
  ).map((share) => Math.round(share * 255));
  const rgba = [red!, green!, blue!, shareOf(alpha, 1) * 255] as const;
  return rgba.some(Number.isNaN) ? undefined : rgba;
}

function readQuantity(word: string): Quantity {
  const [unit = ''] = /(%|deg|g?rad|turn)$/.exec(word) ?? [];
  const digits = word.slice(0, word.length - unit.length);
  return { value: word === 'none' ? 0 : Number(digits || NaN), unit };
}

/** From 0 to 1, where `full` is the plain number that means 100%. NaN for an angle. */
function shareOf({ value, unit }: Quantity, full: number): number {
  if (unit && unit !== '%') return NaN;
  return Math.min(Math.max(value / (unit ? 100 : full), 0), 1);
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 120, 240].map((ownHue) => {
    const degreesAway = 180 - Math.abs((Math.abs(hue - ownHue) % 360) - 180);
    return lightness + reach * Math.max(-1, Math.min(1, (90 - degreesAway) / 30));
  });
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
