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
    const outer = this.#enter();
    const outerFailure = this.#takeFailure();
    this.guard(action);
    const failure = this.#takeFailure();
    this.#failure = outerFailure;
    const events = this.#leave(outer);
    if (failure) {
      this.addAll(events);
      throw failure.error;
    }
    return this.#depth === 0 && outer.length > 0 ? outer.splice(0).concat(events) : events;
  }

  /**
   * Runs a call of an extension's, which is part of the embedder's call if one is under way.
   * Returns its events, and leaves them out of that call's.
   */
  join(action: () => void): WireEvent[] {
    if (this.#depth === 0) return this.call(action);
    const outer = this.#enter();
    try {
      action();
    } catch (error) {
      const events = this.#leave(outer);
      this.addAll(events);
      throw error;
    }
    return this.#leave(outer);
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

  /** Starts a list of events. Returns the one that it interrupts. */
  #enter(): WireEvent[] {
    this.#isRunaway ||= this.#depth >= MAX_DEPTH;
    if (this.#isRunaway) {
      throw new VtwireError('invalid-argument', 'An extension calls its terminal without end');
    }
    const outer = this.#events;
    this.#events = [];
    this.#depth++;
    return outer;
  }

  #leave(outer: WireEvent[]): WireEvent[] {
    const events = this.#events;
    this.#events = outer;
    this.#depth--;
    return events;
  }

  #takeFailure(): { error: unknown } | undefined {
    const failure = this.#failure;
    this.#failure = undefined;
    return failure;
  }
}
