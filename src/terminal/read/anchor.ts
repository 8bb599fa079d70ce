import {
  type Anchor,
  type AnchorOptions,
  checkChoice,
  checkInteger,
  optionsOf,
  type Place,
} from '../../core/index.js';
import { Code } from '../screen/cell.js';
import type { Grid } from '../screen/grid.js';
import type { Pin, Row } from '../screen/row.js';
import type { Screen } from '../screen/screen.js';

/** The first code point of the character that covers a cell, since marks may yet be added to it. */
function characterAt(row: Row, x: number): number {
  return row.textAt(row.isTail(x) ? x - 1 : x).codePointAt(0)!;
}

/** Rows move its pin along. Its character is checked only when asked for, so writing pays nothing. */
export class CellAnchor implements Anchor {
  readonly screen: Anchor['screen'];
  readonly #screen: Screen;
  readonly #grid: Grid;
  readonly #pin: Pin;
  readonly #character: number;

  constructor(screen: Screen, grid: Grid, { row, col }: Place, options?: AnchorOptions) {
    checkInteger('row', row, row < 1 ? 1 - grid.scrollback : 1, grid.height);
    const [stored, x] = [grid.row(row - 1), col - 1];
    checkInteger('col', col, 1, Math.max(screen.cols, screen.widthOf(stored), stored.length));
    const { holds = 'character' } = optionsOf(options);
    checkChoice('holds', holds, ['character', 'place']);
    const holdsPlace = holds === 'place' || stored.codeAt(x) === Code.Empty;
    this.screen = grid === screen.main ? 'main' : 'alternate';
    this.#screen = screen;
    this.#grid = grid;
    this.#pin = grid.pin(row - 1, x, holdsPlace);
    this.#character = characterAt(stored, x);
  }

  get position(): Place | undefined {
    const y = this.#grid.locate(this.#pin);
    if (y === undefined) return undefined;
    const { row, holdsPlace } = this.#pin;
    const screen = this.#screen;
    const x = Math.min(this.#pin.x, Math.max(screen.cols, screen.widthOf(row), row.length) - 1);
    if (holdsPlace || characterAt(row, x) === this.#character) return { row: y + 1, col: x + 1 };
    this.release();
    return undefined;
  }

  get isOnScreen(): boolean {
    return this.#grid.shows(this.#pin.row) && this.position !== undefined;
  }

  get isGone(): boolean {
    return !this.#pin.row.pins?.has(this.#pin);
  }

  release(): void {
    this.#pin.row.removePin(this.#pin);
  }
}
