import { MAX_ROWS } from '../../core/index.js';
import { Archive } from './archive/archive.js';
import type { Passage } from './layout.js';
import type { Overlay } from './overlay.js';
import { RowSlots } from './row-slots.js';
import { type Pin, Row } from './row.js';

/** The two halves of a postponed reflow. They are passed in, so that a page bundles neither. */
export interface Rewrapper {
  /** Makes a row that is `cols` wide, and comes before `next`, fit to be read at any width. */
  prepare(row: Row, next: Row, cols: number): void;
  /** Wraps all but the last `height` rows of a passage anew. Gives at least the newest `limit` rows. */
  rewrap(passage: Passage, height: number, limit: number): Row[];
}

/** Rows with a serial number below `until` have yet to be wrapped anew, for `cols` columns. */
interface Stale {
  readonly until: number;
  readonly cols: number;
  readonly rewrapper: Rewrapper;
  /** The scrolls that have come since, as far as they have been counted. */
  scrolls: number;
}

/** While a reflow is postponed, the archive is offered rows so many times less often. */
const STALE_DELAY = 16;

/** The rows of a screen and its scrollback. Row 0 is the top of the screen; -1 lies just above. */
export class Grid extends RowSlots {
  scrollbackLimit: number;
  /** How many rows have left the top of the scrollback, for any reason. */
  trimmed = 0;
  overlay: Overlay | undefined;
  /** The scrollback before `first`. It is passed in, so that a page bundles none of it. */
  archive: Archive | undefined;
  /** Scrolls until the archive is next offered rows. */
  #untilArchiving = 0;
  /** Rows that it has packed, to be used again. */
  readonly #spare: Row[] = [];
  /** The oldest row goes on with a line whose start is gone. */
  #startsInLine = false;
  #stale: Stale | undefined;

  constructor(height: number, scrollbackLimit: number) {
    super();
    this.scrollbackLimit = scrollbackLimit;
    this.setHeight(height);
  }

  /** Ask for this before any row of the scrollback: it completes a postponed reflow. */
  get scrollback(): number {
    this.#rewrapScrollback();
    return this.#depth;
  }

  row(y: number): Row {
    const index = this.base + y;
    return index >= this.first ? this.at(index) : this.archive!.row(index - this.first);
  }

  /** The row that may wrap into row `y`. */
  rowAbove(y: number): Row | undefined {
    return y > -this.#depth ? this.row(y - 1) : undefined;
  }

  /** Whether row `y` goes on with the line above, even if that has left the scrollback. */
  continues(y: number): boolean {
    return this.rowAbove(y)?.wrapped ?? this.#oldestContinues();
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
    const rows: Row[] = [];
    for (let y = start; y < end; y++) rows.push(this.row(y));
    return rows;
  }

  /** If row `y` is one of some whole lines that are packed: their rows, and a quick way to their text. */
  packedAround(y: number): { top: number; end: number; text: () => string } | undefined {
    const offset = this.base - this.first;
    const packed = y < -offset ? this.archive?.packedAround(y + offset) : undefined;
    return packed && { top: packed.start - offset, end: packed.end - offset, text: packed.text };
  }

  /** The rows that are not packed, oldest first, for whatever width they were laid out. */
  stored(): Row[] {
    const live = this.slots.slice(this.first, this.end).filter((row) => row !== undefined);
    return this.archive?.length ? this.archive.storedRows().concat(live) : live;
  }

  /** Puts a new pin on row `y`. */
  pin(y: number, x: number, holdsPlace: boolean): Pin {
    const pin = { row: this.row(y), x, holdsPlace, lastSeen: this.topSerial + y };
    pin.row.addPin(pin, x);
    if (this.base + y < this.first) this.archive!.hold(this.base + y - this.first);
    return pin;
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

  /** Takes rows back from the archive until more than `count` rows or lines stand above the screen. */
  unarchive(count: number, unit: 'rows' | 'lines'): void {
    const { archive } = this;
    while (archive?.length) {
      if (unit === 'rows' ? this.base - this.first > count : this.#hasLiveLines(count + 1)) return;
      this.#startsInLine = this.#oldestContinues();
      const rows = archive.takeNewest();
      const shift = rows.length - this.first;
      this.slots = (rows as (Row | undefined)[]).concat(this.slots.slice(this.first));
      this.first = 0;
      this.base += shift;
      this.end += shift;
      this.spent -= shift;
      this.notePins(0);
      if (this.#stale) this.#prepare(0, rows.length, archive.cols, this.#stale.rewrapper);
    }
  }

  /** The screen, which is `cols` wide, and up to `depth` rows of scrollback. */
  newest(depth: number, cols: number): Passage {
    const start = Math.max(this.first, this.base - depth);
    const staleRows = this.#stale ? Math.max(0, this.#stale.until - this.spent - start) : 0;
    return { rows: this.slice(start - this.base, this.height), cols, staleRows };
  }

  /** Leaves all but the newest `count` rows to be wrapped anew when the scrollback is next read. */
  postpone(count: number, oldCols: number, cols: number, rewrapper: Rewrapper): void {
    const end = this.end - count;
    if (end === this.first) {
      if (this.#stale || cols !== oldCols) this.#rewrapArchive(cols);
      this.#stale = undefined;
    } else if (this.#stale || cols !== oldCols) {
      const start = Math.max(this.first, this.#stale ? this.#stale.until - this.spent : 0);
      this.#prepare(start, end, oldCols, rewrapper);
      if (!this.#stale) this.#untilArchiving = this.#archivingInterval * STALE_DELAY;
      const scrolls = this.#stale?.scrolls ?? 0;
      this.#stale = { until: this.spent + end, cols, rewrapper, scrolls };
    }
  }

  /** Puts `rows` in place of the newest `count`. Of them, `height` from `top` are the screen. */
  replace(count: number, rows: readonly Row[], top: number, height: number): void {
    const start = this.end - count;
    const slots = this.slots;
    this.end = slots.length = start + rows.length;
    for (let i = 0; i < rows.length; i++) slots[start + i] = rows[i];
    this.base = start + top;
    this.#trimTo(this.scrollbackLimit);
    this.setHeight(height);
    this.notePins(Math.max(start, this.first));
    this.dropSpentSlots();
    this.endLastLine();
  }

  clearScrollback(): void {
    this.#trimTo(0);
    if (this.#stale) this.#rewrapArchive(this.#stale.cols);
    this.#stale = undefined;
    this.dropSpentSlots();
    this.overlay?.trimmed();
  }

  setScrollbackLimit(limit: number): void {
    if (limit === this.scrollbackLimit) return;
    this.#rewrapScrollback();
    this.scrollbackLimit = limit;
    this.#trimTo(limit);
    this.dropSpentSlots();
    this.overlay?.trimmed();
  }

  /** Leaves only row `y`, at the top of `height` rows. */
  keepOnly(y: number, height: number): void {
    this.base += y;
    this.setHeight(1);
    this.endLastLine();
    this.setHeight(height);
    this.clearScrollback();
    this.overlay?.erased();
  }

  /** Moves the top row into the scrollback, and opens a blank row at `bottom`. */
  scrollOff(bottom: number): void {
    const rows = this.slots;
    const row = this.#takeRow();
    row.recycle();
    const target = ++this.base + bottom;
    for (let i = this.end++; i > target; i--) rows[i] = rows[i - 1];
    rows[target] = row;
    if (--this.#untilArchiving <= 0) this.#archiveOlderRows();
    this.dropSpentSlots();
  }

  /** Adds copies of the newest row to the scrollback. They share their cells. */
  repeatInScrollback(count: number): void {
    const kept = this.base === this.first ? 0 : Math.min(count, this.scrollbackLimit);
    // The others would only have passed through.
    this.trimmed += count - kept;
    this.spent += count - kept;
    if (kept === 0) return;
    const original = this.row(-1).clone();
    const screen = this.slots.slice(this.base, this.end);
    for (let i = kept; i > 0; i--) {
      const row = this.#takeRow();
      row.borrow(original);
      this.slots[this.base++] = row;
    }
    this.end = this.base;
    for (const row of screen) this.slots[this.end++] = row;
    this.dropSpentSlots();
  }

  /** A row for a scrollback that is about to grow by one: its oldest, if it is full. */
  #takeRow(): Row {
    const isShallow = this.archive === undefined || this.archive.length === 0;
    if (!isShallow || this.base - this.first < this.scrollbackLimit) return this.#takeSpareRow();
    const oldest = this.at(this.first++);
    this.#startsInLine = oldest.wrapped;
    this.trimmed++;
    return oldest;
  }

  #takeSpareRow(): Row {
    if (this.#depth >= this.scrollbackLimit) this.#trimTo(this.#depth - 1);
    return this.#spare.pop() ?? new Row();
  }

  /** The rows of the scrollback, some of which may be of another width. */
  get #depth(): number {
    return this.base - this.first + (this.archive === undefined ? 0 : this.archive.length);
  }

  #oldestContinues(): boolean {
    return this.#startsInLine || this.archive?.startsInLine === true;
  }

  /** Drops the oldest rows of the scrollback, so that at most `depth` are left. */
  #trimTo(depth: number): void {
    const count = this.#depth - depth;
    if (count <= 0) return;
    const archived = Math.min(count, this.archive?.length ?? 0);
    const first = this.first + count - archived;
    if (archived > 0) this.archive!.dropOldest(archived);
    this.#startsInLine = first > this.first && this.slots[first - 1]?.wrapped === true;
    this.trimmed += count;
    if (first > this.first) this.discard(this.first, first);
    this.first = first;
  }

  get #archivingInterval(): number {
    return this.archive?.policy.pageRows ?? MAX_ROWS;
  }

  /** Gives the archive the whole lines that lie far enough above the screen. */
  #archiveOlderRows(): void {
    const { archive } = this;
    this.#untilArchiving = this.#archivingInterval;
    if (!archive || this.scrollbackLimit <= archive.policy.shallowLimit) return;
    const { liveRows, pageRows } = archive.policy;
    if (this.#stale) {
      // Nothing is packed until the reflow is completed. That waits for scrolls in proportion to its
      // work, or a host could ask for it again and again with a few bytes.
      this.#untilArchiving *= STALE_DELAY;
      this.#stale.scrolls += this.#untilArchiving;
      const work = this.base - this.first + archive.rewrapWork(this.#stale.cols);
      if (this.#stale.scrolls * 2 < work) return;
    }
    this.#rewrapScrollback();
    // A line's end that lay further up would have been found the last time.
    let end = this.base - liveRows;
    const floor = Math.max(this.first, end - pageRows);
    while (end > floor && this.at(end - 1).wrapped) end--;
    if (end <= floor) return;
    archive.add(this.slice(this.first - this.base, end - this.base), this.#spare);
    this.slots.fill(undefined, this.first, end);
    this.first = end;
  }

  #prepare(start: number, end: number, cols: number, rewrapper: Rewrapper): void {
    for (let i = start; i < end; i++) rewrapper.prepare(this.at(i), this.at(i + 1), cols);
  }

  #rewrapArchive(cols: number): void {
    this.#startsInLine = this.#oldestContinues();
    this.trimmed += this.archive?.rewrap(cols, this.scrollbackLimit) ?? 0;
  }

  #hasLiveLines(count: number): boolean {
    for (let i = this.base - 1; i >= this.first && count > 0; i--) if (!this.at(i).wrapped) count--;
    return count === 0;
  }

  #search(pin: Pin): number | undefined {
    if (!pin.row.pins?.has(pin)) return undefined;
    const archived = this.archive?.indexOf(pin.row);
    if (archived !== undefined) return archived + this.first - this.base;
    return this.searchSlots(pin);
  }

  #rewrapScrollback(): void {
    if (!this.#stale) return;
    const passage = this.newest(Infinity, this.#stale.cols);
    const { height, topSerial, scrollbackLimit } = this;
    const scrollback = this.#stale.rewrapper.rewrap(passage, height, scrollbackLimit);
    this.#rewrapArchive(this.#stale.cols);
    this.#stale = undefined;
    this.#untilArchiving = this.#archivingInterval;
    this.slots = scrollback.concat(passage.rows.slice(-height));
    this.first = 0;
    this.end = this.slots.length;
    this.base = this.end - height;
    this.spent = topSerial - this.base;
    this.#trimTo(scrollbackLimit);
    this.notePins(this.first);
  }
}
