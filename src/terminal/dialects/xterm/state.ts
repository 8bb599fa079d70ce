import type { Send } from '../../../core/index.js';
import type { Parser, Sequence } from '../../../protocols/tokenizer/index.js';
import type { Pen } from '../../../style/index.js';
import { DEFAULT_CHARSETS } from '../../commands/vt/charsets.js';
import type { Vt, VtModes, VtState } from '../../commands/vt/context.js';
import type { Emulation } from '../../emulation.js';
import type { Settings } from '../../settings.js';
import type { CursorLook } from '../../types.js';
import { LinkBudget } from './link-budget.js';

/** The modes of the {@link xterm} dialect. */
export interface XtermModes extends VtModes {
  /** KAM, 2: keys and pastes send nothing. */
  keyboardLocked: boolean;
  /** SRM, 12. Reported only: the terminal never echoes input itself. */
  noLocalEcho: boolean;
  /** DECCKM, ?1. */
  applicationCursor: boolean;
  /** DECANM, ?2, reset: only the VT52's sequences are understood. */
  vt52: boolean;
  /** DECCOLM, ?3. */
  columns132: boolean;
  /** DECSCLM, ?4. For the embedder to act on. */
  smoothScroll: boolean;
  /** DECSCNM, ?5: the whole screen is to be painted with the default colours swapped. */
  reverseVideo: boolean;
  /** ?12, and the blinking styles of DECSCUSR. */
  cursorBlink: boolean;
  /** DECPFF, ?18. Reported only. */
  printFormFeed: boolean;
  /** DECPEX, ?19. Reported only. */
  printFullScreen: boolean;
  /** DECTCEM, ?25. */
  cursorVisible: boolean;
  /** ?40: DECCOLM may change the width. */
  allowColumns132: boolean;
  /** ?47, ?1047 and ?1049. */
  alternateScreen: boolean;
  /** DECNKM, ?66, and DECKPAM. */
  applicationKeypad: boolean;
  /** DECBKM, ?67: Backspace sends BS rather than DEL. */
  backspaceSendsBs: boolean;
  /** ?9, or ?1000 to ?1003: the last one set. */
  mouseTracking: 'off' | 'press' | 'click' | 'highlight' | 'drag' | 'motion';
  /** ?1005, ?1006, ?1015 or ?1016: the last one set. */
  mouseEncoding: 'default' | 'utf-8' | 'sgr' | 'urxvt' | 'sgr-pixels';
  /** ?1004. */
  focusEvents: boolean;
  /** ?1007: on the alternate screen, the wheel sends arrow keys. */
  alternateScroll: boolean;
  /** ?1034: while ?1036 is off, Alt adds 128 to the character. Otherwise it sends an ESC prefix. */
  eightBitMeta: boolean;
  /** ?1036: Alt sends an ESC prefix, rather than adding 128 to the character. */
  altSendsEscape: boolean;
  /** ?1046: the alternate screen can be entered. */
  allowAlternateScreen: boolean;
  /** ?2004. */
  bracketedPaste: boolean;
  /** ?2026: the host is in the middle of a frame, so painting should wait. */
  synchronizedOutput: boolean;
  /** S8C1T: replies and keys start with 8-bit controls. */
  eightBitControls: boolean;
  /** Title mode 0: the host writes titles in hexadecimal. */
  hexTitles: boolean;
  /** Title mode 1: titles are reported in hexadecimal. */
  hexTitleReports: boolean;
  /** XTMODKEYS 4: characters with modifiers are sent as sequences never (0), if they have no code of their own (1), or always (2). */
  modifyOtherKeys: 0 | 1 | 2;
  /** OSC 22: the name of a CSS or X11 cursor, or empty for the usual one. For the embedder to act on. */
  pointerShape: string;
}

export const DEFAULT_MODES: Readonly<XtermModes> = /* @__PURE__ */ Object.freeze({
  level: 4,
  insert: false,
  newline: false,
  origin: false,
  autowrap: true,
  tabWraps: false,
  reverseWrap: false,
  extendedReverseWrap: false,
  leftRightMargins: false,
  graphemeClusters: false,
  rectangularExtent: false,
  keyboardLocked: false,
  noLocalEcho: true,
  applicationCursor: false,
  vt52: false,
  columns132: false,
  smoothScroll: false,
  reverseVideo: false,
  cursorBlink: false,
  printFormFeed: false,
  printFullScreen: false,
  cursorVisible: true,
  allowColumns132: false,
  nationalCharsets: false,
  alternateScreen: false,
  applicationKeypad: false,
  backspaceSendsBs: false,
  mouseTracking: 'off',
  mouseEncoding: 'default',
  focusEvents: false,
  alternateScroll: false,
  eightBitMeta: true,
  altSendsEscape: true,
  allowAlternateScreen: true,
  bracketedPaste: false,
  synchronizedOutput: false,
  eightBitControls: false,
  hexTitles: false,
  hexTitleReports: false,
  modifyOtherKeys: 0,
  pointerShape: '',
});

export interface Titles {
  title?: string;
  iconName?: string;
}

/** The colours that the host has set over the theme. Never changed, so the stack can share them. */
export interface HostColors {
  /** By index, with the special colours after the 256. */
  readonly palette: readonly (string | undefined)[];
  /** By the number of the OSC that sets each. */
  readonly dynamic: readonly (string | undefined)[];
}

export const THEME_COLORS: HostColors = { palette: [], dynamic: [] };

/**
 * All that RIS resets, beside the screen and the modes; it does so by making a new one. A test
 * compares each field of this and of {@link LastingState} across `serialize`.
 */
export class XtermState implements VtState {
  tabStops: VtState['tabStops'] = undefined;
  charsets = DEFAULT_CHARSETS;
  translates = false;
  protection: VtState['protection'] = undefined;
  savedCursors: VtState['savedCursors'] = [];
  lastPrinted = 0;
  cellFull = false;
  colors = THEME_COLORS;
  /** Absent while the default cursor shows. */
  cursorShape: CursorLook['shape'] | undefined = undefined;
  /** XTMODKEYS' resources 0 to 3; absent while they have their defaults. */
  keyResources: readonly number[] | undefined = undefined;
  checksumBits = 0;
  /** The serial number of the main screen's row where a shell may have started its prompt. */
  promptSerial: number | undefined = undefined;
  /** The characters so far of a VT52 cursor address. */
  address: number[] | undefined = undefined;
  readonly links = new LinkBudget();
}

/** What outlasts RIS, as in xterm. So do the title and the directory. */
export class LastingState {
  iconName = '';
  readonly titleStack: Titles[] = [];
  /** XTPUSHSGR's pens, each with the SGR codes of the parts to restore. */
  readonly penStack: { pen: Pen; parts: number[] }[] = [];
  /** The modes that XTSAVE found set, by slot. Those that share a switch share a slot. */
  savedModes: Map<number, number> | undefined = undefined;
  /** XTPUSHCOLORS' slots, which may have gaps. */
  readonly colorSlots: HostColors[] = [];
  /** The slot that the next push fills. */
  colorDepth = 0;
}

/** What xterm's own commands work on. */
export interface Xterm extends Vt {
  readonly settings: Settings;
  readonly parser: Parser;
  readonly extensions: Emulation['extensions'];
  readonly modes: XtermModes;
  state: XtermState;
  readonly lasting: LastingState;
  readonly endedByBell: boolean;
  title: string;
  directory: string;
  paletteColor(index: number): string;
  replyOf(text: string): Send;
  /** LF, EL and ECH, as the table has them. The shortcut calls these, since xterm.js has its own. */
  lineFeed(): void;
  eraseInLine(sequence: Sequence): void;
  eraseCharacters(sequence: Sequence): void;
  /** Follows a change of VT52 mode. */
  selectCommands(): void;
  changeSize(cols: number, rows: number, byHost?: boolean): void;
}
