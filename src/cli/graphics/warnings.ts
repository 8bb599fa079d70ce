import type { Io } from '../command.js';
import { warn } from '../messages.js';

/** A file of the wrong kind has a problem in nearly every byte. */
const MAX_WARNINGS = 20;

/** Prints the first few warnings, and counts the rest. */
export class Warnings {
  readonly #io: Io;
  #count = 0;
  #held: string[] | undefined;

  constructor(io: Io) {
    this.#io = io;
  }

  add(message: string): void {
    if (this.#count++ >= MAX_WARNINGS) return;
    if (this.#held) this.#held.push(message);
    else warn(this.#io, message);
  }

  /** Keeps warnings back until the end. */
  hold(): void {
    this.#held = [];
  }

  /** `advice` is given only where there were too many to print. */
  end(advice?: string): void {
    for (const message of this.#held ?? []) warn(this.#io, message);
    if (this.#count <= MAX_WARNINGS) return;
    warn(this.#io, `and ${this.#count - MAX_WARNINGS} more`);
    if (advice) warn(this.#io, advice);
  }
}
