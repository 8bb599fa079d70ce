// The modes that xterm.js has.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { newPen } from '../../../style/index.js';
import { moveWithinBounds } from '../../commands/vt/cursor.js';
import { clearScreen } from '../../commands/vt/erase.js';
import {
  restoreCursor as restoreAsXterm,
  saveCursor,
  savedSlot,
} from '../../commands/vt/saved-cursor.js';
import { changePrivateMode, isAnsiModeSet, isPrivateModeSet, Status } from '../xterm/modes.js';
import { replyCsi } from '../xterm/reply.js';
import { softReset as resetAsXterm } from '../xterm/reset.js';
import { switchScreen } from '../xterm/screens.js';
import type { Xterm } from '../xterm/state.js';

/** What this dialect's own commands work on. */
export interface XtermJs extends Xterm {
  /** Each screen has its own margins. These are the main one's, while the alternate one shows. */
  mainMargins: { top: number; bottom: number } | undefined;
}

const ANSI_MODES = [4, 20];
const SCREEN_MODES = [47, 1047, 1049];
const SAVED_CURSOR = 1048;
const MOUSE_ENCODINGS = [1006, 1016];
const PRIVATE_MODES = [1, 6, 7, 9, 12, 25, 45, 66, 1000, 1002, 1003, 1004, 1048, 2004, 2026];

/** xterm.js joins clusters only through an addon, so it does not report this mode. */
const GRAPHEME_CLUSTERS = 2027;

type Statuses = Readonly<Partial<Record<number, Status>>>;

const FIXED_ANSI: Statuses = { 2: Status.AlwaysReset, 12: Status.AlwaysSet };
const FIXED_PRIVATE: Statuses = {
  8: Status.AlwaysSet,
  67: Status.AlwaysReset,
  1005: Status.AlwaysReset,
  1015: Status.AlwaysReset,
  1048: Status.Set,
};

/** DECRC and SCORC: origin mode is no part of a saved cursor. */
export function restoreCursor(xterm: Xterm): void {
  const { modes, screen, state } = xterm;
  const { origin } = modes;
  const saved = state.savedCursors[savedSlot(xterm)];
  restoreAsXterm(xterm);
  if (origin === modes.origin) return;
  modes.origin = origin;
  moveWithinBounds(xterm, screen.x, saved?.y ?? 0);
}

/** The alternate screen is blank each time that it comes on show. */
function changeScreen(xterm: XtermJs, mode: number, on: boolean): void {
  const { screen } = xterm;
  const { top, bottom, pendingWrap } = screen;
  if (mode === 1049 && on) saveCursor(xterm);
  if (on !== xterm.modes.alternateScreen) {
    switchScreen(xterm, on);
    if (on) clearScreen(xterm);
    screen.pendingWrap = pendingWrap;
    screen.resetMargins();
    if (!on) Object.assign(screen, xterm.mainMargins);
    xterm.mainMargins = on ? { top, bottom } : undefined;
  }
  if (mode === 1049 && !on) restoreCursor(xterm);
}

/** DECSET and DECRST, of the modes that xterm.js has. */
export function changePrivateModes(xterm: XtermJs, sequence: Sequence): void {
  const on = sequence.final === 'h';
  for (let i = 0; i < sequence.length; i++) {
    const mode = sequence.param(i);
    if (SCREEN_MODES.includes(mode)) changeScreen(xterm, mode, on);
    else if (mode === SAVED_CURSOR && !on) restoreCursor(xterm);
    else if (PRIVATE_MODES.includes(mode) || mode === GRAPHEME_CLUSTERS)
      changePrivateMode(xterm, mode, on);
    else if (!MOUSE_ENCODINGS.includes(mode)) xterm.decline();
    else if (on) changePrivateMode(xterm, mode, on);
    else xterm.modes.mouseEncoding = 'default';
  }
}

/** SM and RM, of modes 4 and 20. */
export function changeAnsiModes(xterm: Xterm, sequence: Sequence): void {
  for (let i = 0; i < sequence.length; i++) {
    const mode = sequence.param(i);
    if (ANSI_MODES.includes(mode))
      xterm.modes[mode === 4 ? 'insert' : 'newline'] = sequence.final === 'h';
    else xterm.decline();
  }
}

function statusOf(xterm: Xterm, mode: number, isPrivate: boolean): Status {
  const fixed = (isPrivate ? FIXED_PRIVATE : FIXED_ANSI)[mode];
  const known = isPrivate ? [PRIVATE_MODES, SCREEN_MODES, MOUSE_ENCODINGS].flat() : ANSI_MODES;
  if (fixed !== undefined || !known.includes(mode)) return fixed ?? Status.Unknown;
  return (isPrivate ? isPrivateModeSet : isAnsiModeSet)(xterm, mode) ? Status.Set : Status.Reset;
}

/** DECRQM. */
export function reportMode(xterm: Xterm, sequence: Sequence): void {
  const { prefix } = sequence;
  const mode = sequence.param(0);
  replyCsi(xterm, `${prefix}${mode};${statusOf(xterm, mode, prefix !== '')}$y`);
}

/** DECSTR: also resets the whole pen, and modes 1004, 2004 and 2026. */
export function softReset(xterm: Xterm): void {
  const { modes } = xterm;
  modes.focusEvents = modes.bracketedPaste = modes.synchronizedOutput = false;
  xterm.screen.setPen(newPen());
  resetAsXterm(xterm);
}
