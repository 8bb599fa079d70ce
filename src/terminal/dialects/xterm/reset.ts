import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Flag, newPen } from '../../../style/index.js';
import { DEFAULT_CHARSETS, setCharsets } from '../../commands/vt/charsets.js';
import { clearScreen } from '../../commands/vt/erase.js';
import { saveCursor, savedSlot } from '../../commands/vt/saved-cursor.js';
import { switchColumns, switchScreen } from './screens.js';
import { DEFAULT_MODES, type Xterm, XtermState } from './state.js';
import { resetCursorStyle } from './style.js';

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
] as const;

function resetSettings(xterm: Xterm): void {
  const { screen, modes, state } = xterm;
  for (const name of SOFT_RESET_MODES) modes[name] = DEFAULT_MODES[name];
  modes.modifyOtherKeys = DEFAULT_MODES.modifyOtherKeys;
  state.keyResources = state.protection = undefined;
  resetCursorStyle(xterm);
  setCharsets(xterm, DEFAULT_CHARSETS);
  screen.resetMargins();
  // xterm leaves these two on.
  screen.setPen({ ...newPen(), flags: screen.pen.flags & (Flag.Faint | Flag.Strike) });
  saveCursor(xterm);
  const saved = state.savedCursors[savedSlot(xterm)]!;
  saved.x = saved.y = 0;
}

/** DECSTR, `CSI ! p`: resets the margins, pen, charsets and main modes. The text and cursor stay. */
export function softReset(xterm: Xterm): void {
  resetSettings(xterm);
  xterm.extensions.reset('soft');
}

/** RIS, `ESC c`: empties both screens and the scrollback, and resets all but the titles, the directory, XTSAVE's modes and the stacks of titles, renditions and colours. */
export function fullReset(xterm: Xterm): void {
  const { screen } = xterm;
  switchScreen(xterm, false);
  screen.alternate = undefined;
  screen.main.clearScrollback();
  screen.main.dropPins();
  screen.setPen(newPen());
  if (xterm.modes.columns132) switchColumns(xterm, false);
  Object.assign(xterm.modes, DEFAULT_MODES);
  xterm.state = new XtermState();
  resetCursorStyle(xterm);
  xterm.parser.encoding = xterm.settings.encoding;
  screen.resetMargins();
  clearScreen(xterm);
  screen.moveTo(0, 0);
  xterm.extensions.reset('full');
}

/** DECSCL, `CSI 6n ; c " p`: selects level n, with 7-bit controls if c is 1, and resets as DECSTR does. */
export function selectLevel(xterm: Xterm, sequence: Sequence): void {
  const level = Math.min(sequence.param(0) - 60, 4);
  if (level < 1) return;
  xterm.modes.level = level;
  xterm.modes.eightBitControls = level > 1 && sequence.param(1) !== 1;
  softReset(xterm);
}
