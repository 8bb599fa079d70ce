// A port with time limits and cancellation, which ports themselves need not know of.
import { invalid, VtwireError } from '../../../core/index.js';
import type { SerialLineSettings } from '../dgt/types.js';
import { reasonOf, Silence } from './error.js';
import type { DigitizerPort, SerialLineError } from './port.js';

/** Milliseconds that a port may take over a call, beyond the time that the bytes need. */
const PORT_TIME_LIMIT = 5000;
/** The longest delay that a timer accepts. */
const MAX_TIMER = 0x7fffffff;
/** A start bit, 8 data bits, parity and 2 stop bits. */
const MAX_BITS_PER_BYTE = 12;

/**
 * Waits until `subscribe`'s callback is called, `ms` pass or the signal aborts, and leaves no timer
 * or listener behind. Tells whether the callback came first.
 */
async function waitFor(
  ms: number,
  signal: AbortSignal | undefined,
  subscribe?: (wake: () => void) => void,
): Promise<boolean> {
  signal?.throwIfAborted();
  let settle: (wasWoken: boolean) => void;
  const settled = new Promise<boolean>((resolve) => (settle = resolve));
  const giveUp = (): void => {
    settle(false);
  };
  const timer = setTimeout(giveUp, Math.min(Math.max(0, Math.ceil(ms)), MAX_TIMER));
  signal?.addEventListener('abort', giveUp);
  subscribe?.(() => {
    settle(true);
  });
  const wasWoken = await settled;
  clearTimeout(timer);
  signal?.removeEventListener('abort', giveUp);
  signal?.throwIfAborted();
  return wasWoken;
}

/** Waits at least this long: a timer alone may fire up to a millisecond early. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  const end = performance.now() + ms;
  while (performance.now() < end) await waitFor(end - performance.now(), signal);
}

async function inTime(call: Promise<void>, ms: number): Promise<void> {
  const isDone = await waitFor(ms, undefined, (wake) => void call.then(wake, wake));
  if (!isDone) throw new Silence(`the port did not respond within ${Math.round(ms / 1000)} s`);
  return call;
}

export class Connection {
  /** The faults that the port has told of, with their counts, until someone clears them. */
  readonly errors = new Map<SerialLineError, number>();
  readonly #port: DigitizerPort;
  #baud: number;
  /** Bytes that have arrived and that nobody has taken. */
  #unread: Uint8Array | undefined;
  #failure: { cause: unknown } | undefined;
  /** A `read` outlives a wait that timed out, so that its bytes are not lost. */
  #isReading = false;
  #wake: (() => void) | undefined;
  /** The last call to the port that sends or sets something. */
  #lastCall: Promise<unknown> = Promise.resolve();

  private constructor(port: DigitizerPort, baud: number) {
    this.#port = port;
    this.#baud = baud;
  }

  static async open(port: DigitizerPort, settings: SerialLineSettings): Promise<Connection> {
    if (typeof (port as Partial<DigitizerPort> | undefined)?.setBaud !== 'function') {
      throw invalid('port', port, 'a DigitizerPort, such as a NodeSerialPort or a WebSerialPort');
    }
    const { baud, parity, dataBits, stopBits } = settings;
    try {
      await port.open({ baud, parity, dataBits, stopBits });
    } catch (cause) {
      throw new VtwireError('port-unavailable', reasonOf(cause), { cause });
    }
    return new Connection(port, baud);
  }

  /** The milliseconds that this many bytes can take at the present rate. */
  timeFor(bytes: number): number {
    return (bytes * MAX_BITS_PER_BYTE * 1000) / this.#baud;
  }

  /**
   * The next bytes, at most `limit` of them, or undefined if none come within `ms`. A fault of the
   * line ends the wait with an empty array.
   */
  async read(ms: number, signal?: AbortSignal, limit = Infinity): Promise<Uint8Array | undefined> {
    signal?.throwIfAborted();
    if (!this.#unread && !this.#failure) {
      const wasWoken = await waitFor(ms, signal, (wake) => {
        this.#wake = wake;
        if (!this.#isReading) void this.#fill();
      });
      if (wasWoken && this.#isReading) return new Uint8Array();
    }
    const bytes = this.#unread;
    if (!bytes && this.#failure) throw this.#failure.cause;
    this.#unread = bytes && bytes.length > limit ? bytes.subarray(limit) : undefined;
    return bytes?.subarray(0, limit);
  }

  /** Drops what has arrived, and what arrives in the next `ms`. */
  async discard(ms: number, signal?: AbortSignal): Promise<void> {
    const end = performance.now() + ms;
    do await this.read(end - performance.now(), signal);
    while (performance.now() < end);
    this.errors.clear();
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.#call(() => this.#port.write(bytes), this.timeFor(bytes.length));
  }

  async setBaud(baud: number): Promise<void> {
    await this.#call(() => this.#port.setBaud(baud));
    this.#baud = baud;
  }

  setSignal(signal: 'rts' | 'dtr', on: boolean): Promise<void> {
    return this.#call(async () => {
      if (!this.#port.setSignal) throw new Error('the port has no modem lines');
      await this.#port.setSignal(signal, on);
    });
  }

  close(): Promise<void> {
    return this.#call(() => this.#port.close());
  }

  async #fill(): Promise<void> {
    this.#isReading = true;
    try {
      this.#unread = await this.#port.read((error) => {
        this.errors.set(error, (this.errors.get(error) ?? 0) + 1);
        this.#wake?.();
      });
      if (!this.#unread) throw new Error('the port closed');
    } catch (cause) {
      this.#failure = { cause };
    }
    this.#isReading = false;
    this.#wake?.();
  }

  /** Calls go one at a time, so that the stop group never cuts into the middle of a command. */
  #call(action: () => Promise<void>, extraTime = 0): Promise<void> {
    const result = this.#lastCall.then(() => inTime(action(), PORT_TIME_LIMIT + extraTime));
    this.#lastCall = result.catch(() => undefined);
    return result;
  }
}
