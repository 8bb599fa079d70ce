import { invalid } from '../../core/index.js';

/** A timer takes any longer delay for none. */
const MAX_DELAY = 2 ** 31 - 1;

export function checkDelay(name: string, delay: number): number {
  if (typeof delay === 'number' && delay >= 0) return delay;
  throw invalid(name, delay, 'a number of milliseconds, from 0 up', 'invalid-option');
}

/** Starts a timer, and returns the function that cancels it. */
export function after(delay: number, action: () => void): () => void {
  // On a busy machine a timer can run before output that has already come. This lets that in first.
  let timer = setTimeout(() => (timer = setTimeout(action)), Math.min(delay, MAX_DELAY));
  return () => {
    clearTimeout(timer);
  };
}

export type Outcome = 'met' | 'timed-out' | 'ended';

/** The conditions that callers are waiting for. */
export class Waits {
  readonly #checks = new Set<() => void>();
  #hasEnded = false;

  get isEmpty(): boolean {
    return this.#checks.size === 0;
  }

  /** Tries a condition now and at each {@link check}. If it throws, so does the wait. */
  async until(isMet: () => boolean, timeout: number): Promise<Outcome> {
    let check!: () => void;
    let cancelTimer!: () => void;
    try {
      return await new Promise<Outcome>((resolve, reject: (error: Error) => void) => {
        cancelTimer = after(timeout, () => {
          resolve('timed-out');
        });
        check = () => {
          try {
            const outcome = isMet() ? 'met' : this.#hasEnded ? 'ended' : undefined;
            if (!outcome) return;
            this.#checks.delete(check);
            resolve(outcome);
          } catch (error) {
            reject(error as Error);
          }
        };
        this.#checks.add(check);
        check();
      });
    } finally {
      cancelTimer();
      this.#checks.delete(check);
    }
  }

  check(): void {
    for (const check of [...this.#checks]) check();
  }

  /** Nothing more can change, so a condition that does not hold now never will. */
  end(): void {
    this.#hasEnded = true;
    this.check();
  }
}
