import type { Emulation } from '../emulation.js';
import { checkView, type ScreenView } from '../screen-view.js';
import { Bits, Code } from '../screen/cell.js';
import { Flag, Ink, type Extras } from '../screen/pen.js';
import { readStyle } from '../screen/read.js';
import { Row } from '../screen/row.js';
import { flagsOf, type StyleTable } from '../screen/styles.js';
import type { Style } from '../screen/types.js';

const RGB_MASK = 0xffffff;
const INDEX_MASK = 0xff;
const PALETTE_SIZE = 256;
const UNKNOWN = -1;

/**
 * Reads a row cell by cell, and makes no object for any. The properties describe the present cell,
 * and a wide character is one step. Call {@link start} again after a write.
 *
 * @example
 * const cells = new CellReader(terminal);
 * for (cells.start(row); cells.next(); ) draw(cells.col, cells.text, cells.fg, cells.bold);
 */
export class CellReader {
  readonly #view: ScreenView;
  readonly #emulation: Emulation;
  readonly #styles: StyleTable;
  /** The RGB value of each palette entry that has been asked for. */
  readonly #palette = new Int32Array(PALETTE_SIZE);
  /** What those were looked up in. */
  #theme: unknown;
  #hostPalette: unknown;
  readonly #blankRow = new Row();
  #row = this.#blankRow;
  #end = 0;
  #x = 0;
  #width = 0;
  #code = 0;
  /** The style number of the cell before, if that alone tells its style. */
  #number = UNKNOWN;
  #front = 0;
  #back = 0;
  #flags = 0;
  #extras: Extras | undefined;
  #styleChanged = false;

  constructor(view: ScreenView) {
    this.#view = checkView(view);
    this.#emulation = view.emulation;
    this.#styles = view.emulation.screen.styles;
  }

  /** Goes to just before the first cell of a row, which is blank if none is stored there. */
  start(row: number): void {
    const { screen, settings, hostPalette } = this.#emulation;
    this.#row = this.#view.storedRow(row) ?? this.#blankRow;
    this.#end = screen.widthOf(this.#row);
    this.#x = this.#width = this.#code = 0;
    this.#number = UNKNOWN;
    if (settings.theme === this.#theme && hostPalette === this.#hostPalette) return;
    this.#palette.fill(UNKNOWN);
    this.#theme = settings.theme;
    this.#hostPalette = hostPalette;
  }

  /** Goes to the next cell. Returns `false` at the row's edge. */
  next(): boolean {
    const x = this.#x + this.#width;
    if (x >= this.#end) return false;
    const row = this.#row;
    const cell = row.cellAt(x);
    this.#x = x;
    this.#code = cell & Bits.CodeMask;
    this.#width = row.isTail(x + 1) ? 2 : 1;
    const number = cell >>> Bits.StyleShift;
    this.#styleChanged = number !== this.#number && this.#loadStyle(number);
    return true;
  }

  /** The column, from 1. */
  get col(): number {
    return this.#x + 1;
  }

  /** Columns covered: 1 or 2. */
  get width(): number {
    return this.#width;
  }

  /** The character with its marks; `' '` for a blank. */
  get text(): string {
    const code = this.#code;
    if (code > Code.LastOfOneUnit) return this.#row.textAt(this.#x);
    return String.fromCharCode(code || Code.Space);
  }

  /** Whether the style differs from that of the cell before. It does at a row's start. */
  get styleChanged(): boolean {
    return this.#styleChanged;
  }

  /** The whole style, as a new object. Asking only when {@link styleChanged} makes one for each run. */
  get style(): Style {
    const flags = this.#flags & ~Flag.HasExtras;
    const [fg, bg] = [this.#front & Ink.Mask, this.#back & Ink.Mask];
    return readStyle({ flags, fg, bg, extras: this.#extras });
  }

  /** The colour of the text as `0xrrggbb`, looked up in the palette; `undefined` for the default. */
  get fg(): number | undefined {
    return this.#rgbOf(this.#front);
  }

  /** The background, likewise. One that is `opaque` in a run is black. */
  get bg(): number | undefined {
    return (this.#back & Ink.Mask) === Ink.Opaque ? 0 : this.#rgbOf(this.#back);
  }

  /** As in {@link Style}. */
  get bold(): boolean {
    return this.#has(Flag.Bold);
  }

  /** As in {@link Style}. */
  get faint(): boolean {
    return this.#has(Flag.Faint);
  }

  /** As in {@link Style}. */
  get italic(): boolean {
    return this.#has(Flag.Italic);
  }

  /** As in {@link Style}. */
  get underline(): boolean {
    return this.#has(Flag.Underline);
  }

  /** As in {@link Style}. */
  get blink(): boolean {
    return this.#has(Flag.Blink);
  }

  /** {@link fg} and {@link bg} are to be swapped. */
  get inverse(): boolean {
    return this.#has(Flag.Inverse);
  }

  /** As in {@link Style}. */
  get hidden(): boolean {
    return this.#has(Flag.Hidden);
  }

  /** As in {@link Style}. */
  get strike(): boolean {
    return this.#has(Flag.Strike);
  }

  /** As in {@link Style}. */
  get overline(): boolean {
    return this.#has(Flag.Overline);
  }

  #has(flag: Flag): boolean {
    return (this.#flags & flag) !== 0;
  }

  /** Returns whether the style has changed. */
  #loadStyle(number: number): boolean {
    const row = this.#row;
    const x = this.#x;
    const front = this.#styles.frontAt(row, x);
    const back = this.#styles.backAt(row, x);
    const flags = flagsOf(front, back);
    const extras = flags & Flag.HasExtras ? row.aside?.extrasAt(x) : undefined;
    const changed =
      x === 0 || front !== this.#front || back !== this.#back || extras !== this.#extras;
    this.#number = number === Bits.StyleAside || extras ? UNKNOWN : number;
    this.#front = front;
    this.#back = back;
    this.#flags = flags;
    this.#extras = extras;
    return changed;
  }

  #rgbOf(word: number): number | undefined {
    if (word & Ink.Direct) return word & RGB_MASK;
    if (!(word & Ink.Indexed)) return undefined;
    const index = word & INDEX_MASK;
    if (this.#palette[index] === UNKNOWN)
      this.#palette[index] = parseInt(this.#emulation.paletteColor(index).slice(1), 16);
    return this.#palette[index];
  }
}
