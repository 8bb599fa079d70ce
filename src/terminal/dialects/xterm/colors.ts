// The colours that the host sets and asks for: the palette, the dynamic colours, and their stack.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { NAMED_THEMES, parseXColor, spellXColor, type Theme } from '../../../style/index.js';
import type { Colors } from '../../types.js';
import { replyCsi, replyOsc } from './reply.js';
import type { HostColors, Xterm } from './state.js';

/** The numbers of the OSCs that set the dynamic colours. Adding 100 gives those that reset them. */
const enum Dynamic {
  Foreground = 10,
  Background,
  Cursor,
  PointerForeground,
  PointerBackground,
  TektronixForeground,
  TektronixBackground,
  SelectionBackground,
  TektronixCursor,
  SelectionForeground,
}

/** xterm's colours for bold, underlined, blinking, inverse and italic text follow the palette. */
const FIRST_SPECIAL = 256;
const COLOR_COUNT = 261;

/** Enough to set every colour at once; the rest of a longer string is not read. */
const MAX_FIELDS = 1024;
const MAX_STACKED_COLORS = 10;

function themeColor(theme: Theme, which: Dynamic): string {
  const { dark } = NAMED_THEMES;
  const { foreground = dark.foreground, background = dark.background, cursor = foreground } = theme;
  switch (which) {
    case Dynamic.Cursor:
      return cursor;
    case Dynamic.Background:
    case Dynamic.PointerBackground:
    case Dynamic.TektronixBackground:
    case Dynamic.SelectionForeground:
      return background;
    default:
      return foreground;
  }
}

function dynamicColor({ state, settings }: Xterm, which: Dynamic): string {
  return state.colors.dynamic[which] ?? themeColor(settings.theme, which);
}

/** The theme, with the host's changes. */
export function readColors(xterm: Xterm): Colors {
  const { dynamic } = xterm.state.colors;
  const selectionBackground = dynamic[Dynamic.SelectionBackground];
  const selectionForeground = dynamic[Dynamic.SelectionForeground];
  return {
    foreground: dynamicColor(xterm, Dynamic.Foreground),
    background: dynamicColor(xterm, Dynamic.Background),
    cursor: dynamicColor(xterm, Dynamic.Cursor),
    ...(selectionBackground && { selectionBackground }),
    ...(selectionForeground && { selectionForeground }),
  };
}

function changeColors({ state }: Xterm, changes: Partial<HostColors>): void {
  state.colors = { ...state.colors, ...changes };
}

/** Answers `?` with `present`, or returns the colour to set. */
function exchange(xterm: Xterm, label: string, spec: string, present: string): string | undefined {
  if (spec === '?') {
    replyOsc(xterm, `${label};${spellXColor(present)}`);
    return undefined;
  }
  const color = parseXColor(spec);
  if (!color) xterm.decline();
  return color;
}

function fieldsOf(data: string): [command: number, fields: string[]] {
  // `split` takes three times as long, and some programs ask for each of 256 colours in turn.
  const fields: string[] = [];
  for (let at = data.indexOf(';'); at >= 0 && fields.length < MAX_FIELDS - 1;) {
    const next = data.indexOf(';', at + 1);
    fields.push(data.slice(at + 1, next < 0 ? data.length : next));
    at = next;
  }
  return [parseInt(data, 10), fields];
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
    const { palette } = xterm.state.colors;
    const present =
      index < FIRST_SPECIAL
        ? xterm.paletteColor(index)
        : (palette[index] ?? dynamicColor(xterm, Dynamic.Foreground));
    const color = exchange(xterm, `${command};${number}`, fields[i + 1]!, present);
    if (color) changeColors(xterm, { palette: withEntry(palette, index, color) });
  }
}

function withEntry(
  colors: HostColors['palette'],
  index: number,
  color: string | undefined,
): HostColors['palette'] {
  const copy = colors.slice();
  copy[index] = color;
  return copy;
}

/** `OSC 104 ; index ... ST`: resets those palette entries, or all. OSC 105 counts from 256. */
export function resetPalette(xterm: Xterm, _sequence: Sequence, data: string): void {
  const [command, fields] = fieldsOf(data);
  const [first, end] = command === 105 ? [FIRST_SPECIAL, COLOR_COUNT] : [0, FIRST_SPECIAL];
  const named = new Set(fields.filter(Boolean).map((field) => first + Number(field)));
  const isReset = (index: number): boolean =>
    named.size ? named.has(index) : index >= first && index < end;
  const palette = xterm.state.colors.palette.map((color, index) =>
    isReset(index) ? undefined : color,
  );
  changeColors(xterm, { palette });
}

function setDynamicColor(xterm: Xterm, which: number, color: string | undefined): void {
  changeColors(xterm, { dynamic: withEntry(xterm.state.colors.dynamic, which, color) });
}

/**
 * `OSC n ; spec ... ST`: sets or reports the colours from n on: of the text (10), the background
 * (11), the cursor (12), the pointer (13, 14), Tektronix drawing (15, 16, 18) and a selection (17, 19).
 */
export function changeDynamicColors(xterm: Xterm, _sequence: Sequence, data: string): void {
  const [first, fields] = fieldsOf(data);
  fields.slice(0, Dynamic.SelectionForeground + 1 - first).forEach((spec, i) => {
    const which = first + i;
    const color = spec && exchange(xterm, String(which), spec, dynamicColor(xterm, which));
    if (color) setDynamicColor(xterm, which, color);
  });
}

/** `OSC n ST`, from 110 to 119: resets the colour that OSC 10 to 19 sets. */
export function resetDynamicColor(xterm: Xterm, _sequence: Sequence, data: string): void {
  setDynamicColor(xterm, parseInt(data, 10) - 100, undefined);
}

/** The slots, from 0, that a sequence names. `usual` gives the one for a 0 or no parameter. */
function* slotsOf(sequence: Sequence, usual: () => number): Generator<number> {
  for (let i = 0; i < (sequence.length || 1); i++) {
    const slot = sequence.param(i) ? sequence.param(i) - 1 : usual();
    if (slot >= 0 && slot < MAX_STACKED_COLORS) yield slot;
  }
}

/** XTPUSHCOLORS, `CSI n # P`: saves the palette and the dynamic colours, on the stack or in its slot n. */
export function pushColors({ state, lasting }: Xterm, sequence: Sequence): void {
  for (const slot of slotsOf(sequence, () => lasting.colorDepth)) {
    lasting.colorSlots[slot] = state.colors;
    lasting.colorDepth = slot + 1;
  }
}

/** XTPOPCOLORS, `CSI n # Q`: restores the colours from the top of the stack, or from its slot n. */
export function popColors(xterm: Xterm, sequence: Sequence): void {
  const { lasting } = xterm;
  for (const slot of slotsOf(sequence, () => lasting.colorDepth - 1)) {
    const colors = lasting.colorSlots[slot];
    if (!colors) continue;
    changeColors(xterm, colors);
    lasting.colorDepth = slot;
  }
}

/** XTREPORTCOLORS, `CSI # R`: replies with the depth of the colour stack, and the highest slot in use. */
export function reportColorStack(xterm: Xterm): void {
  const { colorDepth, colorSlots } = xterm.lasting;
  replyCsi(xterm, `?${colorDepth};${colorSlots.length}#Q`);
}
