// The sixel wire format: `DCS P1 ; P2 ; P3 q`, data, `ST`.

/** The characters of the data. */
export const enum Char {
  /** `! n` repeats the next column. */
  Repeat = 0x21,
  /** `" a ; b ; w ; h` gives the aspect ratio and the size. */
  Raster = 0x22,
  /** `# n` selects a colour register, and `# n ; space ; x ; y ; z` defines it too. */
  Color = 0x23,
  /** `$` goes back to the left. */
  Return = 0x24,
  /** `-` goes to the left of the next band. */
  NextBand = 0x2d,
  Zero = 0x30,
  Nine = 0x39,
  Separator = 0x3b,
  /** `?` to `~` are columns of six pixels: this plus the bits to paint, the lowest on top. */
  Blank = 0x3f,
  Full = 0x7e,
}

/** How many rows of pixels one line of columns paints. */
export const BAND_HEIGHT = 6;

/** The P2 that leaves unpainted pixels transparent. */
export const TRANSPARENT_BACKGROUND = 1;

/** How a register's colour is given. */
export const enum ColorSpace {
  Hls = 1,
  Rgb = 2,
}
