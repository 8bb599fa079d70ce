import { attempt, Emitter } from './emitter.js';

type Chunk = string | Uint8Array;

/** After parsing for this many milliseconds, the queue lets other work have a turn. */
const SLICE = 12;

/** Parses writes later and in order, as xterm.js does. */
export class WriteQueue {
  readonly parsed = new Emitter();
  /** Returns a promise if the chunk is not done with yet. */
  readonly #parse: (chunk: Chunk) => Promise<void> | undefined;
  #writes: { chunk: Chunk; callback: (() => void) | undefined }[] = [];
  #next = 0;
  /** A turn is due, under way, or waiting for a handler. */
  #isActive = false;
  #isParsing = false;
  #answersInput = false;

  constructor(parse: (chunk: Chunk) => Promise<void> | undefined) {
    this.#parse = parse;
  }

  /** The next write is probably the echo, so it does not wait for a timer. */
  expectEcho(): void {
    this.#answersInput = true;
  }

  write(chunk: Chunk, callback?: () => void): void {
    this.#writes.push({ chunk, callback });
    if (this.#isActive) return;
    this.#isActive = true;
    const isEcho = this.#answersInput;
    this.#answersInput = false;
    if (isEcho) this.#takeTurn();
    else this.#schedule();
  }

  /** Parses all that is queued and this chunk now, unless a handler is running or waiting. */
  writeSync(chunk: Chunk): void {
    this.#writes.push({ chunk, callback: undefined });
    this.#drain(Infinity);
  }

  #schedule(): void {
    setTimeout(() => {
      this.#takeTurn();
    });
  }

  #takeTurn(): void {
    this.#drain(performance.now() + SLICE);
    // The turn goes on when the handler's promise settles.
    if (this.#isParsing) return;
    this.#isActive = this.#writes.length > 0;
    if (this.#isActive) this.#schedule();
    this.parsed.fire();
  }

  #drain(deadline: number): void {
    if (this.#isParsing) return;
    this.#isParsing = true;
    while (this.#next < this.#writes.length) {
      const { chunk, callback } = this.#writes[this.#next++]!;
      const waiting = this.#parse(chunk);
      if (waiting) {
        void this.#goOnAfter(waiting, callback);
        return;
      }
      if (callback) attempt(callback);
      if (performance.now() >= deadline) break;
    }
    this.#writes = this.#writes.slice(this.#next);
    this.#next = 0;
    this.#isParsing = false;
  }

  async #goOnAfter(waiting: Promise<void>, callback: (() => void) | undefined): Promise<void> {
    this.#isActive = true;
    await waiting;
    if (callback) attempt(callback);
    this.#isParsing = false;
    this.#takeTurn();
  }
}
