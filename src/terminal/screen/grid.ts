import type { Passage } from './layout.js';
import type { Overlay } from './overlay.js';
import { contentLength, wrappedLength } from './row-length.js';
import { type Pin, Row } from './row.js';

/** Wraps all but the last `height` rows of a passage anew. Gives at least the newest `limit` rows. */
type Rewrap = (passage: Passage, height: number, limit: number) => Row[];

/** The rows of a screen and its scrollback. Row 0 is the top of the screen; -1 lies just above. */
export class Grid {
  scrollbackLimit: number;
  /** How many rows have left the top of the scrollback, for any reason. */
  trimmed = 0;
  overlay: Overlay | undefined;
  /** The oldest row goes on with a line whose start is gone. */
  #startsInLine = false;
  /**
   * Spent slots, then the scrollback from `#first`, then the screen from `#base`. A blank row is made
   * when it is first asked for, since a few bytes can add thousands to a page. Empty slots may follow.
   */
  #rows: (Row | undefined)[] = [];
  #first = 0;
  #base = 0;
  #end = 0;
  /** A row's index plus this is its serial number, which it keeps while it scrolls up and away. */
  #spent = 0;
  /** Rows with a serial number below `until` have yet to be wrapped anew, for `cols` columns. */
  #stale: { until: number; cols: number; rewrap: Rewrap } | undefined;

  constructor(height: number, scrollbackLimit: number) {
    this.scrollbackLimit = scrollbackLimit;
    this.setHeight(height);
  }

  get height(): number {
    return this.#end - this.#base;
  }

  /** Ask for this before any row of the scrollback: it completes a postponed reflow. */
  get scrollback(): number {
    this.#rewrapScrollback();
    return this.#base - this.#first;
  }

  /** Rises by one for each row that scrolls off the top. A resize may change it at will. */
  get topSerial(): number {
    return this.#spent + this.#base;
  }

  row(y: number): Row {
    return this.#at(this.#base + y);
  }

  /** The row that may wrap into row `y`. */
  rowAbove(y: number): Row | undefined {
    return this.#base + y > this.#first ? this.row(y - 1) : undefined;
  }

  /** Whether row `y` goes on with the line above, even if that has left the scrollback. */
  continues(y: number): boolean {
    return this.rowAbove(y)?.wrapped ?? this.#startsInLine;
  }

  /** Makes row `y` the start of a line. */
  startLine(y: number): void {
    const above = this.rowAbove(y);
    if (above) above.setWrapped(false);
    else this.#startsInLine = false;
  }

  /** The row that row `y` wraps into, if any. */
  continuation(y: number): Row | undefined {
    return y + 1 < this.height && this.row(y).wrapped ? this.row(y + 1) : undefined;
  }

  /** Rows `start` to `end`, which is excluded. */
  slice(start: number, end: number): Row[] {
    const rows = this.#rows.slice(this.#base + start, this.#base + end);
    for (let y = start; y < end; y++) rows[y - start] ??= this.row(y);
    return rows as Row[];
  }

  /** The scrollback and the screen, oldest first. */
  all(): Row[] {
    return this.slice(-this.scrollback, this.height);
  }

  /** The rows that may hold something, oldest first, for whatever width they were laid out. */
  stored(): Row[] {
    return this.#rows.slice(this.#first, this.#end).filter((row) => row !== undefined);
  }

  shows(row: Row): boolean {
    return this.#rows.includes(row, this.#base);
  }

  /** The row that a pin is on, or `undefined` if that is gone. */
  locate(pin: Pin): number | undefined {
    let y = this.#search(pin);
    if (y !== undefined && y < 0 && this.#stale) {
      this.#rewrapScrollback();
      y = this.#search(pin);
    }
    if (y !== undefined) pin.lastSeen = this.topSerial + y;
    return y;
  }

  dropPins(): void {
    for (const row of this.stored()) row.dropPins();
  }

  /** The rows of the scrollback that belong to the top line of the screen, or 0 if more than `most`. */
  overhang(most: number): number {
    let count = 0;
    while (count <= most && this.rowAbove(-count)?.wrapped) count++;
    return count <= most ? count : 0;
  }

  /** The screen, which is `cols` wide, and up to `depth` rows of scrollback. */
  newest(depth: number, cols: number): Passage {
    const start = Math.max(this.#first, this.#base - depth);
    const staleRows = this.#stale ? Math.max(0, this.#stale.until - this.#spent - start) : 0;
    return { rows: this.slice(start - this.#base, this.height), cols, staleRows };
  }

  /**
   * Leaves all but the newest `count` rows for `rewrap`, when the scrollback is next read. It is
   * passed in so that a page, which never reflows, bundles neither it nor the table of widths.
   */
  postpone(count: number, oldCols: number, cols: number, rewrap: Rewrap): void {
    const end = this.#end - count;
    if (end === this.#first) this.#stale = undefined;
    else if (this.#stale || cols !== oldCols) {
      const start = Math.max(this.#first, this.#stale ? this.#stale.until - this.#spent : 0);
      for (let i = start; i < end; i++) {
        const row = this.#at(i);
        if (row.wrapped) row.wrapAt(wrappedLength(row, this.#at(i + 1), oldCols));
        if (row.look) row.crop(contentLength(row, oldCols));
      }
      this.#stale = { until: this.#spent + end, cols, rewrap };
    }
  }

  /** Puts `rows` in place of the newest `count`. Of them, `height` from `top` are the screen. */
  replace(count: number, rows: readonly Row[], top: number, height: number): void {
    const start = this.#end - count;
    const slots = this.#rows;
    this.#end = slots.length = start + rows.length;
    for (let i = 0; i < rows.length; i++) slots[start + i] = rows[i];
    this.#base = start + top;
    this.#trimTo(this.#base - this.scrollbackLimit);
    this.setHeight(height);
    this.#notePins(Math.max(start, this.#first));
    this.#dropSpentSlots();
    this.endLastLine();
  }

  /** The bottom row has none to run on into, and must not join the one that scrolls in next. */
  endLastLine(): void {
    this.row(this.height - 1).setWrapped(false);
  }

  /** Adds blank rows at the bottom, or drops rows there. */
  setHeight(height: number): void {
    const end = this.#base + height;
    // The slots stay, since growing a page's array again takes 50 times as long as emptying them.
    if (end > this.#rows.length) this.#rows.length = end;
    this.#discard(end, this.#end);
    this.#end = end;
  }

  /** Puts new rows in place of `start` to `end`, which is excluded. */
  blankRows(start: number, end: number): void {
    this.#discard(this.#base + start, this.#base + end);
  }

  /** Removes and inserts rows, changing the height. */
  splice(y: number, removed: number, inserted: number): void {
    const slots = this.#rows.length;
    this.blankRows(y, y + removed);
    this.#rows.splice(this.#base + y, removed, ...new Array<undefined>(inserted));
    this.#end += inserted - Math.min(removed, this.height - y);
    this.#rows.length = Math.max(slots, this.#end);
  }

  clearScrollback(): void {
    this.#stale = undefined;
    this.#trimTo(this.#base);
    this.#dropSpentSlots();
    this.overlay?.trimmed();
  }

  setScrollbackLimit(limit: number): void {
    if (limit === this.scrollbackLimit) return;
    this.#rewrapScrollback();
    this.scrollbackLimit = limit;
    this.#trimTo(this.#base - limit);
    this.#dropSpentSlots();
    this.overlay?.trimmed();
  }

  /** Leaves only row `y`, at the top of `height` rows. */
  keepOnly(y: number, height: number): void {
    this.#base += y;
    this.setHeight(1);
    this.endLastLine();
    this.setHeight(height);
    this.clearScrollback();
    this.overlay?.erased();
  }

  /** Moves the top row into the scrollback, and opens a blank row at `bottom`. */
  scrollOff(bottom: number): void {
    const rows = this.#rows;
    const row = this.#takeRow();
    row.recycle();
    const target = ++this.#base + bottom;
    for (let i = this.#end++; i > target; i--) rows[i] = rows[i - 1];
    rows[target] = row;
    this.#dropSpentSlots();
  }

  /** Adds copies of the newest row to the scrollback. They share their cells. */
  repeatInScrollback(count: number): void {
    const kept = this.#base === this.#first ? 0 : Math.min(count, this.scrollbackLimit);
    // The others would only have passed through.
    this.trimmed += count - kept;
    this.#spent += count - kept;
    if (kept === 0) return;
    const original = this.row(-1).clone();
    const screen = this.#rows.slice(this.#base, this.#end);
    for (let i = kept; i > 0; i--) {
      const row = this.#takeRow();
      row.borrow(original);
      this.#rows[this.#base++] = row;
    }
    this.#end = this.#base;
    for (const row of screen) this.#rows[this.#end++] = row;
    this.#dropSpentSlots();
  }

  /** Moves rows `top` to `bottom` up by `count`, or down if it is negative; blank rows come in. */
  rotate(top: number, bottom: number, count: number): void {
    const rows = this.#rows;
    const step = count > 0 ? 1 : -1;
    const first = this.#base + (count > 0 ? top : bottom);
    const last = this.#base + (count > 0 ? bottom : top);
    // Each cycle of the rotation carries one discarded row along, so nothing is allocated.
    for (let start = first; start !== first + count; start += step) {
      const discarded = rows[start];
      let i = start;
      for (; (last - i - count) * step >= 0; i += count) rows[i] = rows[i + count];
      discarded?.recycle();
      rows[i] = discarded;
    }
    this.endLastLine();
  }

  #at(index: number): Row {
    return (this.#rows[index] ??= new Row());
  }

  /** A row for a scrollback that is about to grow by one: its oldest, if it is full. */
  #takeRow(): Row {
    if (this.#base - this.#first < this.scrollbackLimit) return new Row();
    const oldest = this.#at(this.#first++);
    this.#startsInLine = oldest.wrapped;
    this.trimmed++;
    return oldest;
  }

  /** Drops the rows before this index. */
  #trimTo(first: number): void {
    if (first <= this.#first) return;
    this.#startsInLine = this.#rows[first - 1]?.wrapped ?? false;
    this.trimmed += first - this.#first;
    this.#discard(this.#first, first);
    this.#first = first;
  }

  /** Empties slots. Their pins go now, since each would otherwise search the whole grid in vain. */
  #discard(start: number, end: number): void {
    const rows = this.#rows;
    for (let i = start; i < end && i < rows.length; i++) rows[i]?.dropPins();
    rows.fill(undefined, start, end);
  }

  /** Sliding the window and dropping spent slots in bulk makes a scroll cost one store. */
  #dropSpentSlots(): void {
    if (this.#first * 2 <= this.#end) return;
    this.#rows.splice(0, this.#first);
    this.#spent += this.#first;
    this.#base -= this.#first;
    this.#end -= this.#first;
    this.#first = 0;
  }

  /** Looks outward from where the row was last seen, which is within a screen of where it is. */
  #search(pin: Pin): number | undefined {
    if (!pin.row.pins?.has(pin)) return undefined;
    const rows = this.#rows;
    const start = Math.max(this.#first, Math.min(pin.lastSeen - this.#spent, this.#end - 1));
    for (let up = start, down = start; up >= this.#first || down < this.#end; up--, down++) {
      if (up >= this.#first && rows[up] === pin.row) return up - this.#base;
      if (rows[down] === pin.row) return down - this.#base;
    }
    pin.row.dropPins();
    return undefined;
  }

  #notePins(start: number): void {
    for (let i = start; i < this.#end; i++)
      this.#rows[i]?.pins?.forEach((pin) => (pin.lastSeen = this.#spent + i));
  }

  #rewrapScrollback(): void {
    if (!this.#stale) return;
    const passage = this.newest(Infinity, this.#stale.cols);
    const { height, topSerial, scrollbackLimit } = this;
    const scrollback = this.#stale.rewrap(passage, height, scrollbackLimit);
    this.#stale = undefined;
    const overflow = scrollback.splice(0, Math.max(0, scrollback.length - scrollbackLimit));
    for (const row of overflow) row.dropPins();
    this.trimmed += overflow.length;
    this.#rows = scrollback.concat(passage.rows.slice(-height));
    this.#first = 0;
    this.#end = this.#rows.length;
    this.#base = this.#end - height;
    this.#spent = topSerial - this.#base;
    this.#notePins(0);
  }
}
