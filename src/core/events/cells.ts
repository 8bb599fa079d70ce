// A cell and its style as users read them: plain data, made on demand.
import type { CellImage } from './screen.js';

/** A hyperlink. Cells with the same `url` and a non-empty `id` are one link. */
export interface Link {
  readonly url: string;
  readonly id: string;
}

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
