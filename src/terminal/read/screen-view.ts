import {
  type Anchor,
  type AnchorOptions,
  type Cell,
  checkInteger,
  checkObject,
  type ImageRun,
  invalid,
  type Placement,
  type TextSelection,
} from '../../core/index.js';
import type { Emulation } from '../emulation.js';
import { Code } from '../screen/cell.js';
import type { Grid } from '../screen/grid.js';
import { readImages } from '../screen/images.js';
import { Row as StoredRow } from '../screen/row.js';
import type { Screen } from '../screen/screen.js';
import type { Row, Run } from '../screen/types.js';
import { CellAnchor } from './anchor.js';
import { hasRow } from './place.js';
import { readPlacements } from './placements.js';
import { readSelection } from './range-text.js';
import { PLAIN_LOOK, readCell, readJoinedText, readRuns, readText } from './rows.js';

/**
 * The contents of a screen and its scrollback, live. A terminal is a view of the screen on show.
 * Rows and columns count from 1; row 0 and those below it are the scrollback, newest first.
 * What you read is a copy, which later writes leave alone.
 */
export class ScreenView {
  /** @internal */
  readonly emulation: Emulation;
  readonly #screen: Screen;
  readonly #which: 'grid' | 'main';

  /** @internal */
  constructor(emulation: Emulation, which: 'shown' | 'main') {
    this.emulation = emulation;
    this.#screen = emulation.screen;
    this.#which = which === 'main' ? 'main' : 'grid';
  }

  /** @internal */
  get grid(): Grid {
    return this.#screen[this.#which];
  }

  /** The number of columns in a row of the default size. */
  get cols(): number {
    return this.#screen.cols;
  }

  /** The height of the screen, or of the page so far. */
  get rows(): number {
    return this.grid.height;
  }

  /** The number of rows now in the scrollback. The alternate screen has none. */
  get scrollbackRows(): number {
    return this.grid.scrollback;
  }

  /** The visible text of each row of the screen, without trailing spaces. */
  lines(): string[] {
    return this.grid.slice(0, this.rows).map((row) => readText(this.#screen, row));
  }

  /**
   * The text with soft-wrapped rows joined, and without spaces at the end of a line. That of the
   * whole screen leaves out empty lines at its end. A range takes a wide character by either half.
   * With `spaces`, a line keeps the spaces that were written at its end, as in a prompt's `$ `.
   */
  text(options?: { scrollback?: boolean; spaces?: boolean } | TextSelection): string {
    const { grid, cols } = this;
    const given: Partial<TextSelection> & { scrollback?: boolean } = checkObject(
      'the options of text',
      options ?? {},
    );
    if (given.from !== undefined || given.to !== undefined)
      return readSelection(grid, cols, given as TextSelection);
    return readJoinedText(
      grid,
      cols,
      given.scrollback ? -grid.scrollback : 0,
      given.spaces === true,
    );
  }

  /** A row's text and attributes; a blank row where none is stored. */
  row(row: number): Row {
    const stored = this.storedRow(row) ?? new StoredRow();
    return {
      text: readText(this.#screen, stored),
      width: this.#screen.widthOf(stored),
      wrapped: stored.wrapped,
      ...(stored.look ?? PLAIN_LOOK),
    };
  }

  /** One cell, also past a row's edge; a blank where nothing is stored. */
  cell(row: number, col: number): Cell {
    checkInteger('col', col, 1, Number.MAX_SAFE_INTEGER);
    return readCell(this.#screen, this.storedRow(row) ?? new StoredRow(), col - 1);
  }

  /** Whether a cell was written since it was last erased, even with a space. */
  isWritten(row: number, col: number): boolean {
    checkInteger('col', col, 1, Number.MAX_SAFE_INTEGER);
    return (this.storedRow(row)?.codeAt(col - 1) ?? Code.Empty) !== Code.Empty;
  }

  /** A row's visible cells in runs of one style, without the default blanks at its end. */
  runs(row: number): Run[] {
    const stored = this.storedRow(row);
    return stored ? readRuns(this.#screen, stored) : [];
  }

  /** The parts of bitmaps that live in a row's visible cells, over their text. See also {@link placements}. */
  images(row: number): ImageRun[] {
    const stored = this.storedRow(row);
    return stored ? readImages(stored, this.#screen.widthOf(stored)) : [];
  }

  /**
   * What a row shows of all other images, from back to front: files in its cells, and whatever an
   * extension has placed over or under it.
   *
   * @example
   * for (const { image, box, clip, plane } of terminal.placements(row)) draw(image, box, clip);
   */
  placements(row: number): Placement[] {
    const stored = this.storedRow(row);
    return stored ? readPlacements(this.#screen, this.grid, stored, row - 1) : [];
  }

  /** Follows a cell of the screen or the scrollback until that is gone. */
  anchor(row: number, col: number, options?: AnchorOptions): Anchor {
    return new CellAnchor(this.#screen, this.grid, { row, col }, options);
  }

  /** @internal */
  storedRow(row: number): StoredRow | undefined {
    checkInteger('row', row, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    return hasRow(this.grid, row - 1) ? this.grid.row(row - 1) : undefined;
  }
}

/** By its members, since it may come from the package's other module format. */
export function checkView<View extends ScreenView>(view: View): View {
  if ((Object(view) as Partial<ScreenView>).grid) return view;
  throw invalid('terminal', view, 'a Terminal, or its mainScreen');
}
