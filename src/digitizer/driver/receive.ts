// The loops that get packets from a device that has been started.
import type { Problem, Sample } from '../../events/index.js';
import type { Dgt, DgtActionGroup } from '../dgt/types.js';
import { PacketDecoder } from '../packets/decoder.js';
import { isQueried, runGroup } from './actions.js';
import { deviceError, Silence } from './error.js';
import { sleep, type Line } from './line.js';
import type { DigitizerMode } from './port.js';

/** Milliseconds of quiet that end a packet. USB adapters hold bytes back for up to 16. */
const PACKET_GAP = 30;
/** Milliseconds of quiet after which a query is sent again. */
const QUERY_RETRY = 500;
/** Milliseconds after each query group, as the dgt manual prescribes. */
const QUERY_PAUSE = 1;

type Events = AsyncGenerator<Sample | Problem, void, undefined>;

export interface Timing {
  timeout: number;
  interval: number;
}

export class Receiver {
  readonly #line: Line;
  readonly #dgt: Dgt;
  readonly #timing: Timing;
  readonly #signal: AbortSignal;
  readonly #decoder: PacketDecoder;
  readonly #group: DgtActionGroup;
  /** Milliseconds spent waiting since the last sample. A slow consumer's time does not count. */
  #waited = 0;
  #hasHeardBytes = false;

  constructor(line: Line, dgt: Dgt, mode: DigitizerMode, timing: Timing, signal: AbortSignal) {
    this.#line = line;
    this.#dgt = dgt;
    this.#timing = timing;
    this.#signal = signal;
    this.#decoder = new PacketDecoder(dgt);
    this.#group = isQueried(dgt, mode) ? 'query' : `start${mode}`;
  }

  /** Yields events until the signal aborts or the device fails, and then throws. */
  async *events(): Events {
    try {
      for (;;) yield* this.#group === 'query' ? this.#ask() : this.#listen(Infinity);
    } catch (error) {
      // A whole packet may still be waiting for its optional byte.
      yield* this.#decoder.flush();
      throw error;
    }
  }

  async *#ask(): Events {
    const asked = performance.now();
    await runGroup(this.#line, this.#dgt, 'query', this.#signal);
    await sleep(QUERY_PAUSE, this.#signal);
    yield* this.#listen(QUERY_RETRY);
    // A line end that trails this answer must not be taken for the next query's prompt.
    if (this.#dgt.actions.query!.some(({ op }) => op === 'read')) yield* this.#listen(0);
    await sleep(asked + this.#timing.interval - performance.now(), this.#signal);
  }

  /** Yields events until a sample has come, or the line has been quiet for `patience` ms. */
  async *#listen(patience: number): Events {
    for (let isQuiet = false; ;) {
      const gap = PACKET_GAP + this.#line.timeFor(2);
      const bytes = await this.#read(isQuiet ? patience : gap);
      const events = bytes ? this.#decoder.write(bytes) : this.#decoder.flush();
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
