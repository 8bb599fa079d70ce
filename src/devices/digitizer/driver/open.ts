import { invalid, optionsOf, type Problem, type Sample, VtwireError } from '../../../core/index.js';
import { formatOf } from '../dgt/check.js';
import { checkMode, dgtModes } from '../dgt/modes.js';
import type { Dgt, DigitizerMode } from '../dgt/types.js';
import { runGroup, runStartGroup } from './actions.js';
import { checkSignal, deviceError } from './error.js';
import { Connection } from './connection.js';
import type { DigitizerPort } from './port.js';
import { Receiver, type Timing } from './receive.js';
import { Reception } from './reception.js';

/** The default for `timeout` in query mode. */
const QUERY_TIMEOUT = 2000;

/** Options for {@link openDigitizer}. */
export interface DigitizerOptions {
  /**
   * By default, the first of `run`, `point` and `query` for which the file has a start group. A
   * device with an empty `startrun` is set by its switches, and so may be in `point` mode too.
   */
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
  /** Gets the raw bytes before they are decoded, so that they can be saved. */
  onBytes?: (bytes: Uint8Array) => void;
}

/** A running device. Iterate over it for its events; leaving the loop in any way stops it. */
export interface Digitizer extends AsyncIterable<Sample | Problem> {
  /** The mode that it was last started in. */
  readonly mode: DigitizerMode;
  /** Runs another mode's start group. The loop goes on, and keeps the packets that had arrived. */
  setMode(mode: DigitizerMode): Promise<void>;
  /** Runs the stop group, closes the port and ends the loop. Further calls do no more. */
  close(): Promise<void>;
}

function chooseMode(dgt: Dgt, mode: DigitizerMode | undefined): DigitizerMode {
  const offered = dgtModes(dgt);
  const chosen = mode === undefined ? offered[0] : checkMode(mode);
  if (chosen && offered.includes(chosen)) return chosen;
  if (chosen === 'point' && dgt.actions.startrun?.length === 0) return chosen;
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

const ignore = (): void => undefined;

/** The time that a device spends in one mode. */
interface Stretch {
  mode: DigitizerMode;
  /** Aborts whatever is waiting on the line, once the mode changes or the session is over. */
  ending: AbortController;
  /** Settles when the start group has run. */
  started: Promise<void>;
}

class Session implements Digitizer {
  readonly #line: Connection;
  readonly #reception: Reception;
  readonly #dgt: Dgt;
  readonly #options: DigitizerOptions;
  readonly #signal: AbortSignal | undefined;
  readonly #events = this.#receive();
  /** Events from before and during a start group, which the loop has yet to give. */
  #backlog: (Sample | Problem)[] = [];
  #stretch: Stretch;
  #stopped: Promise<void> | undefined;

  constructor(line: Connection, dgt: Dgt, mode: DigitizerMode, options: DigitizerOptions) {
    this.#line = line;
    this.#reception = new Reception(line, dgt, options.onBytes);
    this.#dgt = dgt;
    this.#options = { ...options };
    this.#signal = options.signal;
    const ending = new AbortController();
    this.#stretch = { mode, ending, started: this.#start(mode, ending.signal) };
    this.#signal?.addEventListener('abort', this.#closeQuietly);
  }

  get mode(): DigitizerMode {
    return this.#stretch.mode;
  }

  /** Waits for the present start group, and stops the device if that fails. */
  async ready(): Promise<void> {
    try {
      await this.#stretch.started;
    } catch (error) {
      await this.#fail(error);
    }
  }

  async setMode(mode: DigitizerMode): Promise<void> {
    chooseMode(this.#dgt, checkMode(mode));
    if (this.#stopped) throw new VtwireError('invalid-argument', 'the digitizer is closed');
    const before = this.#stretch;
    const ending = new AbortController();
    this.#stretch = { mode, ending, started: this.#change(before, mode, ending.signal) };
    await this.ready();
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

  async #start(mode: DigitizerMode, signal: AbortSignal): Promise<void> {
    this.#signal?.throwIfAborted();
    const problems = await runStartGroup(this.#line, this.#dgt, mode, signal);
    this.#backlog = this.#backlog.concat(problems);
    this.#reception.resume(mode);
  }

  async #change(before: Stretch, mode: DigitizerMode, signal: AbortSignal): Promise<void> {
    // Only closing cuts a start group short: half of one could leave the device in any state.
    signal.addEventListener('abort', () => {
      before.ending.abort();
    });
    await before.started;
    before.ending.abort();
    const arrived = await this.#reception.drain(signal).catch((cause: unknown) => {
      signal.throwIfAborted();
      throw deviceError(cause, `start${mode}, before its first step`, `start${mode}`);
    });
    this.#backlog = this.#backlog.concat(arrived);
    await this.#start(mode, signal);
  }

  async *#receive(): AsyncGenerator<Sample | Problem, void, undefined> {
    for (;;) {
      const stretch = this.#stretch;
      const { mode, ending, started } = stretch;
      try {
        await started;
        yield* this.#backlog.splice(0);
        const timing = checkTiming(mode, this.#options);
        yield* new Receiver(this.#reception, this.#dgt, mode, timing, ending.signal).events();
      } catch (error) {
        if (stretch !== this.#stretch && error === ending.signal.reason) continue;
        yield* this.#backlog.splice(0);
        const wasClosed = error === ending.signal.reason && !this.#signal?.aborted;
        await (wasClosed ? this.#stopped : this.#fail(error));
        return;
      }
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
    this.#stretch.ending.abort();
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
  checkTiming(mode, settings);
  const { signal, onBytes } = settings;
  if (onBytes !== undefined && typeof onBytes !== 'function') {
    throw invalid('onBytes', onBytes, 'a function', 'invalid-option');
  }
  checkSignal(signal);
  const session = new Session(await Connection.open(port, dgt.setup), dgt, mode, settings);
  await session.ready();
  return session;
}
