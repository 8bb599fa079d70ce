// Unicode placeholders: cells whose colours name a virtual placement, and whose marks name a tile of it.
import type { Cell, Color, Placement } from '../../core/index.js';
import { numberOfMark } from './marks.js';

/** Neighbouring cells that show neighbouring tiles. */
interface Strip {
  /** The index of its first cell, and how many it has. */
  start: number;
  length: number;
  /** The low three bytes of the image's id, and the top one. */
  color: number;
  topByte: number;
  placementId: number;
  /** Of its first tile, from 0. */
  row: number;
  col: number;
}

/** Finds an image, and where that lies in the box of one of its virtual placements. */
export type BoxFinder = (
  id: number,
  placementId: number,
) => Pick<Placement, 'image' | 'box'> | undefined;

function numberOf(color: Color = 0): number {
  return typeof color === 'number' ? color : parseInt(color.slice(1), 16);
}

/** A mark that is left out is taken from the cell to the left, if all else agrees with that. */
function readStrips(cells: readonly Cell[]): Strip[] {
  const strips: Strip[] = [];
  cells.forEach(({ text, style }, start) => {
    const [, row, col, topByte] = Array.from(text, numberOfMark);
    const [color, placementId] = [numberOf(style.fg), numberOf(style.underlineColor)];
    const last = strips.at(-1);
    const continues =
      last?.color === color &&
      last.placementId === placementId &&
      (row === undefined || row === last.row) &&
      (col === undefined || col === last.col + last.length) &&
      (topByte === undefined || topByte === last.topByte);
    if (continues) last.length++;
    else
      strips.push({
        start,
        length: 1,
        color,
        placementId,
        row: row ?? 0,
        col: col ?? 0,
        topByte: topByte ?? 0,
      });
  });
  return strips;
}

export function resolvePlaceholders(cells: readonly Cell[], find: BoxFinder): Placement[] {
  return readStrips(cells).flatMap(({ start, length, color, topByte, placementId, row, col }) => {
    const found = find(topByte * 2 ** 24 + color, placementId);
    if (!found) return [];
    const box = { ...found.box, x: found.box.x + start - col, y: found.box.y - row };
    const clip = { x: start, y: 0, width: length, height: 1 };
    return { image: found.image, box, clip, plane: 'under-text' } as const;
  });
}
