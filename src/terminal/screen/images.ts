// Images that live in the cells that show them.
import type {
  Bitmap,
  CellStrip,
  EncodedImage,
  FillOptions,
  ImagePlacement,
  ImageRun,
} from '../../core/index.js';
import type { StoredImage } from './aside.js';
import type { Row } from './row.js';
import type { Screen } from './screen.js';

type Image = StoredImage['picture'];

/** The size of a cell, in pixels. */
export interface CellSize {
  readonly cellWidth: number;
  readonly cellHeight: number;
}

/** Neighbouring cells that show neighbouring parts of an image. */
export interface StoredRun extends CellStrip {
  col: number;
  first: StoredImage;
}

export const isBitmap = (image: Bitmap | EncodedImage): image is Bitmap => 'data' in image;

/** `first` is what the cell at `col` shows; each of the others shows the part beside it. */
function fillRow(screen: Screen, row: Row, col: number, cols: number, first: StoredImage): void {
  const count = Math.min(cols, screen.widthOf(row) - col + 1);
  for (let i = 0; i < count; i++)
    row.setImage(col - 1 + i, { ...first, x: first.x + i * first.width });
}

export function fillCells(screen: Screen, picture: Image, options: FillOptions): void {
  const { row, col, cols, source, serialize } = options;
  const { x, y, width, height } = source;
  const first = { picture, x, y, width: width / cols, height, serialize };
  fillRow(screen, screen.grid.row(row - 1), col, cols, first);
}

export function placeImage(
  screen: Screen,
  { cellWidth: width, cellHeight: height }: CellSize,
  picture: Bitmap,
  placement: ImagePlacement,
): void {
  const { row, col, skipRows = 0, skipCols = 0, rows = Infinity, cols = Infinity } = placement;
  const { serialize: spell } = placement;
  const serialize: StoredImage['serialize'] =
    spell && ((run) => spell({ col: run.col, cols: run.cols, picture, ...run.source }));
  const colCount = Math.min(Math.ceil(picture.width / width) - skipCols, cols);
  const pictureRows = Math.ceil(picture.height / height) - skipRows;
  const rowCount = Math.min(pictureRows, rows, screen.rows - row + 1);
  for (let down = 0; down < rowCount; down++) {
    const [x, y] = [skipCols * width, (skipRows + down) * height];
    const first = { picture, x, y, width, height, serialize };
    fillRow(screen, screen.grid.row(row - 1 + down), col, colCount, first);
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
export function storedRuns({ images = [] }: Row, cols: number): StoredRun[] {
  const runs: StoredRun[] = [];
  const length = Math.min(images.length, cols);
  for (let end = 0; end < length;) {
    const start = end++;
    const first = images[start];
    if (!first) continue;
    while (end < length && isNextPart(images[end - 1]!, images[end])) end++;
    const { x, y, width, height } = first;
    const count = end - start;
    runs.push({
      col: start + 1,
      cols: count,
      source: { x, y, width: width * count, height },
      first,
    });
  }
  return runs;
}

/** Those runs that show bitmaps. */
export function readImages(row: Row, width: number): ImageRun[] {
  return storedRuns(row, width).flatMap(({ col, cols, source, first: { picture } }) =>
    isBitmap(picture) ? { col, cols, picture, ...source } : [],
  );
}

/** Sequences that draw a row's images again, with the cursor on that row. */
export function spellImages(row: Row, cols: number, pass: object): string {
  let text = '';
  for (const { first, ...run } of storedRuns(row, cols)) {
    if (first.serialize) text += `\x1b[${run.col}G${first.serialize(run, pass)}`;
  }
  return text;
}

/** The pictures that some cell holds, from the top of the scrollback down. */
export function listPictures(screen: Screen): Image[] {
  const pictures = new Set<Image>();
  for (const { images } of screen.allRows())
    images?.forEach((image) => image && pictures.add(image.picture));
  return [...pictures];
}

export function removePictures(screen: Screen, pictures: ReadonlySet<Image>): void {
  for (const row of screen.allRows()) {
    row.images?.forEach((image, x) => {
      if (image && pictures.has(image.picture)) row.dropImages(x, x + 1);
    });
  }
}
