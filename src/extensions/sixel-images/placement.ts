// A sixel image's pixels in the cells of the grid.
import type { Bitmap, ExtensionHost, ImageRun, WireEvent } from '../../core/index.js';
import { encodeSixel, Limit, type SixelReader } from '../../protocols/sixel/index.js';
import type { Rgb } from '../../style/index.js';
import {
  type Area,
  emptyBitmap,
  type Footprint,
  isClear,
  moveDown,
  padded,
  underlay,
} from '../cell-images/index.js';

/** The pixels of a picture that a cell shows, counted in cells from its top left. */
function areaOf({ cellWidth, cellHeight }: ExtensionHost, down: number, across: number): Area {
  return {
    left: Math.floor(across * cellWidth),
    top: Math.floor(down * cellHeight),
    right: Math.ceil((across + 1) * cellWidth),
    bottom: Math.ceil((down + 1) * cellHeight),
  };
}

/**
 * The part of a picture that fits its footprint. A cell holds one picture, so what an older one
 * shows through this one's gaps, or beside its edge, is copied in.
 */
export function colorOnGrid(
  host: ExtensionHost,
  { row, col, rows, cols, presentRows }: Footprint,
  reader: SixelReader,
  background: Rgb | undefined,
): Bitmap {
  const { right, bottom } = areaOf(host, rows - 1, cols - 1);
  const width = Math.min(reader.width, right);
  const picture = reader.toPicture(width, Math.min(reader.height, bottom), background);
  let merged: Bitmap | undefined;
  for (let down = 0; down < presentRows; down++) {
    for (let across = 0; across < cols; across++) {
      const older = host.imageAt(row + down, col + across);
      if (!older) continue;
      const area = areaOf(host, down, across);
      if (isClear(picture, area)) continue;
      merged ??= padded(picture, Math.min(right, Limit.Side), Math.min(bottom, Limit.Side));
      underlay(merged, area, older);
    }
  }
  return merged ?? picture;
}

/** A run as a picture one row high, which leaves the cursor where it is. */
function serializeRun({ cellWidth, cellHeight }: ExtensionHost, run: ImageRun): string {
  const right = Math.floor(run.cols * cellWidth);
  const bottom = Math.floor(cellHeight);
  const strip = emptyBitmap(Math.min(right, Limit.Side), Math.min(bottom, Limit.Side));
  underlay(strip, { left: 0, top: 0, right, bottom }, run);
  return new TextDecoder().decode(encodeSixel(strip, { colors: Limit.Registers }));
}

/**
 * The bytes of an image that fills its cells. A serialized image comes back as one for each row, and
 * by this measure those need no more than it did.
 */
export function bytesOnGrid(host: ExtensionHost, { rows, cols }: Footprint): number {
  return rows * cols * Math.ceil(host.cellWidth) * Math.ceil(host.cellHeight) * 4;
}

/** Covers the footprint, but for the cells in which nothing shows, and ends on its last row. */
export function place(host: ExtensionHost, footprint: Footprint, picture: Bitmap): WireEvent[] {
  const { col, rows, cols, movesCursor } = footprint;
  const serialize = serializeRun.bind(undefined, host);
  const events: WireEvent[] = [];
  for (let down = 0; down < rows; down++) {
    if (down && movesCursor) events.push(...moveDown(host));
    const row = movesCursor ? host.cursor.row : footprint.row + down;
    for (let start = 0, end = 0; start < cols; start = ++end) {
      while (end < cols && !isClear(picture, areaOf(host, down, end))) end++;
      if (end === start) continue;
      const part = { skipRows: down, skipCols: start, rows: 1, cols: end - start };
      host.placeImage(picture, { row, col: col + start, ...part, serialize });
    }
  }
  return events;
}
