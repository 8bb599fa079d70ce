import { type ImageRun, invalid } from '../core/index.js';
import { type Color, fullTheme } from '../style/index.js';
import type { Colors, Hotspot, Row, Sprite, Terminal } from '../terminal/index.js';
import { Budget } from './budget.js';
import { Links } from './links.js';
import { HotspotSweep, type Span, toSpans } from './spans.js';
import type { LookOptions } from './theme.js';

/** Options of {@link toSvg}, which {@link toHtml} shares. An explicit `undefined` means the default. */
export interface SvgOptions extends LookOptions {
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
export interface SceneRow extends Row {
  top: number;
  height: number;
  spans: readonly Span[];
  images: readonly ImageRun[];
}

function reversed(colors: Colors): Colors {
  const { foreground, background, cursor } = colors;
  // A cursor in the colour of the text must stay so, or it could not be seen.
  const cursorColor = cursor === foreground ? background : cursor;
  return { ...colors, foreground: background, background: foreground, cursor: cursorColor };
}

/** What every renderer reads from a terminal, laid out in pixels. */
export class Scene {
  readonly cols: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** With the default colours swapped, under reverse video. */
  readonly colors: Colors;
  readonly palette: readonly string[];
  /** The caller chose the colours, for reading. */
  readonly isThemed: boolean;
  /** DECSCNM is set. */
  readonly isReversed: boolean;
  readonly sprites: readonly Sprite[];
  readonly hotspots: readonly Hotspot[];
  readonly width: number;
  /** Reaches down to the last row or the lowest sprite. */
  readonly height: number;
  readonly links = new Links();
  readonly budget = new Budget();
  readonly #terminal: Terminal;
  readonly #firstRow: number;
  /** Of each row, and of the one after the last. */
  readonly #tops = [0];

  constructor(terminal: Terminal, scrollback = false, theme?: LookOptions['theme']) {
    if (typeof (terminal as Partial<Terminal> | undefined)?.runs !== 'function') {
      throw invalid('terminal', terminal, 'a Terminal');
    }
    this.#terminal = terminal;
    const { palette, ...chosen } =
      theme === undefined ? { palette: terminal.palette } : fullTheme(theme);
    const colors = { ...terminal.colors, ...chosen };
    this.palette = palette;
    this.isThemed = theme !== undefined;
    this.#firstRow = scrollback ? 1 - terminal.scrollbackRows : 1;
    this.cols = terminal.cols;
    this.cellWidth = terminal.cellWidth;
    this.cellHeight = terminal.cellHeight;
    this.isReversed = 'reverseVideo' in terminal.modes && terminal.modes.reverseVideo === true;
    this.colors = this.isReversed ? reversed(colors) : colors;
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
    return typeof color === 'number' ? this.palette[color]! : color;
  }

  /** Whether anything but the page's own black may lie behind a row's text. */
  hasBackdrop({ background }: SceneRow): boolean {
    return (
      !!background || this.sprites.length > 0 || this.rgb(this.colors.background) !== this.rgb(0)
    );
  }

  /** One at a time, so that a long page is never held twice. */
  *lines(): Generator<SceneRow> {
    const sweep = new HotspotSweep(this.hotspots);
    for (let number = this.#firstRow; number <= this.#terminal.rows; number++) {
      const row = this.#terminal.row(number);
      const top = this.#tops[number - this.#firstRow]!;
      const height = row.scale * this.cellHeight;
      const cellWidth = row.scale * row.widthScale * this.cellWidth;
      const owners = sweep.owners(top + height / 2, cellWidth, row.width);
      const spans = toSpans(this.#terminal.runs(number), owners, this.hotspots, this.colors);
      // The row is a copy already. Spreading it into another takes twice as long on a sparse page.
      yield Object.assign(row, { top, height, spans, images: this.#terminal.images(number) });
    }
  }

  /** The runs of pictures, each with the rectangle that it fills. */
  *images(): Generator<{ run: ImageRun; box: Box }> {
    for (let number = this.#firstRow; number <= this.#terminal.rows; number++) {
      for (const run of this.#terminal.images(number)) {
        const { scale, widthScale } = this.#terminal.row(number);
        const cellWidth = scale * widthScale * this.cellWidth;
        const corner = { x: (run.col - 1) * cellWidth, y: this.#tops[number - this.#firstRow]! };
        const size = { width: run.cols * cellWidth, height: scale * this.cellHeight };
        yield { run, box: { ...corner, ...size } };
      }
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
