import { checkInteger, checkObject, type Place } from '../../core/index.js';
import type { Grid } from '../screen/grid.js';

/** Any whole numbers will do, since a pointer may be dragged off the screen. */
export function checkPlace(name: string, place: Place): Place {
  const { row, col } = checkObject(name, place);
  checkInteger(`${name}.row`, row, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  checkInteger(`${name}.col`, col, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  return place;
}

/** Negative if `a` comes first in reading order. */
export function comparePlaces(a: Place, b: Place): number {
  return a.row - b.row || a.col - b.col;
}

/** Whether a grid has row `y`, counted from 0. */
export function hasRow(grid: Grid, y: number): boolean {
  return y < grid.height && (y >= 0 || y >= -grid.scrollback);
}
