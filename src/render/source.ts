// What the renderers draw: rows, and the look of the page that holds them.
import type { ImageRun, Placement } from '../core/index.js';
import { fullTheme } from '../style/index.js';
import type { Colors, Hotspot, Row, Run, Sprite } from '../terminal/index.js';
import type { Box } from './geometry.js';

/** A row and its contents. */
export interface SourceRow extends Row {
  runs: readonly Run[];
  images: readonly ImageRun[];
  placements: readonly Placement[];
}

/** The rectangle that the cursor fills. */
export interface CursorBox extends Box {
  blink: boolean;
  block: boolean;
}

/** A page of rows, from a terminal or a log. Sizes are in pixels. */
export interface RowSource {
  readonly cols: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** Of all the rows together. */
  readonly height: number;
  readonly title: string;
  readonly colors: Colors;
  readonly palette: readonly string[];
  /** DECSCNM is set. */
  readonly isReversed: boolean;
  readonly sprites: readonly Sprite[];
  readonly hotspots: readonly Hotspot[];
  /** Absent if it is not to be seen. */
  readonly cursor?: CursorBox;
  /** From the top, and one at a time, so that a long page is never held twice. */
  rows(): Iterable<SourceRow>;
}

/** Rows that hold nothing but styled text. */
export interface TextRows {
  cols: number;
  count: number;
  runs: Iterable<readonly Run[]>;
}

const CELL_WIDTH = 8;
const CELL_HEIGHT = 16;

/** Text with no terminal behind it, in the cells and the colours that one has by default. */
export function textSource({ cols, count, runs }: TextRows): RowSource {
  const { palette, ...colors } = fullTheme();
  return {
    cols,
    cellWidth: CELL_WIDTH,
    cellHeight: CELL_HEIGHT,
    height: count * CELL_HEIGHT,
    title: '',
    colors,
    palette,
    isReversed: false,
    sprites: [],
    hotspots: [],
    *rows() {
      for (const row of runs) {
        yield {
          text: row.map(({ text }) => text).join(''),
          width: cols,
          wrapped: false,
          scale: 1,
          widthScale: 1,
          marquee: false,
          runs: row,
          images: [],
          placements: [],
        };
      }
    },
  };
}
