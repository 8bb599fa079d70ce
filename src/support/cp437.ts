// A PC's screen has a glyph for every byte, the control bytes included.
import { CP437_HIGH } from './cp437.generated.js';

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
