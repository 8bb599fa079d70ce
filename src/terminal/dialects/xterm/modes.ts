import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { atLevel } from '../../commands/vt/context.js';
import { home } from '../../commands/vt/cursor.js';
import { clearScreen } from '../../commands/vt/erase.js';
import { restoreCursor, saveCursor, savedSlot } from '../../commands/vt/saved-cursor.js';
import { followBracketedPaste } from './line-editor.js';
import { replyCsi } from './reply.js';
import { switchColumns, switchScreen } from './screens.js';
import type { Xterm, XtermModes } from './state.js';
import { switchVt52 } from './vt52.js';

type Switch = {
  [K in keyof XtermModes]: XtermModes[K] extends boolean ? K : never;
}[keyof XtermModes];
type ByNumber<T> = Readonly<Partial<Record<number, T>>>;

export const ANSI_MODES: ByNumber<Switch> = {
  2: 'keyboardLocked',
  4: 'insert',
  12: 'noLocalEcho',
  20: 'newline',
};

/** The private modes that are only a switch. */
export const PLAIN_MODES: ByNumber<Switch> = {
  1: 'applicationCursor',
  4: 'smoothScroll',
  5: 'reverseVideo',
  7: 'autowrap',
  12: 'cursorBlink',
  18: 'printFormFeed',
  19: 'printFullScreen',
  25: 'cursorVisible',
  40: 'allowColumns132',
  41: 'tabWraps',
  42: 'nationalCharsets',
  45: 'reverseWrap',
  66: 'applicationKeypad',
  67: 'backspaceSendsBs',
  1004: 'focusEvents',
  1007: 'alternateScroll',
  1034: 'eightBitMeta',
  1036: 'altSendsEscape',
  1045: 'extendedReverseWrap',
  2004: 'bracketedPaste',
  2026: 'synchronizedOutput',
  2027: 'graphemeClusters',
};

/** The private modes whose change does more; see {@link changeActiveMode}. */
const ACTIVE_MODES: ByNumber<Switch> = {
  3: 'columns132',
  6: 'origin',
  47: 'alternateScreen',
  69: 'leftRightMargins',
  1046: 'allowAlternateScreen',
  1047: 'alternateScreen',
  1049: 'alternateScreen',
};

export const TRACKING_MODES: ByNumber<XtermModes['mouseTracking']> = {
  9: 'press',
  1000: 'click',
  1001: 'highlight',
  1002: 'drag',
  1003: 'motion',
};

export const ENCODING_MODES: ByNumber<XtermModes['mouseEncoding']> = {
  1005: 'utf-8',
  1006: 'sgr',
  1015: 'urxvt',
  1016: 'sgr-pixels',
};

const SAVED_CURSOR_MODE = 1048;

/** The values of DECRPM. */
export const enum Status {
  Unknown,
  Set,
  Reset,
  AlwaysSet,
  AlwaysReset,
}

const ALWAYS_RESET_ANSI = [1, 5, 7, 10, 11, 13, 14, 15, 16, 17, 18, 19];
const ALWAYS_RESET_PRIVATE = [8, 60];

/** The number of the mode in a table that has this value, or 0. */
export function modeNumber<T>(table: ByNumber<T>, value: T): number {
  return Number(Object.keys(table).find((mode) => table[Number(mode)] === value) ?? 0);
}

function allowSideMargins({ screen, modes }: Xterm, on: boolean): void {
  modes.leftRightMargins = on;
  if (!on) {
    screen.left = 0;
    screen.right = screen.cols - 1;
    return;
  }
  // Rows of double size cannot coexist with side margins.
  for (const row of screen.grid.slice(0, screen.rows)) if (row.look) row.setLook(undefined);
}

/** Modes 47 and 1047 to 1049, none of which acts while mode 1046 is off. */
function changeScreenMode(xterm: Xterm, mode: number, on: boolean): void {
  if (!xterm.modes.allowAlternateScreen) return;
  const keepsCursor = mode === SAVED_CURSOR_MODE || mode === 1049;
  if (keepsCursor && on) saveCursor(xterm);
  if (mode === 1047 && !on && xterm.modes.alternateScreen) clearScreen(xterm);
  if (mode !== SAVED_CURSOR_MODE) switchScreen(xterm, on);
  if (mode === 1049 && on) clearScreen(xterm);
  if (keepsCursor && !on) restoreCursor(xterm);
}

function changeActiveMode(xterm: Xterm, mode: number, on: boolean): void {
  switch (mode) {
    case 2:
      switchVt52(xterm, !on);
      break;
    case 3:
      switchColumns(xterm, on);
      break;
    case 6:
      xterm.modes.origin = on;
      home(xterm);
      break;
    case 69:
      if (atLevel(xterm, 4)) allowSideMargins(xterm, on);
      break;
    case 1046:
      if (!on) switchScreen(xterm, false);
      xterm.modes.allowAlternateScreen = on;
      break;
    case 47:
    case 1047:
    case SAVED_CURSOR_MODE:
    case 1049:
      changeScreenMode(xterm, mode, on);
      break;
    default:
      xterm.decline();
  }
}

export function changePrivateMode(xterm: Xterm, mode: number, on: boolean): void {
  const { modes } = xterm;
  const plain = PLAIN_MODES[mode];
  const tracking = TRACKING_MODES[mode];
  const encoding = ENCODING_MODES[mode];
  if (plain === 'bracketedPaste') followBracketedPaste(xterm, on);
  if (plain) modes[plain] = on;
  else if (tracking) modes.mouseTracking = on ? tracking : 'off';
  else if (encoding) {
    if (on || modes.mouseEncoding === encoding) modes.mouseEncoding = on ? encoding : 'default';
  } else changeActiveMode(xterm, mode, on);
}

/** Absent for a mode that is not known. */
export function isPrivateModeSet(xterm: Xterm, mode: number): boolean | undefined {
  const { modes } = xterm;
  const name = PLAIN_MODES[mode] ?? ACTIVE_MODES[mode];
  if (name) return modes[name];
  if (mode === 2) return !modes.vt52;
  if (mode in TRACKING_MODES) return modes.mouseTracking === TRACKING_MODES[mode];
  if (mode in ENCODING_MODES) return modes.mouseEncoding === ENCODING_MODES[mode];
  return mode === SAVED_CURSOR_MODE
    ? xterm.state.savedCursors[savedSlot(xterm)] !== undefined
    : undefined;
}

/** Absent for a mode that is not known. */
export function isAnsiModeSet({ modes }: Xterm, mode: number): boolean | undefined {
  const name = ANSI_MODES[mode];
  return name === undefined ? undefined : modes[name];
}

/** SM and RM, `CSI n ; ... h` and `l`: set and reset modes 2, 4, 12 and 20. */
export function changeAnsiModes(xterm: Xterm, sequence: Sequence): void {
  for (let i = 0; i < sequence.length; i++) {
    const name = ANSI_MODES[sequence.param(i)];
    if (name) xterm.modes[name] = sequence.final === 'h';
    else xterm.decline();
  }
}

/** DECSET and DECRST, `CSI ? n ; ... h` and `l`: set and reset private modes. */
export function changePrivateModes(xterm: Xterm, sequence: Sequence): void {
  const on = sequence.final === 'h';
  for (let i = 0; i < sequence.length; i++) changePrivateMode(xterm, sequence.param(i), on);
}

/** Modes that share a switch share a slot, which is named for the first of them. */
function savedModeSlot(mode: number): number {
  if (mode in TRACKING_MODES) return 9;
  if (mode in ENCODING_MODES) return 1005;
  return ACTIVE_MODES[mode] === 'alternateScreen' ? 47 : mode;
}

/** XTSAVE, `CSI ? n ; ... s`: saves private modes. */
export function savePrivateModes(xterm: Xterm, sequence: Sequence): void {
  const { modes } = xterm;
  for (let i = 0; i < sequence.length; i++) {
    const slot = savedModeSlot(sequence.param(i));
    const isSet = isPrivateModeSet(xterm, slot);
    let value = isSet ? slot : 0;
    if (slot === 9) value = modeNumber(TRACKING_MODES, modes.mouseTracking);
    if (slot === 1005) value = modeNumber(ENCODING_MODES, modes.mouseEncoding);
    if (slot === SAVED_CURSOR_MODE) saveCursor(xterm);
    else if (isSet === undefined) xterm.decline();
    else if (value === 0) xterm.lasting.savedModes?.delete(slot);
    else if (slot !== 2) (xterm.lasting.savedModes ??= new Map()).set(slot, value);
  }
}

/** XTRESTORE, `CSI ? n ; ... r`: restores saved modes. One that was never saved is reset. */
export function restorePrivateModes(xterm: Xterm, sequence: Sequence): void {
  for (let i = 0; i < sequence.length; i++) {
    const slot = savedModeSlot(sequence.param(i));
    const value = xterm.lasting.savedModes?.get(slot) ?? 0;
    if (slot === 1005) xterm.modes.mouseEncoding = ENCODING_MODES[value] ?? 'default';
    else if (slot !== 2) changePrivateMode(xterm, value || slot, value !== 0);
  }
}

/** DECRQM, `CSI n $ p` and `CSI ? n $ p`: replies with a mode's state. */
export function reportMode(xterm: Xterm, sequence: Sequence): void {
  const { prefix } = sequence;
  if (!prefix && !atLevel(xterm, 3)) return;
  const mode = sequence.param(0);
  const isSet = prefix ? isPrivateModeSet(xterm, mode) : isAnsiModeSet(xterm, mode);
  let status = isSet ? Status.Set : Status.Reset;
  if (isSet === undefined) {
    const isFixed = (prefix ? ALWAYS_RESET_PRIVATE : ALWAYS_RESET_ANSI).includes(mode);
    status = isFixed ? Status.AlwaysReset : Status.Unknown;
  }
  replyCsi(xterm, `${prefix}${mode};${status}$y`);
}

/** DECKPAM and DECKPNM, `ESC =` and `ESC >`: select the application and the numeric keypad. */
export function selectKeypad({ modes }: Xterm, { final }: Sequence): void {
  modes.applicationKeypad = final === '=';
}

/** S7C1T and S8C1T, `ESC SP F` and `ESC SP G`: select 7-bit and 8-bit controls in replies. */
export function selectControlWidth({ modes }: Xterm, { final }: Sequence): void {
  modes.eightBitControls = final === 'G' && modes.level > 1;
}

/** DOCS, `ESC % G` and `ESC % @`: select UTF-8, and the encoding that the terminal was made with. */
export function selectEncoding({ parser, settings }: Xterm, { final }: Sequence): void {
  parser.encoding = final === 'G' ? 'utf-8' : settings.encoding;
}
