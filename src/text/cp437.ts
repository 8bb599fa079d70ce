// A PC's screen has a glyph for every byte, the control bytes included.

/** Bytes 80 to FF of code page 437, which `TextDecoder` does not know. */
export const CP437_HIGH =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0';

const LOW_GLYPHS = ' ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
const DELETE = 0x7f;
const DELETE_GLYPH = '⌂';

/** What the screen shows for a byte. */
export function glyphOf(byte: number): string {
  if (byte > DELETE) return CP437_HIGH[byte - 0x80]!;
  return byte === DELETE ? DELETE_GLYPH : (LOW_GLYPHS[byte] ?? String.fromCharCode(byte));
}

/** The byte that shows this character, or -1. */
export function byteOf(glyph: string): number {
  if (glyph >= ' ' && glyph <= '~') return glyph.charCodeAt(0);
  if (glyph === DELETE_GLYPH) return DELETE;
  const high = CP437_HIGH.indexOf(glyph);
  return high < 0 ? LOW_GLYPHS.indexOf(glyph) : 0x80 + high;
}
