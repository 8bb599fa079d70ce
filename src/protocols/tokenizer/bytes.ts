/** The bytes that have a meaning in the syntax. From `Dcs` to `Apc`, each follows an ESC. */
export const enum Byte {
  Bell = 0x07,
  Backspace = 0x08,
  LineFeed = 0x0a,
  Return = 0x0d,
  Cancel = 0x18,
  Substitute = 0x1a,
  Escape = 0x1b,
  Space = 0x20,
  Zero = 0x30,
  Eight = 0x38,
  Colon = 0x3a,
  Semicolon = 0x3b,
  FirstPrefix = 0x3c,
  At = 0x40,
  Dcs = 0x50,
  Sos = 0x58,
  Csi = 0x5b,
  St = 0x5c,
  Osc = 0x5d,
  Pm = 0x5e,
  Apc = 0x5f,
  Delete = 0x7f,
  FirstPrintableHigh = 0xa0,
  /** In UTF-8, a C1 control is this and then the control's own byte. */
  ControlLead = 0xc2,
  /** An 8-bit control is the byte after ESC plus this. */
  EightBitOffset = At,
}

export const enum Word {
  Bytes = 4,
}

/** From space to tilde. */
export function isPrintableAscii(byte: number): boolean {
  return byte >= Byte.Space && byte < Byte.Delete;
}

/** How many of a big-endian word's bytes, from the first, are printable ASCII. */
export function countPrintableAscii(word: number): number {
  return Math.clz32(markUnprintable(word)) >> 3;
}

/** Keeps the top bit of each byte of a word that is not printable ASCII, and no other. */
export function markUnprintable(word: number): number {
  const low = word & 0x7f7f7f7f;
  // The three terms set the top bit of a byte that is below a space, is DEL, or is beyond ASCII.
  return (~(low + 0x60606060) | (low + 0x01010101) | word) & 0x80808080;
}

/** One of `<`, `=`, `>` and `?`. */
export function isPrefix(byte: number): boolean {
  return byte >= Byte.FirstPrefix && byte < Byte.At;
}

/** From space to `/`. */
export function isIntermediate(byte: number): boolean {
  return byte >= Byte.Space && byte < Byte.Zero;
}

/** What may stand between CSI or DCS and the final. */
export function isHeaderByte(byte: number): boolean {
  return byte >= Byte.Space && byte < Byte.At;
}

/** How many of a big-endian word's bytes, from the first, are such. They share their top three bits. */
export function countHeaderBytes(word: number): number {
  return Math.clz32((word ^ 0x20202020) & 0xe0e0e0e0) >> 3;
}

export function isEightBitControl(code: number): boolean {
  return code > Byte.Delete && code < Byte.FirstPrintableHigh;
}
