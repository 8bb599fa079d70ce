// The logical screen: a unit square around the origin, with x to the right and y up.

/** A coordinate travels as a whole number of units, 2^15 of them to the side of the screen. */
export const UNITS = 0x8000;

/** The greatest coordinate on the screen: one unit short of 1/2. */
export const LAST_COORDINATE = 0.5 - 1 / UNITS;

/** The size of text that the RFC asks of a device with no size of its own. */
export const CHARACTERS_PER_LINE = 72;

export const CHARACTER_WIDTH = 1 / CHARACTERS_PER_LINE;

/** The RFC leaves the height of a character open; ours is twice its width. */
export const CHARACTER_ASPECT = 2;
export const LINES_PER_SCREEN = CHARACTERS_PER_LINE / CHARACTER_ASPECT;

/** False for NaN, which stands for a place that is not known. */
export function isOffScreen(x: number, y: number): boolean {
  return x < -0.5 || x >= 0.5 || y < -0.5 || y >= 0.5;
}
