import { type Pin, Row } from './row.js';

/**
 * Rows in an array along which the screen slides as it scrolls. Row 0 is the top of the screen. It
 * knows where rows are, and leaves it to `Grid` which of them to keep.
 */
export class RowSlots {
  /**
   * Spent slots, then the scrollback from `first`, then the screen from `base`. A blank row is made
   * when it is first asked for, since a few bytes can add thousands to a page. Empty slots may follow.
   */
  protected slots: (Row | undefined)[] = [];
  protected first = 0;
  protected base = 0;
  protected end = 0;
  /** A row's index plus this is its serial number, which it keeps while it scrolls up and away. */
  protected spent = 0;

  get height(): number {
    return this.end - this.base;
  }

  /** Rises by one for each row that scrolls off the top. A resize may change it at will. */
  get topSerial(): number {
    return this.spent + this.base;
  }

  /** For a row that is known to be on the screen. It is small enough for every command to inline. */
  screenRow(y: number): Row {
    return this.at(this.base + y);
  }

  shows(row: Row): boolean {
    return this.slots.includes(row, this.base);
  }

  /** The bottom row has none to run on into, and must not join the one that scrolls in next. */
  endLastLine(): void {
    this.screenRow(this.height - 1).setWrapped(false);
  }

  /** Adds blank rows at the bottom, or drops rows there. */
  setHeight(height: number): void {
    const end = this.base + height;
    // The slots stay, since growing a page's array again takes 50 times as long as emptying them.
    if (end > this.slots.length) this.slots.length = end;
    this.discard(end, this.end);
    this.end = end;
  }

  /** Puts new rows in place of `start` to `end`, which is excluded. */
  blankRows(start: number, end: number): void {
    this.discard(this.base + start, this.base + end);
  }

  /** Removes and inserts rows, changing the height. */
  splice(y: number, removed: number, inserted: number): void {
    const slots = this.slots.length;
    this.blankRows(y, y + removed);
    this.slots.splice(this.base + y, removed, ...new Array<undefined>(inserted));
    this.end += inserted - Math.min(removed, this.height - y);
    this.slots.length = Math.max(slots, this.end);
  }

  /** Moves rows `top` to `bottom` up by `count`, or down if it is negative; blank rows come in. */
  rotate(top: number, bottom: number, count: number): void {
    const rows = this.slots;
    const step = count > 0 ? 1 : -1;
    const first = this.base + (count > 0 ? top : bottom);
    const last = this.base + (count > 0 ? bottom : top);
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

  protected at(index: number): Row {
    return (this.slots[index] ??= new Row());
  }

  /** Empties slots. Their pins go now, since each would otherwise search the whole grid in vain. */
  protected discard(start: number, end: number): void {
    const rows = this.slots;
    for (let i = start; i < end && i < rows.length; i++) rows[i]?.dropPins();
    rows.fill(undefined, start, end);
  }

  /** Sliding the window and dropping spent slots in bulk makes a scroll cost one store. */
  protected dropSpentSlots(): void {
    if (this.first * 2 <= this.end) return;
    this.slots.splice(0, this.first);
    this.spent += this.first;
    this.base -= this.first;
    this.end -= this.first;
    this.first = 0;
  }

  protected notePins(start: number): void {
    for (let i = start; i < this.end; i++)
      this.slots[i]?.pins?.forEach((pin) => (pin.lastSeen = this.spent + i));
  }

  /** Looks outward from where the row was last seen, which is within a screen of where it is. */
  protected searchSlots(pin: Pin): number | undefined {
    const rows = this.slots;
    const start = Math.max(this.first, Math.min(pin.lastSeen - this.spent, this.end - 1));
    for (let up = start, down = start; up >= this.first || down < this.end; up--, down++) {
      if (up >= this.first && rows[up] === pin.row) return up - this.base;
      if (rows[down] === pin.row) return down - this.base;
    }
    pin.row.dropPins();
    return undefined;
  }
}
