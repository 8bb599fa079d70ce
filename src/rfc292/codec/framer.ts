import { concatBytes } from '../../events/bytes.js';
import { checkBytes } from '../../events/check.js';
import type { Problem } from '../../events/index.js';
import { problem } from './read-fields.js';

/** Where the command at `at` ends; or, if the bytes do not yet tell, the earliest that it can. */
type Measure = (bytes: Uint8Array, at: number) => number;

/** Reads the whole command at `at`, which is at `offset` in the stream. */
type Read<E> = (bytes: Uint8Array, at: number, offset: number, events: (E | Problem)[]) => void;

/** Cuts a stream into whole commands. It holds at most the start of one. */
export class Framer<E> {
  readonly #measure: Measure;
  readonly #read: Read<E>;
  /** Joined only when enough has come, so that a long string in small chunks takes linear time. */
  #held: Uint8Array[] = [];
  #missing = 0;
  /** Of the first byte that is not yet read. */
  #offset = 0;

  constructor(measure: Measure, read: Read<E>) {
    this.#measure = measure;
    this.#read = read;
  }

  write(chunk: Uint8Array): (E | Problem)[] {
    const events: (E | Problem)[] = [];
    if (checkBytes('chunk', chunk).length < this.#missing) {
      if (chunk.length) this.#held.push(new Uint8Array(chunk));
      this.#missing -= chunk.length;
      return events;
    }
    const bytes = this.#missing ? concatBytes([...this.#held, chunk]) : chunk;
    this.#held = [];
    this.#missing = 0;
    let at = 0;
    while (at < bytes.length) {
      const end = this.#measure(bytes, at);
      if (end > bytes.length) {
        // Not `slice`, which on a Node Buffer shares the caller's memory.
        this.#held.push(new Uint8Array(bytes.subarray(at)));
        this.#missing = end - bytes.length;
        break;
      }
      this.#read(bytes, at, this.#offset + at, events);
      at = end;
    }
    this.#offset += at;
    return events;
  }

  end(): Problem[] {
    const problems = this.#missing
      ? [problem('truncated-command', 'the stream ends inside a command', this.#offset)]
      : [];
    this.#held = [];
    this.#missing = this.#offset = 0;
    return problems;
  }
}
