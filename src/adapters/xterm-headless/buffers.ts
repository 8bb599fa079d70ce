import type { Anchor } from '../../core/index.js';
import {
  CellReader,
  type ScreenView,
  type Terminal,
  type XtermModes,
} from '../../entries/terminal.js';
import { BufferCell } from './cell.js';
import { LinkIds } from './link-ids.js';
import { Emitter } from './emitter.js';
import type { IBuffer, IBufferCell, IBufferLine, IBufferNamespace } from './types.js';

/** Reads the lines of one screen. It stays on a line for as long as cells of that are asked for. */
class LineReader {
  /** How many lines have left the top, so that a line keeps its number while others do. */
  trimmed = 0;
  readonly view: ScreenView;
  readonly #cells: CellReader;
  readonly #links: LinkIds;
  #line: BufferLine | undefined;
  #row = 0;
  #cols = 0;

  constructor(view: ScreenView, links: LinkIds) {
    this.view = view;
    this.#cells = new CellReader(view);
    this.#links = links;
  }

  /** The rows may have moved. */
  forget(): void {
    this.#line = undefined;
  }

  on(line: BufferLine): CellReader {
    if (line !== this.#line) this.#start(line);
    return this.#cells;
  }

  readCell(line: BufferLine, x: number, cell: BufferCell): BufferCell | undefined {
    if (line !== this.#line) this.#start(line);
    if (!(x >= 0 && x < this.#cols)) return undefined;
    this.#cells.copyCell(x + 1, cell);
    if (cell.isIncomplete) this.#complete(cell, x + 1);
    return cell;
  }

  #complete(cell: BufferCell, col: number): void {
    const { text, style } = this.view.cell(this.#row, col);
    cell.complete(text, style, this.#links);
  }

  #start(line: BufferLine): void {
    const { view } = this;
    this.#line = line;
    this.#cols = view.cols;
    this.#row = line.number - this.trimmed - view.scrollbackRows + 1;
    this.#cells.start(this.#row);
  }
}

class BufferLine implements IBufferLine {
  readonly number: number = 0;
  readonly #reader: LineReader;

  constructor(reader: LineReader, y: number) {
    this.number = reader.trimmed + y;
    this.#reader = reader;
  }

  get isWrapped(): boolean {
    return this.#reader.on(this).continuesLine;
  }

  get length(): number {
    return this.#reader.view.cols;
  }

  getCell(x: number, cell?: IBufferCell): IBufferCell | undefined {
    return this.#reader.readCell(this, x, (cell as BufferCell | undefined) ?? new BufferCell());
  }

  translateToString(trimRight?: boolean, startColumn?: number, endColumn?: number): string {
    const cells = this.#reader.on(this);
    const start = startColumn ?? 0;
    const end = Math.min(endColumn ?? Infinity, trimRight ? cells.lastWritten : this.length);
    const text = cells.textBetween(start + 1, end);
    if (start <= 0 || start >= end) return text;
    // Half of a wide character reads as a space.
    return this.getCell(start)?.getWidth() === 0 ? ` ${text}` : text;
  }
}

/** Where a buffer's cursor and viewport are. */
interface Positions {
  /** The lines that it has: none, for an alternate buffer that is not on show. */
  length(): number;
  cursor(): { x: number; y: number };
  viewportY(): number;
}

class Buffer implements IBuffer {
  readonly type: IBuffer['type'];
  readonly #reader: LineReader;
  readonly #positions: Positions;

  constructor(type: IBuffer['type'], reader: LineReader, positions: Positions) {
    this.type = type;
    this.#reader = reader;
    this.#positions = positions;
  }

  get cursorX(): number {
    return this.#positions.cursor().x;
  }

  get cursorY(): number {
    return this.#positions.cursor().y;
  }

  get viewportY(): number {
    return this.#positions.viewportY();
  }

  get baseY(): number {
    return this.type === 'normal' ? this.#reader.view.scrollbackRows : 0;
  }

  get length(): number {
    return this.#positions.length();
  }

  getLine(y: number): IBufferLine | undefined {
    const exists = Number.isInteger(y) && y >= 0 && y < this.length;
    return exists ? new BufferLine(this.#reader, y) : undefined;
  }

  getNullCell(): IBufferCell {
    return new BufferCell();
  }
}

/** Both screens as buffers, and the viewport, which a vtwire terminal leaves to its painter. */
export class Buffers implements IBufferNamespace {
  readonly changes = new Emitter<IBuffer>();
  readonly onBufferChange = this.changes.event;
  readonly links = new LinkIds();
  readonly normal: IBuffer;
  readonly alternate: IBuffer;
  active: IBuffer;

  readonly #terminal: Terminal<XtermModes>;
  readonly #readers: readonly [main: LineReader, shown: LineReader];
  /** The line at the top of the viewport, while that is scrolled back. */
  #viewportY: number | undefined;
  /** The normal buffer's cursor, while the alternate one shows. */
  #parked: { anchor: Anchor; pendingWrap: boolean } | undefined;

  constructor(terminal: Terminal<XtermModes>) {
    const { mainScreen } = terminal;
    this.#terminal = terminal;
    this.#readers = [new LineReader(mainScreen, this.links), new LineReader(terminal, this.links)];
    this.active = this.normal = new Buffer('normal', this.#readers[0], {
      length: () => mainScreen.scrollbackRows + mainScreen.rows,
      cursor: () => (this.active === this.normal ? this.#liveCursor() : this.#parkedCursor()),
      viewportY: () => Math.min(this.#viewportY ?? Infinity, mainScreen.scrollbackRows),
    });
    this.alternate = new Buffer('alternate', this.#readers[1], {
      length: () => (this.active === this.alternate ? terminal.rows : 0),
      cursor: () => (this.active === this.alternate ? this.#liveCursor() : { x: 0, y: 0 }),
      viewportY: () => 0,
    });
  }

  /** How many lines have left the top of the normal buffer. */
  get trimmed(): number {
    return this.#readers[0].trimmed;
  }

  /** The rows may have moved. */
  forgetLines(): void {
    this.#readers[0].forget();
    this.#readers[1].forget();
  }

  trim(rows: number): void {
    this.#readers[0].trimmed += rows;
    if (this.#viewportY !== undefined) this.#viewportY = Math.max(0, this.#viewportY - rows);
    this.forgetLines();
  }

  show(screen: 'main' | 'alternate'): void {
    const { cursor, mainScreen } = this.#terminal;
    const { row, col, pendingWrap } = cursor;
    this.#parked?.anchor.release();
    this.#parked =
      screen === 'main'
        ? undefined
        : { anchor: mainScreen.anchor(row, col, { holds: 'place' }), pendingWrap };
    this.active = screen === 'main' ? this.normal : this.alternate;
    this.forgetLines();
  }

  /** Puts a line at the top of the viewport, as far as it can. Returns whether that moved. */
  scrollTo(line: number): boolean {
    if (this.active !== this.normal) return false;
    const { viewportY: before, baseY } = this.normal;
    this.#viewportY = line >= baseY || baseY === 0 ? undefined : Math.max(0, line);
    return this.normal.viewportY !== before;
  }

  #liveCursor(): { x: number; y: number } {
    const { row, col, pendingWrap } = this.#terminal.cursor;
    return { x: pendingWrap ? col : col - 1, y: row - 1 };
  }

  #parkedCursor(): { x: number; y: number } {
    const { row = 1, col = 1 } = this.#parked?.anchor.position ?? {};
    const isPastEdge = this.#parked?.pendingWrap === true && col === this.#terminal.cols;
    return { x: isPastEdge ? col : col - 1, y: Math.max(0, row - 1) };
  }
}
