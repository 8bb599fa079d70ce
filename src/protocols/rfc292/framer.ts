import { checkBytes, type Problem } from '../../core/index.js';
import { problem } from './read-fields.js';

/** Where the command at `at` ends; or, if the bytes do not yet tell, the earliest that it can. */
type Measure = (bytes: Uint8Array, at: number) => number;

/** Reads the whole command at `at`, which is at `offset` in the stream. */
type Read<E> = (bytes: Uint8Array, at: number, offset: number, events: (E | Problem)[]) => void;

/** Cuts a stream into whole commands. It holds at most the start of one. */
export class Framer<E> {
  readonly #measure: Measure;
  readonly #read: Read<E>;
  /** The start of a command, and the least length that it can have. */
  #held: number[] = [];
  #needed = 0;
  /** Of the first byte that is not yet read. */
  #offset = 0;

  constructor(measure: Measure, read: Read<E>) {
    this.#measure = measure;
    this.#read = read;
  }

  write(chunk: Uint8Array): (E | Problem)[] {
    const events: (E | Problem)[] = [];
    const length = this.#held.length + checkBytes('chunk', chunk).length;
    // Joining only when enough has come keeps a long string in small chunks to linear time.
    if (length < this.#needed) {
      this.#held.push(...chunk);
      return events;
    }
    const bytes = new Uint8Array(length);
    bytes.set(this.#held);
    bytes.set(chunk, this.#held.length);
    let at = 0;
    let end = 0;
    while (at < length && (end = this.#measure(bytes, at)) <= length) {
      this.#read(bytes, at, this.#offset + at, events);
      at = end;
    }
    this.#held = [...bytes.subarray(at)];
    this.#needed = end - at;
    this.#offset += at;
    return events;
  }

  end(): Problem[] {
    const problems = this.#needed
      ? [problem('truncated-command', 'the stream ends inside a command', this.#offset)]
      : [];
    this.#held = [];
    this.#needed = this.#offset = 0;
    return problems;
  }
}
