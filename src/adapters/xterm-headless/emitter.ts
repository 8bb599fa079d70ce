import type { IEvent } from './types.js';

/** Throws outside the present call, so that the error is seen and the stream goes on. */
export function throwLater(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}

/** One failed handler or callback must not hold up the writes behind it. */
export function attempt(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    throwLater(error);
  }
}

/** An event and the way to fire it. The progress addon makes its own from this class. */
export class Emitter<T = void> {
  /** Replaced and never changed, since a listener may add or remove one. */
  #entries: readonly { listener: (value: T) => unknown }[] = [];

  readonly event: IEvent<T> = (listener, thisArg?: unknown) => {
    const entry = { listener: (value: T): unknown => listener.call(thisArg, value) };
    this.#entries = [...this.#entries, entry];
    return {
      dispose: () => {
        entry.listener = () => undefined;
        this.#entries = this.#entries.filter((other) => other !== entry);
      },
    };
  };

  get hasListeners(): boolean {
    return this.#entries.length > 0;
  }

  fire(value: T): void {
    for (const { listener } of this.#entries) {
      try {
        listener(value);
      } catch (error) {
        throwLater(error);
      }
    }
  }

  dispose(): void {
    this.#entries = [];
  }
}
