import { Row } from './row.js';

function newRows(count: number): Row[] {
  const rows: Row[] = [];
  while (rows.length < count) rows.push(new Row());
  return rows;
}

/** The rows of a screen and its scrollback. Row 0 is the top of the screen; -1 lies just above. */
export class Grid {
  /** Spent slots, then the scrollback from `#first`, then the screen from `#base`. */
  #rows: Row[];
  #first = 0;
  #base = 0;
  declare readonly scrollbackLimit: number;

  constructor(height: number, scrollbackLimit: number) {
    this.#rows = newRows(height);
    this.scrollbackLimit = scrollbackLimit;
  }

  get height(): number {
    return this.#rows.length - this.#base;
  }

  get scrollback(): number {
    return this.#base - this.#first;
  }

  row(y: number): Row {
    return this.#rows[this.#base + y]!;
  }

  /** The scrollback and the screen, oldest first. */
  all(): Row[] {
    return this.#rows.slice(this.#first);
  }

  /** Takes new contents: `height` rows from `top` are the screen, and those before scrollback. */
  replace(rows: Row[], top: number, height: number): void {
    const first = Math.max(0, top - this.scrollbackLimit);
    this.#rows = rows.slice(first, top + height);
    this.#first = 0;
    this.#base = top - first;
    this.setHeight(height);
    this.endLastLine();
  }

  /** The bottom row has none to run on into, and must not join the one that scrolls in next. */
  endLastLine(): void {
    this.row(this.height - 1).setWrapped(false);
  }

  /** Adds blank rows at the bottom, or drops rows there. */
  setHeight(height: number): void {
    while (this.height < height) this.#rows.push(new Row());
    this.#rows.length = this.#base + height;
  }

  /** Removes and inserts rows, changing the height. */
  splice(y: number, removed: number, inserted: number): void {
    this.#rows.splice(this.#base + y, removed, ...newRows(inserted));
  }

  clearScrollback(): void {
    this.#rows = this.#rows.slice(this.#base);
    this.#first = this.#base = 0;
  }

  /** Moves the top row into the scrollback, and opens a blank row at `bottom`. */
  scrollOff(bottom: number): void {
    const rows = this.#rows;
    const row = this.scrollback < this.scrollbackLimit ? new Row() : rows[this.#first++]!;
    row.clear();
    const target = ++this.#base + bottom;
    rows.push(row);
    for (let i = rows.length - 1; i > target; i--) rows[i] = rows[i - 1]!;
    rows[target] = row;
    // Sliding the window and dropping spent slots in bulk makes a scroll cost one store.
    if (this.#first * 2 > rows.length) {
      rows.splice(0, this.#first);
      this.#base -= this.#first;
      this.#first = 0;
    }
  }

  /** Moves rows `top` to `bottom` up by `count`, or down if it is negative; blank rows come in. */
  rotate(top: number, bottom: number, count: number): void {
    const rows = this.#rows;
    const step = count > 0 ? 1 : -1;
    const first = this.#base + (count > 0 ? top : bottom);
    const last = this.#base + (count > 0 ? bottom : top);
    // Each cycle of the rotation carries one discarded row along, so nothing is allocated.
    for (let start = first; start !== first + count; start += step) {
      const discarded = rows[start]!;
      let i = start;
      for (; (last - i - count) * step >= 0; i += count) rows[i] = rows[i + count]!;
      discarded.clear();
      rows[i] = discarded;
    }
    this.endLastLine();
  }
}
