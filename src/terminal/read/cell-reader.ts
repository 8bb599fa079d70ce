import type { Style } from '../../core/index.js';
import { type Extras, Flag, Ink, readStyle } from '../../style/index.js';
import type { Emulation } from '../emulation.js';
import { Bits, Code } from '../screen/cell.js';
import { writtenLength } from '../screen/row-length.js';
import { Row } from '../screen/row.js';
import { flagsOf, type StyleTable } from '../screen/styles.js';
import { checkView, type ScreenView } from './screen-view.js';

const enum Lookup {
  RgbMask = 0xffffff,
  IndexMask = 0xff,
  PaletteSize = 256,
  Unknown = -1,
}

/** A cell as five numbers, for a caller that keeps cells in a form of its own. */
export interface PackedCell {
  /** The code point. It is 0 for a cell that is unwritten or a right half, and -1 for several. */
  code: number;
  /** 1, or 2 and 0 for the halves of a wide character. */
  width: number;
  /** `0x1000000` plus `0xrrggbb`, or else `0x100` plus an index into the palette. With neither bit, the default. */
  fg: number;
  /** Likewise. */
  bg: number;
  /**
   * From bit 0: bold, faint, italic, underline, blink, inverse, hidden, strike and overline. Bit 13 says
   * that there is a link, or a style or colour of underline.
   */
  flags: number;
}

/**
 * Reads a row cell by cell, and makes no object for any. The properties describe the present cell,
 * and a wide character is one step. Call {@link start} again after a write.
 *
 * @example
 * const cells = new CellReader(terminal);
 * for (cells.start(row); cells.next(); ) draw(cells.col, cells.text, cells.fg, cells.bold);
 */
export class CellReader {
  // Plain fields, since a painter's loop cannot inline so many getters and takes five times as long.
  /** The column, from 1. */
  col = 1;
  /** Columns covered: 1 or 2. */
  width = 0;
  /** The character with its marks; `' '` for a blank. */
  text = ' ';
  /** Whether the style differs from that of the cell before. It does at a row's start. */
  styleChanged = false;
  /** The colour of the text as `0xrrggbb`, looked up in the palette; `undefined` for the default. */
  fg: number | undefined;
  /** The background, likewise. One that is `opaque` in a run is black. */
  bg: number | undefined;
  /** This and the flags below are those of {@link Style}. */
  bold = false;
  faint = false;
  italic = false;
  underline = false;
  blink = false;
  /** {@link fg} and {@link bg} are to be swapped. */
  inverse = false;
  hidden = false;
  strike = false;
  overline = false;

  readonly #view: ScreenView;
  readonly #emulation: Emulation;
  readonly #styles: StyleTable;
  /** The RGB value of each palette entry that has been asked for. */
  readonly #palette = new Int32Array(Lookup.PaletteSize);
  /** What those were looked up in. */
  #theme: unknown;
  #paletteSource: unknown;
  readonly #blankRow = new Row();
  #row = this.#blankRow;
  #rowNumber = 1;
  #end = 0;
  #nextX = 0;
  #code = 0;
  /** The present style's number, if that alone tells the style. */
  #number: number = Lookup.Unknown;
  #front = 0;
  #back = 0;
  #flags = 0;
  #extras: Extras | undefined;

  constructor(view: ScreenView) {
    this.#view = checkView(view);
    this.#emulation = view.emulation;
    this.#styles = view.emulation.screen.styles;
  }

  /** Goes to just before the first cell of a row, which is blank if none is stored there. */
  start(row: number): void {
    const { screen, settings, paletteSource } = this.#emulation;
    this.#row = this.#view.storedRow(row) ?? this.#blankRow;
    this.#rowNumber = row;
    this.#end = screen.widthOf(this.#row);
    this.#nextX = 0;
    this.#number = Lookup.Unknown;
    if (settings.theme === this.#theme && paletteSource === this.#paletteSource) return;
    this.#palette.fill(Lookup.Unknown);
    this.#theme = settings.theme;
    this.#paletteSource = paletteSource;
  }

  /** Goes to the next cell. Returns `false` at the row's edge. */
  next(): boolean {
    const x = this.#nextX;
    if (x >= this.#end) return false;
    const row = this.#row;
    this.col = x + 1;
    // After the first of the blanks that end a row, only the column changes.
    if (x > row.length) {
      this.#nextX = x + 1;
      this.styleChanged = false;
    } else this.#load(row, x);
    return true;
  }

  /** Copies any cell of the row, by its column from 1. The reader stays where it is. */
  copyCell(col: number, target: PackedCell): void {
    // It calls little, since a caller's loop has no room left to inline more.
    const { cells, length } = this.#row;
    const cell = col <= length ? cells[col - 1]! : 0;
    const code = cell & Bits.CodeMask;
    const isWide = col < length && (cells[col]! & Bits.CodeMask) === Code.Tail;
    target.code = code < Code.Cluster ? code : code - Code.Tail;
    target.width = code === Code.Tail ? 0 : isWide ? 2 : 1;
    if (cell === code) target.fg = target.bg = target.flags = 0;
    else this.#copyStyle(col - 1, cell >>> Bits.StyleShift, target);
  }

  /** Whether the row goes on with the line of the row above, even if that has left the scrollback. */
  get continuesLine(): boolean {
    return this.#row !== this.#blankRow && this.#view.grid.continues(this.#rowNumber - 1);
  }

  /** The last column of the row that was written, even with a space, or 0. */
  get lastWritten(): number {
    return writtenLength(this.#row, this.#emulation.screen.cols);
  }

  /** The row's text from one column to another, both included, with a space for each blank. */
  textBetween(first: number, last: number): string {
    return this.#row.text(Math.max(first - 1, 0), Math.min(last, this.#end));
  }

  /** The whole style, as a new object. Asking only when {@link styleChanged} makes one for each run. */
  get style(): Style {
    const flags = this.#flags & ~Flag.HasExtras;
    const [fg, bg] = [this.#front & Ink.Mask, this.#back & Ink.Mask];
    return readStyle({ flags, fg, bg, extras: this.#extras });
  }

  #copyStyle(x: number, number: number, target: PackedCell): void {
    const aside = number === Bits.StyleAside ? this.#row.aside : undefined;
    const front = aside === undefined ? this.#styles.frontOf(number) : aside.frontAt(x);
    const back = aside === undefined ? this.#styles.backOf(number) : aside.backAt(x);
    target.fg = front & Ink.Mask;
    target.bg = back & Ink.Mask;
    target.flags = flagsOf(front, back);
  }

  #load(row: Row, x: number): void {
    const cell = row.cellAt(x);
    const code = cell & Bits.CodeMask;
    const number = cell >>> Bits.StyleShift;
    this.width = (row.cellAt(x + 1) & Bits.CodeMask) === Code.Tail ? 2 : 1;
    this.#nextX = x + this.width;
    if (code > Code.LastOfOneUnit) this.text = row.textAt(x);
    else if (code !== this.#code) this.text = String.fromCharCode(code || Code.Space);
    this.#code = code;
    if (number === Bits.StyleAside) {
      const aside = row.aside!;
      this.#loadStyle(x, Lookup.Unknown, aside.frontAt(x), aside.backAt(x));
    } else if (number === this.#number) this.styleChanged = false;
    else this.#loadStyle(x, number, this.#styles.frontOf(number), this.#styles.backOf(number));
  }

  #loadStyle(x: number, number: number, front: number, back: number): void {
    const flags = flagsOf(front, back);
    const extras = flags & Flag.HasExtras ? this.#row.aside!.extrasAt(x) : undefined;
    this.styleChanged =
      x === 0 || front !== this.#front || back !== this.#back || extras !== this.#extras;
    this.#number = extras === undefined ? number : Lookup.Unknown;
    this.#front = front;
    this.#back = back;
    this.#extras = extras;
    this.fg = front & Ink.Direct ? front & Lookup.RgbMask : this.#lookUp(front);
    this.bg = back & Ink.Direct ? back & Lookup.RgbMask : this.#lookUp(back);
    if (flags !== this.#flags) this.#loadFlags(flags);
  }

  #loadFlags(flags: number): void {
    this.#flags = flags;
    this.bold = (flags & Flag.Bold) !== 0;
    this.faint = (flags & Flag.Faint) !== 0;
    this.italic = (flags & Flag.Italic) !== 0;
    this.underline = (flags & Flag.Underline) !== 0;
    this.blink = (flags & Flag.Blink) !== 0;
    this.inverse = (flags & Flag.Inverse) !== 0;
    this.hidden = (flags & Flag.Hidden) !== 0;
    this.strike = (flags & Flag.Strike) !== 0;
    this.overline = (flags & Flag.Overline) !== 0;
  }

  /** The colour of a style's word that holds no direct one. */
  #lookUp(word: number): number | undefined {
    if (!(word & Ink.Indexed)) return word & Ink.Opaque ? 0 : undefined;
    const index = word & Lookup.IndexMask;
    if (this.#palette[index] === Lookup.Unknown)
      this.#palette[index] = parseInt(this.#emulation.paletteColor(index).slice(1), 16);
    return this.#palette[index];
  }
}
