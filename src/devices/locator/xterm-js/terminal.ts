// xterm.js's types are spelled out, so that it need not be installed.

/** What xterm.js returns for a handler or a listener. */
export interface XtermJsDisposable {
  /** Removes it. */
  dispose(): void;
}

/** The part of an xterm.js terminal, 5.4 or later, that {@link LocatorAddon} uses. */
export interface XtermJsTerminal {
  readonly cols: number;
  readonly rows: number;
  readonly modes: { readonly originMode: boolean };
  /** In a browser, once the terminal is open. */
  readonly element?: unknown;
  /** The screen on show. Each has its own margins. */
  readonly buffer?: {
    readonly active: { readonly type: 'normal' | 'alternate' };
    /** Calls a listener after each change of screen. */
    onBufferChange(listener: () => void): XtermJsDisposable;
  };
  readonly parser: {
    /** Adds a handler of control sequences. */
    registerCsiHandler(
      id: { prefix?: string; intermediates?: string; final: string },
      handler: (params: (number | number[])[]) => boolean,
    ): XtermJsDisposable;
    /** Adds a handler of device control strings. */
    registerDcsHandler(
      id: { intermediates?: string; final: string },
      handler: (data: string, params: (number | number[])[]) => boolean,
    ): XtermJsDisposable;
    /** Adds a handler of escape sequences. */
    registerEscHandler(id: { final: string }, handler: () => boolean): XtermJsDisposable;
  };
  /** Calls a listener after each change of size. */
  onResize(listener: () => void): XtermJsDisposable;
  /** In a browser: drops the selection. */
  clearSelection?(): void;
  /** Sends data to the host. */
  input(data: string, wasUserInput?: boolean): void;
}
