import { channels, fromChannels, hexColor } from './color.js';

/** The 16 colours of a VGA text screen, in ANSI order. */
export const VGA_COLORS = [
  0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa, 0x555555,
  0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
];

/** xterm's first 16 colours. */
export const XTERM_COLORS = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
  0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];

const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** Colours 16 to 255, each made when it is first asked for. */
const fixedColors: (string | undefined)[] = [];

/** One of the 6 x 6 x 6 cube, or of the 24 greys. */
function fixedColor(index: number): string {
  const level = (divisor: number): number =>
    index < 232 ? CUBE_LEVELS[Math.floor((index - 16) / divisor) % 6]! : 8 + 10 * (index - 232);
  return fromChannels([level(36), level(6), level(1)]);
}

/** A palette entry. Only the first 16 differ from terminal to terminal. */
export function standardColor(index: number, first16: readonly number[]): string {
  return index < 16 ? hexColor(first16[index]!) : (fixedColors[index] ??= fixedColor(index));
}

/** The nearest of colours 16 to 255, which no terminal's theme changes. */
export function nearestFixedIndex(color: string): number {
  const rgb = channels(color);
  const distance = (other: number[]): number =>
    rgb.reduce((sum, value, i) => sum + (value - other[i]!) ** 2, 0);
  const steps = rgb.map((value) => (value < 48 ? 0 : Math.max(1, Math.floor((value - 35) / 40))));
  const mean = rgb.reduce((sum, value) => sum + value) / 3;
  const greyStep = Math.max(0, Math.min(23, Math.round((mean - 8) / 10)));
  const greyIsNearer =
    distance(rgb.map(() => 8 + 10 * greyStep)) < distance(steps.map((step) => CUBE_LEVELS[step]!));
  return greyIsNearer ? 232 + greyStep : 16 + steps.reduce((index, step) => index * 6 + step);
}
