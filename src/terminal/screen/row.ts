import type { Extras } from '../../style/index.js';
import { Aside, type StoredImage } from './aside.js';
import type { Brush } from './brush.js';
import { Bits, Code } from './cell.js';
import type { RowLook } from './types.js';

/** The screen's side of an anchor. It is gone once its row no longer lists it. */
export interface Pin {
  row: Row;
  /** May lie past the row's edge, after a reflow. */
  x: number;
  /** Whether it keeps its column when the row's characters move sideways. */
  readonly holdsPlace: boolean;
  /** Where in its grid the row was last seen. */
  lastSeen: number;
}

/** Where a row's text runs on into the next, unless that is at a given column. */
const enum Wrap {
  None = 0,
  AtEdge = -1,
}

const NO_CELLS = /* @__PURE__ */ new Int32Array(0);

/** Below this many cells, a loop is quicker than a call to `fill` or `set`. */
const SHORT_RUN = 32;

let lastStamp = 0;

/** By length, since making a list costs as much as filling it. Only the usual widths are kept. */
const unitLists: (number[] | undefined)[] = [];
const MAX_KEPT_LIST = 256;

function unitList(length: number): number[] {
  if (length > MAX_KEPT_LIST) return new Array<number>(length);
  return (unitLists[length] ??= Array.from({ length }, () => 0));
}

function fillCells(cells: Int32Array, value: number, start: number, end: number): void {
  if (end - start > SHORT_RUN) cells.fill(value, start, end);
  else for (let x = start; x < end; x++) cells[x] = value;
}

/**
 * One row of packed cells. Columns count from 0 and ranges exclude their end. No operation leaves
 * half of a wide character standing. `capacity` is how many cells to allocate if more are needed.
 */
export class Row {
  cells = NO_CELLS;
  /** Cells from here on are default blanks, whatever the array holds. */
  length = 0;
  #wrap: number = Wrap.None;
  /** 0 if the row has changed since it was last stamped. */
  #stamp = 0;
  #look: RowLook | undefined;
  #aside: Aside | undefined;
  #pins: Set<Pin> | undefined;
  /** The cells and the aside are another row's too, so they must not be changed. */
  #isBorrowing = false;

  /**
   * A number that no other row has had, and that this one keeps until it changes. Any number of
   * readers can follow changes by it, and a write pays one store.
   */
  get stamp(): number {
    return (this.#stamp ||= ++lastStamp);
  }

  /** The text goes on in the next row. */
  get wrapped(): boolean {
    return this.#wrap !== Wrap.None;
  }

  /** The column at which the text goes on, if the row was laid out for another width; or 0. */
  get wrapColumn(): number {
    return Math.max(this.#wrap, 0);
  }

  get look(): RowLook | undefined {
    return this.#look;
  }

  get aside(): Aside | undefined {
    return this.#aside;
  }

  get images(): readonly (StoredImage | undefined)[] | undefined {
    return this.#aside?.images;
  }

  get pins(): ReadonlySet<Pin> | undefined {
    return this.#pins;
  }

  cellAt(x: number): number {
    return x < this.length ? this.cells[x]! : 0;
  }

  codeAt(x: number): number {
    return this.cellAt(x) & Bits.CodeMask;
  }

  isTail(x: number): boolean {
    return this.codeAt(x) === Code.Tail;
  }

  textAt(x: number): string {
    const code = this.codeAt(x);
    if (code === Code.Tail) return '';
    if (code === Code.Cluster) return this.#aside!.clusterAt(x);
    return String.fromCodePoint(code || Code.Space);
  }

  text(start: number, end: number): string {
    if (start >= end) return '';
    const { cells } = this;
    // One call for the whole text takes a third of the time of adding each character to a string.
    const units = unitList(end - start);
    for (let x = start; x < end; x++) {
      const code = x < this.length ? cells[x]! & Bits.CodeMask : Code.Empty;
      if (code > Code.LastOfOneUnit) return this.#irregularText(start, end);
      units[x - start] = code || Code.Space;
    }
    return String.fromCharCode.apply(null, units);
  }

  /** For cells of which some hold no UTF-16 unit, or several. */
  #irregularText(start: number, end: number): string {
    const units: number[] = [];
    for (let x = start; x < end; x++) {
      const code = this.codeAt(x);
      if (code <= Code.LastOfOneUnit) units.push(code || Code.Space);
      else if (code !== Code.Tail) {
        const text = this.textAt(x);
        for (let i = 0; i < text.length; i++) units.push(text.charCodeAt(i));
      }
    }
    return String.fromCharCode.apply(null, units);
  }

  /** Whether it is a whole line of the default size that has cells of its own, and at most `cols`. */
  isPlainLine(cols: number): boolean {
    return this.length <= cols && this.#wrap === Wrap.None && !this.#look && !this.#isBorrowing;
  }

  /** All the extras that the row keeps alive, some perhaps more than once. */
  storedExtras(): Extras[] {
    return this.#aside?.storedExtras() ?? [];
  }

  /** Prepares for at least one cell to be stored from `start` on; {@link commit} must follow. */
  begin(start: number, capacity: number): Int32Array {
    const { cells, length } = this;
    if (start > length || cells.length < capacity) this.#reserve(start, capacity);
    if (start < length && (cells[start]! & Bits.CodeMask) === Code.Tail) this.#blank(start - 1);
    this.#stamp = 0;
    return this.cells;
  }

  commit(start: number, end: number, brush: Brush): void {
    if (end >= this.length) this.length = end;
    else if ((this.cells[end]! & Bits.CodeMask) === Code.Tail) this.#blank(end);
    if (brush.needsAside) this.#keepAside(start, end, brush);
    if (this.#aside !== undefined) this.dropImages(start, end);
  }

  fill(start: number, end: number, code: number, brush: Brush, capacity: number): void {
    if (start >= end) return;
    const cell = code | brush.bits;
    if (cell === 0 && end >= this.length) this.crop(start);
    else {
      fillCells(this.begin(start, capacity), cell, start, end);
      this.commit(start, end, brush);
    }
    // What reaches the edge also takes the part of a picture that is hidden beyond it.
    this.dropImages(start, end < capacity ? end : Infinity);
  }

  /** Gives cells another style and keeps their characters. An empty cell becomes a space. */
  restyle(start: number, end: number, brush: Brush, capacity: number): void {
    this.#reserve(end, capacity);
    this.length = Math.max(this.length, end);
    const { cells } = this;
    for (let x = start; x < end; x++)
      cells[x] = (cells[x]! & Bits.CodeMask || Code.Space) | brush.bits;
    if (brush.needsAside) this.#keepAside(start, end, brush);
  }

  /** Turns characters into spaces, and keeps their styles. */
  blankOut(start: number, end: number): void {
    if (start >= end) return;
    const stop = Math.min(end + Number(this.isTail(end)), this.length);
    for (let x = start - Number(this.isTail(start)); x < stop; x++)
      if (this.codeAt(x) !== Code.Empty) this.#blank(x);
    this.dropImages(start, end);
    this.#stamp = 0;
  }

  /** Gives a cell text of several code points, and keeps its style. */
  setCluster(x: number, text: string, capacity: number): void {
    this.#reserve(x, capacity);
    if (x >= this.length) {
      this.cells[x] = 0;
      this.length = x + 1;
    }
    this.storeCluster(x, text);
  }

  /** Likewise for a cell that has been stored, perhaps between {@link begin} and {@link commit}. */
  storeCluster(x: number, text: string): void {
    const { cells } = this;
    cells[x] = (cells[x]! & ~Bits.CodeMask) | Code.Cluster;
    this.#openAside().setCluster(x, x + 1, text, cells.length);
  }

  /** Gives the only character of a row a right half, or takes that away, and keeps its text. */
  setSoleWidth(width: 1 | 2): void {
    this.stopBorrowing();
    if (width === 2) {
      this.copy(this, 0, 1, 1, 2);
      this.cells[1] = this.cells[1]! | Code.Tail;
    }
    this.length = width;
    this.#stamp = 0;
  }

  setImage(x: number, image: StoredImage): void {
    (this.#openAside().images ??= [])[x] = image;
    this.#stamp = 0;
  }

  dropImages(start: number, end: number): void {
    if (this.#aside?.images === undefined) return;
    this.#aside.dropImages(start, end);
    this.#stamp = 0;
  }

  setWrapped(wrapped: boolean): void {
    if (wrapped !== this.wrapped) this.#stamp = 0;
    this.#wrap = wrapped ? Wrap.AtEdge : Wrap.None;
  }

  /** Makes the text go on in the next row after this many columns, whatever the screen's width. */
  wrapAt(column: number): void {
    this.setWrapped(true);
    if (column > 0) this.#wrap = column;
  }

  setLook(look: RowLook | undefined): void {
    this.#look = look;
    this.#stamp = 0;
  }

  /** Drops the cells from `length` on, but not their images. */
  crop(length: number): void {
    if (length >= this.length) return;
    if (this.isTail(length)) this.#blank(length - 1);
    this.length = length;
    this.#stamp = 0;
  }

  truncate(length: number): void {
    this.crop(length);
    this.dropImages(length, Infinity);
  }

  /** Erases the row. It stays the same row, so its pins stay. */
  clear(): void {
    if (this.#isBorrowing) this.cells = NO_CELLS;
    else this.#aside?.release();
    this.#isBorrowing = false;
    this.length = 0;
    this.#wrap = Wrap.None;
    this.#stamp = 0;
    this.#look = this.#aside = undefined;
  }

  /** Makes this a new row. */
  recycle(): void {
    this.clear();
    this.dropPins();
  }

  /** A new row with the same contents. */
  clone(): Row {
    const row = new Row();
    row.copy(this, 0, 0, this.length, this.cells.length);
    row.#wrap = this.#wrap;
    row.#look = this.#look;
    return row;
  }

  /**
   * Makes this a new row that shares the storage of `original`, which must never change. It is for
   * the scrollback, where nothing is written.
   */
  borrow(original: Row): void {
    this.recycle();
    this.cells = original.cells;
    this.length = original.length;
    this.#wrap = original.#wrap;
    this.#aside = original.#aside;
    this.#isBorrowing = true;
  }

  /** Gives a row that has borrowed its storage a copy of it. */
  stopBorrowing(): void {
    if (!this.#isBorrowing) return;
    const own = this.clone();
    this.cells = own.cells;
    this.#aside = own.#aside;
    this.#isBorrowing = false;
  }

  /** Copies `count` cells from `source`, which may be this row. */
  copy(source: Row, from: number, to: number, count: number, capacity: number): void {
    if (count <= 0) return;
    const end = to + count;
    const cutsBefore = this.isTail(to);
    const cutsAfter = this.isTail(end);
    const startsHalf = source.isTail(from);
    const endsHalf = source.isTail(from + count);
    const stored = Math.max(0, Math.min(count, source.length - from));
    if (stored) this.#copyStored(source, from, to, stored, capacity);
    if (end < this.length) fillCells(this.cells, 0, to + stored, end);
    else this.length = stored ? to + stored : Math.min(this.length, to);
    if (cutsBefore) this.#blank(to - 1);
    if (cutsAfter) this.#blank(end);
    if (startsHalf) this.#blank(to);
    if (endsHalf) this.#blank(end - 1);
    this.copyImages(source, from, to, count);
    this.#stamp = 0;
  }

  copyImages(source: Row, from: number, to: number, count: number): void {
    const images = source.#aside?.images;
    if (images) this.#openAside().copyImages(images, from, to, count);
    else this.dropImages(to, to + count);
    this.#stamp = 0;
  }

  /** Like {@link copy}, but pins go along with their cells, and those of overwritten cells go. */
  move(source: Row, from: number, to: number, count: number, capacity: number): void {
    this.copy(source, from, to, count, capacity);
    if (!this.#pins && !source.#pins) return;
    const pinsFrom = (row: Row, start: number): Pin[] =>
      [...(row.#pins ?? [])].filter(
        ({ x, holdsPlace }) => x >= start && x < start + count && !(holdsPlace && source === this),
      );
    const moving = pinsFrom(source, from);
    for (const pin of pinsFrom(this, to)) this.removePin(pin);
    for (const pin of moving) this.addPin(pin, pin.x + to - from);
  }

  /** Takes a pin from wherever it was. */
  addPin(pin: Pin, x: number): void {
    pin.row.removePin(pin);
    pin.row = this;
    pin.x = x;
    (this.#pins ??= new Set()).add(pin);
  }

  removePin(pin: Pin): void {
    this.#pins?.delete(pin);
    if (!this.#pins?.size) this.dropPins();
  }

  dropPins(): void {
    this.#pins = undefined;
  }

  #reserve(start: number, capacity: number): void {
    if (this.cells.length < capacity) {
      const larger = new Int32Array(capacity);
      if (this.cells.length) larger.set(this.cells);
      this.cells = larger;
    }
    if (start > this.length) fillCells(this.cells, 0, this.length, start);
    this.#stamp = 0;
  }

  /** The cell becomes a space of the same style, as does what is left of a wide character. */
  #blank(x: number): void {
    this.cells[x] = (this.cells[x]! & ~Bits.CodeMask) | Code.Space;
  }

  #openAside(): Aside {
    return (this.#aside ??= new Aside());
  }

  #keepAside(start: number, end: number, { bits, front, back, extras }: Brush): void {
    const aside = this.#openAside();
    if (bits >>> Bits.StyleShift === Bits.StyleAside)
      aside.setWords(start, end, front, back, this.cells.length);
    if (extras !== undefined) aside.setExtras(start, end, extras, this.length);
  }

  #copyStored(source: Row, from: number, to: number, count: number, capacity: number): void {
    this.#reserve(to, capacity);
    const { cells } = this;
    const copied = source.cells;
    if (source === this) cells.copyWithin(to, from, from + count);
    else if (count > SHORT_RUN) cells.set(copied.subarray(from, from + count), to);
    else for (let i = 0; i < count; i++) cells[to + i] = copied[from + i]!;
    if (source.#aside) this.#openAside().copy(source.#aside, from, to, count, cells.length);
  }
}
