// What users read from a screen: plain data, made on demand.
import type { Color, Style } from '../../core/index.js';

/**
 * Neighbouring cells of one style. Each code point of `text` fills one column, unless the run is
 * a `cluster`.
 */
export interface Run {
  col: number;
  /** Columns covered. */
  width: number;
  text: string;
  style: Style;
  /** `text` is one cell's: a wide character, or a character with its marks. */
  cluster: boolean;
  /** The default background is black here and hides what lies behind, as in VTX's BBS mode. */
  opaque: boolean;
}

/** What lies behind a row's text. A colour that is absent is transparent. */
export interface RowBackground {
  /** Gradients are named for their bands: `horizontal` runs top to bottom, `vertical` left to right. */
  readonly kind: 'solid' | 'horizontal' | 'vertical';
  readonly from?: Color;
  readonly to?: Color;
}

/** The attributes of a whole row. */
export interface RowLook {
  /** Multiplies the height and the width of each cell. */
  readonly scale: number;
  /** Multiplies the width again. */
  readonly widthScale: number;
  /** The row shows this half of characters twice its height. */
  readonly half?: 'top' | 'bottom';
  readonly background?: RowBackground;
  /** The row slides in from the right and off to the left, over and over. */
  readonly marquee: boolean;
}

/** One row of the screen or the scrollback. */
export interface Row extends RowLook {
  /** The visible text, without trailing spaces. */
  text: string;
  /** The number of columns shown. */
  width: number;
  /** The text ran on into the next row, rather than ending in a line break. */
  wrapped: boolean;
}
