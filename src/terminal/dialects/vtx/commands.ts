import { ignore, ringBell } from '../../commands/context.js';
import * as cursor from '../../commands/page/cursor.js';
import * as edit from '../../commands/page/edit.js';
import { repeatCharacter } from '../../commands/page/print.js';
import type { CommandTable } from '../../emulation.js';
import { defineHotspot } from './hotspots.js';
import * as page from './page.js';
import * as rows from './rows.js';
import { defineSprite, showSprite } from './sprites.js';
import type { Vtx } from './state.js';
import { selectRendition } from './style.js';

export const VTX_COMMANDS: CommandTable<Vtx> = {
  '\0': ignore,
  '\x07': ringBell,
  '\b': cursor.backspace,
  '\t': cursor.tab,
  '\n': page.lineFeed,
  '\r': cursor.carriageReturn,
  '\x7f': edit.deleteCharacter,
  'ESC # 0': rows.stopMarquee,
  'ESC # 1': rows.startMarquee,
  'ESC # 9': rows.resetRow,
  'CSI @': edit.insertCharacters,
  'CSI A': cursor.cursorUp,
  'CSI B': cursor.cursorDown,
  'CSI C': cursor.cursorForward,
  'CSI D': cursor.cursorBack,
  'CSI E': cursor.cursorNextLine,
  'CSI F': cursor.cursorPreviousLine,
  'CSI G': cursor.cursorColumn,
  'CSI H': cursor.cursorPosition,
  'CSI I': cursor.tabForward,
  'CSI J': page.eraseInDisplay,
  'CSI K': edit.eraseInLine,
  'CSI L': edit.insertLines,
  'CSI M': edit.deleteLines,
  'CSI P': edit.deleteCharacters,
  'CSI X': edit.eraseCharacters,
  'CSI Z': cursor.tabBack,
  'CSI [': rows.setRowSize,
  'CSI \\': defineHotspot,
  'CSI ]': rows.setRowBackground,
  'CSI ^': page.setPageAttribute,
  'CSI _': showSprite,
  'CSI b': repeatCharacter,
  'CSI c': page.reportAttributes,
  'CSI f': cursor.cursorPosition,
  'CSI ? h': page.setMode,
  'CSI ? l': page.resetMode,
  'CSI m': selectRendition,
  'CSI n': cursor.reportPosition,
  'CSI s': cursor.savePosition,
  'CSI u': cursor.restorePosition,
  APC: defineSprite,
};
