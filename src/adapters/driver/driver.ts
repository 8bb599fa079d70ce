import {
  checkFunction,
  checkObject,
  concatBytes,
  type ErrorCode,
  type Input,
  invalid,
  optionsOf,
  type Place,
  VtwireError,
  type WireEvent,
} from '../../core/index.js';
import { ChangeTracker, Terminal, xterm, type XtermModes } from '../../entries/terminal.js';
import { clicking, keystroke, typing } from './inputs.js';
import { onDroppedOutput } from './node-pty.js';
import { Recorder } from './recorder.js';
import {
  describePattern,
  describeScreen,
  hasChanged,
  isMidFrame,
  isPattern,
  locate,
  matchText,
  safeEnd,
} from './screen.js';
import type {
  ClickOptions,
  ProgramDriverOptions,
  ProgramExit,
  Pty,
  SettleOptions,
  WaitOptions,
  WaitTextOptions,
} from './types.js';
import { after, checkDelay, Waits } from './waits.js';

const SCROLLBACK = 10_000;

// In milliseconds.
const TIMEOUT = 10_000;
const QUIET = 100;
/** How long a program has to end after a hang-up, before it is killed. */
const GRACE = 1000;

const PTY_METHODS = ['onData', 'onExit', 'write', 'resize', 'kill'] as const;

function describeExit({ exitCode, signal }: ProgramExit): string {
  return `The program ended ${signal ? `by signal ${signal}` : `with status ${exitCode}`}`;
}

/**
 * Joins a terminal to a program on a pty, to use that program as a person would. Keys, pastes and
 * clicks are encoded as the program has asked, and its queries are answered. Make the driver as soon
 * as the pty is open, so that it misses no output.
 *
 * A wait that fails throws `wait-timed-out` or `program-ended`, and input to a program that has ended
 * throws `program-ended`. The message shows the screen.
 *
 * @example
 * const vim = new ProgramDriver(spawn('vim', ['notes.txt'], { encoding: null }));
 * await vim.waitForText('"notes.txt"');
 * vim.type(':q\n');
 * const { exitCode } = await vim.waitForExit();
 */
export class ProgramDriver<Modes extends object = XtermModes> {
  /** Read the screen from this. Leave its input and its size to the driver. */
  readonly terminal: Terminal<Modes>;
  readonly #pty: Pty;
  readonly #timeout: number;
  readonly #recorder: Recorder | undefined;
  readonly #onEvent: ((event: WireEvent) => void) | undefined;
  readonly #waits = new Waits();
  #exit: ProgramExit | undefined;

  constructor(pty: Pty, options?: ProgramDriverOptions<Modes>) {
    checkObject('pty', pty);
    for (const name of PTY_METHODS) checkFunction(`pty.${name}`, Reflect.get(pty, name));
    const { terminal, timeout = TIMEOUT, record, onEvent } = optionsOf(options);
    if (record !== undefined) checkFunction('record', record, 'invalid-option');
    if (onEvent !== undefined) checkFunction('onEvent', onEvent, 'invalid-option');
    if (terminal !== undefined && !(Object(terminal) as Partial<Terminal>).dialect)
      throw invalid('terminal', terminal, 'a Terminal', 'invalid-option');
    this.#pty = pty;
    this.#timeout = checkDelay('timeout', timeout);
    this.#onEvent = onEvent;

    const usual = { dialect: xterm, cols: pty.cols, rows: pty.rows, scrollback: SCROLLBACK };
    this.terminal = terminal ?? (new Terminal(usual) as Terminal as Terminal<Modes>);
    const { cols, rows } = this.terminal;
    if (cols !== pty.cols || rows !== pty.rows) pty.resize(cols, rows);
    this.#recorder = record && new Recorder(record, cols, rows);
    const takeOutput = this.#takeOutput.bind(this);
    pty.onData(takeOutput);
    onDroppedOutput(pty, takeOutput);
    pty.onExit((exit) => {
      this.#takeExit(exit);
    });
  }

  /** How the program ended, or `undefined` while it runs. */
  get exit(): ProgramExit | undefined {
    return this.#exit;
  }

  /** Presses the key of each character in turn. A line break is Enter. */
  type(text: string): void {
    if (typeof text !== 'string') throw invalid('text', text, 'a string');
    this.#send(typing(text));
  }

  /** Presses keys by the names that `parseKey` reads, such as `Enter`, `F5` and `Ctrl+C`. */
  press(...names: string[]): void {
    this.#send(names.flatMap(keystroke));
  }

  /** Pastes text, in brackets if the program has asked for them. */
  paste(text: string): void {
    this.#send([{ type: 'paste', text }]);
  }

  /**
   * Clicks a cell of the screen, or the first cell of the topmost match there.
   *
   * @throws `cannot-click` if the text is not on the screen, or the program would not hear the click.
   */
  click(target: Place | string | RegExp, options?: ClickOptions): void {
    const place = locate(this.terminal, target);
    if (!place) {
      const text = describePattern(target as string | RegExp);
      throw this.#failure('cannot-click', `There is no ${text} on the screen to click`);
    }
    if (!this.#send(clicking(this.terminal, place, optionsOf(options))).length)
      throw this.#failure('cannot-click', 'The program has not asked for the mouse');
  }

  /** Gives any other input, such as a turn of the wheel, a step of a drag or a change of focus. */
  input(input: Input): void {
    this.#send([input]);
  }

  /** Resizes the terminal and the pty together. */
  resize(cols: number, rows: number): void {
    this.#checkRunning();
    const events = this.terminal.resize(cols, rows);
    this.#resizePty(cols, rows);
    this.#forward(events);
    this.#waits.check();
  }

  /**
   * Waits until the screen or its scrollback holds some text, which it may already do. A match can
   * span lines, which are joined by `\n`. Returns the text that matched.
   */
  async waitForText(pattern: string | RegExp, options?: WaitTextOptions): Promise<string> {
    if (!isPattern(pattern)) throw invalid('pattern', pattern, 'a string or a RegExp');
    const { scrollback = true } = optionsOf(options);
    let match: string | undefined;
    const isFound = (): boolean =>
      (match = matchText(this.terminal, pattern, scrollback)) !== undefined;
    await this.#wait(describePattern(pattern), isFound, options);
    return match!;
  }

  /** Waits until a function returns true. It is called now, and whenever the terminal may have changed. */
  async waitFor(condition: () => boolean, options?: WaitOptions): Promise<void> {
    checkFunction('condition', condition);
    await this.#wait(String(condition), condition, options);
  }

  /**
   * Waits until the screen has stayed as it is for a while, or the program has ended. A screen is not
   * settled while the program holds it back with synchronized output (mode 2026).
   */
  async waitUntilSettled(options?: SettleOptions): Promise<void> {
    const quiet = checkDelay('quiet', optionsOf(options).quiet ?? QUIET);
    const tracker = new ChangeTracker(this.terminal);
    let isQuiet = false;
    let cancelTimer: (() => void) | undefined;
    const isSettled = (): boolean => {
      // A tracker's first answer is that everything has changed.
      if (hasChanged(tracker.take())) {
        isQuiet = false;
        cancelTimer?.();
        cancelTimer = after(quiet, () => {
          isQuiet = true;
          this.#waits.check();
        });
      }
      return this.#exit !== undefined || (isQuiet && !isMidFrame(this.terminal));
    };
    try {
      await this.#wait('the screen to settle', isSettled, options);
    } finally {
      cancelTimer?.();
    }
  }

  /** Waits until the program has ended. The terminal then holds all its output. */
  async waitForExit(options?: WaitOptions): Promise<ProgramExit> {
    await this.#wait('the program to end', () => this.#exit !== undefined, options);
    return this.#exit!;
  }

  /** Hangs up on the program if it still runs, kills it a second later if need be, and waits for its end. */
  async close(): Promise<ProgramExit> {
    if (!this.#exit) this.#pty.kill();
    const outcome = await this.#waits.until(() => this.#exit !== undefined, GRACE);
    if (outcome === 'timed-out') this.#pty.kill('SIGKILL');
    return this.waitForExit({ timeout: TIMEOUT });
  }

  #takeOutput(data: string | Uint8Array): void {
    for (let start = 0, end; start < data.length; start = end) {
      // A wait must see each row before the scrollback drops it.
      end = this.#waits.isEmpty ? data.length : safeEnd(this.terminal, data, start);
      const piece = data.slice(start, end);
      this.#recorder?.output(piece);
      this.#forward(this.terminal.write(piece));
      this.#waits.check();
    }
  }

  #takeExit({ exitCode, signal }: ProgramExit): void {
    this.#exit = signal ? { exitCode, signal } : { exitCode };
    this.#recorder?.end();
    this.#forward(this.terminal.end());
    this.#waits.end();
  }

  #send(inputs: readonly Input[]): WireEvent[] {
    this.#checkRunning();
    const events = inputs.flatMap((input) => this.terminal.input(input));
    this.#forward(events);
    return events;
  }

  #forward(events: readonly WireEvent[]): void {
    const sent: Uint8Array[] = [];
    for (const event of events) {
      if (event.type === 'send') sent.push(event.bytes);
      else if (event.type === 'resize') this.#resizePty(event.cols, event.rows);
    }
    if (sent.length && !this.#exit) this.#pty.write(concatBytes(sent));
    for (const event of events) this.#onEvent?.(event);
  }

  #resizePty(cols: number, rows: number): void {
    this.#recorder?.resize(cols, rows);
    if (!this.#exit) this.#pty.resize(cols, rows);
  }

  async #wait(what: string, isMet: () => boolean, options?: WaitOptions): Promise<void> {
    const timeout = checkDelay('timeout', optionsOf(options).timeout ?? this.#timeout);
    const outcome = await this.#waits.until(isMet, timeout);
    if (outcome === 'timed-out')
      throw this.#failure('wait-timed-out', `Waited ${timeout} ms for ${what}`);
    if (outcome === 'ended')
      throw this.#failure(
        'program-ended',
        `${describeExit(this.#exit!)} while waiting for ${what}`,
      );
  }

  #checkRunning(): void {
    if (this.#exit) throw this.#failure('program-ended', describeExit(this.#exit));
  }

  #failure(code: ErrorCode, reason: string): VtwireError {
    return new VtwireError(code, `${reason}. ${describeScreen(this.terminal)}`);
  }
}
