// For `--fields`: asks for the properties of each feature, and reads a line of standard input for each.
import { createInterface, type Interface } from 'node:readline';
import type { Io } from '../command.js';
import { warn } from '../messages.js';

export interface Question {
  id: number;
  field: string;
}

export class Questions {
  readonly #fields: readonly string[];
  readonly #io: Io;
  /** Tracing goes on meanwhile, so those of several features may be open. */
  #open: Question[] = [];
  #shown: Question | undefined;
  readonly #lines: string[] = [];
  #reader: Interface | undefined;
  #hasEnded = false;
  #wake: (() => void) | undefined;

  constructor(fields: readonly string[], io: Io) {
    this.#fields = fields;
    this.#io = io;
  }

  /** The feature that has waited longest for an answer. */
  get firstId(): number | undefined {
    return this.#open[0]?.id;
  }

  /** Starts to listen. */
  start(): void {
    if (this.#fields.length === 0) return;
    const { stdin } = this.#io;
    // The terminal keeps its own line editing, and Ctrl-C stays a signal.
    this.#reader = createInterface({ input: stdin, terminal: false, crlfDelay: Infinity });
    this.#reader.on('line', (line) => {
      // A stray Enter would otherwise shift every later answer onto the wrong feature.
      if ('isTTY' in stdin && stdin.isTTY && this.#lines.length >= this.#open.length)
        warn(this.#io, 'ignored that line; end a feature first, and type when asked');
      else this.#lines.push(line.trim());
      this.#wake?.();
    });
    this.#reader.on('close', () => {
      this.#hasEnded = true;
      this.#wake?.();
    });
  }

  add(id: number): void {
    for (const field of this.#fields) this.#open.push({ id, field });
  }

  remove(id: number): void {
    this.#open = this.#open.filter((question) => question.id !== id);
  }

  /** Asks the first open question, and resolves when `takeAnswers` has something to do. */
  ask(): Promise<void> {
    const [question] = this.#open;
    if (this.#lines.length > 0 || this.#hasEnded) return Promise.resolve();
    if (question && question !== this.#shown)
      warn(this.#io, `feature ${question.id}: type its ${question.field}`);
    this.#shown = question;
    return new Promise((resolve) => (this.#wake = resolve));
  }

  takeAnswers(): (Question & { text: string })[] {
    const texts = this.#lines.splice(0, this.#open.length);
    const answers = this.#open.splice(0, texts.length).map((it, i) => ({ ...it, text: texts[i]! }));
    if (this.#hasEnded) this.#giveUp();
    return answers;
  }

  close(): void {
    this.#reader?.close();
    this.#giveUp();
    const unused = this.#lines.filter(Boolean).length;
    if (unused > 0)
      warn(this.#io, `warning: standard input had ${unused} more than the values asked for`);
  }

  #giveUp(): void {
    for (const { id, field } of this.#open.splice(0))
      warn(this.#io, `warning: feature ${id} has no ${field}`);
  }
}
