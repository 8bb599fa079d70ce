import { Bits, Code } from './cell.js';
import type { Extras } from './pen.js';
import type { Brush } from './styles.js';
import type { RowLook } from './types.js';

/** What does not fit in a cell, by column. An entry counts only while its cell says so. */
interface Aside {
  styles: Int32Array | undefined;
  extras: (Extras | undefined)[] | undefined;
  clusters: (string | undefined)[] | undefined;
}

const NO_CELLS = /* @__PURE__ */ new Int32Array(0);

/** Below this many cells, a loop is quicker than a call to `fill`. */
const SHORT_FILL = 32;

function fillCells(cells: Int32Array, value: number, start: number, end: number): void {
  if (end - start > SHORT_FILL) cells.fill(value, start, end);
  else for (let x = start; x < end; x++) cells[x] = value;
}

function enlarged(array: Int32Array | undefined, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  if (array?.length) larger.set(array);
  return larger;
}

/**
 * One row of packed cells. Columns count from 0 and ranges exclude their end. No operation leaves
 * half of a wide character standing. `capacity` is how many cells to allocate if more are needed.
 */
export class Row {
  cells = NO_CELLS;
  /** Cells from here on are default blanks, whatever the array holds. */
  length = 0;
  /** The text goes on in the next row. */
  wrapped = false;
  changed = false;
  look: RowLook | undefined;
  aside: Aside | undefined;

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
    return code === Code.Cluster
      ? this.aside!.clusters![x]!
      : String.fromCodePoint(code || Code.Space);
  }

  text(start: number, end: number): string {
    let text = '';
    for (let x = start; x < end; x++) text += this.textAt(x);
    return text;
  }

  /** Prepares for at least one cell to be stored from `start` on; {@link commit} must follow. */
  begin(start: number, capacity: number): Int32Array {
    const { cells, length } = this;
    if (start > length || cells.length < capacity) this.#reserve(start, capacity);
    if (start < length && (cells[start]! & Bits.CodeMask) === Code.Tail) this.#blank(start - 1);
    this.changed = true;
    return this.cells;
  }

  commit(start: number, end: number, brush: Brush): void {
    if (end >= this.length) this.length = end;
    else if ((this.cells[end]! & Bits.CodeMask) === Code.Tail) this.#blank(end);
    if (brush.needsAside) this.#keepAside(start, end, brush);
  }

  fill(start: number, end: number, code: number, brush: Brush, capacity: number): void {
    if (start >= end) return;
    const cell = code | brush.bits;
    if (cell === 0 && end >= this.length) {
      this.truncate(start);
      return;
    }
    fillCells(this.begin(start, capacity), cell, start, end);
    this.commit(start, end, brush);
  }

  /** Gives cells another style and keeps their characters. */
  restyle(x: number, brush: Brush, capacity: number): void {
    const code = this.codeAt(x) || Code.Space;
    this.#reserve(x, capacity);
    this.cells[x] = code | brush.bits;
    this.length = Math.max(this.length, x + 1);
    if (brush.needsAside) this.#keepAside(x, x + 1, brush);
  }

  setCluster(x: number, text: string, capacity: number): void {
    this.#reserve(x, capacity);
    this.cells[x] = (this.cellAt(x) & ~Bits.CodeMask) | Code.Cluster;
    this.length = Math.max(this.length, x + 1);
    (this.#openAside().clusters ??= [])[x] = text;
  }

  setWrapped(wrapped: boolean): void {
    this.changed ||= wrapped !== this.wrapped;
    this.wrapped = wrapped;
  }

  truncate(length: number): void {
    if (length >= this.length) return;
    if (this.isTail(length)) this.#blank(length - 1);
    this.length = length;
    this.changed = true;
  }

  clear(): void {
    this.length = 0;
    this.wrapped = false;
    this.changed = true;
    this.look = this.aside = undefined;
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
    if (stored) {
      this.#reserve(to, capacity);
      if (source === this) this.cells.copyWithin(to, from, from + stored);
      else for (let i = 0; i < stored; i++) this.cells[to + i] = source.cells[from + i]!;
      if (source.aside) this.#copyAside(source.aside, from, to, stored);
    }
    if (end < this.length) fillCells(this.cells, 0, to + stored, end);
    else this.length = stored ? to + stored : Math.min(this.length, to);
    if (cutsBefore) this.#blank(to - 1);
    if (cutsAfter) this.#blank(end);
    if (startsHalf) this.#blank(to);
    if (endsHalf) this.#blank(end - 1);
    this.changed = true;
  }

  #reserve(start: number, capacity: number): void {
    if (this.cells.length < capacity) this.cells = enlarged(this.cells, capacity);
    if (start > this.length) fillCells(this.cells, 0, this.length, start);
    this.changed = true;
  }

  /** What is left of a wide character becomes a space of the same style. */
  #blank(x: number): void {
    this.cells[x] = (this.cells[x]! & ~Bits.CodeMask) | Code.Space;
  }

  #openAside(): Aside {
    return (this.aside ??= { styles: undefined, extras: undefined, clusters: undefined });
  }

  #asideStyles(): Int32Array {
    const aside = this.#openAside();
    const length = this.cells.length * 2;
    if (!aside.styles || aside.styles.length < length)
      aside.styles = enlarged(aside.styles, length);
    return aside.styles;
  }

  #keepAside(start: number, end: number, brush: Brush): void {
    if (brush.bits >>> Bits.StyleShift === Bits.StyleAside) {
      const styles = this.#asideStyles();
      for (let x = start; x < end; x++) {
        styles[x * 2] = brush.front;
        styles[x * 2 + 1] = brush.back;
      }
    }
    if (brush.extras !== undefined) {
      const extras = (this.#openAside().extras ??= []);
      for (let x = start; x < end; x++) extras[x] = brush.extras;
    }
  }

  #copyAside({ styles, extras, clusters }: Aside, from: number, to: number, count: number): void {
    const aside = this.#openAside();
    const move = <T>(source: T[], target: T[]): void => {
      source.slice(from, from + count).forEach((item, i) => (target[to + i] = item));
    };
    if (styles) this.#asideStyles().set(styles.subarray(from * 2, (from + count) * 2), to * 2);
    if (extras) move(extras, (aside.extras ??= []));
    if (clusters) move(clusters, (aside.clusters ??= []));
  }
}
