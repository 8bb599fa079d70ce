import { concatBytes } from '../../core/index.js';
import {
  decodeText,
  firstHighByte,
  GUESS_LENGTH,
  guessByteEncoding,
  guessEncoding,
  isUtf8,
  type TextEncoding,
} from '../../text/index.js';

const BELL = 0x07;
const LINE_FEED = 0x0a;
/** FE and FF make up UTF-16's byte-order mark. */
const MARK_BYTES = 0xfe;

/**
 * Decodes a stream whose encoding may be unknown. ASCII is the same in all but UTF-16, so it passes
 * at once, and the choice is made where the stream first goes beyond it.
 */
export class TextReader {
  /** Absent until the bytes show it. */
  encoding: TextEncoding | undefined;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #held: Uint8Array = new Uint8Array();
  #mayBeUtf16 = true;
  /** The ASCII byte before those held. */
  #before = LINE_FEED;

  constructor(encoding: TextEncoding | undefined) {
    this.encoding = encoding;
  }

  write(chunk: Uint8Array): string {
    if (this.encoding) return this.#decode(chunk);
    this.#held = concatBytes([this.#held, chunk]);
    return this.#release(false);
  }

  end(): string {
    return (this.#held.length ? this.#release(true) : '') + (this.#decoder?.decode() ?? '');
  }

  /** The text of those held bytes whose meaning is clear. */
  #release(isEnd: boolean): string {
    const hasEnough = (): boolean => isEnd || this.#held.length >= GUESS_LENGTH;
    if (this.#mayBeUtf16 && !this.#startsWithByteLine()) {
      if (!hasEnough()) return '';
      const guess = guessEncoding(this.#held.subarray(0, GUESS_LENGTH));
      if (guess.startsWith('utf-16')) return this.#settle(guess);
    }
    this.#mayBeUtf16 = false;
    const ascii = this.#takeAscii();
    if (this.#startsWithUtf8()) return ascii + this.#settle('utf-8');
    if (!this.#held.length || !hasEnough()) return ascii;
    const sample = concatBytes([[this.#before], this.#held.subarray(0, GUESS_LENGTH)]);
    return ascii + this.#settle(guessByteEncoding(sample));
  }

  /** Empty until its end has come. */
  #firstLine(): Uint8Array {
    return this.#held.subarray(0, this.#held.subarray(0, GUESS_LENGTH).indexOf(LINE_FEED) + 1);
  }

  /** A line of UTF-16 has a mark, or the low numbers of its scripts. */
  #startsWithByteLine(): boolean {
    const line = this.#firstLine();
    if (!line.length || (line.length === 1 && this.#held.length === 1)) return false;
    const start = this.#held.subarray(0, Math.max(line.length, 2));
    return start.every((byte) => byte >= BELL && byte < MARK_BYTES);
  }

  #takeAscii(): string {
    const held = this.#held;
    const high = firstHighByte(held);
    const length = high < 0 ? held.length : high;
    this.#before = held[length - 1] ?? this.#before;
    this.#held = held.subarray(length);
    return decodeText(held.subarray(0, length), 'utf-8');
  }

  /** One line settles UTF-8, so that a live log is not kept waiting. */
  #startsWithUtf8(): boolean {
    return isUtf8(this.#firstLine());
  }

  #settle(encoding: TextEncoding): string {
    const held = this.#held;
    this.encoding = encoding;
    this.#held = new Uint8Array();
    return this.#decode(held);
  }

  #decode(bytes: Uint8Array): string {
    if (!this.encoding?.startsWith('utf')) return decodeText(bytes, this.encoding);
    this.#decoder ??= new TextDecoder(this.encoding);
    return this.#decoder.decode(bytes, { stream: true });
  }
}
