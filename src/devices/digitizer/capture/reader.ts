import {
  type Bytes,
  checkBytes,
  checkChoice,
  concatBytes,
  invalid,
  optionsOf,
  VtwireError,
} from '../../../core/index.js';
import { formatOf } from '../dgt/check.js';
import type { Dgt } from '../dgt/types.js';
import { deviceBytes, HEAD_LENGTH, isPlainlyRaw } from './classify.js';
import { readDump } from './dump.js';
import { MAX_HEX_DUMP_BYTES } from './lines.js';

/** Options for {@link CaptureReader} and {@link readCapture}. */
export interface CaptureOptions {
  /** What the capture holds: the bytes as they came, or text in this radix. By default, detected. */
  input?: 'raw' | 'hex' | 'decimal';
  /** Hears of text or damaged bytes that were left out, and of a guess at the radix. */
  onWarning?: (message: string) => void;
}

/**
 * Finds a device's bytes in a capture: raw bytes, perhaps with a terminal program's banner and
 * timestamps, or any text that {@link parseHexDump} reads. Other text is refused. Raw bytes flow
 * through once their kind is plain, at the latest after 4,096; all else is held until `end`.
 *
 * @throws with the code `invalid-hex-dump`.
 */
export class CaptureReader {
  readonly #devices: readonly Dgt[];
  readonly #input: CaptureOptions['input'];
  readonly #warn: (message: string) => void;
  #held: Bytes[] = [];
  #length = 0;
  #isRaw: boolean;

  /** Takes the device that sent the bytes, or all that may have. */
  constructor(dgt: Dgt | readonly Dgt[], options?: CaptureOptions) {
    const { input, onWarning = () => undefined } = optionsOf(options);
    if (input !== undefined)
      checkChoice('input', input, ['raw', 'hex', 'decimal'], 'invalid-option');
    if (typeof onWarning !== 'function')
      throw invalid('onWarning', onWarning, 'a function', 'invalid-option');
    this.#devices = [dgt].flat();
    this.#devices.forEach(formatOf);
    this.#input = input;
    this.#warn = onWarning;
    this.#isRaw = input === 'raw';
  }

  /** Returns those of the device's bytes that are now certain. */
  write(chunk: Uint8Array): Bytes {
    const isInHead = this.#length < HEAD_LENGTH;
    this.#held.push(new Uint8Array(checkBytes('chunk', chunk)));
    this.#length += chunk.length;
    if (!this.#isRaw && isInHead && this.#input === undefined) {
      this.#isRaw = isPlainlyRaw(concatBytes(this.#held).subarray(0, HEAD_LENGTH), this.#devices);
    }
    if (this.#isRaw) return concatBytes(this.#held.splice(0));
    if (this.#length <= MAX_HEX_DUMP_BYTES) return new Uint8Array();
    throw new VtwireError(
      'invalid-hex-dump',
      `a dump or a log may be at most ${MAX_HEX_DUMP_BYTES} bytes long`,
    );
  }

  /** Returns the rest, and makes the reader as good as new. */
  end(): Bytes {
    const capture = concatBytes(this.#held);
    this.#held = [];
    this.#length = 0;
    this.#isRaw = this.#input === 'raw';
    if (capture.length === 0) return capture;
    if (this.#input === undefined) return deviceBytes(capture, this.#devices, this.#warn);
    return readDump(capture, this.#input === 'hex' ? 16 : 10, this.#warn).bytes;
  }
}

/**
 * What a {@link CaptureReader} gives for a whole file.
 *
 * @example
 * const events = new PacketDecoder(dgt).write(readCapture(dgt, await readFile('putty.log')));
 */
export function readCapture(
  dgt: Dgt | readonly Dgt[],
  capture: Uint8Array,
  options?: CaptureOptions,
): Bytes {
  const reader = new CaptureReader(dgt, options);
  return concatBytes([reader.write(checkBytes('capture', capture)), reader.end()]);
}
