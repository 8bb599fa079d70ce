import type { ScrollCause, TerminalListeners } from '../../core/index.js';
import { type MoveLog, Screen } from '../screen/screen.js';
import { Outbox } from './outbox.js';

/** What notices are about. */
interface Subject {
  readonly screen: Screen;
  readonly modes: object;
  readonly outbox: Outbox;
}

type Modes = Readonly<Record<string, boolean | number | string>>;

/**
 * Keeps what a command does until it is done, and then tells the listeners. They may write or resize,
 * which no command could bear in its midst.
 */
export class Notices implements MoveLog {
  /** Whether {@link deliverMoves} has anything to tell. */
  hasMoves = false;
  readonly #subject: Subject;
  #listeners: readonly TerminalListeners[] = [];

  #isLineFed = false;
  /** One step scrolls only one region, so its scrolls add up. */
  #rows = 0;
  #top = 0;
  #bottom = 0;
  #cause: ScrollCause = 'cursor';

  // The rest is found by comparing with what the listeners were last told.
  #trimmed: number;
  #isMain: boolean;
  /** Absent unless someone listens to them. */
  #modes: Modes | undefined;

  constructor(subject: Subject) {
    const { screen } = subject;
    this.#subject = subject;
    this.#trimmed = screen.main.trimmed;
    this.#isMain = screen.grid === screen.main;
  }

  setListeners(listeners: readonly TerminalListeners[]): void {
    this.#listeners = listeners;
    this.#modes = listeners.some(({ mode }) => mode)
      ? (this.#modes ?? { ...this.#subject.modes })
      : undefined;
  }

  lineFed(): void {
    this.#isLineFed = this.hasMoves = true;
  }

  scrolled(rows: number, top: number, bottom: number, cause: ScrollCause): void {
    this.#rows += rows;
    this.#top = top;
    this.#bottom = bottom;
    this.#cause = cause;
    this.hasMoves = true;
  }

  /** After a step that can only have moved the cursor and the rows. */
  deliverMoves(): void {
    const { trimmed } = this.#subject.screen.main;
    const trims = trimmed - this.#trimmed;
    if (!this.hasMoves && trims === 0) return;
    const [rows, top, bottom, cause] = [this.#rows, this.#top + 1, this.#bottom + 1, this.#cause];
    const isLineFed = this.#isLineFed;
    this.#trimmed = trimmed;
    this.#rows = 0;
    this.#isLineFed = this.hasMoves = false;
    // Each line of output comes this way, so it makes no closure for `guard`.
    for (const listeners of this.#listeners) {
      try {
        if (trims !== 0) listeners.trim?.(trims);
        if (rows !== 0) listeners.scroll?.(rows, top, bottom, cause);
        if (isLineFed) listeners.lineFeed?.();
      } catch (error) {
        this.#subject.outbox.defer(error);
      }
    }
  }

  /** After any other step. */
  deliverAll(): void {
    this.deliverMoves();
    const { screen } = this.#subject;
    if (this.#isMain !== (screen.grid === screen.main)) {
      this.#isMain = !this.#isMain;
      const shown = this.#isMain ? 'main' : 'alternate';
      this.#tell((listeners) => listeners.switchScreen?.(shown));
    }
    if (this.#modes) this.#deliverModes(this.#modes, this.#subject.modes as Modes);
  }

  #deliverModes(before: Modes, now: Modes): void {
    const changes = Object.entries(now).filter(([name, value]) => value !== before[name]);
    if (changes.length) this.#modes = { ...now };
    for (const [name, value] of changes) this.#tell((listeners) => listeners.mode?.(name, value));
  }

  #tell(call: (listeners: TerminalListeners) => void): void {
    for (const listeners of this.#listeners)
      this.#subject.outbox.guard(() => {
        call(listeners);
      });
  }
}
