import { ringBell } from '../../commands/context.js';
import * as cursor from '../../commands/page/cursor.js';
import * as edit from '../../commands/page/edit.js';
import type { CommandTable } from '../../emulation.js';
import * as page from './page.js';
import type { AnsiSys } from './state.js';
import { selectDirectColor, selectRendition } from './style.js';

/** Those of ANSI.SYS, and what BBS terminals added. A control that is not here prints its glyph. */
export const ANSI_SYS_COMMANDS: CommandTable<AnsiSys> = {
  '\x07': ringBell,
  '\b': cursor.backspace,
  '\t': cursor.tab,
  '\n': cursor.newLine,
  '\r': cursor.carriageReturn,
  '\x1a': page.endData,
  'CSI @': edit.insertCharacters,
  'CSI A': cursor.cursorUp,
  'CSI B': cursor.cursorDown,
  'CSI C': cursor.cursorForward,
  'CSI D': cursor.cursorBack,
  'CSI E': cursor.cursorNextLine,
  'CSI F': cursor.cursorPreviousLine,
  'CSI G': cursor.cursorColumn,
  'CSI H': page.cursorPositionInPage,
  'CSI J': page.eraseInDisplay,
  'CSI K': page.eraseInLine,
  'CSI L': edit.insertLines,
  'CSI M': edit.deleteLines,
  'CSI P': edit.deleteCharacters,
  'CSI X': edit.eraseCharacters,
  'CSI f': page.cursorPositionInPage,
  'CSI = h': page.setMode,
  'CSI ? h': page.setMode,
  'CSI = l': page.resetMode,
  'CSI ? l': page.resetMode,
  'CSI m': selectRendition,
  'CSI n': cursor.reportPosition,
  'CSI s': cursor.savePosition,
  'CSI t': selectDirectColor,
  'CSI u': cursor.restorePosition,
};
