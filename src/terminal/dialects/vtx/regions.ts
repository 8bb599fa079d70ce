import { PLAIN_LOOK } from '../../read/rows.js';
import type { Region } from '../../types.js';
import type { Vtx } from './state.js';

/** Where a new sprite or hotspot has its top left. */
export function cursorCell({ screen }: Vtx): Pick<Region, 'row' | 'col'> {
  return { row: screen.y + 1, col: screen.x + 1 };
}

/** Adds its rectangle in pixels to each region, as the rows are now sized. */
export function withBoxes<T extends Omit<Region, 'box'>>(
  { screen, settings }: Vtx,
  regions: T[],
): (T & Region)[] {
  const { cellWidth, cellHeight } = settings;
  const lookOf = (y: number): typeof PLAIN_LOOK =>
    (y < screen.rows ? screen.grid.row(y).look : undefined) ?? PLAIN_LOOK;
  const tops = [0];
  return regions.map((region) => {
    while (tops.length < region.row) tops.push(tops.at(-1)! + lookOf(tops.length - 1).scale);
    const { scale, widthScale } = lookOf(region.row - 1);
    const box = {
      x: (region.col - 1) * scale * widthScale * cellWidth,
      y: tops[region.row - 1]! * cellHeight,
      width: region.width * cellWidth,
      height: region.height * cellHeight,
    };
    return { ...region, box };
  });
}
