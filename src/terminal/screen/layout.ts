import { widthOf } from '../../text/index.js';
import { contentLength, rowWidth, textLength, wrappedLength } from './row-length.js';
import { Row } from './row.js';

/** A cursor, live or saved, that must stay with its text. */
export interface Position {
  x: number;
  y: number;
  pendingWrap: boolean;
}

/** Rows that were laid out for one width. */
export interface Passage {
  readonly rows: Row[];
  readonly cols: number;
  /** This many of the first rows are of some earlier width, and know where they wrap. */
  readonly staleRows: number;
}

/** Wider than any screen. */
const ANY_WIDTH = 0xffff;

const NO_POSITIONS: readonly Position[] = [];

/** The width that a passage's row may be taken to have. */
export function colsOf({ cols, staleRows }: Passage, y: number): number {
  return y < staleRows ? ANY_WIDTH : cols;
}

/** On a screen of one column a wide character has no right half. This gives it back. */
export function restoreWideCharacter(row: Row): void {
  if (row.length !== 1 || !row.codeAt(0)) return;
  const widths = Array.from(row.textAt(0), (character) => widthOf(character.codePointAt(0)!));
  if (widths.reduce((sum, width) => sum + width) > 1) row.setSoleWidth(2);
}

/** Lays lines out again, one after another, at a new width. Pins and images go with their cells. */
export class Layout {
  /** Those before the last `rowsKept` are placeholders. */
  readonly rows: Row[] = [];
  readonly #cols: number;
  readonly #rowsKept: number;
  /** Rows whose text has moved on, kept to save allocating their cells again. */
  readonly #spare: Row[] = [];
  /** They stand for rows that were used again, and tell only whether those wrapped. */
  readonly #placeholder = new Row();
  readonly #wrappedPlaceholder = new Row();
  #row = new Row();
  #x = 0;
  #width = 0;
  /** The line in hand goes on in the next row to be added. */
  #continues = false;

  constructor(cols: number, rowsKept: number) {
    this.#cols = cols;
    this.#rowsKept = rowsKept;
    this.#wrappedPlaceholder.setWrapped(true);
  }

  /** Takes a row as it is. */
  keep(row: Row): void {
    row.stopBorrowing();
    row.crop(this.#cols);
    this.rows.push(row);
  }

  /**
   * Takes a row that was `oldCols` wide and comes before `following`. Each of `positions`, which are
   * on it and in order, is moved to its place in {@link rows}; `cursor` may be among them.
   */
  add(
    row: Row,
    following: Row | undefined,
    oldCols: number,
    positions?: readonly Position[],
    cursor?: Position,
  ): void {
    const cols = this.#cols;
    if (oldCols === 1 && cols > 1) restoreWideCharacter(row);
    const canStay = !this.#continues && !positions;
    // This settles most rows, without fetching their cells from memory.
    if (canStay && row.isPlainLine(cols)) {
      this.rows.push(row);
      return;
    }
    const next = row.wrapped ? following : undefined;
    if (canStay && !next && textLength(row, oldCols) <= rowWidth(row, cols)) this.keep(row);
    else this.#wrap(row, next, oldCols, positions ?? NO_POSITIONS, cursor);
  }

  /** Ends a layout whose last line may go on in rows that stay as they are. */
  breakOff(): void {
    if (this.#continues) this.#row.wrapAt(this.#x);
  }

  /** Moves a row's text to new rows. `next` is the row that it wraps into, if any. */
  #wrap(
    row: Row,
    next: Row | undefined,
    oldCols: number,
    positions: readonly Position[],
    cursor: Position | undefined,
  ): void {
    let length = next ? wrappedLength(row, next, oldCols) : textLength(row, oldCols);
    if (!this.#continues) this.#startRow(row.look);
    let from = 0;
    for (const position of positions) {
      const x = position.x + Number(position.pendingWrap);
      // The blanks before the cursor count as text, as after a prompt; others' do not.
      if (!next && position === cursor && !row.images) length = Math.max(length, x);
      const stop = Math.max(from, Math.min(x + this.#stepOffTail(row, position), length));
      this.#append(row, from, stop);
      from = stop;
      if (from < length || (next && !position.pendingWrap)) this.#makeRoom(row, from);
      position.pendingWrap = this.#x >= this.#width;
      position.x = Math.min(this.#x + Math.max(0, x - stop), this.#width - 1);
      position.y = this.rows.length - 1;
    }
    this.#append(row, from, length);
    if (!next) this.#pad(row, length, contentLength(row, oldCols));
    this.#takePins(row, length, Infinity);
    this.#spare.push(row);
    this.#continues = next !== undefined;
  }

  /** A position on a right half goes with its character, and a pending wrap comes after it. */
  #stepOffTail(row: Row, { x, pendingWrap }: Position): number {
    if (pendingWrap) return row.isTail(x + 1) ? 1 : 0;
    return row.isTail(x) ? -1 : 0;
  }

  #startRow(look: Row['look']): void {
    // A row too old to be kept is used again, so memory does not depend on how narrow the screen is.
    const tooOld = this.rows.length - this.#rowsKept;
    this.#row = tooOld >= 0 ? this.rows[tooOld]! : (this.#spare.pop() ?? new Row());
    if (tooOld >= 0)
      this.rows[tooOld] = this.#row.wrapped ? this.#wrappedPlaceholder : this.#placeholder;
    this.#row.recycle();
    this.#row.setLook(look);
    this.#width = rowWidth(this.#row, this.#cols);
    this.rows.push(this.#row);
    this.#x = 0;
  }

  /** Makes room for the cell at `from`, wrapping if need be. */
  #makeRoom(source: Row, from: number): void {
    const needed = source.isTail(from + 1) ? 2 : 1;
    if (this.#x === 0 || this.#x + needed <= this.#width) return;
    // An empty last cell before a wide character would pass for the gap that one leaves.
    const endsInBlank = needed === 2 && this.#x === this.#width && !this.#row.codeAt(this.#x - 1);
    if (endsInBlank) this.#row.wrapAt(this.#x);
    else this.#row.setWrapped(true);
    this.#startRow(this.#row.look);
  }

  #append(source: Row, start: number, end: number): void {
    for (let from = start; from < end;) {
      this.#makeRoom(source, from);
      let count = Math.min(end - from, this.#width - this.#x);
      // A wide character is never split, even if it alone is wider than the row.
      if (source.isTail(from + count)) count += count > 1 ? -1 : 1;
      this.#row.copy(source, from, this.#x, count, Math.max(this.#cols, count));
      this.#takePins(source, from, from + count);
      if (count > this.#cols) this.#row.setSoleWidth(1);
      this.#x = Math.min(this.#x + count, this.#cols);
      from += count;
    }
  }

  /** Adds what follows a line's text, without moving on: colour as far as it fits, and all images. */
  #pad(source: Row, start: number, end: number): void {
    const count = Math.min(end - start, this.#width - this.#x);
    this.#row.copy(source, start, this.#x, count, this.#cols);
    const imageCount = (source.images?.length ?? 0) - start;
    if (imageCount > 0) this.#row.copyImages(source, start, this.#x, imageCount);
  }

  #takePins(source: Row, start: number, end: number): void {
    if (!source.pins) return;
    for (const pin of source.pins)
      if (pin.x >= start && pin.x < end) this.#row.addPin(pin, this.#x + pin.x - start);
  }
}
