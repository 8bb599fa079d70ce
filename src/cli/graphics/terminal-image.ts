// Fitting pictures to a terminal, which cuts an image at its right edge and scrolls a tall one away.
import type { Bitmap, Picture } from '../../core/index.js';
import { encodeSixel } from '../../protocols/sixel/index.js';

/** It is read for each frame, since the window may have been resized. */
interface TerminalSize {
  columns?: number;
  rows?: number;
}

/** Node cannot tell a cell's size in pixels. xterm's default font has the smallest in wide use. */
const SMALLEST_CELL = { width: 6, height: 13 };

/** The default of `pictureToPixels`. */
const USUAL_FRAME = { width: 740, height: 740 };

/** The blank rows of pixels kept above and below the marks. */
const BORDER = 6;

const MAX_BRAILLE_COLUMNS = 1000;

const HOME = '\x1b[H';
const ERASE_BELOW = '\x1b[J';

/** A terminal that knows these shows a frame only once it is whole. */
const BEGIN_FRAME = '\x1b[?2026h';
const END_FRAME = '\x1b[?2026l';

/** A Tektronix page leaves a quarter of the square blank. */
export function withoutBlankRows({ width, height, data }: Bitmap): Bitmap {
  const stride = width * 4;
  const isInk = (level: number): boolean => level < 255;
  const first = data.findIndex(isInk);
  if (first < 0) return { width, height, data };
  const top = Math.max(0, Math.floor(first / stride) - BORDER);
  const bottom = Math.min(height, Math.floor(data.findLastIndex(isInk) / stride) + 1 + BORDER);
  return { width, height: bottom - top, data: data.subarray(top * stride, bottom * stride) };
}

/** The `size` at which a picture's pixels fit in so many cells. */
export function sizeToFit({ frame }: Picture, columns: number, rows = Infinity): number {
  const { width, height } = frame ?? USUAL_FRAME;
  const scale = Math.min(
    1,
    (columns * SMALLEST_CELL.width) / width,
    (rows * SMALLEST_CELL.height) / height,
  );
  return Math.max(1, Math.round(Math.max(width, height) * scale));
}

/** A terminal that does not know its size says 0. The last row is kept for the cursor. */
function roomOn({ columns = 0, rows = 0 }: TerminalSize): Required<TerminalSize> {
  return { columns: columns || 80, rows: Math.max(1, (rows || 24) - 1) };
}

/** Draws each picture as text where the one before was, by moving the cursor back up. */
export function textRedrawer(
  terminal: TerminalSize,
  sketch: (picture: Picture, cols: number) => string,
): (picture: Picture) => string[] {
  let height = 0;
  return (picture) => {
    const { columns, rows } = roomOn(terminal);
    const frame = picture.frame ?? USUAL_FRAME;
    const fitting = Math.min(columns, (2 * rows * frame.width) / frame.height, MAX_BRAILLE_COLUMNS);
    const lines = sketch(picture, Math.max(2, Math.floor(fitting))).split('\n');
    const up = height ? `\r\x1b[${height}A` : '';
    height = lines.reduce((total, line) => total + (Math.ceil(line.length / columns) || 1), 0);
    return [BEGIN_FRAME + up + ERASE_BELOW + lines.map((line) => `${line}\n`).join('') + END_FRAME];
  };
}

/** The rows that an image takes are not known, so each is drawn from the top of the screen. */
export function sixelRedrawer(
  terminal: TerminalSize,
  paint: (picture: Picture, size: number) => Bitmap,
): (picture: Picture) => (string | Uint8Array)[] {
  let isFirst = true;
  return (picture) => {
    const { columns, rows } = roomOn(terminal);
    // This scrolls what was on the screen into the history.
    const room = isFirst ? '\n'.repeat(rows + 1) : '';
    isFirst = false;
    const image = encodeSixel(paint(picture, sizeToFit(picture, columns, rows)));
    return [room + HOME, image, `\n${ERASE_BELOW}`];
  };
}
