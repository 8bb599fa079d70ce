import type { Modifiers, WireEvent } from '../../core/index.js';
import type { Terminal, XtermModes } from '../../entries/terminal.js';

/** How a program ended. */
export interface ProgramExit {
  /** The status that it gave. */
  exitCode: number;
  /** The number of the signal that killed it; 0 or absent if none did. */
  signal?: number;
}

/** A program on a pseudo-terminal. What node-pty's `spawn` returns has this shape. */
export interface Pty {
  /** The present width, if the pty knows it. */
  readonly cols?: number;
  /** The present height, if the pty knows it. */
  readonly rows?: number;
  /** Adds a listener to the program's output. Bytes are exact; a string has lost any that were not UTF-8. */
  onData(listener: (data: string | Uint8Array) => void): unknown;
  /** Adds a listener to the program's end, which comes after the last of its output. */
  onExit(listener: (exit: ProgramExit) => void): unknown;
  /** Takes input. The driver always gives bytes, which node-pty takes though its types name a string. */
  write(data: string | Uint8Array): unknown;
  /** Tells the program of a new size. */
  resize(cols: number, rows: number): unknown;
  /** Hangs up on the program, or sends it the named signal. */
  kill(signal?: string): unknown;
}

/** Options of a {@link ProgramDriver}. */
export interface ProgramDriverOptions<Modes extends object = XtermModes> {
  /** The default is an xterm of the pty's size, with 10,000 rows of scrollback and no extensions. */
  terminal?: Terminal<Modes>;
  /** How long a wait may take, in milliseconds. The default is 10,000. */
  timeout?: number;
  /** Is given an asciicast of version 2 as that grows, one line at a time, each with its line feed. */
  record?: (line: string) => void;
  /** Is given each of the terminal's events, such as a title, the bell or a problem. */
  onEvent?: (event: WireEvent) => void;
}

/** Options of every wait. */
export interface WaitOptions {
  /** In milliseconds, or `Infinity`. The default is the driver's. */
  timeout?: number;
}

/** Options of {@link ProgramDriver.waitForText}. */
export interface WaitTextOptions extends WaitOptions {
  /** Whether text that has scrolled off the screen counts. By default it does. */
  scrollback?: boolean;
}

/** Options of {@link ProgramDriver.waitUntilSettled}. */
export interface SettleOptions extends WaitOptions {
  /** How long the screen must stay as it is, in milliseconds. The default is 100. */
  quiet?: number;
}

/** Options of {@link ProgramDriver.click}: the button, and the keys that are held. */
export interface ClickOptions extends Modifiers {
  /** The default is `left`. */
  button?: 'left' | 'middle' | 'right';
}
