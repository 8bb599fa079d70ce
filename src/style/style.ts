// A style as users read it: plain data, made from a pen on demand.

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
