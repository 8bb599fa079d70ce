import type { Extras } from '../../../style/index.js';
import { Layout } from '../layout.js';
import { Row } from '../row.js';
import { StyleTable } from '../styles.js';
import { PackedLines } from './packed-lines.js';
import { Packer } from './packer.js';

/** When and how a scrollback is packed. */
export interface ArchivePolicy {
  /** One of up to this depth is not, since packing would slow it for little gain. */
  readonly shallowLimit: number;
  /** So many of its newest rows stay with the screen. */
  readonly liveRows: number;
  /** About so many rows are packed together, and unpacked together. */
  readonly pageRows: number;
}

const USUAL_POLICY: ArchivePolicy = { shallowLimit: 1000, liveRows: 128, pageRows: 256 };

/** So many rows stay unpacked once read: enough for the tallest viewport. */
const OPEN_ROWS = 1280;

/** About so many packed rows are wrapped anew in the time of one that is not packed. */
const PACKED_ROWS_FOR_ONE = 8;

/** Whole lines. Those that cannot be packed, such as with an anchor or an image, stay rows. */
interface Page {
  /** The number of its first row. Numbers rise from page to page, and only their differences matter. */
  start: number;
  readonly content: PackedLines | Row[];
}

/** Stands in the place of a page that was dropped. */
const DROPPED: Page = { start: -Infinity, content: [] };

const sizeOf = ({ content }: Page): number =>
  Array.isArray(content) ? content.length : content.rowCount;

/**
 * The older part of a scrollback. It gives the same rows as if it had kept them and wrapped them anew
 * at each resize. Index -1 is its newest row.
 */
export class Archive {
  readonly policy: ArchivePolicy;
  readonly #styles: StyleTable;
  #cols: number;
  #pages: Page[] = [];
  /** The index of the oldest page. The places before it are removed in bulk. */
  #oldest = 0;
  /** The numbers of the oldest row, which may lie inside the first page, and of the next to come. */
  #first = 0;
  #end = 0;
  /** The rows of packed pages that were read, the latest last. */
  readonly #open = new Map<Page, Row[]>();
  #openRows = 0;
  /** The numbers of the rows that have pins. */
  readonly #pinned = new WeakMap<Row, number>();

  constructor(cols: number, styles: StyleTable, policy = USUAL_POLICY) {
    this.#cols = cols;
    this.#styles = styles;
    this.policy = policy;
  }

  /** The width that its rows are laid out for. */
  get cols(): number {
    return this.#cols;
  }

  get length(): number {
    return this.#end - this.#first;
  }

  /** Whether its oldest row goes on with a line that was dropped from the same page. */
  get startsInLine(): boolean {
    const page = this.#pages[this.#oldest];
    return page !== undefined && page.start < this.#first && this.row(-this.length - 1).wrapped;
  }

  row(index: number): Row {
    const page = this.#pages[this.#pageIndex(index)]!;
    return this.#rowsOf(page)[this.#end + index - page.start]!;
  }

  /** Takes whole lines. The rows that it packs go to `spare`, to be used again. */
  add(rows: readonly Row[], spare: Row[]): void {
    for (const page of this.#paginate(rows, this.#end, spare)) this.#pages.push(page);
    this.#end += rows.length;
  }

  /** Gives its newest lines back. */
  takeNewest(): Row[] {
    const page = this.#pages.pop()!;
    const rows = this.#remainingRows(page);
    this.#close(page);
    this.#end -= rows.length;
    return rows;
  }

  dropOldest(count: number): void {
    const pages = this.#pages;
    const first = this.#first + count;
    for (let page; (page = pages[this.#oldest]) && page.start < first;) {
      if (Array.isArray(page.content))
        release(page.content, Math.max(0, this.#first - page.start), first - page.start);
      if (page.start + sizeOf(page) > first) break;
      this.#close(page);
      pages[this.#oldest++] = DROPPED;
    }
    if (this.#oldest * 2 > pages.length) {
      pages.splice(0, this.#oldest);
      this.#oldest = 0;
    }
    this.#first = first;
  }

  /** Keeps a row that was just given a pin as that very object. */
  hold(index: number): void {
    const at = this.#pageIndex(index);
    const page = this.#pages[at]!;
    this.#pinned.set(this.row(index), this.#end + index);
    if (Array.isArray(page.content)) return;
    this.#pages.splice(at, 1, ...this.#paginate(this.#rowsOf(page), page.start));
    this.#close(page);
    // Some of its parts may lie before the oldest row.
    this.dropOldest(0);
  }

  /** The index of a row that has a pin, if that is here. */
  indexOf(row: Row): number | undefined {
    const index = (this.#pinned.get(row) ?? Infinity) - this.#end;
    return index < 0 && index >= -this.length && this.row(index) === row ? index : undefined;
  }

  /** What {@link rewrap} would cost, in rows that are not packed. */
  rewrapWork(cols: number): number {
    // For one column, each packed cell becomes a row.
    const perPackedRow = cols > 1 ? 1 / PACKED_ROWS_FOR_ONE : this.#cols;
    const workOf = (page: Page): number =>
      sizeOf(page) * (Array.isArray(page.content) ? 1 : perPackedRow);
    return this.#pages.reduce((sum, page) => sum + workOf(page), 0);
  }

  /** Lays all out for another width. Returns how many rows it dropped for being far beyond `limit`. */
  rewrap(cols: number, limit: number): number {
    const newestFirst: Page[] = [];
    let [kept, dropped] = [0, 0];
    for (const page of this.#pages.slice(this.#oldest).reverse()) {
      for (const part of this.#rewrapPage(page, cols).reverse()) {
        // One page more than is needed stays, so that the caller's own trimming has the last word.
        if (kept <= limit) {
          newestFirst.push(part);
          kept += sizeOf(part);
        } else {
          dropped += sizeOf(part);
          if (Array.isArray(part.content)) release(part.content, 0, Infinity);
        }
      }
    }
    this.#cols = cols;
    this.#open.clear();
    this.#pages = newestFirst.reverse();
    this.#oldest = this.#openRows = this.#first = this.#end = 0;
    for (const page of this.#pages) this.#end += sizeOf(this.#place(page, this.#end));
    return dropped;
  }

  /** The packed page around a row, as indexes and text, unless part of it was dropped. */
  packedAround(index: number): { start: number; end: number; text: () => string } | undefined {
    const { start, content } = this.#pages[this.#pageIndex(index)]!;
    if (Array.isArray(content) || start < this.#first) return undefined;
    const offset = start - this.#end;
    return { start: offset, end: offset + content.rowCount, text: () => content.text() };
  }

  /** The rows that exist as such, oldest first. */
  storedRows(): Row[] {
    const isStored = (page: Page): boolean => Array.isArray(page.content) || this.#open.has(page);
    return this.#pages
      .filter(isStored)
      .flatMap((page) => this.#open.get(page) ?? this.#remainingRows(page));
  }

  /** The extras of the packed cells. */
  packedExtras(): Extras[] {
    return this.#pages.flatMap(({ content }) => (Array.isArray(content) ? [] : content.extras));
  }

  #pageIndex(index: number): number {
    const pages = this.#pages;
    const number = this.#end + index;
    let [low, high] = [this.#oldest, pages.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (pages[middle]!.start <= number) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  #rowsOf(page: Page): Row[] {
    if (Array.isArray(page.content)) return page.content;
    const open = this.#open;
    let rows = open.get(page);
    if (!rows) {
      while (this.#openRows > OPEN_ROWS && open.size > 1) this.#close(open.keys().next().value!);
      open.set(page, (rows = page.content.unpack(this.#cols, this.#styles)));
      this.#openRows += rows.length;
    }
    return rows;
  }

  #close(page: Page): void {
    this.#openRows -= this.#open.get(page)?.length ?? 0;
    this.#open.delete(page);
  }

  #remainingRows(page: Page): Row[] {
    return this.#rowsOf(page).slice(Math.max(0, this.#first - page.start));
  }

  #rewrapPage(page: Page, cols: number): Page[] {
    // What is left of a cut line is a line of its own, and one column has rules of its own.
    if (!Array.isArray(page.content) && page.start >= this.#first && cols > 1) {
      page.content.rewrap(this.#cols, cols);
      return [page];
    }
    const rows = this.#remainingRows(page);
    this.#close(page);
    const layout = new Layout(cols, Infinity);
    rows.forEach((row, y) => {
      layout.add(row, rows[y + 1], this.#cols);
    });
    return this.#paginate(layout.rows, 0, undefined, cols);
  }

  #paginate(rows: readonly Row[], first: number, spare?: Row[], cols = this.#cols): Page[] {
    const { pageRows } = this.policy;
    const packer = new Packer(cols, this.#styles);
    const contents: Page['content'][] = [];
    for (let start = 0, end = 1; start < rows.length; start = end++) {
      while (rows[end - 1]!.wrapped && end < rows.length) end++;
      const before = packer.rowCount;
      if (!sharesCells(rows, start, end) && packer.add(rows, start, end)) {
        for (let y = start; spare && y < end && spare.length < pageRows; y++) spare.push(rows[y]!);
        if (packer.rowCount >= pageRows) contents.push(packer.take());
        continue;
      }
      if (before > 0) contents.push(packer.take());
      const last = contents.at(-1);
      if (Array.isArray(last) && last.length + end - start <= pageRows)
        last.push(...rows.slice(start, end));
      else contents.push(rows.slice(start, end));
    }
    if (packer.rowCount > 0) contents.push(packer.take());
    let start = first;
    return contents.map((content) => {
      const page = this.#place({ start, content }, start);
      start += sizeOf(page);
      return page;
    });
  }

  #place(page: Page, start: number): Page {
    page.start = start;
    if (Array.isArray(page.content))
      page.content.forEach((row, y) => row.pins && this.#pinned.set(row, start + y));
    return page;
  }
}

/** Whether REP made a line. Its rows take little room as they are, and a few bytes make thousands. */
function sharesCells(rows: readonly Row[], start: number, end: number): boolean {
  for (let y = start + 1; y < end; y++)
    if (rows[y]!.cells === rows[y - 1]!.cells && rows[y]!.length > 0) return true;
  return false;
}

/** Frees what dropped rows hold. Each still tells whether it wrapped. */
function release(rows: readonly Row[], start: number, end: number): void {
  for (let y = start; y < Math.min(end, rows.length); y++) {
    const row = rows[y]!;
    const { wrapped } = row;
    row.recycle();
    row.setWrapped(wrapped);
  }
}
