import { invalid } from '../events/check.js';
import type { Color, Colors, Hotspot, Row, Sprite, Terminal } from '../terminal/index.js';
import { toSpans, type Span } from './spans.js';

/** Options of {@link toSvg}, which {@link toHtml} shares. An explicit `undefined` means the default. */
export interface PictureOptions {
  /** Puts the scrollback above the screen. Off by default. */
  scrollback?: boolean;
  /** Draws the cursor, unless the host has hidden it. On by default. */
  cursor?: boolean;
  /** The document's title; the default is the terminal's. */
  title?: string;
}

/** A rectangle in pixels from the top left of the text area. */
export type Box = Sprite['box'];

/** A row with its place on the page. */
export interface Line extends Row {
  number: number;
  top: number;
  height: number;
  spans: readonly Span[];
}

/** What every renderer reads from a terminal, laid out in pixels. */
export class Scene {
  readonly cols: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly colors: Colors;
  readonly sprites: readonly Sprite[];
  readonly hotspots: readonly Hotspot[];
  readonly width: number;
  /** Reaches down to the last row or the lowest sprite. */
  readonly height: number;
  readonly #terminal: Terminal;
  readonly #palette: readonly string[];
  readonly #firstRow: number;
  /** Of each row, and of the one after the last. */
  readonly #tops = [0];

  constructor(terminal: Terminal, scrollback = false) {
    if (typeof (terminal as Partial<Terminal> | undefined)?.runs !== 'function') {
      throw invalid('terminal', terminal, 'a Terminal');
    }
    this.#terminal = terminal;
    this.#palette = terminal.palette;
    this.#firstRow = scrollback ? 1 - terminal.scrollbackRows : 1;
    this.cols = terminal.cols;
    this.cellWidth = terminal.cellWidth;
    this.cellHeight = terminal.cellHeight;
    this.colors = terminal.colors;
    this.sprites = terminal.sprites;
    this.hotspots = terminal.hotspots;
    let bottom = 0;
    for (let row = this.#firstRow; row <= terminal.rows; row++) {
      this.#tops.push((bottom += terminal.row(row).scale * this.cellHeight));
    }
    this.width = this.cols * this.cellWidth;
    this.height = Math.max(bottom, ...this.sprites.map(({ box }) => box.y + box.height));
  }

  /** A colour as `#rrggbb`. */
  rgb(color: Color): string {
    return typeof color === 'number' ? this.#palette[color]! : color;
  }

  /** Whether anything but the page's own black may lie behind a row's text. */
  hasBackdrop({ background }: Line): boolean {
    return (
      !!background || this.sprites.length > 0 || this.rgb(this.colors.background) !== this.rgb(0)
    );
  }

  /** One at a time, so that a long page is never held twice. */
  *lines(): Generator<Line> {
    for (let number = this.#firstRow; number <= this.#terminal.rows; number++) {
      const row = this.#terminal.row(number);
      const top = this.#tops[number - this.#firstRow]!;
      const height = row.scale * this.cellHeight;
      const cellWidth = row.scale * row.widthScale * this.cellWidth;
      const place = { middle: top + height / 2, cellWidth, cols: row.width };
      const spans = toSpans(this.#terminal.runs(number), place, this.hotspots, this.colors);
      yield { ...row, number, top, height, spans };
    }
  }

  /** The rectangle that the cursor fills, if it is to be seen. */
  cursor(): (Box & { blink: boolean; block: boolean }) | undefined {
    const { row, col, visible, shape, thick, blink } = this.#terminal.cursor;
    const { scale, widthScale, width: cols } = this.#terminal.row(row);
    if (!visible || col > cols) return undefined;
    const cellWidth =
      this.cellWidth * scale * widthScale * (this.#terminal.cell(row, col).width || 1);
    const cellHeight = this.cellHeight * scale;
    const share = thick ? 1 / 4 : 1 / 8;
    const height = shape === 'underline' ? cellHeight * share : cellHeight;
    return {
      x: (col - 1) * this.cellWidth * scale * widthScale,
      y: this.#tops[row - this.#firstRow]! + cellHeight - height,
      width: shape === 'bar' ? cellWidth * share : cellWidth,
      height,
      blink,
      block: shape === 'block',
    };
  }
}
