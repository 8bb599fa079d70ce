// The options of @xterm/headless 6.0, under its names.

/** How much xterm.js would log. */
export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error' | 'off';

/** The options that can change while a terminal runs. Those with no description are only kept. */
export interface ITerminalOptions {
  /** Must be true before `buffer`, `markers`, `parser` or `unicode` is used. */
  allowProposedApi?: boolean;
  allowTransparency?: boolean;
  altClickMovesCursor?: boolean;
  /** A line feed also returns to the first column. Mode 20 sets it too. */
  convertEol?: boolean;
  /** Mode 12 sets it too. */
  cursorBlink?: boolean;
  /** The cursor until the host chooses another. */
  cursorStyle?: 'block' | 'underline' | 'bar';
  cursorWidth?: number;
  customGlyphs?: boolean;
  /** Silences `onData`, for replies too. */
  disableStdin?: boolean;
  drawBoldTextInBrightColors?: boolean;
  fastScrollModifier?: 'none' | 'alt' | 'ctrl' | 'shift';
  letterSpacing?: number;
  lineHeight?: number;
  logLevel?: LogLevel;
  logger?: ILogger | null;
  macOptionIsMeta?: boolean;
  macOptionClickForcesSelection?: boolean;
  minimumContrastRatio?: number;
  reflowCursorLine?: boolean;
  rescaleOverlappingGlyphs?: boolean;
  rightClickSelectsWord?: boolean;
  screenReaderMode?: boolean;
  /** The rows that are kept above the screen. The default is 1,000. */
  scrollback?: number;
  /** Erasing the whole screen moves its text to the scrollback. */
  scrollOnEraseInDisplay?: boolean;
  scrollSensitivity?: number;
  smoothScrollDuration?: number;
  /** The columns from one tab stop to the next. The default is 8. */
  tabStopWidth?: number;
  theme?: ITheme;
  windowsMode?: boolean;
  windowsPty?: IWindowsPty;
  wordSeparator?: string;
  /** Which requests of `CSI t` are let through. By default none is. */
  windowOptions?: IWindowOptions;
}

/** The options that only the constructor takes. */
export interface ITerminalInitOnlyOptions {
  cols?: number;
  rows?: number;
}

/** A window's colours. A headless terminal only keeps them. */
export interface ITheme {
  foreground?: string;
  background?: string;
  cursor?: string;
  cursorAccent?: string;
  selection?: string;
  black?: string;
  red?: string;
  green?: string;
  yellow?: string;
  blue?: string;
  magenta?: string;
  cyan?: string;
  white?: string;
  brightBlack?: string;
  brightRed?: string;
  brightGreen?: string;
  brightYellow?: string;
  brightBlue?: string;
  brightMagenta?: string;
  brightCyan?: string;
  brightWhite?: string;
  extendedAnsi?: string[];
}

/** The kind of pty on Windows. */
export interface IWindowsPty {
  backend?: 'conpty' | 'winpty';
  buildNumber?: number;
}

/* eslint-disable @typescript-eslint/no-explicit-any -- These are the original's types. */
/** Where xterm.js would log. This terminal logs nothing. */
export interface ILogger {
  /** Takes the finest detail. */
  trace(message: string, ...args: any[]): void;
  /** Takes detail. */
  debug(message: string, ...args: any[]): void;
  /** Takes news. */
  info(message: string, ...args: any[]): void;
  /** Takes a warning. */
  warn(message: string, ...args: any[]): void;
  /** Takes an error. */
  error(message: string | Error, ...args: any[]): void;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * The requests of `CSI t`. One that is let through reaches your handlers. The terminal itself answers
 * `getWinSizeChars`, keeps the title stack, and with `setWinLines` obeys mode 3.
 */
export interface IWindowOptions {
  restoreWin?: boolean;
  minimizeWin?: boolean;
  setWinPosition?: boolean;
  setWinSizePixels?: boolean;
  raiseWin?: boolean;
  lowerWin?: boolean;
  refreshWin?: boolean;
  setWinSizeChars?: boolean;
  maximizeWin?: boolean;
  fullscreenWin?: boolean;
  getWinState?: boolean;
  getWinPosition?: boolean;
  getWinSizePixels?: boolean;
  getScreenSizePixels?: boolean;
  getCellSizePixels?: boolean;
  getWinSizeChars?: boolean;
  getScreenSizeChars?: boolean;
  getIconTitle?: boolean;
  getWinTitle?: boolean;
  pushTitle?: boolean;
  popTitle?: boolean;
  setWinLines?: boolean;
}

/** Texts that a window would show. */
export interface ILocalizableStrings {
  promptLabel: string;
  tooMuchOutput: string;
}
