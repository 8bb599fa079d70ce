/**
 * A cell is 32 bits: a code point in bits 0-20 and a style number in bits 21-31.
 *
 * The number names an entry of the screen's style table. A style is two words, "front" and "back":
 * a colour in bits 0-24 of each, and half of the flags above it. The number 0 is the default style,
 * so a cell of 0 is a default blank.
 */
export const enum Bits {
  CodeMask = 0x1fffff,
  StyleShift = 21,
  /** The style number of a cell whose two words are kept by its row, the table being crowded. */
  StyleAside = 0x7ff,
  FlagShift = 25,
  FlagsInWord = 7,
}

/** Values of a cell's code field that are not its character. */
export const enum Code {
  /** Never written, or erased. */
  Empty = 0,
  Space = 0x20,
  /** Any code up to here is one UTF-16 unit. */
  LastOfOneUnit = 0xffff,
  /** More than one code point; the row keeps the text aside. */
  Cluster = 0x1ffffe,
  /** The right half of a wide character. This is also how the left half is known. */
  Tail = 0x1fffff,
}
