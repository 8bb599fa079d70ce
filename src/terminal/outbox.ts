import { VtwireError } from '../events/error.js';
import type { WireEvent } from '../events/index.js';

/** Far below the engine's own limit, which could strike in the middle of a command. */
const MAX_DEPTH = 100;

/**
 * The events of a terminal's calls, which extensions can nest. No event is lost to a throw: those
 * of a failed call go to the call around it, or else wait for the next.
 */
export class Outbox {
  /** What the innermost call has caused so far. Between calls, what a failed one left. */
  #events: WireEvent[] = [];
  #failure: { error: unknown } | undefined;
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
    const outerFailure = this.#failure;
    this.#failure = undefined;
    try {
      const events = this.collect(() => {
        action();
        if (this.#failure) throw this.#failure.error;
      });
      const isOwed = this.#depth === 0 && this.#events.length > 0;
      return isOwed ? this.#events.splice(0).concat(events) : events;
    } finally {
      this.#failure = outerFailure;
    }
  }

  /** Runs a call of an extension's, which is part of the embedder's call if one is under way. */
  join(action: () => void): WireEvent[] {
    return this.#depth > 0 ? this.collect(action) : this.call(action);
  }

  /** Returns the events of `action` alone, and leaves them out of the present call's. */
  collect(action: () => void): WireEvent[] {
    this.#isRunaway = this.#depth >= MAX_DEPTH || (this.#isRunaway && this.#depth > 0);
    if (this.#isRunaway) {
      throw new VtwireError('invalid-argument', 'An extension calls its terminal without end');
    }
    const outer = this.#events;
    const events: WireEvent[] = (this.#events = []);
    this.#depth++;
    try {
      action();
      return events;
    } catch (error) {
      for (const event of events) outer.push(event);
      throw error;
    } finally {
      this.#depth--;
      this.#events = outer;
    }
  }

  /**
   * Runs an extension's code. What that throws is deferred to the end of the call, so that it never
   * unwinds through the parser or a command.
   */
  guard<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.#failure ??= { error };
      return undefined;
    } finally {
      if (this.#depth === 1) this.#isRunaway = false;
    }
  }
}
