// From the arguments of `File=` to a size on the screen, and to cells.
import type {
  Bitmap,
  EncodedImage,
  TerminalHost,
  FillOptions,
  WireEvent,
} from '../../core/index.js';
import { type Footprint, moveDown } from '../cell-images/index.js';

/** The `key=value` pairs before a file's data. */
export type Arguments = ReadonlyMap<string, string>;

/** In pixels. */
interface Size {
  width: number;
  height: number;
}

/** As in iTerm2. */
const MAX_ROWS = 255;

export function parseArguments(text: string): Arguments {
  return new Map(
    Array.from(text.matchAll(/(?:^|;)(\w+)=([^;]*)/g), ([, key, value]) => [key!, value!]),
  );
}

/** Cells, `Npx` or `N%` of the screen, in pixels. Anything else, such as `auto`, states no length. */
function statedLength(text = '', cellSize: number, screenCells: number): number | undefined {
  const [, digits, unit] = /^(\d{1,9}(?:\.\d{1,9})?)(px|%|)$/.exec(text) ?? [];
  const count = Number(digits);
  if (!count) return undefined;
  if (unit === 'px') return count;
  return cellSize * Math.ceil(unit ? (Math.min(count, 100) * screenCells) / 100 : count);
}

/** At least a pixel each way, and no wider than the screen. */
export function sizeOnScreen(host: TerminalHost, image: Size, given: Arguments): Size {
  const statedWidth = statedLength(given.get('width'), host.cellWidth, host.cols);
  const statedHeight = statedLength(given.get('height'), host.cellHeight, host.rows);
  const statedAcross = statedWidth && statedWidth / image.width;
  const statedDown = statedHeight && statedHeight / image.height;
  let [across, down] = [statedAcross ?? statedDown ?? 1, statedDown ?? statedAcross ?? 1];
  if (given.get('preserveAspectRatio') !== '0') across = down = Math.min(across, down);
  const [width, height] = [image.width * across, image.height * down];
  const fit = Math.min(
    1,
    (host.cols * host.cellWidth) / width,
    (MAX_ROWS * host.cellHeight) / height,
  );
  return { width: Math.max(1, width * fit), height: Math.max(1, height * fit) };
}

/** At the right edge, a space leaves a wrap pending, so that the next character spares the image. */
function passColumns(host: TerminalHost, { col, cols }: Footprint): WireEvent[] {
  const { right } = host.margins;
  const reachesEdge = col + cols > (col > right ? host.cols : right);
  return host.execute(`\x1b[${cols}C${reachesEdge ? ' ' : ''}`);
}

/** Fills the footprint row by row, scrolling as it must, and ends right of the last row. */
export function place(
  host: TerminalHost,
  image: Bitmap | EncodedImage,
  size: Size,
  footprint: Footprint,
  serialize: FillOptions['serialize'],
): WireEvent[] {
  const { col, rows, cols, movesCursor } = footprint;
  const width = (cols * host.cellWidth * image.width) / size.width;
  const height = (host.cellHeight * image.height) / size.height;
  const events: WireEvent[] = [];
  for (let down = 0; down < rows; down++) {
    if (movesCursor && down) events.push(...moveDown(host));
    if (movesCursor && down === rows - 1) events.push(...passColumns(host, footprint));
    const row = movesCursor ? host.cursor.row : footprint.row + down;
    const source = { x: 0, y: down * height, width, height };
    host.fillCells(image, { row, col, cols, source, serialize });
  }
  return events;
}
