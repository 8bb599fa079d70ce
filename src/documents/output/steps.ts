import { MAX_COLS, MAX_ROWS, type Problem } from '../../core/index.js';
import type { Theme } from '../../style/index.js';

/** A terminal's size in cells. */
export interface ScreenSize {
  cols: number;
  rows: number;
}

/** What a recorder says of the terminal that it ran on. */
export interface Header {
  type: 'header';
  size?: ScreenSize;
  title?: string;
  theme?: Theme;
}

/** One part of a file. Times are seconds from its start, and 0 in a file that has none. */
export type Step =
  | Header
  | { type: 'output'; text: string; time: number }
  | { type: 'resize'; size: ScreenSize; time: number }
  | Problem;

/** The size, if a terminal can have it. */
export function sizeOf(cols: unknown, rows: unknown): ScreenSize | undefined {
  const fits = (value: unknown, max: number): value is number =>
    typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= max;
  return fits(cols, MAX_COLS) && fits(rows, MAX_ROWS) ? { cols, rows } : undefined;
}

/** A time plus a delay, to the microsecond, so that 0.1 and 0.2 end at 0.3. */
export function later(time: number, delay: number): number {
  return Math.round((time + delay) * 1e6) / 1e6;
}
