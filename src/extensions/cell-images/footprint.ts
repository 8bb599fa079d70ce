// Where an image goes on the grid, and where it leaves the cursor.
import { cellsFor, type ExtensionHost, type WireEvent } from '../../core/index.js';

/** The cells that an image will cover. */
export interface Footprint {
  row: number;
  col: number;
  rows: number;
  cols: number;
  /** How many of the rows are on the screen now; scrolling brings the others. */
  presentRows: number;
  movesCursor: boolean;
}

/** An image is cut at the right edge, and at the bottom wherever a line feed would not scroll. Its size is in pixels. */
export function findFootprint(
  host: ExtensionHost,
  { width, height }: { width: number; height: number },
  { atHome = false, movesCursor = true } = {},
): Footprint {
  const { row, col } = atHome ? { row: 1, col: 1 } : host.cursor;
  const { bottom, left, right } = host.margins;
  const meetsMargin = movesCursor && row <= bottom;
  const rows = cellsFor(height / host.cellHeight);
  const presentRows = Math.min(rows, (meetsMargin ? bottom : host.rows) - row + 1);
  const scrolls = rows > presentRows && meetsMargin && col >= left && col <= right;
  // What lay beyond the right margin would not scroll with the rest.
  const room = (scrolls ? right : host.cols) - col + 1;
  const cols = Math.max(0, Math.min(cellsFor(width / host.cellWidth), room));
  return { row, col, rows: scrolls ? rows : presentRows, cols, presentRows, movesCursor };
}

/** IND. A dialect that lacks it hands it back; there the page grows under CUD. */
export function moveDown(host: ExtensionHost, rows = 1): WireEvent[] {
  const events = host.execute('\x1bD'.repeat(rows));
  return events[0]?.type === 'esc' ? host.execute(`\x1b[${rows}B`) : events;
}

/** From its first column. With no room to the right of the image, the cursor goes to the next line. */
export function moveRightOf(
  host: ExtensionHost,
  { col, cols }: Pick<Footprint, 'col' | 'cols'>,
): WireEvent[] {
  const { right } = host.margins;
  if (col + cols <= (col > right ? host.cols : right)) return host.execute(`\x1b[${cols}C`);
  return [...moveDown(host), ...host.execute('\r')];
}
