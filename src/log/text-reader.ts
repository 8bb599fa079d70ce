import { concatBytes } from '../support/bytes.js';
import {
  firstHighByte,
  GUESS_LENGTH,
  guessByteEncoding,
  guessEncoding,
} from '../support/text-encoding-guess.js';
import { decodeText, isUtf8, type TextEncoding } from '../support/text-encoding.js';

/** A byte-order mark, or two characters of UTF-16. */
const START_LENGTH = 4;
const LINE_FEED = 0x0a;

/**
 * Decodes a stream whose encoding may be unknown. ASCII is the same in all but UTF-16, so it passes
 * at once, and the choice is made where the stream first goes beyond it.
 */
export class TextReader {
  /** Absent until the bytes show it. */
  encoding: TextEncoding | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #held: Uint8Array = new Uint8Array();
  /** The ASCII byte before those held; absent at the start of the stream. */
  #before: number | undefined;

  constructor(encoding: TextEncoding | undefined) {
    this.encoding = encoding;
  }

  write(chunk: Uint8Array): string {
    if (this.encoding) return this.#decode(chunk);
    this.#held = concatBytes([this.#held, chunk]);
    const ascii = this.#takeAscii();
    return this.#isClear() ? ascii + this.#release() : ascii;
  }

  end(): string {
    return (this.#held.length ? this.#release() : '') + (this.#decoder?.decode() ?? '');
  }

  #takeAscii(): string {
    const held = this.#held;
    const high = firstHighByte(held);
    const length = high < 0 ? held.length : high;
    const mayBeUtf16 = length < START_LENGTH || held.subarray(0, START_LENGTH).includes(0);
    if (!length || (this.#before === undefined && mayBeUtf16)) return '';
    this.#before = held[length - 1];
    this.#held = held.subarray(length);
    return decodeText(held.subarray(0, length), 'utf-8');
  }

  /** One line settles UTF-8, so that a live log is not kept waiting. */
  #startsWithUtf8(): boolean {
    const line = this.#held.subarray(0, this.#held.indexOf(LINE_FEED) + 1);
    return line.length <= GUESS_LENGTH && !line.includes(0) && isUtf8(line);
  }

  #isClear(): boolean {
    return this.#held.length >= GUESS_LENGTH || this.#startsWithUtf8();
  }

  #release(): string {
    const held = this.#held;
    const sample = held.subarray(0, GUESS_LENGTH);
    if (this.#startsWithUtf8()) this.encoding = 'utf-8';
    else if (this.#before === undefined) this.encoding = guessEncoding(sample);
    else this.encoding = guessByteEncoding(concatBytes([[this.#before], sample]));
    this.#held = new Uint8Array();
    return this.#decode(held);
  }

  #decode(bytes: Uint8Array): string {
    if (!this.encoding?.startsWith('utf')) return decodeText(bytes, this.encoding);
    this.#decoder ??= new TextDecoder(this.encoding);
    return this.#decoder.decode(bytes, { stream: true });
  }
}
