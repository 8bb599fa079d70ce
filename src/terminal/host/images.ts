// The part of an extension's host that deals with pictures.
import {
  type Bitmap,
  checkInteger,
  checkObject,
  type ExtensionHost,
  type ImagePlacement,
  invalid,
  MAX_COLS,
} from '../../core/index.js';
import type { Emulation } from '../emulation.js';
import { readImage } from '../read/rows.js';
import { listPictures, placeImage, removePictures } from '../screen/images.js';
import { checkFunction } from './check-hooks.js';

const BYTES_IN_PIXEL = 4;

function checkPicture(picture: Bitmap): void {
  const { width, height, data } = checkObject('picture', picture);
  checkInteger('picture.width', width, 0, Number.MAX_SAFE_INTEGER);
  checkInteger('picture.height', height, 0, Number.MAX_SAFE_INTEGER);
  const length = width * height * BYTES_IN_PIXEL;
  if (!ArrayBuffer.isView(data) || data.byteLength !== length)
    throw invalid('picture.data', data, `a Uint8ClampedArray of ${length} bytes`);
}

function checkPlacement(placement: ImagePlacement, screenRows: number): void {
  checkObject('placement', placement);
  checkInteger('row', placement.row, 1, screenRows);
  checkInteger('col', placement.col, 1, MAX_COLS);
  for (const name of ['skipRows', 'skipCols', 'rows', 'cols'] as const)
    checkInteger(name, placement[name] ?? 0, 0, Number.MAX_SAFE_INTEGER);
  if (placement.serialize !== undefined) checkFunction('serialize', placement.serialize);
}

export function pictureCalls({
  screen,
  settings,
}: Emulation): Pick<ExtensionHost, 'placeImage' | 'imageAt' | 'pictures' | 'removePictures'> {
  return {
    placeImage(picture, placement) {
      checkPicture(picture);
      checkPlacement(placement, screen.rows);
      placeImage(screen, settings, picture, placement);
    },
    imageAt(row, col) {
      const stored = screen.grid.row(checkInteger('row', row, 1, screen.rows) - 1);
      return readImage(stored, checkInteger('col', col, 1, Number.MAX_SAFE_INTEGER) - 1);
    },
    pictures: () => listPictures(screen),
    removePictures(pictures) {
      removePictures(screen, new Set(pictures));
    },
  };
}
