import { checkChoice, invalid, optionsOf } from '../../support/check.js';
import { VtwireError } from '../../events/error.js';
import type { Problem, Sample } from '../../events/index.js';
import { formatOf } from '../dgt/check.js';
import type { Dgt } from '../dgt/types.js';
import { runGroup, runStartGroup } from './actions.js';
import { reasonOf } from './error.js';
import { Line } from './line.js';
import { MODES, type DigitizerMode, type DigitizerPort } from './port.js';
import { Receiver, type Timing } from './receive.js';

/** The default for `timeout` in query mode. */
const QUERY_TIMEOUT = 2000;

/** Options for {@link openDigitizer}. */
export interface DigitizerOptions {
  /** By default, the first of `run`, `point` and `query` for which the file has a start group. */
  mode?: DigitizerMode;
  /** Stops the device. The opening, or the loop over the events, then throws the signal's reason. */
  signal?: AbortSignal;
  /**
   * Milliseconds without a packet that make a `device-silent` error. The default is 2,000 in query
   * mode, and `Infinity` in the others, where an idle device may send nothing.
   */
  timeout?: number;
  /** The least milliseconds from one query to the next. The default is 0. */
  interval?: number;
}

/** A running device. Iterate over it for its events; leaving the loop in any way stops it. */
export interface Digitizer extends AsyncIterable<Sample | Problem> {
  /** The mode that it was started in. */
  readonly mode: DigitizerMode;
  /** Runs the stop group, closes the port and ends the loop. Further calls do no more. */
  close(): Promise<void>;
}

function chooseMode(dgt: Dgt, mode: DigitizerMode | undefined): DigitizerMode {
  const offered = MODES.filter((name) => dgt.actions[`start${name}`]);
  const chosen =
    mode === undefined ? offered[0] : checkChoice('mode', mode, MODES, 'invalid-option');
  if (chosen && offered.includes(chosen)) return chosen;
  if (!offered.length) {
    throw new VtwireError(
      'invalid-dgt',
      'the dgt file needs a startrun, startpoint or startquery group, even an empty one',
    );
  }
  const allowed = `${offered.join(' or ')}, for which the dgt file has a start group`;
  throw invalid('mode', mode, allowed, 'invalid-option');
}

function checkTiming(mode: DigitizerMode, options: DigitizerOptions): Timing {
  const { timeout = mode === 'query' ? QUERY_TIMEOUT : Infinity, interval = 0 } = options;
  if (typeof timeout !== 'number' || !(timeout > 0)) {
    throw invalid('timeout', timeout, 'milliseconds above 0, or Infinity', 'invalid-option');
  }
  if (!Number.isFinite(interval) || interval < 0) {
    throw invalid('interval', interval, '0 or more milliseconds', 'invalid-option');
  }
  return { timeout, interval };
}

async function openLine(port: DigitizerPort, { setup }: Dgt): Promise<Line> {
  if (typeof (port as Partial<DigitizerPort> | undefined)?.setBaud !== 'function') {
    throw invalid('port', port, 'a DigitizerPort, such as a NodeSerialPort or a WebSerialPort');
  }
  const { baud, parity, dataBits, stopBits } = setup;
  try {
    await port.open({ baud, parity, dataBits, stopBits });
  } catch (cause) {
    throw new VtwireError('port-unavailable', reasonOf(cause), { cause });
  }
  return new Line(port, baud);
}

const ignore = (): void => undefined;

class Session implements Digitizer {
  readonly mode: DigitizerMode;
  readonly #line: Line;
  readonly #dgt: Dgt;
  readonly #signal: AbortSignal | undefined;
  /** Aborts whatever is waiting on the line, once the session is over. */
  readonly #ending = new AbortController();
  readonly #events: AsyncGenerator<Sample | Problem, void, undefined>;
  #stopped: Promise<void> | undefined;

  constructor(line: Line, dgt: Dgt, mode: DigitizerMode, timing: Timing, signal?: AbortSignal) {
    this.mode = mode;
    this.#line = line;
    this.#dgt = dgt;
    this.#signal = signal;
    this.#events = this.#receive(new Receiver(line, dgt, mode, timing, this.#ending.signal));
    signal?.addEventListener('abort', this.#closeQuietly);
  }

  async start(): Promise<void> {
    try {
      this.#signal?.throwIfAborted();
      await runStartGroup(this.#line, this.#dgt, this.mode, this.#ending.signal);
    } catch (error) {
      await this.#fail(error);
    }
  }

  [Symbol.asyncIterator](): AsyncIterator<Sample | Problem> {
    return {
      next: () => this.#events.next(),
      // A generator's own `return` does nothing before the first `next`, and waits behind one.
      return: async () => {
        await this.close();
        return this.#events.return();
      },
    };
  }

  close(): Promise<void> {
    return (this.#stopped ??= this.#stop());
  }

  async *#receive(receiver: Receiver): AsyncGenerator<Sample | Problem, void, undefined> {
    try {
      yield* receiver.events();
    } catch (error) {
      if (this.#stopped && !this.#signal?.aborted) await this.#stopped;
      else await this.#fail(error);
    }
  }

  /** Stops the device, then throws. If stopping fails too, the first failure is the one to know. */
  async #fail(error: unknown): Promise<never> {
    await this.close().catch(ignore);
    this.#signal?.throwIfAborted();
    // Or a `close` in the caller's `finally` would throw the second failure over the first.
    this.#stopped = Promise.resolve();
    throw error;
  }

  readonly #closeQuietly = (): void => {
    this.close().catch(ignore);
  };

  async #stop(): Promise<void> {
    this.#signal?.removeEventListener('abort', this.#closeQuietly);
    this.#ending.abort();
    try {
      await runGroup(this.#line, this.#dgt, 'stop');
    } finally {
      // A port that cannot be closed has gone, and the device has been told all that it can be.
      await this.#line.close().catch(ignore);
    }
  }
}

/**
 * Opens a port, runs the start group of a mode, and resolves once the device is ready. From then
 * on, and if starting fails, the stop group runs and the port is closed on every way out.
 *
 * @throws {@link DigitizerError} if the device is silent or goes away, here or in the loop.
 * @example
 * const digitizer = await openDigitizer(dgt, new NodeSerialPort('/dev/ttyUSB0'));
 * for await (const event of digitizer) console.log(event);
 */
export async function openDigitizer(
  dgt: Dgt,
  port: DigitizerPort,
  options?: DigitizerOptions,
): Promise<Digitizer> {
  formatOf(dgt);
  const settings = optionsOf(options);
  const mode = chooseMode(dgt, settings.mode);
  const timing = checkTiming(mode, settings);
  const { signal } = settings;
  if (
    signal !== undefined &&
    typeof (signal as Partial<AbortSignal> | null)?.aborted !== 'boolean'
  ) {
    throw invalid('signal', signal, 'an AbortSignal', 'invalid-option');
  }
  signal?.throwIfAborted();
  const session = new Session(await openLine(port, dgt), dgt, mode, timing, signal);
  await session.start();
  return session;
}
