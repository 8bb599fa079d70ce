import {
  checkBytes,
  concatBytes,
  type Decoder,
  optionsOf,
  type Problem,
  type Sample,
} from '../../../core/index.js';
import { formatOf } from '../dgt/check.js';
import { checkMode } from '../dgt/modes.js';
import type { Dgt, DigitizerMode } from '../dgt/types.js';
import { compileReader } from './compile.js';
import { Found, type PacketReader } from './reader.js';
import { Sampler } from './sampler.js';

/** Skipped bytes in one problem, so that endless noise, as from a wrong baud rate, is reported. */
const MAX_SKIPPED_RUN = 1024;

const SMALL_CHUNK = 256;

/** Options for {@link PacketDecoder}. */
export interface PacketDecoderOptions {
  /** The mode that the device was in, by default `run`. In `point` mode each packet is a press. */
  mode?: DigitizerMode;
}

function countOf(bytes: number): string {
  return bytes === 1 ? '1 byte' : `${bytes} bytes`;
}

/**
 * Turns a digitizer's bytes into samples. Bytes that belong to no packet give a `skipped-bytes`
 * problem, and decoding goes on at the next packet.
 *
 * @example
 * const decoder = new PacketDecoder(dgtProfile('wacom-iv'));
 * const events = [...decoder.write(capture), ...decoder.end()];
 */
export class PacketDecoder implements Decoder<Sample | Problem> {
  readonly #reader: PacketReader;
  readonly #sampler: Sampler;
  /** The bytes of a packet that may yet be completed. */
  #pending: number[] = [];
  readonly #joined = new Uint8Array(SMALL_CHUNK);
  /** Where `#pending` starts in the stream. */
  #offset = 0;
  /** Noise just before the present place that is still to be reported. */
  #skipped = 0;
  #isLost = false;

  constructor(dgt: Dgt, options?: PacketDecoderOptions) {
    const { mode = 'run' } = optionsOf(options);
    this.#reader = compileReader(dgt);
    this.#sampler = new Sampler(dgt.setup, formatOf(dgt));
    this.#sampler.isPointMode = checkMode(mode) === 'point';
  }

  /** Returns the events that this chunk completes. */
  write(chunk: Uint8Array): (Sample | Problem)[] {
    return this.#scan(checkBytes('chunk', chunk), false);
  }

  /**
   * Says that the line has gone quiet. A packet that was waiting for an optional byte is given out,
   * and so is the report of any noise. An unfinished packet is kept.
   */
  flush(): (Sample | Problem)[] {
    const events = this.#scan(new Uint8Array(), true);
    this.#reportSkipped(events, 0);
    return events;
  }

  /** Ends the stream, reports an unfinished packet, and makes the decoder as good as new. */
  end(): (Sample | Problem)[] {
    const events = this.flush();
    if (this.#pending.length) {
      const message = `the stream ends ${countOf(this.#pending.length)} into a packet`;
      events.push({ type: 'problem', code: 'truncated-packet', message, offset: this.#offset });
    }
    this.#pending = [];
    this.#offset = 0;
    this.#isLost = false;
    this.#reader.forgetPlace?.();
    this.#sampler.reset();
    return events;
  }

  /**
   * Goes on in another mode after a break in the stream. Running totals are kept.
   *
   * @internal
   */
  resume(mode: DigitizerMode): void {
    // Joined to the end of some later packet, these bytes would make a point that nobody sent.
    this.#offset += this.#pending.length;
    this.#pending = [];
    this.#sampler.isPointMode = mode === 'point';
  }

  #scan(chunk: Uint8Array, isLast: boolean): (Sample | Problem)[] {
    const events: (Sample | Problem)[] = [];
    const reader = this.#reader;
    const end = this.#pending.length + chunk.length;
    const data = this.#afterPending(chunk);
    let at = 0;
    while (at < end) {
      const found = reader.read(data, at, end, isLast, this.#isLost);
      if (found === Found.Incomplete) break;
      this.#isLost = found === Found.Noise;
      if (this.#isLost) {
        at++;
        if (++this.#skipped === MAX_SKIPPED_RUN) this.#reportSkipped(events, at);
        continue;
      }
      this.#reportSkipped(events, at);
      if (found === Found.Separator) at++;
      else {
        events.push(this.#sampler.sample(reader.packet()));
        at += found;
      }
    }
    this.#offset += at;
    this.#pending = [];
    while (at < end) this.#pending.push(data[at++]!);
    return events;
  }

  /** An array that starts with the pending bytes and then the chunk. It may be longer. */
  #afterPending(chunk: Uint8Array): Uint8Array {
    const pending = this.#pending;
    if (!pending.length) return chunk;
    if (pending.length + chunk.length > SMALL_CHUNK) return concatBytes([pending, chunk]);
    // A port gives a few bytes at a time, and reusing one array saves a tenth of the time.
    const joined = this.#joined;
    for (let i = 0; i < pending.length; i++) joined[i] = pending[i]!;
    joined.set(chunk, pending.length);
    return joined;
  }

  #reportSkipped(events: (Sample | Problem)[], end: number): void {
    if (!this.#skipped) return;
    events.push({
      type: 'problem',
      code: 'skipped-bytes',
      message: `skipped ${countOf(this.#skipped)} that did not fit the packet format`,
      offset: this.#offset + end - this.#skipped,
    });
    this.#skipped = 0;
  }
}
