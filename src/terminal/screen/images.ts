// Pictures, which live in the cells that show them.
import type { Bitmap, ImagePlacement, ImageRun } from '../../core/index.js';
import type { StoredImage } from './aside.js';
import type { Row } from './row.js';
import type { Screen } from './screen.js';

/** The size of a cell, in pixels. */
export interface CellSize {
  readonly cellWidth: number;
  readonly cellHeight: number;
}

export function placeImage(
  screen: Screen,
  { cellWidth: width, cellHeight: height }: CellSize,
  picture: Bitmap,
  placement: ImagePlacement,
): void {
  const { row, col, skipRows = 0, skipCols = 0, rows = Infinity, cols = Infinity } = placement;
  const { serialize } = placement;
  const pictureCols = Math.ceil(picture.width / width) - skipCols;
  const pictureRows = Math.ceil(picture.height / height) - skipRows;
  const rowCount = Math.min(pictureRows, rows, screen.rows - row + 1);
  for (let down = 0; down < rowCount; down++) {
    const stored = screen.grid.row(row - 1 + down);
    const y = (skipRows + down) * height;
    const count = Math.min(pictureCols, cols, screen.widthOf(stored) - col + 1);
    for (let i = 0; i < count; i++)
      stored.setImage(col - 1 + i, {
        picture,
        x: (skipCols + i) * width,
        y,
        width,
        height,
        serialize,
      });
  }
}

function isNextPart(left: StoredImage, right: StoredImage | undefined): boolean {
  return (
    right?.picture === left.picture &&
    right.y === left.y &&
    right.width === left.width &&
    Math.round((right.x - left.x) / left.width) === 1
  );
}

/** The runs among a row's first `cols` columns. */
export function readImages({ images = [] }: Row, cols: number): ImageRun[] {
  const runs: ImageRun[] = [];
  const length = Math.min(images.length, cols);
  for (let end = 0; end < length;) {
    const start = end++;
    const first = images[start];
    if (!first) continue;
    while (end < length && isNextPart(images[end - 1]!, images[end])) end++;
    const { picture, x, y, width, height } = first;
    const count = end - start;
    runs.push({ col: start + 1, cols: count, picture, x, y, width: width * count, height });
  }
  return runs;
}

/** Sequences that draw a row's images again, with the cursor on that row. */
export function spellImages(row: Row, cols: number): string {
  let text = '';
  for (const run of readImages(row, cols)) {
    const { serialize } = row.images![run.col - 1]!;
    if (serialize) text += `\x1b[${run.col}G${serialize(run)}`;
  }
  return text;
}

/** The pictures that some cell holds, from the top of the scrollback down. */
export function listPictures(screen: Screen): Bitmap[] {
  const pictures = new Set<Bitmap>();
  for (const { images } of screen.allRows())
    images?.forEach((image) => image && pictures.add(image.picture));
  return [...pictures];
}

export function removePictures(screen: Screen, pictures: ReadonlySet<Bitmap>): void {
  for (const row of screen.allRows()) {
    row.images?.forEach((image, x) => {
      if (image && pictures.has(image.picture)) row.dropImages(x, x + 1);
    });
  }
}
