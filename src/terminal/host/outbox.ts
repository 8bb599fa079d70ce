import { VtwireError, type WireEvent } from '../../core/index.js';

/** Far below the engine's own limit, which could strike in the middle of a command. */
const MAX_DEPTH = 100;

/** Boxed, since even `undefined` can be thrown. */
interface Failure {
  error: unknown;
}

/**
 * The events of a terminal's calls, which extensions can nest. No event is lost to a throw: those
 * of a failed call go to the call around it, or else wait for the next.
 */
export class Outbox {
  /** What the calls under way have caused, the innermost last. Between calls, what a failed one left. */
  readonly #events: WireEvent[] = [];
  #failure: Failure | undefined;
  #depth = 0;
  /** Once the limit is met nothing more nests, or a handler that recurs twice would never end. */
  #isRunaway = false;

  add(event: WireEvent): void {
    this.#events.push(event);
  }

  addAll(events: readonly WireEvent[]): void {
    for (const event of events) this.#events.push(event);
  }

  /** Runs a call of the embedder's. Returns its events, or throws the first error that was deferred. */
  call(action: () => void): WireEvent[] {
    const first = this.#enter();
    const outerFailure = this.#takeFailure();
    this.guard(action);
    const failure = this.#takeFailure();
    this.#failure = outerFailure;
    this.#depth--;
    if (failure) throw failure.error;
    return this.#take(first);
  }

  /**
   * Runs a call of an extension's, which is part of the embedder's call if one is under way.
   * Returns its events, and leaves them out of that call's.
   */
  join(action: () => void): WireEvent[] {
    if (this.#depth === 0) return this.call(action);
    const first = this.#enter();
    try {
      action();
    } finally {
      this.#depth--;
    }
    return this.#take(first);
  }

  /**
   * Runs an extension's code. What that throws is deferred to the end of the call, so that it never
   * unwinds through the parser or a command.
   */
  guard<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.defer(error);
      return undefined;
    } finally {
      if (this.#depth === 1) this.#isRunaway = false;
    }
  }

  /** Keeps an error for the end of the call, unless that has one already. */
  defer(error: unknown): void {
    this.#failure ??= { error };
  }

  /** Starts a call. Returns the index of the first event that is its own. */
  #enter(): number {
    if (this.#isRunaway || this.#depth >= MAX_DEPTH) {
      this.#isRunaway = true;
      throw new VtwireError('invalid-argument', 'An extension calls its terminal without end');
    }
    return this.#depth++ === 0 ? 0 : this.#events.length;
  }

  #take(first: number): WireEvent[] {
    return first === this.#events.length ? [] : this.#events.splice(first);
  }

  #takeFailure(): Failure | undefined {
    const failure = this.#failure;
    this.#failure = undefined;
    return failure;
  }
}
