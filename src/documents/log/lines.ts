// The lines that the cursor can still reach. Where the terminal's width is known, a line is made
// of rows of that width, and the cursor moves by rows; otherwise each line is one row.
import type { Style } from '../../style/index.js';
import { LogLine, TAB, tabWidth } from './line.js';
import { Redraws } from './redraws.js';
import type { SectionMark } from './sections.js';

/** Columns of one line that are held. The start of a longer line is handed over early. */
const MAX_LINE_CELLS = 1 << 16;
/** Columns of all other lines that are held. */
const MAX_HELD_CELLS = 1 << 20;
/** The marks of groups that one line keeps. */
const MAX_SECTIONS = 16;
/** No terminal is narrower, so an earlier column is not the end of a row. */
const MIN_WRAP_COLUMN = 10;

/** Takes a line, a part of one or a pack of them, that can no longer change. */
export type LineSink = (line: LogLine, isEnded: boolean) => void;

export class LogLines {
  /** The width of the terminal. */
  cols = Infinity;
  /** The stamp of the output now being read. It goes to the line on which that output is printed. */
  stamp = '';
  /** A shell's line editor is reading a command. */
  isEditing = false;
  /** The number of lines that have been handed over. */
  #released = 0;
  readonly #reach: number;
  readonly #sink: LineSink;
  #line = new LogLine();
  #lines = [this.#line];
  #index = 0;
  #col = 0;
  /** The last move was by printing, so a cursor at the end of a row has not yet wrapped. */
  #hasPrinted = false;
  /** In the lines that the cursor is not on. */
  #otherCells = 0;
  /** The lines that packs add. All packs are above the cursor, and are unpacked before it goes up. */
  #packed = 0;
  #saved: { line: LogLine; col: number; isRestored: boolean } | undefined;
  /** The screen row that the cursor's line was opened for. */
  #addressedRow: number | undefined;
  /** Drawn elsewhere between a save and a restore, as apt's progress bar is. It stays below the rest. */
  #status: LogLine | undefined;
  /** The first line that is held is the top of a cleared screen, or holds a picture. */
  #startsAtSeal = false;
  /** The last line, which DL has just deleted. It comes back unless something takes its place. */
  #deleted: LogLine | undefined;
  /** What the cursor's line held when the cursor came back to it. */
  #found = '';
  readonly #redraws: Redraws;

  /** `onLoss` hears of a finished line that a stray move drew over. */
  constructor(reach: number, sink: LineSink, onLoss: (lineNumber: number) => void) {
    this.#redraws = new Redraws(onLoss);
    this.#reach = reach;
    this.#sink = sink;
  }

  /** Of the cursor, from 1. */
  get lineNumber(): number {
    return this.#released + this.#index + this.#packed + 1;
  }

  /** The cursor's column in its row, from 0. */
  get column(): number {
    return this.#col - this.#rowStart();
  }

  /** Whether the cursor stands just after the character that it last printed, at the end of the line. */
  get isAfterLastCharacter(): boolean {
    return this.#hasPrinted && this.#col === this.#line.length;
  }

  /** Whether the cursor is at the start of a new line, with nothing below it. */
  get takesPack(): boolean {
    const line = this.#line;
    return !this.#col && line.isFresh && line === this.#lines.at(-1) && line !== this.#saved?.line;
  }

  /** Adds `count` whole lines of plain ASCII, with LF between them, and goes on to the next. */
  addPack(text: string, count: number): void {
    this.#line.pack(text, count);
    this.#packed += this.#line.packed;
    this.#addressedRow = undefined;
    this.#redraws.hasPrinted = true;
    this.#enter(this.#index + 1, 0);
  }

  printAscii(text: string, style: Style): void {
    for (let at = 0; at < text.length;) {
      this.#makeRoom();
      const part = text.slice(at, at + MAX_LINE_CELLS - this.#col);
      this.#line.putAscii(this.#col, part, style);
      this.#col += part.length;
      at += part.length;
    }
    this.#notePrint();
  }

  print(code: number, width: number, style: Style): void {
    if (width === 0 && this.#line.cells.addMark(this.#col, code)) return;
    this.#makeRoom();
    this.#line.put(this.#col, code, width || 1, style);
    this.#col += width || 1;
    this.#notePrint();
  }

  /** Prints in place of the line's last character, which is `replaced` columns wide. */
  replaceLast(replaced: number, code: number, width: number, style: Style): void {
    this.#col = Math.max(0, this.#line.length - replaced);
    this.print(code, width, style);
  }

  mark(section: SectionMark): void {
    const sections = (this.#line.sections ??= []);
    if (sections.length < MAX_SECTIONS) sections.push(section);
  }

  /** LF, which finishes the line and its stamp. */
  lineFeed(): void {
    if (this.#deleted && !this.#line.length) this.#lines[this.#index] = this.#line = this.#deleted;
    this.#line.stamp ||= this.stamp;
    this.stamp = '';
    this.moveToColumn(0);
    this.moveDown(1);
  }

  /** A tab is kept as a character, unless it only passes over text. */
  tab(style: Style): void {
    const width = tabWidth(this.#col);
    if (this.#col >= this.#line.length) this.print(TAB, width, style);
    else this.moveToColumn(this.column + width);
  }

  moveToColumn(column: number): void {
    const col = this.#rowStart() + Math.max(0, Math.min(column, this.cols - 1));
    this.#col = Math.min(col, MAX_LINE_CELLS);
    this.#hasPrinted = false;
  }

  carriageReturn(): void {
    const line = this.#line;
    if (this.#hasPrinted && line.endsInSpace() && line.cells.dropForcedWrap()) this.moveDown(1);
    this.moveToColumn(0);
  }

  moveDown(count: number): void {
    this.moveToColumn(this.column);
    this.#addressedRow = undefined;
    for (let i = 0; i < count; i++) {
      if (this.#rowStart() + this.cols < this.#line.length) this.#col += this.cols;
      else this.#enter(this.#index + 1, this.column);
    }
  }

  /** Returns false, and goes on in a new line, where the row has already been handed over. */
  moveUp(count: number): boolean {
    this.#unpack();
    this.moveToColumn(this.column);
    this.#addressedRow = undefined;
    for (let i = 0; i < count; i++) {
      if (this.#col >= this.cols) this.#col -= this.cols;
      else if (this.#index > 0) {
        const last = Math.max(0, this.#lines[this.#index - 1]!.length - 1);
        this.#enter(this.#index - 1, last - (last % this.cols) + this.#col);
      } else if (this.#released) {
        // The program meant blank rows or those of a picture, so no line that it wanted is missed.
        const isAtSeal = this.#startsAtSeal;
        this.#openLine();
        return isAtSeal;
      }
    }
    return true;
  }

  /** With no height, a numbered row could be any line. A new one overwrites nothing. */
  moveToRow(row: number): void {
    if (row !== this.#addressedRow) this.#openLine();
    this.#addressedRow = row;
  }

  /** From a new line, goes back to the end of the one above if that fills rows of this many columns. */
  resumeWrappedLine(cols: number): boolean {
    this.#unpack();
    const above = this.#lines[this.#index - 1];
    if (!above?.length || !this.takesPack || cols < MIN_WRAP_COLUMN) return false;
    // A wide character at the end of the row is written again from its first half.
    const back = [1, 2].find((width) => above.length % (cols + width - 1) === 0);
    if (!back) return false;
    this.#lines.pop();
    this.#moveTo(this.#index - 1, above.length - back);
    return true;
  }

  /** Erases some columns of the cursor's row. */
  erase(from: number, to: number): void {
    const start = this.#rowStart();
    this.#line.erase(start + from, start + Math.min(to, this.cols));
  }

  eraseBelow(): void {
    this.#line.erase(this.#col, Infinity);
    this.deleteLines(Infinity, this.#index + 1);
    this.#status = undefined;
  }

  /** What a cleared screen held stays in the log, where nothing can change it. */
  clear(): void {
    this.#saved = undefined;
    this.#openLine();
    this.seal();
    this.#addressedRow = undefined;
  }

  /** Puts the lines above the cursor out of reach, since the rows between it and them are unknown. */
  seal(): void {
    while (this.#index > 0) this.#releaseFirst();
    this.#startsAtSeal = true;
  }

  /** Moves the rest of the row right by `count` columns, or left if it is negative. */
  shift(count: number): void {
    const line = this.#line.cells;
    const rowEnd = this.#rowStart() + Math.min(this.cols, MAX_LINE_CELLS);
    const size = Math.min(Math.abs(count), Math.max(0, rowEnd - this.#col));
    const [removed, added] = count < 0 ? [size, 0] : [0, size];
    line.splice(this.#col, removed, added);
    line.splice(rowEnd - removed, added, removed);
  }

  insertLines(count: number): void {
    this.#unpack();
    const room = this.#otherCells > MAX_HELD_CELLS ? 0 : 2 * this.#reach - this.#lines.length;
    // Lines below the cursor cannot be handed over, so with too many it goes on past them.
    if (room <= 0) {
      this.#openLine();
      return;
    }
    const blanks = Array.from({ length: Math.min(count, room) }, () => new LogLine());
    this.#splice(this.#index, 0, blanks);
    this.#enter(this.#index, 0);
  }

  deleteLines(count: number, from = this.#index): void {
    const line = this.#line;
    const isBeingWritten = line === this.#lines.at(-1) && !this.#found;
    this.#splice(from, count, []).forEach((deleted, i) => {
      this.#otherCells -= deleted.length;
      const isFinished = deleted.length > 0 && !(deleted === line && isBeingWritten);
      if (isFinished) this.#redraws.lose(this.lineNumber + from - this.#index + i);
    });
    if (from !== this.#index) return;
    const deleted = line.length ? line : this.#deleted;
    this.#enter(from, 0);
    if (isBeingWritten) this.#deleted = deleted;
  }

  save(): void {
    this.#saved = { line: this.#line, col: this.#col, isRestored: false };
  }

  restore(): void {
    this.#unpack();
    const saved = this.#saved;
    const index = saved ? this.#lines.lastIndexOf(saved.line) : -1;
    if (!saved || index < 0) return;
    const [left, from] = [this.#line, this.#index];
    const isStatus = this.#addressedRow !== undefined && !saved.isRestored && from > index;
    if (isStatus) {
      this.#moveTo(index, saved.col);
      this.#status = left;
      this.#otherCells -= left.length;
      this.#lines.splice(this.#lines.lastIndexOf(left), 1);
    } else this.#enter(index, saved.col);
    this.#addressedRow = undefined;
    saved.isRestored = true;
  }

  /** A line that goes on in the next chunk must not keep this one in memory. */
  endChunk(): void {
    this.#line.detach();
  }

  /** Hands over the rest, without the empty lines that an erased display has left below the cursor. */
  end(): void {
    this.#checkForLoss();
    this.#redraws.end();
    const lines = this.#lines;
    while (lines.length - 1 > this.#index && !lines.at(-1)!.length && !lines.at(-2)!.length) {
      lines.pop();
    }
    if (this.#status?.length)
      lines.splice(lines.length - (lines.at(-1)!.length ? 0 : 1), 0, this.#status);
    if (!lines.at(-1)!.length) lines.at(-1)!.stamp = '';
    lines.forEach((line, i) => {
      this.#sink(line, i < lines.length - 1);
    });
  }

  #rowStart(): number {
    if (this.cols === Infinity) return 0;
    const col = this.#hasPrinted ? Math.max(0, this.#col - 1) : this.#col;
    return col - (col % this.cols);
  }

  /** Goes to an empty line below all others. */
  #openLine(): void {
    const last = this.#lines.at(-1)!;
    const isAwaited = last === this.#saved?.line && !this.#saved.isRestored;
    this.#enter(this.#lines.length - (last.length || isAwaited ? 0 : 1), 0);
  }

  #notePrint(): void {
    this.#hasPrinted = this.#redraws.hasPrinted = true;
    this.#deleted = undefined;
    if (this.stamp) this.#line.stamp = this.stamp;
  }

  /** Inserts and deletes lines. A saved cursor keeps its row, and does not follow its line. */
  #splice(from: number, count: number, added: LogLine[]): LogLine[] {
    const saved = this.#saved;
    const row = saved ? this.#lines.indexOf(saved.line, from) : -1;
    const deleted = this.#lines.splice(from, count, ...added);
    if (saved && row >= 0)
      saved.line = this.#lines[Math.min(row, this.#lines.length)] ??= new LogLine();
    return deleted;
  }

  #checkForLoss(): void {
    if (this.#found && !this.#line.text.includes(this.#found)) this.#redraws.lose(this.lineNumber);
    this.#found = '';
  }

  /** Moves to a line, and watches what becomes of any text that it already has. */
  #enter(index: number, col: number): void {
    const left = this.#line;
    if (this.#lines[index] !== left) this.#checkForLoss();
    if (index < this.#index) {
      const from = this.lineNumber;
      this.#redraws.goBack(from, from + index - this.#index, this.isEditing);
    }
    this.#moveTo(index, col);
    const line = this.#line;
    if (line !== left && line.length && this.#redraws.isWatching) this.#found = line.text.trim();
  }

  #moveTo(index: number, col: number): void {
    this.#deleted = undefined;
    const line = (this.#lines[index] ??= new LogLine());
    this.#otherCells += this.#line.length - line.length;
    line.detach();
    this.#line = line;
    this.#index = index;
    this.#col = col;
    this.#hasPrinted = false;
    while (this.#isFirstOutOfReach()) this.#releaseFirst();
  }

  /** A pack stays until all of it is. */
  #isFirstOutOfReach(): boolean {
    const { packed, length } = this.#lines[0]!;
    if (this.#index + this.#packed - packed > this.#reach) return true;
    return this.#index > 0 && this.#otherCells - (packed ? length : 0) > MAX_HELD_CELLS;
  }

  #unpack(): void {
    if (!this.#packed) return;
    this.#lines = this.#lines.flatMap((line) => line.unpack());
    this.#index += this.#packed;
    this.#packed = 0;
    while (this.#isFirstOutOfReach()) this.#releaseFirst();
  }

  #releaseFirst(): void {
    const line = this.#lines.shift()!;
    this.#otherCells -= line.length;
    this.#index--;
    this.#packed -= line.packed;
    this.#released += 1 + line.packed;
    this.#startsAtSeal = false;
    this.#sink(line, true);
  }

  #makeRoom(): void {
    if (this.#col < MAX_LINE_CELLS) return;
    while (this.#index > 0) this.#releaseFirst();
    this.#line.stamp ||= this.stamp;
    this.stamp = this.#found = '';
    this.#sink(this.#line, false);
    this.#lines[0] = this.#line = new LogLine();
    this.#col = 0;
  }
}
