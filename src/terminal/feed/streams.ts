import { Parser } from '../../protocols/tokenizer/index.js';

/**
 * The parsers of one terminal. The host has one; what an extension writes from one of its hooks
 * gets another, so that neither stream can land inside a sequence of the other.
 */
export class Streams {
  readonly host: Parser;
  readonly #newParser: () => Parser;
  /** By depth of nesting, the host's first. */
  readonly #parsers: Parser[];
  #depth = 0;

  constructor(newParser: () => Parser) {
    this.#newParser = newParser;
    this.host = newParser();
    this.#parsers = [this.host];
  }

  write(chunk: Uint8Array | string): void {
    const parser = this.#freeParser();
    // As `nest`, without a closure for each of the host's smallest chunks.
    this.#depth++;
    try {
      parser.write(chunk);
    } finally {
      this.#leave();
    }
  }

  end(): void {
    const parser = this.#freeParser();
    this.nest(() => {
      parser.end();
    });
  }

  /** Runs a parser or a hook. The streams that were written meanwhile end with it. */
  nest<T>(action: () => T): T {
    this.#depth++;
    try {
      return action();
    } finally {
      this.#leave();
    }
  }

  #leave(): void {
    while (this.#parsers.length > this.#depth) this.#parsers.pop()?.end();
    this.#depth--;
  }

  #freeParser(): Parser {
    if (this.#depth === 0) return this.host;
    const parser = (this.#parsers[this.#depth] ??= this.#newParser());
    parser.encoding = this.host.encoding;
    return parser;
  }
}
