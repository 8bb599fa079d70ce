import type { DcsToken, ExtensionHooks, Token, WireEvent } from '../../core/index.js';
import { WorkBudget } from './budget.js';
import type { RegisOutput } from './output.js';
import { dropsCommand, RegisReader } from './reader.js';
import type { RegisState } from './state.js';

/** Characters that may wait behind a request for a point. Past this, the request is given up. */
const MAX_UNREAD = 1 << 20;

/** The first parameter of `DCS = p`, which only `serialize` writes. */
export const enum Restore {
  /** `1 ; repeated`: the reader's state. So many characters of the next string are part of it. */
  State = 1,
  /** A request for a point is waiting, with this text behind it. */
  Request,
  /** `3 ; cols ; width ; height`: the pixels of the cells at the cursor. */
  Cells,
}

/** An output in a terminal. */
export interface RegisScreen extends RegisOutput {
  /** Puts what has been drawn into the cells. It comes before anything else touches them. */
  show(): void;
  /** The replies and problems since the last call. */
  takeEvents(): WireEvent[];
  /** Takes the registers' colours and repaints nothing, since restored cells bring their own. */
  restoreColors(colors: readonly string[]): void;
  /** Takes a string of {@link Restore.Cells}. */
  restoreCells(token: DcsToken): void;
}

/** Into printable ASCII, which any encoding carries. */
const escape = (text: string): string =>
  text.replace(/[^ -$&-~]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const unescape = (text: string): string =>
  text.replace(/%([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/**
 * The ReGIS of one terminal. The extension that draws and the locator share it, so that they agree
 * on coordinates, and so that drawing stops while the user is pointing.
 */
export class RegisSession {
  readonly budget = new WorkBudget((problem) => this.#screen?.report(problem));
  /** Whether someone answers `R(P(I))`, and serializes this session. */
  hasLocator = false;
  #screen: RegisScreen | undefined;
  #reader = this.#createReader();
  #isHooked = false;
  #isWatched = false;
  #isGivingUp = false;
  /** The characters of the present string so far, and how many of them a copy has read before. */
  #received = 0;
  #repeated = 0;
  /** The requests of the present string that a copy has answered before. */
  #answered = 0;
  #next = { repeated: 0, answered: 0 };

  get state(): Readonly<RegisState> {
    return this.#reader.state;
  }

  get hasScreen(): boolean {
    return this.#screen !== undefined;
  }

  /** Whether `R(P(I))` waits for the user. */
  get isWaiting(): boolean {
    return this.#reader.isWaiting;
  }

  drawOn(screen: RegisScreen): void {
    this.#screen = screen;
    this.reset();
  }

  /** The hooks that feed this session. Only the first extension to ask gets them. */
  takeHooks(): Pick<ExtensionHooks, 'watchers' | 'sequences'> {
    if (this.#isHooked) return {};
    this.#isHooked = true;
    const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
    return {
      watchers: {
        'DCS p': (header) => {
          this.#isWatched = true;
          const read = this.#begin(header);
          // Drops half of a character that the last string ended in.
          decoder.decode();
          return (piece) => read(decoder.decode(piece, { stream: true }));
        },
      },
      sequences: { 'DCS = p': (token, next) => this.#restore(token) ?? next() },
    };
  }

  /** Takes a whole string. It is read now only if the host has no watchers, as when there are just tokens. */
  end(token: DcsToken): WireEvent[] {
    return this.#isWatched ? this.#flush() : this.#begin(token)(token.data);
  }

  /** Goes on after the user has answered, as far as the next request. */
  proceed(): WireEvent[] {
    this.#reader.proceed();
    return this.#flush();
  }

  /** Runs an action during which no request waits. To hold data again at each would be quadratic. */
  withoutRequests<T>(action: () => T): T {
    const wasGivingUp = this.#isGivingUp;
    this.#isGivingUp = true;
    try {
      return action();
    } finally {
      this.#isGivingUp = wasGivingUp;
    }
  }

  /** RIS. */
  reset(): void {
    this.#reader = this.#createReader();
    this.#next = { repeated: 0, answered: 0 };
    this.#screen?.recolor(this.state.colors);
    this.#screen?.show();
  }

  /** The state but for a request. `isRepeated` says that the present string will follow, whole. */
  serialize(isRepeated: boolean): string {
    const saved = this.#reader.save();
    const repeated = isRepeated ? Math.max(this.#received, this.#repeated) : 0;
    return saved || repeated ? `\x1bP=${Restore.State};${repeated}p${escape(saved)}\x1b\\` : '';
  }

  /** The request that is waiting, if any, with what follows it. */
  serializeRequest(): string {
    return this.isWaiting ? `\x1bP=${Restore.Request}p${escape(this.#reader.unread)}\x1b\\` : '';
  }

  /** Starts a string, and returns the function that reads its text. */
  #begin({ params: [mode, answered] }: DcsToken): (text: string) => WireEvent[] {
    [this.#repeated, this.#answered] = [this.#next.repeated, this.#next.answered];
    // What version 0.2.0 serialized counts the next string's answered requests in a second parameter.
    this.#next = { repeated: 0, answered: Number(answered ?? 0) };
    this.#received = 0;
    if (dropsCommand(mode) && !this.#repeated) this.#reader.dropCommand();
    this.#screen?.show();
    return (text) => {
      this.#reader.write(text.slice(Math.max(0, this.#repeated - this.#received)));
      this.#received += text.length;
      return this.#flush();
    };
  }

  #createReader(): RegisReader {
    const reader = new RegisReader(this.budget, this.#screen);
    reader.onRequest = () => this.#answered-- <= 0 && this.hasLocator && !this.#isGivingUp;
    return reader;
  }

  /** Shows what has been read, and returns the events that it caused. */
  #flush(): WireEvent[] {
    if (this.#reader.unreadLength > MAX_UNREAD) return this.#giveUp();
    this.#screen?.show();
    return this.#screen?.takeEvents() ?? [];
  }

  #giveUp(): WireEvent[] {
    const message = `Gave up graphics input: the host sent over ${MAX_UNREAD} characters meanwhile`;
    const events = this.withoutRequests(() => this.proceed());
    return [{ type: 'problem', code: 'too-much-held-data', message }, ...events];
  }

  #restore(token: Token): WireEvent[] | undefined {
    if (token.type !== 'dcs') return undefined;
    const [part, repeated] = token.params;
    if (part === Restore.State) {
      this.#reader = this.#createReader();
      this.#reader.restore(unescape(token.data));
      this.#screen?.restoreColors(this.state.colors);
      this.#next.repeated = Number(repeated) || 0;
    } else if (part === Restore.Request) {
      this.#reader.isWaiting = this.hasLocator && !this.#isGivingUp;
      this.#reader.write(unescape(token.data));
    } else if (part === Restore.Cells && this.#screen) this.#screen.restoreCells(token);
    else return undefined;
    return this.#flush();
  }
}
