// Placing: from the keys of `a=p` or `a=T` to rectangles, which are measured in cells.
import { cellsFor, type Placement, type PlacementLayout } from '../../core/index.js';
import type { Keys } from './command.js';

interface CellSize {
  readonly cellWidth: number;
  readonly cellHeight: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A size in whole cells. */
export interface Extent {
  cols: number;
  rows: number;
}

const LOWEST_OVER_BACKGROUNDS = -(2 ** 30);

export function planeOf(z: number): Placement['plane'] {
  if (z >= 0) return 'over-text';
  return z >= LOWEST_OVER_BACKGROUNDS ? 'under-text' : 'under-backgrounds';
}

export function extentOf({ clip }: Pick<PlacementLayout, 'clip'>): Extent {
  return { cols: cellsFor(clip.x + clip.width), rows: cellsFor(clip.y + clip.height) };
}

/** A source rectangle that lies outside the image gives nothing. */
export function layOut(
  image: Size,
  keys: Keys,
  { cellWidth, cellHeight }: CellSize,
): Pick<PlacementLayout, 'box' | 'clip'> | undefined {
  const { x: left = 0, y: top = 0, c: cols, r: rows } = keys;
  const sourceWidth = Math.min(keys.w ?? Infinity, image.width - left);
  const sourceHeight = Math.min(keys.h ?? Infinity, image.height - top);
  if (sourceWidth <= 0 || sourceHeight <= 0) return undefined;
  const shiftX = Math.min(keys.X ?? 0, Math.ceil(cellWidth) - 1);
  const shiftY = Math.min(keys.Y ?? 0, Math.ceil(cellHeight) - 1);
  const statedAcross = cols && (cols * cellWidth - shiftX) / sourceWidth;
  const statedDown = rows && (rows * cellHeight - shiftY) / sourceHeight;
  // The size of one of the image's pixels. A side that is not stated is scaled as the other is.
  const across = (statedAcross ?? statedDown ?? 1) / cellWidth;
  const down = (statedDown ?? statedAcross ?? 1) / cellHeight;
  const [x, y] = [shiftX / cellWidth, shiftY / cellHeight];
  return {
    box: {
      x: x - left * across,
      y: y - top * down,
      width: image.width * across,
      height: image.height * down,
    },
    clip: { x, y, width: sourceWidth * across, height: sourceHeight * down },
  };
}

/** Where an image lies in the box of a virtual placement (`U=1`): as large as fits, and centred. */
export function fitInBox(
  image: Size,
  stated: Partial<Extent>,
  { cellWidth, cellHeight }: CellSize,
): Placement['box'] {
  const [naturalWidth, naturalHeight] = [image.width / cellWidth, image.height / cellHeight];
  const { cols = cellsFor(naturalWidth), rows = cellsFor(naturalHeight) } = stated;
  const scale = Math.min(cols / naturalWidth, rows / naturalHeight);
  const [width, height] = [naturalWidth * scale, naturalHeight * scale];
  return { x: (cols - width) / 2, y: (rows - height) / 2, width, height };
}
