import { hexColor } from './screen/read.js';

/** The 16 colours of a VGA text screen, in ANSI order. */
export const VGA_COLORS = [
  0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa, 0x555555,
  0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
];

/** A palette entry: one of the dialect's first 16, the 6 x 6 x 6 cube, or the 24 greys. */
export function standardColor(index: number, first16: readonly number[]): string {
  if (index < 16) return hexColor(first16[index]!);
  if (index >= 232) return hexColor((8 + 10 * (index - 232)) * 0x010101);
  const level = (divisor: number): number => {
    const step = Math.floor((index - 16) / divisor) % 6;
    return step && 55 + 40 * step;
  };
  return hexColor((level(36) << 16) | (level(6) << 8) | level(1));
}
