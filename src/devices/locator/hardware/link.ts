import type { LocatorProblemCode, WireEvent } from '../../../core/index.js';
import type { Settings } from '../options.js';
import { Byte, Limit } from '../wire.js';

/**
 * The line to the host. It gathers the events of the present call, and keeps keys and reports in
 * the input silo while the embedder or the host has paused it.
 */
export class DeviceLink {
  readonly #settings: Settings;
  readonly #sendOverdue: () => void;
  #events: WireEvent[] = [];
  /** The events of one key or report make one entry. */
  readonly #silo: WireEvent[][] = [];
  readonly #pausedBy = new Set<'embedder' | 'host'>();

  /** `sendOverdue` runs after each call and after XON, for a report that was waiting for room. */
  constructor(settings: Settings, sendOverdue: () => void) {
    this.#settings = settings;
    this.#sendOverdue = sendOverdue;
  }

  get queued(): number {
    return this.#silo.length;
  }

  get isFull(): boolean {
    return this.#silo.length >= this.#settings.siloCapacity;
  }

  get isPausedByHost(): boolean {
    return this.#pausedBy.has('host');
  }

  /** Returns the events that `action` causes. Calls nest when held data is released. */
  collect(action: () => void): WireEvent[] {
    const outer = this.#events;
    const events: WireEvent[] = [];
    this.#events = events;
    try {
      action();
      this.#sendOverdue();
    } finally {
      this.#events = outer;
    }
    return events;
  }

  /** Gives events to the embedder at once. */
  emit(events: readonly WireEvent[]): void {
    for (const event of events) this.#events.push(event);
  }

  problem(code: LocatorProblemCode, message: string): void {
    this.emit([{ type: 'problem', code, message }]);
  }

  /** Whether there is room for an entry. If not, reports its loss. */
  admit(reserve = 0): boolean {
    if (this.#silo.length < this.#settings.siloCapacity + reserve) return true;
    this.problem('input-silo-full', 'Dropped input: the line is paused, and its silo is full');
    return false;
  }

  /** Sends what the user has caused. */
  send(entry: WireEvent[], reserve = 0): void {
    if (this.#pausedBy.size === 0) this.emit(entry);
    else if (entry.length > 0 && this.admit(reserve)) this.#silo.push(entry);
  }

  /** Sends what the host has asked for. */
  answer(event: WireEvent): void {
    this.send([event], Limit.Replies);
  }

  pause(by: 'embedder' | 'host'): void {
    this.#pausedBy.add(by);
  }

  resume(by: 'embedder' | 'host'): void {
    this.#pausedBy.delete(by);
    if (this.#pausedBy.size === 0) this.emit(this.#silo.splice(0).flat());
  }

  /** Acts on XON and XOFF. Returns whether the byte was one of them. */
  controlFlow(byte: number): boolean {
    if (!this.#settings.flowControl) return false;
    if (byte === Byte.Xoff) this.pause('host');
    else if (byte !== Byte.Xon) return false;
    else {
      const wasFull = this.isFull;
      this.resume('host');
      if (wasFull) this.#sendOverdue();
    }
    return true;
  }
}
