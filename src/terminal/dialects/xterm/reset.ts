import type { Sequence } from '../../../tokenizer/index.js';
import { DEFAULT_CHARSETS, setCharsets } from '../../commands/vt/charsets.js';
import { clearScreen } from '../../commands/vt/erase.js';
import { saveCursor, savedSlot } from '../../commands/vt/saved-cursor.js';
import { Flag, newPen } from '../../screen/pen.js';
import { switchColumns, switchScreen } from './screens.js';
import { DEFAULT_MODES, type Xterm } from './state.js';

const SOFT_RESET_MODES = [
  'insert',
  'origin',
  'autowrap',
  'reverseWrap',
  'extendedReverseWrap',
  'leftRightMargins',
  'keyboardLocked',
  'applicationCursor',
  'applicationKeypad',
  'cursorVisible',
  'cursorBlink',
] as const;

/** DECSTR, `CSI ! p`: resets the margins, pen, charsets and main modes. The text and cursor stay. */
export function softReset(xterm: Xterm): void {
  const { screen } = xterm;
  for (const name of SOFT_RESET_MODES) xterm.modes[name] = DEFAULT_MODES[name];
  xterm.cursorShape = 'block';
  xterm.protection = undefined;
  setCharsets(xterm, DEFAULT_CHARSETS);
  screen.resetMargins();
  // xterm leaves these two on.
  screen.setPen({ ...newPen(), flags: screen.pen.flags & (Flag.Faint | Flag.Strike) });
  saveCursor(xterm);
  const saved = xterm.savedCursors[savedSlot(xterm)]!;
  saved.x = saved.y = 0;
}

/** RIS, `ESC c`: resets everything but the titles, and empties both screens and the scrollback. */
export function fullReset(xterm: Xterm): void {
  const { screen } = xterm;
  if (xterm.modes.columns132) switchColumns(xterm, false);
  switchScreen(xterm, false);
  screen.alternate = undefined;
  softReset(xterm);
  Object.assign(xterm.modes, DEFAULT_MODES);
  xterm.tabStops = xterm.changedColors = undefined;
  xterm.savedCursors = [];
  xterm.checksumBits = 0;
  screen.setPen(newPen());
  xterm.colors = xterm.defaultColors();
  xterm.parser.encoding = xterm.settings.encoding;
  screen.main.clearScrollback();
  clearScreen(xterm);
  screen.moveTo(0, 0);
}

/** DECSCL, `CSI 6n ; c " p`: selects level n, with 7-bit controls if c is 1, and resets as DECSTR does. */
export function selectLevel(xterm: Xterm, sequence: Sequence): void {
  const level = Math.min(sequence.param(0) - 60, 4);
  if (level < 1) return;
  softReset(xterm);
  xterm.modes.level = level;
  xterm.modes.eightBitControls = level > 1 && sequence.param(1) !== 1;
}
