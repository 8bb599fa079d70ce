import { ignore, ringBell } from '../../commands/context.js';
import * as charsets from '../../commands/vt/charsets.js';
import * as cursor from '../../commands/vt/cursor.js';
import * as edit from '../../commands/vt/edit.js';
import * as erase from '../../commands/vt/erase.js';
import * as margins from '../../commands/vt/margins.js';
import { repeatCharacter } from '../../commands/vt/print.js';
import * as rectangles from '../../commands/vt/rectangles.js';
import { setRowSize } from '../../commands/vt/row-size.js';
import { restoreCursor, saveCursor } from '../../commands/vt/saved-cursor.js';
import * as scroll from '../../commands/vt/scroll.js';
import * as tabs from '../../commands/vt/tabs.js';
import type { CommandTable } from '../../emulation.js';
import * as checksum from './checksum.js';
import * as colors from './colors.js';
import * as desktop from './desktop.js';
import * as modes from './modes.js';
import * as reports from './reports.js';
import * as reset from './reset.js';
import type { Xterm } from './state.js';
import * as style from './style.js';
import * as titles from './titles.js';
import * as vt52 from './vt52.js';
import * as window from './window.js';

export const CONTROLS: CommandTable<Xterm> = {
  '\0': ignore,
  '\x07': ringBell,
  '\b': cursor.backspace,
  '\t': tabs.tab,
  '\n': scroll.lineFeed,
  '\v': scroll.lineFeed,
  '\f': scroll.lineFeed,
  '\r': cursor.carriageReturn,
  '\x0e': charsets.shiftOut,
  '\x0f': charsets.shiftIn,
  '\x7f': ignore,
};

export const VT52_SEQUENCES: CommandTable<Xterm> = {
  'ESC <': vt52.leaveVt52,
  'ESC =': modes.selectKeypad,
  'ESC >': modes.selectKeypad,
  'ESC A': cursor.cursorUp,
  'ESC B': cursor.cursorDown,
  'ESC C': cursor.cursorForward,
  'ESC D': cursor.cursorBack,
  'ESC F': vt52.selectGraphics,
  'ESC G': vt52.selectGraphics,
  'ESC H': cursor.cursorPosition,
  'ESC I': scroll.reverseIndex,
  'ESC J': erase.eraseInDisplay,
  'ESC K': erase.eraseInLine,
  'ESC Y': vt52.startAddress,
  'ESC Z': vt52.identify,
};

export const SEQUENCES: CommandTable<Xterm> = {
  'ESC 6': edit.backIndex,
  'ESC 7': saveCursor,
  'ESC 8': restoreCursor,
  'ESC 9': edit.forwardIndex,
  'ESC =': modes.selectKeypad,
  'ESC >': modes.selectKeypad,
  'ESC D': scroll.index,
  'ESC E': scroll.nextLine,
  'ESC H': tabs.setTabStop,
  'ESC M': scroll.reverseIndex,
  'ESC N': charsets.singleShift,
  'ESC O': charsets.singleShift,
  'ESC V': erase.startProtectedArea,
  'ESC W': erase.endProtectedArea,
  'ESC Z': reports.reportPrimaryAttributes,
  'ESC c': reset.fullReset,
  'ESC n': charsets.lockingShift,
  'ESC o': charsets.lockingShift,
  'ESC SP F': modes.selectControlWidth,
  'ESC SP G': modes.selectControlWidth,
  'ESC # 3': setRowSize,
  'ESC # 4': setRowSize,
  'ESC # 5': setRowSize,
  'ESC # 6': setRowSize,
  'ESC # 8': rectangles.fillWithAlignmentPattern,
  'ESC % @': modes.selectEncoding,
  'ESC % G': modes.selectEncoding,
  'ESC ( any': charsets.designateCharset,
  'ESC ) any': charsets.designateCharset,
  'ESC * any': charsets.designateCharset,
  'ESC + any': charsets.designateCharset,

  'CSI @': edit.insertCharacters,
  'CSI A': cursor.cursorUp,
  'CSI B': cursor.cursorDown,
  'CSI C': cursor.cursorForward,
  'CSI D': cursor.cursorBack,
  'CSI E': cursor.cursorNextLine,
  'CSI F': cursor.cursorPreviousLine,
  'CSI G': cursor.cursorColumn,
  'CSI H': cursor.cursorPosition,
  'CSI I': tabs.tabForward,
  'CSI J': erase.eraseInDisplay,
  'CSI K': erase.eraseInLine,
  'CSI L': scroll.insertLines,
  'CSI M': scroll.deleteLines,
  'CSI P': edit.deleteCharacters,
  'CSI S': scroll.scrollUp,
  'CSI T': scroll.scrollDown,
  'CSI X': erase.eraseCharacters,
  'CSI Z': tabs.tabBack,
  'CSI ^': scroll.scrollDown,
  'CSI `': cursor.cursorColumn,
  'CSI a': cursor.cursorColumnRelative,
  'CSI b': repeatCharacter,
  'CSI c': reports.reportPrimaryAttributes,
  'CSI d': cursor.cursorRow,
  'CSI e': cursor.cursorRowRelative,
  'CSI f': cursor.cursorPosition,
  'CSI g': tabs.clearTabStops,
  'CSI h': modes.changeAnsiModes,
  'CSI l': modes.changeAnsiModes,
  'CSI m': style.selectRendition,
  'CSI n': reports.reportStatus,
  'CSI r': margins.setRowMargins,
  'CSI s': margins.setColumnMargins,
  'CSI t': window.operateWindow,
  'CSI u': restoreCursor,
  'CSI = c': reports.reportUnitId,
  'CSI > T': titles.changeTitleModes,
  'CSI > c': reports.reportSecondaryAttributes,
  'CSI > q': reports.reportVersion,
  'CSI > t': titles.changeTitleModes,
  'CSI ? J': erase.eraseInDisplay,
  'CSI ? K': erase.eraseInLine,
  'CSI ? h': modes.changePrivateModes,
  'CSI ? l': modes.changePrivateModes,
  'CSI ? n': reports.reportPrivateStatus,
  'CSI ? r': modes.restorePrivateModes,
  'CSI ? s': modes.savePrivateModes,
  'CSI ? $ p': modes.reportMode,
  'CSI SP @': edit.scrollLeft,
  'CSI SP A': edit.scrollRight,
  'CSI SP q': style.selectCursorStyle,
  'CSI ! p': reset.softReset,
  'CSI " p': reset.selectLevel,
  'CSI " q': erase.selectProtection,
  'CSI # p': style.pushRendition,
  'CSI # q': style.popRendition,
  'CSI # y': checksum.selectChecksum,
  'CSI # {': style.pushRendition,
  'CSI # }': style.popRendition,
  'CSI $ p': modes.reportMode,
  'CSI $ r': rectangles.changeAttributes,
  'CSI $ t': rectangles.reverseAttributes,
  'CSI $ v': rectangles.copyRectangle,
  'CSI $ x': rectangles.fillRectangle,
  'CSI $ z': rectangles.eraseRectangle,
  'CSI $ {': rectangles.eraseRectangleSelectively,
  'CSI $ |': window.setColumnCount,
  "CSI ' }": edit.insertColumns,
  "CSI ' ~": edit.deleteColumns,
  'CSI * x': rectangles.selectAttributeExtent,
  'CSI * y': checksum.reportChecksum,
  'CSI * |': window.setRowCount,

  'DCS $ q': reports.reportSetting,
  'DCS + q': reports.reportCapability,

  'OSC 0': titles.setTitle,
  'OSC 1': titles.setTitle,
  'OSC 2': titles.setTitle,
  'OSC 4': colors.changePalette,
  'OSC 5': colors.changePalette,
  'OSC 7': desktop.setDirectory,
  'OSC 8': desktop.setLink,
  'OSC 10': colors.changeDynamicColors,
  'OSC 11': colors.changeDynamicColors,
  'OSC 12': colors.changeDynamicColors,
  'OSC 52': desktop.writeClipboard,
  'OSC 104': colors.resetPalette,
  'OSC 105': colors.resetPalette,
  'OSC 110': colors.resetDynamicColor,
  'OSC 111': colors.resetDynamicColor,
  'OSC 112': colors.resetDynamicColor,
};
