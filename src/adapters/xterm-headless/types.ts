// The parts of @xterm/headless 6.0's terminal, under its names. Positions count from 0.
import type { ITerminalOptions } from './option-types.js';

/** Something that can be undone or let go. */
export interface IDisposable {
  /** Undoes it, or lets it go. */
  dispose(): void;
}

/** Adds a listener, and returns what removes it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- It is the original's type.
export type IEvent<T, U = void> = (listener: (arg1: T, arg2: U) => any) => IDisposable;

/** Something that tells when it is disposed. */
export interface IDisposableWithEvent extends IDisposable {
  onDispose: IEvent<void>;
  readonly isDisposed: boolean;
}

/** Follows a line of the normal buffer, and is disposed with it. */
export interface IMarker extends IDisposableWithEvent {
  readonly id: number;
  /** Its index in the buffer, or -1 once it is disposed. */
  readonly line: number;
}

/** A cell of the viewport. */
export interface IViewportRangePosition {
  x: number;
  y: number;
}

/** A range of the viewport. */
export interface IViewportRange {
  start: IViewportRangePosition;
  end: IViewportRangePosition;
}

/** A cell of a buffer. */
export interface IBufferCellPosition {
  x: number;
  y: number;
}

/** A range of a buffer. */
export interface IBufferRange {
  start: IBufferCellPosition;
  end: IBufferCellPosition;
}

/** A screen with its scrollback. */
export interface IBuffer {
  readonly type: 'normal' | 'alternate';
  /** Counted from {@link baseY}. */
  readonly cursorY: number;
  /** It equals the number of columns while a wrap is pending. */
  readonly cursorX: number;
  /** The line at the top of the viewport. */
  readonly viewportY: number;
  /** The line at the top of the screen. */
  readonly baseY: number;
  readonly length: number;
  /** A line, counted from the top of the scrollback. Use it before the next write. */
  getLine(y: number): IBufferLine | undefined;
  /** A blank cell, to be filled by {@link IBufferLine.getCell}. */
  getNullCell(): IBufferCell;
}

/** Both buffers. */
export interface IBufferNamespace {
  readonly active: IBuffer;
  readonly normal: IBuffer;
  readonly alternate: IBuffer;
  onBufferChange: IEvent<IBuffer>;
}

/** One row of a buffer. */
export interface IBufferLine {
  /** Whether it goes on with the row above. */
  readonly isWrapped: boolean;
  readonly length: number;
  /** A copy of a cell. Passing the `cell` to fill saves making one. */
  getCell(x: number, cell?: IBufferCell): IBufferCell | undefined;
  /** Its text, up to but not including `endColumn`. Trimming drops unwritten cells, and no spaces. */
  translateToString(trimRight?: boolean, startColumn?: number, endColumn?: number): string;
}

/** One cell. A flag that is off gives 0. */
export interface IBufferCell {
  /** 1, or 2 and 0 for the halves of a wide character. */
  getWidth(): number;
  /** Empty for a cell that is unwritten, or a right half. */
  getChars(): string;
  /** The code point, or the last UTF-16 unit of several. */
  getCode(): number;
  /** A number that is equal for colours of one kind. */
  getFgColorMode(): number;
  /** Likewise for the background. */
  getBgColorMode(): number;
  /** An index into the palette, `0xrrggbb`, or -1 for the default. */
  getFgColor(): number;
  /** Likewise for the background. */
  getBgColor(): number;
  /** SGR 1. */
  isBold(): number;
  /** SGR 3. */
  isItalic(): number;
  /** SGR 2. */
  isDim(): number;
  /** SGR 4, or a link. */
  isUnderline(): number;
  /** SGR 5. */
  isBlink(): number;
  /** SGR 7. */
  isInverse(): number;
  /** SGR 8. */
  isInvisible(): number;
  /** SGR 9. */
  isStrikethrough(): number;
  /** SGR 53. */
  isOverline(): number;
  /** Whether the text has a direct colour. */
  isFgRGB(): boolean;
  /** Whether the background has a direct colour. */
  isBgRGB(): boolean;
  /** Whether the text has a colour of the palette. */
  isFgPalette(): boolean;
  /** Whether the background has a colour of the palette. */
  isBgPalette(): boolean;
  /** Whether the text has the default colour. */
  isFgDefault(): boolean;
  /** Whether the background has the default colour. */
  isBgDefault(): boolean;
  /** Whether it has no colour and no flag. */
  isAttributeDefault(): boolean;
}

/** Names a sequence by the characters around its parameters. */
export interface IFunctionIdentifier {
  prefix?: string;
  intermediates?: string;
  final: string;
}

/**
 * Adds handlers of sequences. The newest is asked first, and returns whether it has dealt with the
 * sequence. While one's promise is pending, nothing more is parsed.
 */
export interface IParser {
  /** For a control sequence. An array among the `params` holds the colon parts of the one before it. */
  registerCsiHandler(
    id: IFunctionIdentifier,
    callback: (params: (number | number[])[]) => boolean | Promise<boolean>,
  ): IDisposable;
  /** For a device control string. */
  registerDcsHandler(
    id: IFunctionIdentifier,
    callback: (data: string, param: (number | number[])[]) => boolean | Promise<boolean>,
  ): IDisposable;
  /** For an escape sequence. */
  registerEscHandler(
    id: IFunctionIdentifier,
    handler: () => boolean | Promise<boolean>,
  ): IDisposable;
  /** For an OSC. `data` is what follows its number and semicolon. */
  registerOscHandler(
    ident: number,
    callback: (data: string) => boolean | Promise<boolean>,
  ): IDisposable;
}

/** The widths of one version of Unicode. */
export interface IUnicodeVersionProvider {
  readonly version: string;
  /** The columns that a code point takes. */
  wcwidth(codepoint: number): 0 | 1 | 2;
  /** Its width in bits 1 and 2, and in bit 0 whether it joins the character whose result is `preceding`. */
  charProperties(codepoint: number, preceding: number): number;
}

/** Chooses the widths of characters. */
export interface IUnicodeHandling {
  /** Makes a version known. */
  register(provider: IUnicodeVersionProvider): void;
  readonly versions: readonly string[];
  /** The default is `'6'`. */
  activeVersion: string;
}

/** The modes that a program has set. */
export interface IModes {
  readonly applicationCursorKeysMode: boolean;
  readonly applicationKeypadMode: boolean;
  readonly bracketedPasteMode: boolean;
  readonly insertMode: boolean;
  readonly mouseTrackingMode: 'none' | 'x10' | 'vt200' | 'drag' | 'any';
  readonly originMode: boolean;
  readonly reverseWraparoundMode: boolean;
  readonly sendFocusMode: boolean;
  readonly synchronizedOutputMode: boolean;
  readonly wraparoundMode: boolean;
}

/** Something that is loaded into a terminal, and disposed with it. */
export interface ITerminalAddon extends IDisposable {
  /** Called as it is loaded. */
  activate(terminal: ITerminal): void;
}

/** The members of a terminal. It has no others, so that addons typed for xterm.js accept it. */
export interface ITerminal extends IDisposable {
  readonly rows: number;
  readonly cols: number;
  readonly buffer: IBufferNamespace;
  /** Those of the buffer on show. */
  readonly markers: readonly IMarker[];
  readonly parser: IParser;
  readonly unicode: IUnicodeHandling;
  readonly modes: IModes;
  /** Set one of its members, or assign an object with several. */
  options: ITerminalOptions;
  onBell: IEvent<void>;
  /** It never fires, as in the original: only a window has a mouse. */
  onBinary: IEvent<string>;
  /** After a write that left the cursor somewhere else. */
  onCursorMove: IEvent<void>;
  /** Replies and input, for the host. */
  onData: IEvent<string>;
  onLineFeed: IEvent<void>;
  /** After each batch of writes. */
  onWriteParsed: IEvent<void>;
  onResize: IEvent<{ cols: number; rows: number }>;
  /** With the line that is now at the top of the viewport. */
  onScroll: IEvent<number>;
  onTitleChange: IEvent<string>;
  /** Passes data to `onData`. The user's input also scrolls to the bottom. */
  input(data: string, wasUserInput?: boolean): void;
  /** Changes the size, and wraps the lines anew. */
  resize(columns: number, rows: number): void;
  /** Marks the line this far below the cursor. The alternate buffer takes none. */
  registerMarker(cursorYOffset?: number): IMarker | undefined;
  /** Moves the viewport down, or up if `amount` is negative. */
  scrollLines(amount: number): void;
  /** Likewise, by pages. */
  scrollPages(pageCount: number): void;
  /** Moves the viewport to the oldest line. */
  scrollToTop(): void;
  /** Moves the viewport to the screen. */
  scrollToBottom(): void;
  /** Puts a line at the top of the viewport. */
  scrollToLine(line: number): void;
  /** Drops every line but the cursor's. */
  clear(): void;
  /** Queues data from the host. `callback` is called once that has been parsed. */
  write(data: string | Uint8Array, callback?: () => void): void;
  /** Likewise, followed by CR LF. */
  writeln(data: string | Uint8Array, callback?: () => void): void;
  /** Does what RIS does. Listeners and handlers stay. */
  reset(): void;
  /** Activates an addon. */
  loadAddon(addon: ITerminalAddon): void;
}
