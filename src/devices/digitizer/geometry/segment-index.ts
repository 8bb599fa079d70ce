import type { DigitizerPoint as Point } from '../map/units.js';
import { between, distance, type Segment } from './plane.js';

/** A small integer, which a map finds fastest. Cells that are far apart may share one, and so a list. */
const keyOf = (column: number, row: number): number => ((row & 0x7fff) << 15) | (column & 0x7fff);

/**
 * Finds the segments near a place in a time that does not depend on how many lie elsewhere.
 *
 * There is a grid for each power of two. A segment goes in the finest whose cells are as large as it
 * is, in the one cell that holds its middle, so it reaches at most half a cell beyond that cell.
 */
export class SegmentIndex<Item extends Segment> {
  readonly #leastSize: number;
  /** By the size of their cells. */
  readonly #grids = new Map<number, Map<number, Item[]>>();

  /** `leastSize` is that of the finest cells, and is best about as large as a search's reach. */
  constructor(leastSize: number) {
    this.#leastSize = leastSize;
  }

  add(item: Item): void {
    this.#cellOf(item).push(item);
  }

  delete(item: Item): void {
    const cell = this.#cellOf(item);
    cell.splice(cell.lastIndexOf(item), 1);
  }

  /** Every item within `reach` of a segment, and some that are a little further off. */
  near({ from, to }: Segment, reach: number): Item[] {
    const cells = new Set<Item[]>();
    const length = distance(from, to);
    for (const [size, grid] of this.#grids) {
      const steps = Math.ceil(length / size);
      if (steps + (reach / size) ** 2 > grid.size) {
        for (const cell of grid.values()) cells.add(cell);
        continue;
      }
      const margin = reach + size / 2 + (steps && length / steps / 2);
      for (let step = 0; step <= steps; step++) {
        const { x, y } = between(from, to, steps && step / steps);
        const [left, bottom] = [Math.floor((x - margin) / size), Math.floor((y - margin) / size)];
        const [width, height] = [(x + margin) / size - left, (y + margin) / size - bottom];
        for (let row = 0; row <= height; row++) {
          for (let column = 0; column <= width; column++) {
            const cell = grid.get(keyOf(left + column, bottom + row));
            if (cell) cells.add(cell);
          }
        }
      }
    }
    const items: Item[] = [];
    for (const cell of cells) for (const item of cell) items.push(item);
    return items;
  }

  /** The same for a place. */
  around(place: Point, reach: number): Item[] {
    return this.near({ from: place, to: place }, reach);
  }

  #cellOf({ from, to }: Item): Item[] {
    const extent = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    let size = this.#leastSize;
    while (size < extent) size *= 2;
    let grid = this.#grids.get(size);
    if (!grid) this.#grids.set(size, (grid = new Map<number, Item[]>()));
    const { x, y } = between(from, to, 0.5);
    const key = keyOf(Math.floor(x / size), Math.floor(y / size));
    let cell = grid.get(key);
    if (!cell) grid.set(key, (cell = []));
    return cell;
  }
}
