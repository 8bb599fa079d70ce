import type { Parser } from '../../../tokenizer/index.js';
import type { Vt, VtModes } from '../../commands/vt/context.js';
import type { Settings } from '../../emulation.js';
import type { Pen } from '../../screen/pen.js';
import type { Colors, CursorLook } from '../../types.js';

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
  /** DECNRCM, ?42. Reported only. */
  nationalCharsets: boolean;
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
  /** ?1036: Alt sends an ESC prefix, rather than adding 128 to the character. */
  altSendsEscape: boolean;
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
}

export const DEFAULT_MODES: Readonly<XtermModes> = {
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
  altSendsEscape: true,
  bracketedPaste: false,
  synchronizedOutput: false,
  eightBitControls: false,
  hexTitles: false,
  hexTitleReports: false,
};

export interface Titles {
  title?: string;
  iconName?: string;
}

/** What xterm's own commands work on. */
export interface Xterm extends Vt {
  readonly settings: Settings;
  readonly parser: Parser;
  readonly modes: XtermModes;
  readonly endedByBell: boolean;
  colors: Colors;
  /** The palette entries and special colours that the host has changed. */
  changedColors: Map<number, string> | undefined;
  /** XTSAVE's values by mode. For a mode that shares a switch, the one that was on, or 0. */
  savedModes: Map<number, number> | undefined;
  /** XTPUSHSGR's pens, each with the SGR codes of the parts to restore. */
  readonly penStack: { pen: Pen; parts: number[] }[];
  checksumBits: number;
  /** The characters so far of a VT52 cursor address. */
  address: number[] | undefined;
  cursorShape: CursorLook['shape'];
  title: string;
  iconName: string;
  titleStack: Titles[];
  directory: string;
  /** At least the length of all links that cells now hold. */
  linkLength: number;
  /** The length of the links that have come since that was last counted. */
  uncountedLinkLength: number;
  /** The pointer as last seen, in pixels. */
  pointer: { x: number; y: number; buttons: number } | undefined;
  paletteColor(index: number): string;
  defaultColors(): Colors;
  /** Follows a change of VT52 mode. */
  selectCommands(): void;
  resize(cols: number, rows: number): void;
}
