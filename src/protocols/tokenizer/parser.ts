import { checkBytes, checkObject, concatBytes, optionsOf } from '../../core/index.js';
import {
  encodeHalfPair,
  isHighSurrogate,
  isLowSurrogate,
  utf8Decoder,
  utf8Encoder,
} from '../../text/index.js';
import { checkEncoding, encodeText, type Encoding } from './encoding.js';
import type { ParserHandler } from './handler.js';
import { type ByteTaker, Machine } from './machine.js';

/** The bytes of a string that are encoded at once. */
const SPARE_SIZE = 1 << 16;

/** Absent while in use, since a handler may write to another parser. */
let spareBuffer: Uint8Array | undefined;

/** Options of {@link Parser} and {@link Tokenizer}. */
export interface TokenizerOptions {
  /** How to read bytes; the default is `utf-8`. Strings are already text, and ignore it. */
  encoding?: Encoding;
}

/**
 * The state machine under {@link Tokenizer}, for emulators: it calls a handler, and allocates
 * nothing for text, controls, or escape and control sequences.
 *
 * @example
 * const parser = new Parser({
 *   ...myOtherHandlers,
 *   csi(sequence) {
 *     if (sequence.final === 'H') moveTo(sequence.param(0, 1), sequence.param(1, 1));
 *   },
 * });
 * parser.write('\x1b[12;3H');
 */
export class Parser {
  /** @internal */
  protected readonly machine: Machine;
  /** The end of the last string, if that was half a pair. */
  #highSurrogate = '';

  constructor(handler: ParserHandler, options?: TokenizerOptions) {
    const { encoding } = optionsOf(options ?? {});
    this.machine = new Machine(checkObject('handler', handler), checkEncoding(encoding));
  }

  /** @internal */
  get encoding(): Encoding {
    return this.machine.encoding;
  }

  /** @internal */
  set encoding(encoding: Encoding) {
    this.machine.encoding = encoding;
  }

  /** Parses a chunk, which may end anywhere. Offsets count a string as its UTF-8 bytes. */
  write(chunk: Uint8Array | string): void {
    if (typeof chunk === 'string') {
      if (!chunk) return;
      if (isLowSurrogate(chunk.charCodeAt(0))) this.#highSurrogate ||= this.machine.takeHalfPair();
      const text = this.#highSurrogate ? this.#highSurrogate + chunk : chunk;
      const isCut = isHighSurrogate(text.charCodeAt(text.length - 1));
      this.#parseString(isCut ? text.slice(0, -1) : text);
      if (isCut) this.#highSurrogate = text.slice(-1);
    } else if (checkBytes('chunk', chunk, 'a Uint8Array or a string').length) {
      if (this.#highSurrogate) this.#parseString(this.#highSurrogate);
      this.parseBytes(chunk);
    }
  }

  /** Ends the stream: a cut character becomes U+FFFD, and a cut sequence a problem. */
  end(): void {
    this.#parseString(this.#highSurrogate);
    this.machine.end();
  }

  /**
   * The bytes, in the present encoding, that bring a fresh parser to this state.
   * @internal
   */
  held(): Uint8Array {
    const { held } = this.machine;
    if (this.encoding !== 'utf-8') return encodeText(utf8Decoder.decode(held), this.encoding);
    return this.#highSurrogate ? concatBytes([held, encodeHalfPair(this.#highSurrogate)]) : held;
  }

  /**
   * Whether a string that a watcher sees is still arriving.
   * @internal
   */
  get isWatched(): boolean {
    return this.machine.isWatched;
  }

  /**
   * Hands the following bytes to `diversion`, or with none takes them back.
   * @internal
   */
  divert(diversion?: ByteTaker): void {
    this.machine.divert(diversion);
  }

  /**
   * Parses the UTF-8 of a string, whatever the present encoding.
   * @internal
   */
  writeUtf8(bytes: Uint8Array): void {
    this.machine.parse(bytes, 0, bytes.length, 'utf-8');
  }

  #parseString(text: string): void {
    this.#highSurrogate = '';
    this.parseString(text);
  }

  /** @internal */
  protected parseBytes(chunk: Uint8Array): void {
    this.machine.parse(chunk, 0, chunk.length);
  }

  /** @internal */
  protected parseString(text: string): void {
    const buffer = spareBuffer ?? new Uint8Array(SPARE_SIZE);
    spareBuffer = undefined;
    while (text) {
      const { read, written } = utf8Encoder.encodeInto(text, buffer);
      this.machine.parse(buffer, 0, written, 'utf-8');
      text = text.slice(read);
    }
    spareBuffer = buffer;
  }
}
