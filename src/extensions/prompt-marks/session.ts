import type { ExtensionHost, Param, WireEvent } from '../../core/index.js';
import { History } from './history.js';
import { nextCell } from './mark.js';
import { type Options, readEscapedCommandLine, readOptions } from './options.js';
import { Redraw } from './redraw.js';

export const BRACKETED_PASTE = 2004;
/** The OSC that FinalTerm defined, and that VS Code's is a variant of. */
const FINAL_TERM = 133;
const MAX_FIELDS = 32;

/** Letters of our own. With them `serialize` gives a command, and the prompt to repaint, by their places. */
const RESTORE_COMMAND = 'vtwire-command';
const RESTORE_PROMPT = 'vtwire-prompt';

/**
 * VS Code's letters, with the fields of the OSC 133 that each stands for. Its prompts do not say how
 * much is repainted, so they are taken to repaint no more than bash does.
 */
const VS_CODE_MARKS = /* @__PURE__ */ new Map([
  ['A', ['A', 'redraw=last']],
  ['B', ['B']],
  ['C', ['C']],
  ['D', ['D']],
  ['F', ['A', 'k=s']],
  ['G', ['B']],
  ['H', ['P', 'k=r']],
  ['I', ['B']],
]);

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

  /** Takes the data of an OSC 133 or 633. Returns `undefined` unless it is a known mark. */
  mark(data: string): WireEvent[] | undefined {
    const [number, letter = '', ...fields] = data.split(';', MAX_FIELDS);
    if (Number(number) === FINAL_TERM) return this.#follow([letter, ...fields]);
    if (letter !== 'E') return this.#follow(VS_CODE_MARKS.get(letter)?.concat(fields) ?? []);
    if (!this.#host.modes.alternateScreen)
      this.history.setCommandLine(readEscapedCommandLine(fields[0]));
    return [];
  }

  /** Before ED. Marks outlast erasing, and would otherwise claim the text that comes next. */
  erase(part: Param): WireEvent[] {
    if (this.#host.modes.alternateScreen || (part !== 0 && part !== 2)) return [];
    const events = part === 0 ? this.#redraw.removeStaleCopy() : [];
    const from = part === 0 ? nextCell(this.#host) : { row: 1, col: 1 };
    this.history.forgetFrom(from);
    this.#redraw.forgetFrom(from);
    return events;
  }

  /** Before DECRST. The end of bracketed paste tells that the line was entered, even if no `C` follows. */
  resetModes(modes: readonly Param[]): void {
    if (modes.includes(BRACKETED_PASTE) && this.#host.modes.bracketedPaste) this.#redraw.stop();
  }

  beforeResize(cols: number): WireEvent[] {
    if (this.#replay === 'begun') this.#replay = 'over';
    return this.#redraw.beforeResize(cols);
  }

  afterResize(): void {
    this.#redraw.afterResize();
  }

  clear(): void {
    this.history.clear();
    this.#redraw.clear();
    this.#isContinued = false;
    this.#replay = 'none';
  }

  serialize(): string {
    const bodies = this.history.spell().map((options) => `${RESTORE_COMMAND};${options}`);
    const prompt = this.#redraw.spell().concat(this.#isContinued ? 'k=s' : []);
    if (prompt.length) bodies.push([RESTORE_PROMPT, ...prompt].join(';'));
    return bodies.map((body) => `\x1b]133;${body}\x1b\\`).join('');
  }

  #follow([letter = '', ...fields]: readonly string[]): WireEvent[] | undefined {
    const options = readOptions(fields);
    if (letter === RESTORE_COMMAND || letter === RESTORE_PROMPT)
      return this.#restore(letter, options) ? [] : undefined;
    if (!/^[ABCDP]$/.test(letter)) return undefined;
    // A shell inside a full-screen program leaves nothing that lasts.
    if (this.#host.modes.alternateScreen) return [];
    if (letter === 'A' || letter === 'P') return this.#startPrompt(letter, options);
    if (letter === 'B') this.#startInput();
    else {
      this.#redraw.stop();
      this.#isContinued = false;
      if (letter === 'C') this.history.startOutput(options);
      else this.history.finish(fields[0]);
    }
    return [];
  }

  /** The option `k` gives the prompt's kind: initial (i), on the right (r), or a continuation (s, c). */
  #startPrompt(letter: 'A' | 'P', options: Options): WireEvent[] {
    const kind = options.get('k') ?? 'i';
    const events = this.#redraw.removeStaleCopy();
    this.#isContinued = kind !== 'i' && this.history.current?.getMark('B') !== undefined;
    if (kind === 'i') this.history.startPrompt();
    this.#redraw.readExtent(options);
    if (kind === 'r' || this.history.current?.state !== 'editing') return events;
    // kitty's `A;k=s` stands where a repaint starts, and Ghostty's `P;k=s` on each line within one.
    if (letter === 'P' && kind !== 'i') this.#redraw.continuePrompt();
    else this.#redraw.startPrompt();
    return events;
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
