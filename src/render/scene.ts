import { type Color, fullTheme } from '../style/index.js';
import type { Colors, Hotspot, Sprite } from '../terminal/index.js';
import { Budget } from './budget.js';
import { Links } from './links.js';
import type { LookOptions } from './options.js';
import type { CursorBox, RowSource, SourceRow } from './source.js';
import { HotspotSweep, type Span, toSpans } from './spans.js';

/** A row with its place on the page. */
export interface SceneRow extends SourceRow {
  top: number;
  height: number;
  spans: readonly Span[];
}

function reversed(colors: Colors): Colors {
  const { foreground, background, cursor } = colors;
  // A cursor in the colour of the text must stay so, or it could not be seen.
  const cursorColor = cursor === foreground ? background : cursor;
  return { ...colors, foreground: background, background: foreground, cursor: cursorColor };
}

/** A source of rows as one call of a renderer sees it: in the chosen colours, and laid out in pixels. */
export class Scene {
  readonly cols: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** With the default colours swapped, under reverse video. */
  readonly colors: Colors;
  readonly palette: readonly string[];
  /** The caller chose the colours, for reading. */
  readonly isThemed: boolean;
  readonly isReversed: boolean;
  readonly sprites: readonly Sprite[];
  readonly hotspots: readonly Hotspot[];
  readonly cursor: CursorBox | undefined;
  readonly width: number;
  /** Reaches down to the last row or the lowest sprite. */
  readonly height: number;
  readonly links = new Links();
  readonly budget = new Budget();
  readonly #source: RowSource;

  constructor(source: RowSource, theme?: LookOptions['theme']) {
    this.#source = source;
    const { palette, ...chosen } =
      theme === undefined ? { palette: source.palette } : fullTheme(theme);
    const colors = { ...source.colors, ...chosen };
    this.palette = palette;
    this.isThemed = theme !== undefined;
    this.cols = source.cols;
    this.cellWidth = source.cellWidth;
    this.cellHeight = source.cellHeight;
    this.isReversed = source.isReversed;
    this.colors = this.isReversed ? reversed(colors) : colors;
    this.sprites = source.sprites;
    this.hotspots = source.hotspots;
    this.cursor = source.cursor;
    this.width = this.cols * this.cellWidth;
    this.height = Math.max(source.height, ...this.sprites.map(({ box }) => box.y + box.height));
  }

  /** A colour as `#rrggbb`. */
  rgb(color: Color): string {
    return typeof color === 'number' ? this.palette[color]! : color;
  }

  /** Whether anything but the page's own black may lie behind a row's text. */
  hasBackdrop({ background, placements }: SceneRow): boolean {
    return (
      !!background ||
      placements.length > 0 ||
      this.sprites.length > 0 ||
      this.rgb(this.colors.background) !== this.rgb(0)
    );
  }

  /** The width of each cell of a row. */
  cellWidthIn({ scale, widthScale }: SourceRow): number {
    return scale * widthScale * this.cellWidth;
  }

  *rows(): Generator<SceneRow> {
    const sweep = new HotspotSweep(this.hotspots);
    let top = 0;
    for (const row of this.#source.rows()) {
      const height = row.scale * this.cellHeight;
      const owners = sweep.owners(top + height / 2, this.cellWidthIn(row), row.width);
      const spans = toSpans(row.runs, owners, this.hotspots, this.colors);
      yield Object.assign(row, { top, height, spans });
      top += height;
    }
  }
}
