import type { Sequence } from '../../../tokenizer/index.js';
import { hexColor } from '../../screen/read.js';
import { replyOsc } from './reply.js';
import type { Xterm } from './state.js';

export const XTERM_COLORS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
  0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

/** The colours of OSC 10, 11 and 12. */
export const DYNAMIC_COLORS = ['foreground', 'background', 'cursor'] as const;

/** xterm's colours for bold, underlined, blinking, inverse and italic text follow the palette. */
const FIRST_SPECIAL = 256;
const COLOR_COUNT = 261;

/** Enough to set every colour at once; the rest of a longer string is not read. */
const MAX_FIELDS = 1024;

/** Each name's index has a bit for red, green and blue. */
const COLOR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** Reads X11's `rgb:r/g/b` and `#rgb`, of one to four digits each, and the eight plainest names. */
function parseColor(spec: string): string | undefined {
  const text = spec.toLowerCase();
  const named = COLOR_NAMES.indexOf(text);
  if (named >= 0)
    return hexColor((named & 1 && 0xff0000) | (named & 2 && 0xff00) | (named & 4 && 0xff));
  const scaled = /^rgb:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})$/.exec(text);
  // After "rgb:" digits are a fraction of full scale; after "#" they are the leading digits.
  if (scaled)
    return `#${scaled
      .slice(1)
      .map((digits) => (digits + digits).slice(0, 2))
      .join('')}`;
  if (!/^#(?:[\da-f]{3}){1,4}$/.test(text)) return undefined;
  const size = (text.length - 1) / 3;
  return `#${[0, 1, 2].map((i) => `${text.slice(1 + i * size, 1 + (i + 1) * size)}0`.slice(0, 2)).join('')}`;
}

export function spellXColor(hex: string): string {
  return `rgb:${hex.slice(1).replace(/../g, '$&$&/').slice(0, -1)}`;
}

/** Answers `?` with `present`, or returns the colour to set. */
function exchange(xterm: Xterm, label: string, spec: string, present: string): string | undefined {
  if (spec === '?') {
    replyOsc(xterm, `${label};${spellXColor(present)}`);
    return undefined;
  }
  const color = parseColor(spec);
  if (!color) xterm.decline();
  return color;
}

function fieldsOf(data: string): [number, string[]] {
  return [parseInt(data, 10), data.split(';', MAX_FIELDS).slice(1)];
}

/** `OSC 4 ; index ; spec ... ST`: sets palette entries, or with `?` reports them. OSC 5 counts from 256. */
export function changePalette(xterm: Xterm, _sequence: Sequence, data: string): void {
  const [command, fields] = fieldsOf(data);
  for (let i = 0; i + 1 < fields.length; i += 2) {
    const number = /^\d+$/.test(fields[i]!) ? Number(fields[i]) : COLOR_COUNT;
    const index = number + (command === 5 ? FIRST_SPECIAL : 0);
    if (index >= COLOR_COUNT) {
      xterm.decline();
      return;
    }
    const special = xterm.changedColors?.get(index) ?? String(xterm.colors.foreground);
    const present = index < FIRST_SPECIAL ? xterm.paletteColor(index) : special;
    const color = exchange(xterm, `${command};${number}`, fields[i + 1]!, present);
    if (color) (xterm.changedColors ??= new Map()).set(index, color);
  }
}

/** `OSC 104 ; index ... ST`: resets those palette entries, or all. OSC 105 counts from 256. */
export function resetPalette({ changedColors }: Xterm, _sequence: Sequence, data: string): void {
  const [command, fields] = fieldsOf(data);
  const first = command === 105 ? FIRST_SPECIAL : 0;
  const named = fields.filter(Boolean).map((field) => first + Number(field));
  for (const index of changedColors?.keys() ?? []) {
    const isInRange = index >= FIRST_SPECIAL === (first === FIRST_SPECIAL);
    if (named.length ? named.includes(index) : isInRange) changedColors?.delete(index);
  }
}

/** `OSC n ; spec ... ST`: sets or reports the default foreground (10), background (11) and cursor colour (12). */
export function changeDynamicColors(xterm: Xterm, _sequence: Sequence, data: string): void {
  const [command, fields] = fieldsOf(data);
  DYNAMIC_COLORS.slice(command - 10).forEach((name, i) => {
    const spec = fields[i];
    const present = String(xterm.colors[name]);
    if (spec) xterm.colors[name] = exchange(xterm, `${command + i}`, spec, present) ?? present;
  });
}

/** `OSC n ST`: resets the default foreground (110), background (111) or cursor colour (112). */
export function resetDynamicColor(xterm: Xterm, _sequence: Sequence, data: string): void {
  const name = DYNAMIC_COLORS[parseInt(data, 10) - 110]!;
  xterm.colors[name] = xterm.defaultColors()[name];
}
