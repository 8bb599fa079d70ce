// The geometry of the text area, whose rows need not be of one size.
import type { ExtensionHost, TerminalHost } from '../../../core/index.js';
import { RegisSession } from '../../../protocols/regis/index.js';
import { CrosshairLink } from '../../../protocols/tektronix/index.js';

/** Pixels from the top left of the text area, counted from 0. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** A place as DECLRP gives it, counted from 1. */
export interface Position {
  readonly row: number;
  readonly col: number;
}

/** What the locator needs of a terminal, or of what stands in for one. */
export type Host = Pick<
  ExtensionHost,
  | 'cols'
  | 'rows'
  | 'cellWidth'
  | 'cellHeight'
  | 'margins'
  | 'modes'
  | 'execute'
  | 'divert'
  | 'resume'
> &
  // An emulator that calls `attach` itself may lack these.
  Partial<Pick<TerminalHost, 'rowScale' | 'inWatchedString' | 'shared' | 'watchModes'>>;

const DEFAULT_SCALE = { width: 1, height: 1 };

const scaleOf = (host: Host, row: number): typeof DEFAULT_SCALE =>
  host.rowScale?.(row) ?? DEFAULT_SCALE;

/** A locator's present host. It starts alone, and may then be given to a terminal. */
export interface Attachment {
  host: Host;
  /** These two are shared with the extensions that draw plots, if the terminal has them. */
  regis: RegisSession;
  crosshair: CrosshairLink;
}

export function attachmentTo(host: Host): Attachment {
  const regis = host.shared?.(RegisSession) ?? new RegisSession();
  regis.hasLocator = true;
  return { host, regis, crosshair: host.shared?.(CrosshairLink) ?? new CrosshairLink() };
}

/**
 * Further rows count as of the default size. Each byte from a host can call for a position, and
 * measuring a page's 20,000 rows for each took 61 s per 64 KiB.
 */
const MAX_MEASURED_ROWS = 1000;

/** The size of the text area in pixels, for graphics input. */
export function sizeOf(host: Host): { width: number; height: number } {
  const measured = Math.min(host.rows, MAX_MEASURED_ROWS);
  let rows = host.rows - measured;
  for (let row = 1; row <= measured; row++) rows += scaleOf(host, row).height;
  return { width: host.cols * host.cellWidth, height: rows * host.cellHeight };
}

/** The row at a depth that is given in rows of the default size. It may lie below the last. */
function rowAt(host: Host, depth: number): number {
  const measured = Math.min(host.rows, MAX_MEASURED_ROWS);
  let bottom = 0;
  for (let row = 1; row <= measured; row++) {
    bottom += scaleOf(host, row).height;
    if (depth < bottom) return row;
  }
  return measured + Math.floor(depth - bottom) + 1;
}

/** The cell that covers a pixel, unless that is outside the text area. */
export function cellAt(host: Host, { x, y }: Pixel): Position | undefined {
  const { cols, rows, cellWidth, cellHeight } = host;
  if (x < 0 || y < 0 || x >= cols * cellWidth) return undefined;
  const row = rowAt(host, y / cellHeight);
  if (row > rows) return undefined;
  const { width } = scaleOf(host, row);
  // What is left over at the right of a scaled row belongs to its last cell.
  const lastCol = Math.max(1, Math.floor(cols / width));
  return { row, col: Math.min(Math.floor(x / (cellWidth * width)) + 1, lastCol) };
}

/** The nearest whole pixel of the text area. */
export function clampToDisplay(host: Host, { x, y }: Pixel): Pixel {
  const { width, height } = sizeOf(host);
  const clamp = (value: number, size: number): number =>
    Math.max(0, Math.floor(Math.min(value, size - 1)));
  return { x: clamp(x, width), y: clamp(y, height) };
}
