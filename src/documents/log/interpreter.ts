// What controls and sequences do to a log. Those that are not here leave no trace.
import type { Problem, ProblemCode, StringToken } from '../../core/index.js';
import type { ParserHandler, Sequence } from '../../protocols/tokenizer/index.js';
import { widthOf } from '../../text/index.js';
import { pictureIn } from '../output/index.js';
import { CONPTY_MODE, ConPtyRows } from './conpty.js';
import type { LogLines } from './lines.js';
import { overstrike, type Strike } from './overstrike.js';
import { LogPen } from './pen.js';
import { PLAIN } from './span.js';

/** A count or a column acts as at most this: no terminal is larger. */
const MAX_COUNT = 1000;
const ALTERNATE_SCREEN_MODES = [47, 1047, 1049];
const REPLACEMENT_CHARACTER = 0xfffd;

/** DEC's line-drawing set, from `_` to `~`. */
const LINE_DRAWING = ' ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·';
const FIRST_LINE_DRAWING = 0x5f;

const enum Mode {
  Tektronix = 38,
  SavedCursor = 1048,
  BracketedPaste = 2004,
}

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

export type Report = (code: ProblemCode, message: string) => void;

export class LogInterpreter implements ParserHandler {
  /** CR alone is a line end. */
  crEndsLine = false;
  /** The bytes being parsed, and the same as a string, from which runs of ASCII are cut. */
  part: { bytes: Uint8Array; text: string } | undefined;
  readonly #lines: LogLines;
  readonly #report: Report;
  readonly #asciiDecoder = new TextDecoder();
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
  /** What overstrike has added to that character. */
  #lastFlags = 0;
  /** The character that BS has just gone back over. */
  #struck: Strike | undefined;
  #conPty: ConPtyRows | undefined;

  constructor(lines: LogLines, report: Report) {
    this.#lines = lines;
    this.#report = report;
  }

  /** Whether whole lines of plain ASCII may be added as they are. */
  get takesPlainLines(): boolean {
    const isDiverted = this.#isAway || this.#drawsLines[this.#shift]!;
    return !isDiverted && !this.crEndsLine && this.#pen.style === PLAIN && this.#lines.takesPack;
  }

  ascii(bytes: Uint8Array, start: number, end: number): void {
    if (this.#isAway || this.#isInTitle) return;
    if (this.#drawsLines[this.#shift]) {
      for (let at = start; at < end; at++) this.#print(bytes[at]!);
      return;
    }
    if (this.#struck) this.#print(bytes[start++]!);
    if (start === end) return;
    const text =
      bytes === this.part?.bytes
        ? this.part.text.slice(start, end)
        : this.#asciiDecoder.decode(bytes.subarray(start, end));
    this.#lines.printAscii(text, this.#pen.style);
    this.#lastPrinted = bytes[end - 1]!;
    this.#lastFlags = 0;
  }

  text(codePoints: Int32Array, count: number): void {
    if (this.#isAway || this.#isInTitle) return;
    for (let i = 0; i < count; i++) this.#print(codePoints[i]!);
  }

  control(code: number): void {
    this.#isInTitle = false;
    if (this.#isAway) return;
    const lines = this.#lines;
    this.#struck = code === Control.Backspace ? this.#characterToStrike() : undefined;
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
    this.#struck = undefined;
    if (intermediates === '(' || intermediates === ')') {
      this.#drawsLines[intermediates === '(' ? 0 : 1] = final === '0';
    }
    if (intermediates) return;
    if (final === 'c') this.#reset();
    if (this.#isAway) return;
    if (final === '7') this.#save();
    else if (final === '8') this.#restore();
    else if (final === 'D') this.#lines.moveDown(1);
    else if (final === 'E') this.#newLine(1);
    else if (final === 'M') this.#moveUp(1);
  }

  csi(sequence: Sequence): void {
    const { prefix, intermediates, final } = sequence;
    this.#struck = undefined;
    if (intermediates === '!' && final === 'p') this.#softReset();
    if (intermediates) return;
    if (prefix === '?' && (final === 'h' || final === 'l')) this.#setModes(sequence, final === 'h');
    if (prefix || this.#isAway) return;
    if (final === 'm') this.#pen.select(sequence);
    else if (final === 'K') this.#eraseInLine(sequence.param(0));
    else if (final === 'J') this.#eraseInDisplay(sequence.param(0));
    else this.#moveOrEdit(final, sequence);
  }

  dcs({ prefix, intermediates, final }: Sequence): void {
    this.#leaveOutPicture(`\x1bP${prefix}${intermediates}${final}`);
  }

  string(type: StringToken['type'], data: string): void {
    if (type === 'osc' && data.startsWith('8;')) this.#pen.link(data.replace(/^8;[^;]*;?/, ''));
    else if (type === 'osc') this.#leaveOutPicture(`\x1b]${data}`);
    else if (type === 'apc') this.#leaveOutPicture(`\x1b_${data}`);
  }

  problem({ code, message }: Problem): void {
    this.reportHere(code, message);
  }

  reportHere(code: ProblemCode, message: string): void {
    this.#report(code, `Line ${this.#lines.lineNumber}: ${message}`);
  }

  /** A picture takes an unknown number of rows, so a later move up must not count them as lines. */
  #leaveOutPicture(sequence: string): void {
    const picture = pictureIn(sequence);
    if (!picture) return;
    this.reportHere('picture-left-out', `Left out ${picture.name}`);
    this.#lines.seal();
  }

  /** Some formatters go back over a wide character with two BS. */
  #characterToStrike(): Strike | undefined {
    if (this.#struck) return widthOf(this.#struck.code) === 2 ? this.#struck : undefined;
    // A line editor moves right by writing a character again, which is no overstrike.
    if (this.#lines.isEditing || !this.#lines.isAfterLastCharacter) return undefined;
    const code = this.#lastPrinted;
    return widthOf(code) ? { code, flags: this.#lastFlags } : undefined;
  }

  #print(given: number): void {
    const drawn = this.#drawsLines[this.#shift] && LINE_DRAWING[given - FIRST_LINE_DRAWING];
    const code = drawn ? drawn.charCodeAt(0) : given;
    if (code === REPLACEMENT_CHARACTER) {
      this.reportHere('invalid-text', 'U+FFFD stands for bytes that the encoding could not read');
    }
    const under = this.#struck;
    const strike = under && overstrike(under, code);
    if (strike) {
      const style = this.#pen.styleWith(strike.flags);
      this.#lines.replaceLast(widthOf(under.code), strike.code, widthOf(strike.code), style);
    } else this.#lines.print(code, widthOf(code), this.#pen.style);
    this.#struck = undefined;
    this.#lastPrinted = strike?.code ?? code;
    this.#lastFlags = strike?.flags ?? 0;
  }

  #carriageReturn(): void {
    if (this.crEndsLine) {
      this.#lines.lineFeed();
      this.#lineAfterReturn = this.#lines.lineNumber;
    } else this.#lines.carriageReturn();
  }

  #lineFeed(): void {
    const lines = this.#lines;
    if (this.#lineAfterReturn !== lines.lineNumber || lines.column) lines.lineFeed();
    this.#lineAfterReturn = this.#lastPrinted = 0;
  }

  #newLine(count: number): void {
    this.#lines.moveToColumn(0);
    this.#lines.moveDown(count);
  }

  #moveUp(count: number): void {
    if (this.#lines.moveUp(count)) return;
    this.reportHere(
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
        this.#moveTo(count, Math.min(sequence.param(1) || 1, MAX_COUNT));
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
        this.#save();
        break;
      case 'u': // RCP
        this.#restore();
    }
  }

  #moveTo(row: number, column: number): void {
    const lines = this.#lines;
    if (this.#conPty) this.#conPty.moveTo(lines, row, column);
    else {
      lines.moveToRow(row);
      lines.moveToColumn(column - 1);
    }
  }

  #save(): void {
    this.#lines.save();
    this.#pen.save();
  }

  #restore(): void {
    this.#lines.restore();
    this.#pen.restore();
  }

  #setModes(sequence: Sequence, on: boolean): void {
    for (let i = 0; i < sequence.length; i++) this.#setMode(sequence.param(i), on);
  }

  #setMode(mode: number, on: boolean): void {
    if (mode === Mode.BracketedPaste) this.#lines.isEditing = on;
    else if (mode === CONPTY_MODE && on) this.#conPty ??= new ConPtyRows();
    else if (mode === Mode.SavedCursor && !this.#isAway) {
      if (on) this.#save();
      else this.#restore();
    } else if (mode === Mode.Tektronix) {
      this.#isAway = on;
      if (on) this.#leaveOutPicture(`\x1b[?${mode}h`);
    } else if (ALTERNATE_SCREEN_MODES.includes(mode)) {
      this.#isAway = on;
      if (on) this.reportHere('full-screen', 'Left out what a full-screen program drew');
    }
  }

  /** DECSTR. */
  #softReset(): void {
    this.#drawsLines = [false, false];
    this.#shift = 0;
    this.#pen.reset();
  }

  /** RIS. */
  #reset(): void {
    this.#softReset();
    this.#isAway = this.#lines.isEditing = false;
    this.#lines.clear();
  }
}
