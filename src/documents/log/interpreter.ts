// What controls and sequences do to a log. Those that are not here leave no trace.
import type { Problem, ProblemCode, StringToken } from '../../core/index.js';
import { Parser, type ParserHandler, type Sequence } from '../../protocols/tokenizer/index.js';
import { widthOf } from '../../text/index.js';
import { isCutShort, nextDoubtfulEnd } from './cut-sequences.js';
import type { LogLines } from './lines.js';
import { LogPen } from './pen.js';
import { findPlainLines } from './plain-lines.js';
import { PLAIN } from './span.js';

/** A count or a column acts as at most this: no terminal is larger. */
const MAX_COUNT = 1000;
const ALTERNATE_SCREEN_MODES = [47, 1047, 1049];
const REPLACEMENT_CHARACTER = 0xfffd;
/** Takes the parser out of any sequence. */
const CANCEL = '\x18';

/** DEC's line-drawing set, from `_` to `~`. */
const LINE_DRAWING = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';
const FIRST_LINE_DRAWING = 0x5f;

/** Bytes parsed at once. A piece of ASCII is a slice, so a held line may keep its chunk in memory. */
const PIECE_LENGTH = 1 << 14;

const enum Control {
  Backspace = 0x08,
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  ShiftOut = 0x0e,
  ShiftIn = 0x0f,
  NextLine = 0x85,
}

export class LogInterpreter implements ParserHandler {
  /** CR alone is a line end. */
  crEndsLine = false;
  readonly #lines: LogLines;
  readonly #onProblem: ((problem: Problem) => void) | undefined;
  readonly #reported = new Set<ProblemCode>();
  readonly #parser: Parser = new Parser(this);
  readonly #encoder = new TextEncoder();
  readonly #asciiDecoder = new TextDecoder();
  readonly #byteDecoder = new TextDecoder('latin1');
  readonly #buffer = new Uint8Array(PIECE_LENGTH);
  readonly #words = new DataView(this.#buffer.buffer);
  /** The bytes being parsed, and the same as a string, from which runs of ASCII are cut. */
  #part: { bytes: Uint8Array; text: string } | undefined;
  /** The sequence that the parser is in, if any. */
  #held: Uint8Array = new Uint8Array();
  /** The first half of a character that a string has cut. */
  #highSurrogate = '';
  readonly #pen = new LogPen();
  /** A full-screen program is drawing, on a screen that will vanish. */
  #isAway = false;
  /** In `ESC k name ST`, with which a shell names its window in screen or tmux. */
  #isInTitle = false;
  /** The line that CR has opened, in which an LF is only the rest of CR LF. */
  #lineAfterReturn = 0;
  /** Whether G0 and G1 hold the line-drawing set. */
  #drawsLines = [false, false];
  #shift = 0;
  #lastPrinted = 0;

  constructor(lines: LogLines, onProblem?: (problem: Problem) => void) {
    this.#onProblem = onProblem;
    this.#lines = lines;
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

  ascii(bytes: Uint8Array, start: number, end: number): void {
    if (this.#isAway || this.#isInTitle) return;
    if (this.#drawsLines[this.#shift]) {
      for (let at = start; at < end; at++) this.#print(bytes[at]!);
      return;
    }
    const text =
      bytes === this.#part?.bytes
        ? this.#part.text.slice(start, end)
        : this.#asciiDecoder.decode(bytes.subarray(start, end));
    this.#lines.printAscii(text, this.#pen.style);
    this.#lastPrinted = bytes[end - 1]!;
  }

  text(codePoints: Int32Array, count: number): void {
    if (this.#isAway || this.#isInTitle) return;
    for (let i = 0; i < count; i++) this.#print(codePoints[i]!);
  }

  control(code: number): void {
    this.#isInTitle = false;
    if (this.#isAway) return;
    const lines = this.#lines;
    if (code === Control.CarriageReturn) this.#carriageReturn();
    else if (code >= Control.LineFeed && code <= Control.FormFeed) this.#lineFeed();
    else if (code === Control.NextLine) this.#newLine(1);
    else if (code === Control.Tab) lines.tab(this.#pen.style);
    else if (code === Control.Backspace) lines.moveToColumn(lines.column - 1);
    else if (code === Control.ShiftOut) this.#shift = 1;
    else if (code === Control.ShiftIn) this.#shift = 0;
  }

  esc({ intermediates, final }: Sequence): void {
    this.#isInTitle = final === 'k' && !intermediates;
    if (intermediates === '(' || intermediates === ')') {
      this.#drawsLines[intermediates === '(' ? 0 : 1] = final === '0';
    }
    if (intermediates) return;
    if (final === 'c') this.#reset();
    if (this.#isAway) return;
    if (final === '7') this.#lines.save();
    else if (final === '8') this.#lines.restore();
    else if (final === 'D') this.#lines.moveDown(1);
    else if (final === 'E') this.#newLine(1);
    else if (final === 'M') this.#moveUp(1);
  }

  csi(sequence: Sequence): void {
    const { prefix, intermediates, final } = sequence;
    if (intermediates) return;
    if (prefix === '?' && (final === 'h' || final === 'l')) this.#setModes(sequence, final === 'h');
    if (prefix || this.#isAway) return;
    if (final === 'm') this.#pen.select(sequence);
    else if (final === 'K') this.#eraseInLine(sequence.param(0));
    else if (final === 'J') this.#eraseInDisplay(sequence.param(0));
    else this.#moveOrEdit(final, sequence);
  }

  dcs({ intermediates, final }: Sequence): void {
    if (final === 'q' && !intermediates)
      this.#reportHere('picture-left-out', 'Left out a sixel picture');
  }

  string(type: StringToken['type'], data: string): void {
    if (type === 'osc' && data.startsWith('8;')) this.#pen.link(data.replace(/^8;[^;]*;?/, ''));
  }

  problem({ code, message }: Problem): void {
    this.report(code, `Line ${this.#lines.lineNumber}: ${message}`);
  }

  /** Passes on the first problem of each kind. */
  report(code: ProblemCode, message: string): void {
    if (this.#reported.has(code)) return;
    this.#reported.add(code);
    this.#onProblem?.({ type: 'problem', code, message });
  }

  /**
   * Reads the buffer, which `piece` spells with a character for each byte. Plain lines bypass the
   * parser, many at a time, which makes a log with few colours four times as fast.
   */
  #readPiece(piece: string): void {
    let from = 0;
    const hasReturns = piece.includes('\r');
    for (const { start, end, count } of findPlainLines(this.#words, piece)) {
      this.#parse(piece.slice(from, start), from);
      from = start;
      if (!this.#takesPlainLines()) continue;
      const text = piece.slice(start, end - 1);
      this.#lines.addPack(hasReturns ? text.replaceAll('\r', '') : text, count);
      from = end;
    }
    this.#parse(piece.slice(from), from);
  }

  /** Parses the bytes that `stretch` spells, which lie in the buffer from `start`. */
  #parse(stretch: string, start: number): void {
    for (let from = 0, end; from < stretch.length; from = end) {
      if (isCutShort(this.#held, stretch[from]!)) {
        this.#reportHere('truncated-sequence', 'Dropped a sequence: the line ends inside it');
        this.#parser.write(CANCEL);
      }
      end = nextDoubtfulEnd(stretch, from, this.#held.length > 0);
      const bytes = this.#buffer.subarray(start + from, start + end);
      this.#part = { bytes, text: stretch.slice(from, end) };
      this.#parser.write(bytes);
      this.#held = this.#parser.held();
    }
  }

  #takesPlainLines(): boolean {
    const isDiverted = this.#isAway || this.#drawsLines[this.#shift]! || this.#held.length > 0;
    return !isDiverted && !this.crEndsLine && this.#pen.style === PLAIN && this.#lines.takesPack;
  }

  #reportHere(code: ProblemCode, message: string): void {
    this.problem({ type: 'problem', code, message });
  }

  #print(given: number): void {
    const drawn = this.#drawsLines[this.#shift] && LINE_DRAWING[given - FIRST_LINE_DRAWING];
    const code = drawn ? drawn.charCodeAt(0) : given;
    if (code === REPLACEMENT_CHARACTER) {
      this.#reportHere('invalid-text', 'U+FFFD stands for bytes that the encoding could not read');
    }
    this.#lines.print(code, widthOf(code), this.#pen.style);
    this.#lastPrinted = code;
  }

  #carriageReturn(): void {
    if (this.crEndsLine) {
      this.#newLine(1);
      this.#lineAfterReturn = this.#lines.lineNumber;
    } else this.#lines.carriageReturn();
  }

  #lineFeed(): void {
    const lines = this.#lines;
    if (this.#lineAfterReturn !== lines.lineNumber || lines.column) this.#newLine(1);
    this.#lineAfterReturn = this.#lastPrinted = 0;
  }

  #newLine(count: number): void {
    this.#lines.moveToColumn(0);
    this.#lines.moveDown(count);
  }

  #moveUp(count: number): void {
    if (this.#lines.moveUp(count)) return;
    this.#reportHere(
      'out-of-reach',
      'The cursor went up past the lines held, so went on in a new one',
    );
  }

  #eraseInLine(part: number): void {
    const lines = this.#lines;
    if (part <= 2) lines.erase(part ? 0 : lines.column, part === 1 ? lines.column + 1 : Infinity);
  }

  #eraseInDisplay(part: number): void {
    if (part === 0) this.#lines.eraseBelow();
    else if (part === 1) this.#eraseInLine(1);
    else if (part === 2) this.#lines.clear();
  }

  #moveOrEdit(final: string, sequence: Sequence): void {
    const lines = this.#lines;
    const count = Math.min(sequence.param(0) || 1, MAX_COUNT);
    switch (final) {
      case 'A': // CUU
        this.#moveUp(count);
        break;
      case 'B': // CUD
      case 'e': // VPR
        lines.moveDown(count);
        break;
      case 'C': // CUF
      case 'a': // HPR
        lines.moveToColumn(lines.column + count);
        break;
      case 'D': // CUB
        lines.moveToColumn(lines.column - (sequence.param(0) || 1));
        break;
      case 'E': // CNL
        this.#newLine(count);
        break;
      case 'F': // CPL
        this.#moveUp(count);
        lines.moveToColumn(0);
        break;
      case 'G': // CHA
      case '`': // HPA
        lines.moveToColumn(count - 1);
        break;
      case 'H': // CUP
      case 'f': // HVP
        lines.moveToRow(count);
        lines.moveToColumn(Math.min(sequence.param(1), MAX_COUNT) - 1);
        break;
      case 'd': // VPA
        lines.moveToRow(count);
        break;
      case 'X': // ECH
        lines.erase(lines.column, lines.column + count);
        break;
      case '@': // ICH
        lines.shift(count);
        break;
      case 'P': // DCH
        lines.shift(-count);
        break;
      case 'L': // IL
        lines.insertLines(count);
        break;
      case 'M': // DL
        lines.deleteLines(count);
        break;
      case 'b': // REP
        for (let i = 0; i < count && this.#lastPrinted; i++) this.#print(this.#lastPrinted);
        break;
      case 's': // SCP
        lines.save();
        break;
      case 'u': // RCP
        lines.restore();
    }
  }

  #setModes(sequence: Sequence, on: boolean): void {
    for (let i = 0; i < sequence.length; i++) {
      if (!ALTERNATE_SCREEN_MODES.includes(sequence.param(i))) continue;
      this.#isAway = on;
      if (on) this.#reportHere('full-screen', 'Left out what a full-screen program drew');
    }
  }

  #reset(): void {
    this.#isAway = false;
    this.#drawsLines = [false, false];
    this.#shift = 0;
    this.#pen.reset();
    this.#lines.clear();
  }
}
