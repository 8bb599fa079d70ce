// What a row shows of images, but for the bitmaps in its cells.
import type { Cell, Placement, Rectangle } from '../../core/index.js';
import type { Grid } from '../screen/grid.js';
import { isBitmap, storedRuns } from '../screen/images.js';
import { type Layer, PLANES } from '../screen/overlay.js';
import type { Row } from '../screen/row.js';
import type { Screen } from '../screen/screen.js';
import { PLAIN_LOOK, readCell } from './rows.js';

/** From the cells of a row, counted from column `x`, to cells of the default size. */
function onRow(row: Row, x: number, placement: Placement): Placement {
  const { scale, widthScale } = row.look ?? PLAIN_LOOK;
  const convert = (rectangle: Rectangle): Rectangle => ({
    x: (x + rectangle.x) * scale * widthScale,
    y: rectangle.y * scale,
    width: rectangle.width * scale * widthScale,
    height: rectangle.height * scale,
  });
  return { ...placement, box: convert(placement.box), clip: convert(placement.clip) };
}

function readFiles(screen: Screen, row: Row): Placement[] {
  return storedRuns(row, screen.widthOf(row)).flatMap(({ col, cols, source, first }) => {
    const { picture: image, x, y, width, height } = first;
    if (isBitmap(image)) return [];
    const corner = { x: 0 - x / width, y: 0 - y / height };
    const box = {
      ...corner,
      width: (image.width * cols) / source.width,
      height: image.height / height,
    };
    const clip = { x: 0, y: 0, width: cols, height: 1 };
    return onRow(row, col - 1, { image, box, clip, plane: 'over-text' });
  });
}

function readStandIns(screen: Screen, row: Row, { standIn }: Layer): Placement[] {
  if (!standIn) return [];
  const placements: Placement[] = [];
  const length = Math.min(row.length, screen.widthOf(row));
  for (let x = 0; x < length; x++) {
    const cells: Cell[] = [];
    for (; x < length && row.textAt(x).startsWith(standIn.character); x++)
      cells.push(readCell(screen, row, x));
    if (!cells.length) continue;
    for (const placement of standIn.resolve(cells))
      placements.push(onRow(row, x - cells.length, placement));
  }
  return placements;
}

/** From back to front. Within a plane, what lives in cells lies under what floats. */
export function readPlacements(
  screen: Screen,
  { overlay }: Grid,
  row: Row,
  y: number,
): Placement[] {
  const files = row.images ? readFiles(screen, row) : [];
  if (!overlay) return files;
  const standIns = [...overlay.layers].flatMap((layer) => readStandIns(screen, row, layer));
  const all = [...files, ...standIns, ...overlay.placementsIn(y)];
  return PLANES.flatMap((plane) => all.filter((placement) => placement.plane === plane));
}
