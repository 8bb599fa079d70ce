import type { ExtensionHost, Param, WireEvent } from '../../core/index.js';
import { History, type Options } from './history.js';
import { nextCell } from './mark.js';
import { Redraw } from './redraw.js';

export const BRACKETED_PASTE = 2004;
const MAX_FIELDS = 32;

/** Letters of our own. With them `serialize` gives a command, and the prompt to repaint, by their places. */
const RESTORE_COMMAND = 'vtwire-command';
const RESTORE_PROMPT = 'vtwire-prompt';

function readOptions(fields: readonly string[]): Options {
  const pairs = fields
    .map((field) => /^([^=]*)=(.*)$/s.exec(field))
    .filter((pair) => pair !== null);
  return new Map(pairs.map(([, name, value]) => [name!, value!]));
}

/** What the marks of one terminal's shell have said so far. */
export class Session {
  readonly history: History;
  readonly #host: ExtensionHost;
  readonly #redraw: Redraw;
  /** The latest prompt is not the first of its command, so its `B` does not start the input. */
  #isContinued = false;
  /**
   * Restoring reads the scrollback, which a resize makes dear. So one replay is taken, and another
   * only after RIS or if no resize has come between.
   */
  #replay: 'none' | 'begun' | 'over' = 'none';

  constructor(host: ExtensionHost) {
    this.#host = host;
    this.history = new History(host);
    this.#redraw = new Redraw(host);
  }

  /** Takes the data of an OSC 133. Returns whether it was a known mark. */
  mark(data: string): boolean {
    const [, letter = '', ...fields] = data.split(';', MAX_FIELDS);
    const options = readOptions(fields);
    if (letter === RESTORE_COMMAND || letter === RESTORE_PROMPT)
      return this.#restore(letter, options);
    if (!/^[ABCDP]$/.test(letter)) return false;
    // A shell inside a full-screen program leaves nothing that lasts.
    if (this.#host.modes.alternateScreen) return true;
    if (letter === 'A' || letter === 'P') this.#startPrompt(options);
    else if (letter === 'B') this.#startInput();
    else {
      this.#redraw.stop();
      this.#isContinued = false;
      if (letter === 'C') this.history.startOutput(options);
      else this.history.finish(fields[0]);
    }
    return true;
  }

  /** Before ED. Marks outlast erasing, and would otherwise claim the text that comes next. */
  erase(part: Param): void {
    if (this.#host.modes.alternateScreen) return;
    if (part === 0) this.history.forgetFrom(nextCell(this.#host));
    else if (part === 2) this.history.forgetFrom({ row: 1, col: 1 });
  }

  /** Before DECRST. The end of bracketed paste tells that the line was entered, even if no `C` follows. */
  resetModes(modes: readonly Param[]): void {
    if (modes.includes(BRACKETED_PASTE) && this.#host.modes.bracketedPaste) this.#redraw.stop();
  }

  beforeResize(cols: number): WireEvent[] {
    if (this.#replay === 'begun') this.#replay = 'over';
    return cols === this.#host.cols ? [] : this.#redraw.blank(cols);
  }

  clear(): void {
    this.history.clear();
    this.#redraw.stop();
    this.#isContinued = false;
    this.#replay = 'none';
  }

  serialize(): string {
    const bodies = this.history.spell().map((options) => `${RESTORE_COMMAND};${options}`);
    const prompt = [this.#redraw.spell(), this.#isContinued ? 'k=s' : ''].filter(Boolean);
    if (prompt.length) bodies.push([RESTORE_PROMPT, ...prompt].join(';'));
    return bodies.map((body) => `\x1b]133;${body}\x1b\\`).join('');
  }

  /** The option `k` gives the prompt's kind: initial (i), on the right (r), or a continuation (s, c). */
  #startPrompt(options: Options): void {
    const kind = options.get('k') ?? 'i';
    this.#isContinued = kind !== 'i' && this.history.current?.getMark('B') !== undefined;
    if (kind === 'i') this.history.startPrompt();
    if (kind !== 'r' && this.history.current?.state === 'editing')
      this.#redraw.startPrompt(options, kind !== 'i');
  }

  #startInput(): void {
    if (!this.#isContinued) this.history.startInput();
    this.#redraw.startInput();
  }

  #restore(letter: string, options: Options): boolean {
    if (this.#replay === 'over') return false;
    this.#replay = 'begun';
    if (letter === RESTORE_COMMAND) this.history.restore(options);
    else {
      this.#redraw.restore(options);
      this.#isContinued = options.has('k');
    }
    return true;
  }
}
