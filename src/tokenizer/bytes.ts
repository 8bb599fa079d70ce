/** The bytes that have a meaning in the syntax. From `Dcs` to `Apc`, each follows an ESC. */
export const enum Byte {
  Bell = 0x07,
  Cancel = 0x18,
  Substitute = 0x1a,
  Escape = 0x1b,
  Space = 0x20,
  Zero = 0x30,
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
  /** An 8-bit control is the byte after ESC plus this. */
  EightBitOffset = At,
}
