// What users read from a screen: plain data, made on demand.
import type { CellImage } from '../../events/screen.js';
import type { Link } from './pen.js';

/** An index into the terminal's palette, or `'#rrggbb'`. */
export type Color = number | string;

/** How a cell looks, ready to paint: `fg` on `bg`, swapped if `inverse`. What is off is absent. */
export interface Style {
  /** Absent for the default colour. */
  fg?: Color;
  /** Absent for the default colour. */
  bg?: Color;
  bold?: boolean;
  faint?: boolean;
  italic?: boolean;
  underline?: boolean;
  /** Absent for a plain underline. */
  underlineStyle?: 'double' | 'curly' | 'dotted' | 'dashed';
  /** Absent for the colour of the text. */
  underlineColor?: Color;
  blink?: boolean;
  inverse?: boolean;
  hidden?: boolean;
  strike?: boolean;
  overline?: boolean;
  glow?: boolean;
  outline?: boolean;
  shadow?: boolean;
  /** Spared by selective erasing. */
  protected?: boolean;
  /** The host chose the address, so check its scheme before opening it. */
  link?: Link;
}

/** One character position. */
export interface Cell {
  /** `' '` for a blank, and `''` for the right half of a wide character. */
  text: string;
  /** 1, or 2 and 0 for the halves of a wide character. */
  width: number;
  style: Style;
  /** The part of a picture that lies over the cell. */
  image?: CellImage;
}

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
