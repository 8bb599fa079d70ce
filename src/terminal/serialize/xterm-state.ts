// Sequences for the parts of the state that do not depend on what the screen shows.
import { MAX_COLS } from '../../core/index.js';
import { spellXColor } from '../../style/index.js';
import { NATIONAL_SETS } from '../commands/vt/charsets-table.js';
import { SLOT_INTERMEDIATES } from '../commands/vt/charsets.js';
import type { Charsets } from '../commands/vt/context.js';
import { tabColumns } from '../commands/vt/tabs.js';
import { promptRow } from '../dialects/xterm/line-editor.js';
import {
  ANSI_MODES,
  ENCODING_MODES,
  modeNumber,
  PLAIN_MODES,
  TRACKING_MODES,
} from '../dialects/xterm/modes.js';
import { OTHER_KEYS } from '../dialects/xterm/modifiers.js';
import {
  DEFAULT_MODES,
  type HostColors,
  THEME_COLORS,
  type Titles,
  type Xterm,
} from '../dialects/xterm/state.js';
import { cursorStyle } from '../dialects/xterm/style.js';

const COLUMNS_MODE = 3;

/** What invokes each of G0 to G3. */
const SHIFTS = {
  left: ['\x0f', '\x0e', '\x1bn', '\x1bo'],
  right: ['', '\x1b~', '\x1b}', '\x1b|'],
  single: ['', '', '\x1bN', '\x1bO'],
};

function osc(body: string): string {
  return `\x1b]${body}\x1b\\`;
}

export function privateMode(mode: number, on: boolean): string {
  return `\x1b[?${mode}${on ? 'h' : 'l'}`;
}

/** For a terminal on which mode 42 is off. */
export function spellCharsets(to: Charsets, from: Charsets): string {
  let text = '';
  to.designated.forEach((set, slot) => {
    if (set === from.designated[slot]) return;
    const designation = `\x1b${SLOT_INTERMEDIATES[set.size].charAt(slot)}${set.name}`;
    text += NATIONAL_SETS.has(set.name)
      ? privateMode(42, true) + designation + privateMode(42, false)
      : designation;
  });
  for (const shift of ['left', 'right', 'single'] as const) {
    if (to[shift] !== from[shift]) text += SHIFTS[shift][to[shift]]!;
  }
  return text;
}

/**
 * Mode 3 and its saved value. DECCOLM would leave the screen 80 or 132 wide, so where it is to be
 * neither, DECSCPP sets the mode, and the width is asked for again in case that changed it.
 */
export function spellColumnMode({ screen, modes, lasting }: Xterm): string {
  const isSaved = lasting.savedModes?.has(COLUMNS_MODE) ?? false;
  if (!isSaved && !modes.columns132) return '';
  const save = isSaved ? '\x1b[?3s' : '';
  if (screen.cols === (modes.columns132 ? 132 : 80))
    return `\x1b[?40;3h${save}${modes.columns132 ? '' : '\x1b[?3l'}\x1b[?40l`;
  return `\x1b[132$|${save}${modes.columns132 ? '' : '\x1b[80$|'}\x1b[8;;${screen.cols}t`;
}

/** Each saved mode is set, saved, and put back to its default. */
export function spellSavedModes({ lasting }: Xterm): string {
  let text = '';
  for (const mode of lasting.savedModes?.values() ?? []) {
    if (mode === COLUMNS_MODE) continue;
    const name = PLAIN_MODES[mode];
    const isDefaultOn = mode === 1046 || (name !== undefined && DEFAULT_MODES[name]);
    text += `${privateMode(mode, true)}\x1b[?${mode}s${privateMode(mode, isDefaultOn)}`;
  }
  return text;
}

function spellTitles({ title, iconName }: Titles): string {
  return (
    (iconName === undefined ? '' : osc(`1;${iconName}`)) +
    (title === undefined ? '' : osc(`2;${title}`))
  );
}

export function spellDesktop({ title, directory, modes, lasting }: Xterm): string {
  const { iconName, titleStack } = lasting;
  let text = '';
  for (const titles of titleStack) {
    const which = titles.title === undefined ? 1 : titles.iconName === undefined ? 2 : 0;
    text += `${spellTitles(titles)}\x1b[22;${which}t`;
  }
  if (text || title || iconName) text += spellTitles({ title, iconName });
  if (directory) text += osc(`7;${directory}`);
  return modes.pointerShape ? text + osc(`22;${modes.pointerShape}`) : text;
}

function spellColorChange(to: HostColors, from: HostColors): string {
  const changes = (list: keyof HostColors): [index: number, color: string | undefined][] =>
    Array.from({ length: Math.max(to[list].length, from[list].length) }, (_, index) => index)
      .filter((index) => to[list][index] !== from[list][index])
      .map((index) => [index, to[list][index]]);
  let text = '';
  for (const [index, color] of changes('palette'))
    text += osc(color ? `4;${index};${spellXColor(color)}` : `104;${index}`);
  for (const [command, color] of changes('dynamic'))
    text += osc(color ? `${command};${spellXColor(color)}` : String(command + 100));
  return text;
}

/** The colours in each slot of the stack, and then the present ones. */
export function spellColors({ state, lasting }: Xterm): string {
  const { colorSlots, colorDepth } = lasting;
  let text = '';
  let present = THEME_COLORS;
  colorSlots.forEach((colors, slot) => {
    text += `${spellColorChange(colors, present)}\x1b[${slot + 1}#P`;
    present = colors;
  });
  if (colorDepth < colorSlots.length) {
    // A pop leaves the depth below its slot, and a push at it.
    const above = colorSlots[colorDepth];
    text += above ? `\x1b[${colorDepth + 1}#Q` : `\x1b[${colorDepth}#Q\x1b[${colorDepth}#P`;
    present = above ?? colorSlots[colorDepth - 1] ?? present;
  }
  return text + spellColorChange(state.colors, present);
}

/** HTS is understood everywhere, but only DECRSPS reaches the stops beyond the present width. */
export function spellTabStops(xterm: Xterm): string {
  if (!xterm.state.tabStops) return '';
  const shown = tabColumns(xterm, xterm.screen.cols);
  const all = tabColumns(xterm, MAX_COLS);
  const text = `\x1b[3g${shown.map((col) => `\x1b[${col}G\x1bH`).join('')}\r`;
  return all.length > shown.length ? `${text}\x1bP2$t${all.join('/')}\x1b\\` : text;
}

/** The modes that neither move the cursor nor bear on how the screen was drawn. */
export function spellSwitches(xterm: Xterm): string {
  const { modes, state } = xterm;
  let text = state.cursorShape ? `\x1b[${cursorStyle(xterm)} q` : '';
  if (xterm.settings.cursor.blink) text += privateMode(12, modes.cursorBlink);
  for (const [prefix, table] of [
    ['', ANSI_MODES],
    ['?', PLAIN_MODES],
  ] as const) {
    for (const [mode, name] of Object.entries(table)) {
      if (name && modes[name] !== DEFAULT_MODES[name])
        text += `\x1b[${prefix}${mode}${modes[name] ? 'h' : 'l'}`;
    }
  }
  for (const mode of [
    modeNumber(TRACKING_MODES, modes.mouseTracking),
    modeNumber(ENCODING_MODES, modes.mouseEncoding),
  ]) {
    if (mode) text += privateMode(mode, true);
  }
  state.keyResources?.forEach((value, resource) => (text += `\x1b[>${resource};${value}m`));
  if (modes.modifyOtherKeys) text += `\x1b[>${OTHER_KEYS};${modes.modifyOtherKeys}m`;
  const prompt = promptRow(xterm);
  if (prompt !== undefined) text += `\x1b[=;${prompt + 1}w`;
  // Setting bracketed paste, above, may have passed for the start of a prompt.
  else if (modes.bracketedPaste) text += '\x1b[=;0w';
  if (modes.rectangularExtent) text += '\x1b[2*x';
  if (state.checksumBits) text += `\x1b[${state.checksumBits}#y`;
  if (modes.hexTitles) text += '\x1b[>0t';
  if (modes.hexTitleReports) text += '\x1b[>1t';
  return text + (modes.eightBitControls ? '\x1b G' : '');
}
