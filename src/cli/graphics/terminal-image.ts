// A terminal cuts an image at its right edge, and scrolls a tall one out of sight.
import type { Bitmap, Picture } from '../../core/index.js';
import { pictureToPixels } from '../../pictures/index.js';

/** Node cannot tell a cell's width in pixels. xterm's default font has the narrowest in wide use. */
const NARROWEST_CELL = 6;

/** The default of `pictureToPixels`. */
const USUAL_SIZE = 740;

/** The blank rows of pixels kept above and below the marks. */
const BORDER = 6;

/** A Tektronix page leaves a quarter of the square blank. */
function withoutBlankRows({ width, height, data }: Bitmap): Bitmap {
  const stride = width * 4;
  const isInk = (level: number): boolean => level < 255;
  const first = data.findIndex(isInk);
  if (first < 0) return { width, height, data };
  const top = Math.max(0, Math.floor(first / stride) - BORDER);
  const bottom = Math.min(height, Math.floor(data.findLastIndex(isInk) / stride) + 1 + BORDER);
  return { width, height: bottom - top, data: data.subarray(top * stride, bottom * stride) };
}

/** A picture as pixels that fit across a terminal of so many columns, and are no taller than need be. */
export function pixelsForTerminal(picture: Picture, columns: number): Bitmap {
  const size = Math.min(USUAL_SIZE, columns * NARROWEST_CELL);
  return withoutBlankRows(pictureToPixels(picture, { size }));
}
