import type { Anchor, ExtensionHost, Place } from '../../core/index.js';

export function isBefore(a: Place, b: Place): boolean {
  return a.row < b.row || (a.row === b.row && a.col < b.col);
}

function anchorAt(host: ExtensionHost, { row, col }: Place): Anchor {
  return host.mainScreen.anchor(row, col, { holds: 'place' });
}

/** A point between two cells of the main screen. It follows its text, and outlasts a redraw. */
export class Mark {
  readonly #host: ExtensionHost;
  #anchor: Anchor | undefined;
  /** The point follows the anchor's cell. Otherwise it precedes it. */
  readonly #isAfter: boolean;

  /** Without a place, the mark is one that has gone. */
  constructor(host: ExtensionHost, place?: Place, isAfter = false) {
    this.#host = host;
    this.#anchor = place && anchorAt(host, place);
    this.#isAfter = isAfter;
  }

  /** It holds on to the cell before, since no cell follows text that a resize makes fill its row. */
  static atCursor(host: ExtensionHost): Mark {
    const { row, col, pendingWrap } = host.cursor;
    if (pendingWrap || col === 1) return new Mark(host, { row, col }, pendingWrap);
    return new Mark(host, { row, col: col - 1 }, true);
  }

  /** Reads what {@link spell} wrote. */
  static read(host: ExtensionHost, text: string): Mark {
    const [, row, col, after] = /^(-?\d+):(\d+)(\+?)$/.exec(text) ?? [];
    const place = { row: Number(row), col: Number(col) };
    const isOnRow = place.row > -host.mainScreen.scrollbackRows && place.row <= host.rows;
    const exists = isOnRow && place.col >= 1 && place.col <= host.cols;
    return new Mark(host, exists ? place : undefined, after === '+');
  }

  /** Unlike the places, this is quick even when the scrollback is waiting to be wrapped anew. */
  get isOnScreen(): boolean {
    return this.#anchor?.isOnScreen ?? false;
  }

  /** As quick, but it may be late to tell. */
  get isKnownGone(): boolean {
    return !this.#anchor || this.#anchor.isGone === true;
  }

  /** The cell after the point; absent once the mark's row is gone. */
  get next(): Place | undefined {
    const place = this.#anchor?.position;
    return place && (this.#isAfter ? stepForward(place, this.#host.cols) : place);
  }

  release(): void {
    this.#anchor?.release();
  }

  /**
   * An anchor that narrowing has left beyond the edge reads as the last column, and would move back
   * on widening. A copy cannot know that, so the mark settles where it is spelled.
   */
  spell(): string {
    const place = this.#anchor?.position;
    if (!place) return '';
    this.release();
    this.#anchor = anchorAt(this.#host, place);
    return `${place.row}:${place.col}${this.#isAfter ? '+' : ''}`;
  }
}

function stepForward({ row, col }: Place, cols: number): Place {
  return col < cols ? { row, col: col + 1 } : { row: row + 1, col: 1 };
}

export function stepBack({ row, col }: Place, cols: number): Place {
  return col > 1 ? { row, col: col - 1 } : { row: row - 1, col: cols };
}

/** The cell that the next character goes to. */
export function nextCell({ cursor: { row, col, pendingWrap }, cols }: ExtensionHost): Place {
  return pendingWrap ? stepForward({ row, col }, cols) : { row, col };
}
