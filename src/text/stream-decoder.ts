import { concatBytes, type Problem } from '../core/index.js';
import {
  type EncodingPolicy,
  firstHighByte,
  GUESS_LENGTH,
  guessByteEncoding,
  guessFromStart,
  guessProblems,
} from './encoding-guess.js';
import { decodeAs, decodeCodePage, type TextEncoding } from './encoding.js';
import { isUtf8 } from './unicode-signs.js';
import { Utf16Decoder } from './utf16-decoder.js';

const LINE_FEED = 0x0a;
/** A first line, or all up to the byte after a first ESC. Two bytes tell UTF-16's LF from another. */
const OPENING = /^(\n[^]|[^\n\x1b]*(\x1b[^]|(?<=[^])\n))/;
/** UTF-16 has a mark, or the low numbers of its scripts. */
const SIGN_OF_UTF16 = /[\0-\x06\xfe\xff]/;
/** The most that one character of UTF-8 takes. */
const MAX_CHARACTER_BYTES = 4;
const UTF16_UNIT_BYTES = 2;

const MIXED: Problem = {
  type: 'problem',
  code: 'guessed-encoding',
  message: 'The text is UTF-16, but some lines are not; read those as UTF-8',
};

/**
 * Decodes a stream whose encoding may be unknown. ASCII is the same in all but UTF-16, so it passes
 * at once, and the choice is made where the stream first goes beyond it. How the stream is cut
 * into chunks makes no difference.
 */
export class StreamDecoder {
  /** Absent until the bytes show it. */
  encoding: TextEncoding | undefined;
  readonly #policy: EncodingPolicy;
  readonly #isGiven: boolean;
  #utf8: InstanceType<typeof TextDecoder> | undefined;
  #utf16: Utf16Decoder | undefined;
  #held: Uint8Array = new Uint8Array();
  #isAtStart = true;
  /** The ASCII byte before those held. */
  #before = LINE_FEED;

  constructor(policy: EncodingPolicy, encoding?: TextEncoding) {
    this.#policy = policy;
    this.#isGiven = encoding !== undefined;
    this.encoding = encoding;
  }

  /** What the reader should be told of the guess so far. */
  get problems(): Problem[] {
    if (this.#utf16?.isMixed) return [MIXED];
    return this.#isGiven || this.#policy === 'art' ? [] : guessProblems(this.encoding);
  }

  write(chunk: Uint8Array): string {
    if (this.encoding) return this.#decode(chunk);
    this.#held = concatBytes([this.#held, chunk]);
    return this.#release(false);
  }

  /** The text that is waiting for more bytes to judge by, for a reader that cannot wait. */
  hurry(): string {
    if (!this.#held.length) return '';
    this.#isAtStart = false;
    const text = this.#release(false);
    const held = this.#held;
    const mayBeCut = held.length < MAX_CHARACTER_BYTES && held.at(-1)! >= 0x80 && !isUtf8(held);
    return held.length && !mayBeCut ? text + this.#release(true) : text;
  }

  end(): string {
    const text = this.#held.length ? this.#release(true) : '';
    return text + (this.#utf8?.decode() ?? this.#utf16?.decode(new Uint8Array(), true) ?? '');
  }

  /** The text of those held bytes whose meaning is clear. */
  #release(cannotWait: boolean): string {
    if (this.#isAtStart && !this.#opensInBytes()) {
      const needed = this.#policy === 'json' ? UTF16_UNIT_BYTES : GUESS_LENGTH;
      if (this.#held.length < needed && !cannotWait) return '';
      const guess = guessFromStart(this.#held, this.#policy);
      if (guess) return this.#settle(guess);
    }
    this.#isAtStart = false;
    const ascii = this.#takeAscii();
    const sample = this.#held.subarray(0, GUESS_LENGTH);
    // One line settles UTF-8, so that a live log is not kept waiting.
    if (isUtf8(sample.subarray(0, sample.indexOf(LINE_FEED) + 1)))
      return ascii + this.#settle('utf-8');
    if (!sample.length || (sample.length < GUESS_LENGTH && !cannotWait)) return ascii;
    return (
      ascii + this.#settle(guessByteEncoding(concatBytes([[this.#before], sample]), this.#policy))
    );
  }

  /** Whether the stream's first words already show that it is not UTF-16. */
  #opensInBytes(): boolean {
    if (this.#policy === 'json') return false;
    const opening = OPENING.exec(decodeCodePage(this.#held.subarray(0, GUESS_LENGTH)))?.[0];
    if (!opening || SIGN_OF_UTF16.test(opening)) return false;
    const bytes = this.#held.subarray(0, opening.length);
    return firstHighByte(bytes) < 0 || isUtf8(bytes);
  }

  #takeAscii(): string {
    const held = this.#held;
    const high = firstHighByte(held);
    const length = high < 0 ? held.length : high;
    this.#before = held[length - 1] ?? this.#before;
    this.#held = held.subarray(length);
    return decodeAs(held.subarray(0, length), 'utf-8');
  }

  #settle(encoding: TextEncoding): string {
    const held = this.#held;
    this.encoding = encoding;
    this.#held = new Uint8Array();
    return this.#decode(held);
  }

  #decode(bytes: Uint8Array): string {
    const encoding = this.encoding!;
    if (encoding === 'utf-8')
      return (this.#utf8 ??= new TextDecoder()).decode(bytes, { stream: true });
    if (encoding !== 'utf-16le' && encoding !== 'utf-16be') return decodeAs(bytes, encoding);
    return (this.#utf16 ??= new Utf16Decoder(encoding)).decode(bytes, false);
  }
}
