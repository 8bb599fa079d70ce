// What the user has scrolled to and selected. Anchors keep both on their text, whatever moves it.

const clamp = (value, min, max) => Math.max(min, Math.min(value, max));

/** Where an anchor is, unless it is gone or on the other screen. */
function shownAt(terminal, anchor) {
  const shown = terminal.modes.alternateScreen ? 'alternate' : 'main';
  return anchor?.screen === shown ? anchor.position : undefined;
}

export class Viewport {
  #terminal;
  /** On the top row while that is in the scrollback. */
  #anchor;

  constructor(terminal) {
    this.#terminal = terminal;
  }

  /** When the row on top is gone, as after `clear`, the view follows the output again. */
  get top() {
    return Math.min(1, shownAt(this.#terminal, this.#anchor)?.row ?? 1);
  }

  set top(wanted) {
    const row = clamp(wanted, 1 - this.#terminal.scrollbackRows, 1);
    this.#anchor?.release();
    this.#anchor = row < 1 ? this.#terminal.anchor(row, 1, { holds: 'place' }) : undefined;
  }

  reveal(row) {
    this.top = clamp(this.top, row - this.#terminal.rows + 1, row);
  }

  /** The stored cell nearest to a point, which may be above or below the viewport. */
  placeAt({ x, y }) {
    const { rows, scrollbackRows, cellWidth, cellHeight } = this.#terminal;
    const row = clamp(this.top + Math.floor(y / cellHeight), 1 - scrollbackRows, rows);
    const { width, widthScale } = this.#terminal.row(row);
    return { row, col: clamp(Math.floor(x / cellWidth / widthScale) + 1, 1, width) };
  }
}

export class Selection {
  #terminal;
  #start;
  #end;
  #rectangle = false;
  /** What was selected, without the white space that reflow may change. */
  #chosen;

  constructor(terminal) {
    this.#terminal = terminal;
  }

  /** In reading order; `undefined` if there is none, or other text has taken its place. */
  get range() {
    const range = this.#between();
    if (range && this.#lettersIn(range) !== this.#chosen) this.start(undefined);
    return this.#end && range;
  }

  get text() {
    return this.#terminal.text(this.range);
  }

  /** Drops the selection. With a place, begins another there. */
  start(place, rectangle = false) {
    this.#start?.release();
    this.#end?.release();
    this.#start = place && this.#terminal.anchor(place.row, place.col);
    this.#end = undefined;
    this.#rectangle = rectangle;
  }

  extend(place) {
    this.#end?.release();
    this.#end = this.#terminal.anchor(place.row, place.col);
    const range = this.#between();
    this.#chosen = range && this.#lettersIn(range);
  }

  select(range) {
    this.start(range?.from);
    if (range) this.extend(range.to);
  }

  #between() {
    const ends = [this.#start, this.#end].map((anchor) => shownAt(this.#terminal, anchor));
    if (!ends.every(Boolean)) return undefined;
    const [from, to] = ends.sort((a, b) => a.row - b.row || a.col - b.col);
    return { from, to, rectangle: this.#rectangle };
  }

  #lettersIn(range) {
    return this.#terminal.text(range).replace(/\s/g, '');
  }
}
