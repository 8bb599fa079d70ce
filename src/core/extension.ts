import type { Cell } from './events/cells.js';
import type { Input } from './events/input.js';
import type { Anchor, AnchorOptions, TextSelection } from './events/screen.js';
import type { DcsToken, Token } from './events/tokens.js';
import type { Send, WireEvent } from './events/wire-event.js';
import type { ImageHost, ScaledImageHost } from './extension-images.js';

/** The scrolling region, in rows and columns from 1, both ends included. */
export interface Margins {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/**
 * Takes the host's raw bytes in place of the parser. It must copy what it keeps. To end the
 * diversion it returns `resumeAt`, the index in `bytes` from which parsing goes on. The end of the
 * host's stream does not end it; a throw does.
 */
export type Diversion = (bytes: Uint8Array) => { events: WireEvent[]; resumeAt?: number };

/** What an extension may read of a screen and its scrollback. Each member is as on a terminal. */
export interface HostScreen {
  /** The number of rows in the scrollback. After a resize by the host, asking wraps them all anew. */
  readonly scrollbackRows: number;
  /** A row's text, and whether that ran on into the next row. */
  row(row: number): { text: string; wrapped: boolean };
  /** The text of a range. */
  text(selection: TextSelection): string;
  /** Follows a cell until that is gone. */
  anchor(row: number, col: number, options?: AnchorOptions): Anchor;
}

/** What an extension may ask of its terminal, and of the screen on show. The properties are live. */
export interface ExtensionHost extends HostScreen, ImageHost {
  /** The main screen, also while the alternate one shows. */
  readonly mainScreen: HostScreen;
  readonly cols: number;
  readonly rows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly margins: Margins;
  /** The cursor's place, counted from 1. */
  readonly cursor: { row: number; col: number; pendingWrap: boolean };
  /** The default colours, as `'#rrggbb'`. */
  readonly colors: { foreground: string; background: string };
  /** Whether a string that a watcher sees is still arriving. `serialize` repeats it, after all else. */
  readonly inWatchedString: boolean;
  /** The modes that bear on reports. One that the dialect lacks is absent. */
  readonly modes: {
    /** DECOM: positions are confined to the margins. */
    readonly origin?: boolean;
    /** KAM: keys send nothing. */
    readonly keyboardLocked?: boolean;
    /** S8C1T: replies start with 8-bit controls. */
    readonly eightBitControls?: boolean;
    /** The alternate screen is on show. */
    readonly alternateScreen?: boolean;
    /** Mode 2004, which line editors set while they read a line. */
    readonly bracketedPaste?: boolean;
  };
  /** How many cells of the default size wide and high each cell of a row on the screen is. */
  rowScale(row: number): { width: number; height: number };
  /** The event that sends these sequences to the host, in the terminal's encoding and after S8C1T with 8-bit controls. */
  reply(data: string): Send;
  /** Runs whole sequences and text through the dialect alone, unseen by any extension. */
  execute(data: string): WireEvent[];
  /** From a sequence handler: hands over every byte that follows this sequence. */
  divert(diversion: Diversion): void;
  /**
   * Ends any diversion or unfinished sequence, and parses `held` as if the host had just sent it.
   * A diversion that calls this must pass the rest of its bytes too, and return no `resumeAt`.
   */
  resume(...held: Uint8Array[]): WireEvent[];
}

/**
 * The host that a `Terminal` gives to its extensions. One that needs these members names this type
 * in its `attach`. Another emulator's {@link ExtensionHost} may lack them.
 */
export interface TerminalHost extends ExtensionHost, ScaledImageHost {
  /** One cell of the screen on show, or of its scrollback. */
  cell(row: number, col: number): Cell;
  /** Puts other modes in place of the `watchedModes` that this extension's hooks gave. */
  watchModes(modes: readonly number[]): void;
  /** The one instance of a class that this terminal's extensions have in common. The first to ask makes it. */
  shared<T extends object>(kind: new () => T): T;
}

/**
 * Handles a sequence. `next` runs what would have handled it otherwise (later extensions, then the
 * dialect) and returns those events, so a handler can replace, observe or amend. It runs the
 * sequence as that arrived; for another, use `host.execute`. The `data` of an OSC starts with its number.
 */
export type SequenceHandler = (token: Token, next: () => WireEvent[]) => WireEvent[];

/**
 * Takes the header of a device control string, and returns the function that is shown its data as
 * that arrives: in pieces of UTF-8, which may end anywhere and are valid only during the call.
 */
export type StringWatcher = (header: DcsToken) => (piece: Uint8Array) => WireEvent[];

/**
 * Why rows moved: the `cursor` went past a margin, as by a line feed or a wrap; the host asked to
 * `scroll` (SU, SD); or it made an `edit`, by inserting or deleting rows (IL, DL).
 */
export type ScrollCause = 'cursor' | 'scroll' | 'edit';

/**
 * Functions that hear of changes to a fixed screen. Each is called as soon as the character or
 * sequence that made the change is done, so it can read the terminal as it was at that moment.
 * Those of one step are called in the order in which they stand here.
 */
export interface TerminalListeners {
  /** This many of the oldest rows have left the main screen's scrollback. */
  trim?: (rows: number) => void;
  /** The rows from `top` to `bottom` have moved up by `rows`, or down if that is negative. */
  scroll?: (rows: number, top: number, bottom: number, cause: ScrollCause) => void;
  /** The host sent LF, VT or FF. */
  lineFeed?: () => void;
  /** The other screen has come on show. */
  switchScreen?: (screen: 'main' | 'alternate') => void;
  /** One of the terminal's `modes` has a new value. */
  mode?: (name: string, value: boolean | number | string) => void;
}

/** A private mode that an extension owns. */
export interface ExtensionMode {
  /** Whether the mode is set. */
  get(): boolean;
  /** Sets or resets it, and returns the events that this causes. */
  set(on: boolean): WireEvent[];
}

/**
 * What an extension adds to one terminal.
 *
 * If a hook throws, or returns something other than events, the terminal skips that one step and
 * finishes its call. The call then throws the first such error, and its events come with the next.
 */
export interface ExtensionHooks {
  /**
   * Handlers by sequence, written without parameters: `CSI ? n`, `CSI SP q`, `ESC c`, `DCS $ q`,
   * `OSC 9`, `APC`, `PM`, `SOS`, or a control character itself, such as `'\x05'`. The final `any`, as in
   * `ESC ( any`, stands for each that has no handler of its own, and so does `OSC any`.
   */
  sequences?: Readonly<Record<string, SequenceHandler>>;
  /**
   * Watchers by DCS, such as `DCS q`. The handlers of the whole string still run at its end, unless
   * it is cancelled, and none of them can keep the data from a watcher.
   */
  watchers?: Readonly<Record<string, StringWatcher>>;
  /**
   * Likewise for other strings, such as `OSC 1337` and `APC`. The function that one returns is shown
   * all of the token's `data`, an OSC's number included.
   */
  stringWatchers?: Readonly<Record<string, () => (piece: Uint8Array) => WireEvent[]>>;
  /** They hear of line feeds, scrolling and the like, and leave the stream on the fast path. */
  listeners?: TerminalListeners;
  /** Sees each input first. `next` passes this or another input on, and returns its events. */
  input?: (event: Input, next: (event: Input) => WireEvent[]) => WireEvent[];
  /**
   * Private modes by number. The terminal sees to DECSET, DECRST, DECRQM, XTSAVE, XTRESTORE and
   * `serialize`; put them back in {@link reset}.
   */
  modes?: Readonly<Record<number, ExtensionMode>>;
  /**
   * The only private modes that this extension's handlers of `CSI ? h`, `l`, `s`, `r` and `$ p` care
   * about. A sequence that names none of them may then pass them by, which is quicker.
   */
  watchedModes?: readonly number[];
  /** Numbers to add to the primary device attributes (DA1), such as 4 for sixel, in the `xterm` dialect. */
  deviceAttributes?: readonly number[];
  /** Called after RIS (`full`) and DECSTR (`soft`), in a dialect that has them. */
  reset?: (kind: 'full' | 'soft') => WireEvent[];
  /** Called with the new size while the screen still has the old one. */
  beforeResize?: (cols: number, rows: number) => WireEvent[];
  /** Called after the embedder has changed the theme or the cell size. */
  configure?: (changed: { theme: boolean; cellSize: boolean }) => WireEvent[];
  /** Called after the size has changed, whether the embedder or the host asked for that. */
  resize?: () => WireEvent[];
  /**
   * The sequences that bring a fresh copy of this extension to its present state, `modes` aside.
   * They follow the screen's contents. Those of an extension that is diverting come last of all.
   * If `modes` is false, the caller wants nothing that changes what keys and the pointer send.
   * If `screen` is false, the screen on show is left out, so nothing may be drawn.
   * At most the newest `scrollback` rows above the screen are kept.
   */
  serialize?: (options?: {
    modes: boolean;
    screen?: boolean;
    scrollback?: number;
  }) => string | Uint8Array;
  /**
   * Likewise for what the extension keeps for the screen that is not on show. These sequences follow that
   * screen's contents, while the copy still shows it: no state may switch screens, since xterm.js
   * empties the alternate one as it is left. It is not called if that screen was never used or is left out.
   */
  serializeHiddenScreen?: (options: { modes: boolean; scrollback?: number }) => string | Uint8Array;
}

/** Adds sequences and input handling to a terminal. Sequences it does not name stay on the fast path. */
export interface Extension {
  /** Called once by each terminal that is given this extension. A `Terminal` passes a {@link TerminalHost}. */
  attach(host: ExtensionHost): ExtensionHooks;
}
