// Takes a log's text to the parser, but for its stamps and its plain lines, which need none.
import { Parser, Word } from '../../protocols/tokenizer/index.js';
import { isCutShort, nextDoubtfulEnd } from './cut-sequences.js';
import type { LogInterpreter } from './interpreter.js';
import type { LogLines } from './lines.js';
import { findPlainLines } from './plain-lines.js';
import { mayHoldStamps, stampEnd } from './stamps.js';

/** Takes the parser out of any sequence. */
const CANCEL = '\x18';
/** Bytes parsed at once. A piece of ASCII is a slice, so a held line may keep its chunk in memory. */
const PIECE_LENGTH = 1 << 14;
/** A return after which a program that stamps its own lines may write the stamp again. */
const RETURN_BEFORE_STAMP = /\r(?:\x1b\[[02]?K)?(?=\[?\d{4}-)/g;

export class LogFeed {
  readonly #lines: LogLines;
  readonly #interpreter: LogInterpreter;
  readonly #parser: Parser;
  readonly #encoder = new TextEncoder();
  readonly #decoder = new TextDecoder();
  readonly #byteDecoder = new TextDecoder('latin1');
  readonly #words = new DataView(new ArrayBuffer(PIECE_LENGTH + Word.Bytes));
  readonly #buffer = new Uint8Array(this.#words.buffer, 0, PIECE_LENGTH);
  /** The sequence that the parser is in, if any. */
  #held: Uint8Array = new Uint8Array();
  /** The first half of a character that a string has cut. */
  #highSurrogate = '';
  #isAtLineStart = true;

  constructor(lines: LogLines, interpreter: LogInterpreter) {
    this.#lines = lines;
    this.#interpreter = interpreter;
    this.#parser = new Parser(interpreter);
  }

  write(chunk: string): void {
    let text = this.#highSurrogate + chunk;
    this.#highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    text = text.slice(0, text.length - this.#highSurrogate.length);
    while (text) {
      // A line that goes on in the next piece is turned into cells, which is slow.
      const end = text.length > PIECE_LENGTH ? text.lastIndexOf('\n', PIECE_LENGTH - 1) + 1 : 0;
      const { read, written } = this.#encoder.encodeInto(
        end ? text.slice(0, end) : text,
        this.#buffer,
      );
      const bytes = this.#buffer.subarray(0, written);
      this.#readPiece(read === written ? text.slice(0, read) : this.#byteDecoder.decode(bytes));
      this.#lines.endChunk();
      text = text.slice(read);
    }
  }

  end(): void {
    if (this.#highSurrogate) this.#parser.write(this.#highSurrogate);
    this.#parser.end();
    this.#lines.end();
  }

  /**
   * Reads the buffer, which `piece` spells with a character for each byte. Plain lines bypass the
   * parser, many at a time, which makes a log with few colours four times as fast.
   */
  #readPiece(piece: string): void {
    const hasReturns = piece.includes('\r');
    const read = (mayHoldStamps(piece) ? this.#parseStamped : this.#parse).bind(this);
    const firstLine = this.#isAtLineStart ? 0 : piece.indexOf('\n') + 1 || piece.length;
    let from = 0;
    for (const { start, end, count } of findPlainLines(this.#words, piece, firstLine)) {
      read(piece.slice(from, start), from);
      from = start;
      if (this.#held.length || !this.#interpreter.takesPlainLines) continue;
      const text = piece.slice(start, end - 1);
      this.#lines.addPack(hasReturns ? text.replaceAll('\r', '') : text, count);
      from = end;
    }
    read(piece.slice(from), from);
  }

  /** As `#parse`, but it sets the stamp of each line aside. */
  #parseStamped(stretch: string, start: number): void {
    const nextReturn = (from: number): number => {
      RETURN_BEFORE_STAMP.lastIndex = from;
      return RETURN_BEFORE_STAMP.test(stretch) ? RETURN_BEFORE_STAMP.lastIndex : Infinity;
    };
    let afterReturn = stretch.includes('\r') ? 0 : Infinity;
    for (let from = 0, end; from < stretch.length; from = end) {
      const textStart = stampEnd(stretch, from);
      // A stamp of another length is the program's own, under that of the CI system.
      const isStamp =
        this.#isAtLineStart || (from > 0 && textStart - from === this.#lines.stamp.length);
      if (isStamp && textStart > from) {
        this.#lines.stamp = this.#stampAt(stretch.slice(from, textStart), start + from);
        this.#isAtLineStart = false;
        from = textStart;
      }
      if (afterReturn <= from) afterReturn = nextReturn(from);
      end = Math.min(stretch.indexOf('\n', from) + 1 || stretch.length, afterReturn);
      this.#parse(stretch.slice(from, end), start + from);
    }
  }

  /** The names of a job and a step may go beyond ASCII. */
  #stampAt(spelled: string, start: number): string {
    if (!spelled.includes('\t')) return spelled;
    const stamp = this.#decoder.decode(this.#buffer.subarray(start, start + spelled.length));
    return stamp.replace(/[\x7f-\x9f]/g, '\ufffd');
  }

  /** Parses the bytes that `stretch` spells, which lie in the buffer from `start`. */
  #parse(stretch: string, start: number): void {
    for (let from = 0, end; from < stretch.length; from = end) {
      if (isCutShort(this.#held, stretch[from]!)) {
        this.#interpreter.reportHere(
          'truncated-sequence',
          'Dropped a sequence: the line ends inside it',
        );
        this.#parser.write(CANCEL);
      }
      end = nextDoubtfulEnd(stretch, from, this.#held.length > 0);
      const bytes = this.#buffer.subarray(start + from, start + end);
      this.#interpreter.part = { bytes, text: stretch.slice(from, end) };
      this.#parser.write(bytes);
      // Asking costs a copy, and after a line end that was not in doubt the parser holds nothing.
      const isClean = !this.#held.length && end === stretch.length && stretch.endsWith('\n');
      if (!isClean) this.#held = this.#parser.held();
    }
    if (!stretch) return;
    this.#isAtLineStart =
      stretch.endsWith('\n') || (this.#interpreter.crEndsLine && stretch.endsWith('\r'));
  }
}
