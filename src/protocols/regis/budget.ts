import type { Problem } from '../../core/index.js';

/** Work is counted in units of about a nanosecond. */
const enum Allowance {
  PerCharacter = 10_000,
  /** What a reader starts with, and can save up. */
  Saved = 300_000_000,
}

/**
 * Keeps the time spent on a stream in proportion to its length: three characters can erase the
 * screen, and two can call a macrograph that calls a million others.
 */
export class WorkBudget {
  readonly #report: (problem: Problem) => void;
  #left: number = Allowance.Saved;
  /** Until half is saved up again, further refusals are part of the same trouble. */
  #hasReported = false;

  constructor(report: (problem: Problem) => void) {
    this.#report = report;
  }

  /** Takes account of characters from the host. */
  earn(characters = 1): void {
    this.#left = Math.min(this.#left + characters * Allowance.PerCharacter, Allowance.Saved);
    if (this.#left > Allowance.Saved / 2) this.#hasReported = false;
  }

  /** Pays for work that is done. The last piece may leave a debt. */
  spend(units: number): void {
    this.#left -= units;
  }

  /** Whether more work may begin. If not, reports its loss. */
  admit(): boolean {
    if (this.#left > 0) return true;
    if (!this.#hasReported) {
      const reason = 'the stream asks for far more work than its length allows';
      const message = `Dropped marks and macrographs: ${reason}`;
      this.#report({ type: 'problem', code: 'too-much-drawing', message });
    }
    this.#hasReported = true;
    return false;
  }
}
