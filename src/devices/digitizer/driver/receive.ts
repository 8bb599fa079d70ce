// The loops that get packets from a device that has been started.
import type { Problem, Sample } from '../../../core/index.js';
import type { Dgt, DgtActionGroup, DigitizerMode } from '../dgt/types.js';
import { isQueried, runGroup } from './actions.js';
import { deviceError, Silence } from './error.js';
import { type Connection, sleep } from './connection.js';
import type { Reception } from './reception.js';

/** Milliseconds of quiet after which a query is sent again. */
const QUERY_RETRY = 500;
/** Milliseconds after each query group, as the dgt manual prescribes. */
const QUERY_PAUSE = 1;

type Events = AsyncGenerator<Sample | Problem, void, undefined>;

export interface Timing {
  timeout: number;
  interval: number;
}

/** Lasts for as long as the device stays in one mode. */
export class Receiver {
  readonly #line: Connection;
  readonly #dgt: Dgt;
  readonly #timing: Timing;
  readonly #signal: AbortSignal;
  readonly #reception: Reception;
  readonly #group: DgtActionGroup;
  /** Milliseconds spent waiting since the last sample. A slow consumer's time does not count. */
  #waited = 0;
  #hasHeardBytes = false;

  constructor(
    reception: Reception,
    dgt: Dgt,
    mode: DigitizerMode,
    timing: Timing,
    signal: AbortSignal,
  ) {
    this.#line = reception.line;
    this.#dgt = dgt;
    this.#timing = timing;
    this.#signal = signal;
    this.#reception = reception;
    this.#group = isQueried(dgt, mode) ? 'query' : `start${mode}`;
  }

  /** Yields events until the signal aborts or the device fails, and then throws. */
  async *events(): Events {
    try {
      for (;;) yield* this.#group === 'query' ? this.#ask() : this.#listen(Infinity);
    } catch (error) {
      // A whole packet may still be waiting for its optional byte.
      yield* this.#reception.take(undefined);
      throw error;
    }
  }

  async *#ask(): Events {
    const asked = performance.now();
    yield* await runGroup(this.#line, this.#dgt, 'query', this.#signal);
    await sleep(QUERY_PAUSE, this.#signal);
    yield* this.#listen(QUERY_RETRY);
    // A line end that trails this answer must not be taken for the next query's prompt.
    if (this.#dgt.actions.query!.some(({ op }) => op === 'read')) yield* this.#listen(0);
    await sleep(asked + this.#timing.interval - performance.now(), this.#signal);
  }

  /** Yields events until a sample has come, or the line has been quiet for `patience` ms. */
  async *#listen(patience: number): Events {
    for (let isQuiet = false; ;) {
      const bytes = await this.#read(isQuiet ? patience : this.#reception.gap);
      const events = this.#reception.take(bytes);
      const hasSample = events.some(({ type }) => type === 'sample');
      yield* events;
      if (hasSample) {
        this.#waited = 0;
        this.#hasHeardBytes = false;
        return;
      }
      if (this.#waited >= this.#timing.timeout) throw this.#failure(this.#silence());
      if (!bytes && isQuiet) return;
      isQuiet = !bytes;
    }
  }

  async #read(ms: number): Promise<Uint8Array | undefined> {
    const start = performance.now();
    try {
      const left = this.#timing.timeout - this.#waited;
      const bytes = await this.#line.read(Math.min(ms, left), this.#signal);
      this.#hasHeardBytes ||= bytes !== undefined;
      return bytes;
    } catch (cause) {
      this.#signal.throwIfAborted();
      throw this.#failure(cause);
    } finally {
      this.#waited += performance.now() - start;
    }
  }

  #silence(): Silence {
    const time = `${this.#timing.timeout / 1000} s`;
    const { lineFaults } = this.#reception;
    if (lineFaults) return new Silence(`the device sent no valid packet for ${time}${lineFaults}`);
    return new Silence(
      this.#hasHeardBytes
        ? `the device sent no valid packet for ${time}; check the baud rate and the format`
        : `the device sent nothing for ${time}`,
    );
  }

  #failure(cause: unknown): Error {
    return deviceError(cause, `${this.#group}, waiting for a packet`, this.#group);
  }
}
