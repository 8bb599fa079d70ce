// A tile as `serialize` writes it. ReGIS cannot draw at the text cursor or in the scrollback, so the
// form is our own: `DCS = 3 ; cols ; width ; height p colours / pixels / backdrop ST`.
//
//   colours    for each register in use, its number and `rrggbb`, in hexadecimal
//   pixels     runs: a character that is 64 plus the value, then the length, unless that is 1
//   backdrop   if there is one, the bytes of its pixels in hexadecimal
import { type Bitmap, type DcsToken, MAX_COLS } from '../../core/index.js';
import { DEFAULT_COLORS, Restore } from '../../protocols/regis/index.js';
import { emptyBitmap } from '../cell-images/index.js';
import type { Pixels, Tile } from './tile.js';

const FIRST_VALUE = 0x40;
/** Across or down one tile. */
const MAX_SIDE = 1024;

export interface SavedTile {
  /** How many cells show it. */
  cols: number;
  pixels: Pixels;
  colors: string[];
  backdrop: Bitmap | undefined;
}

export function spellTile(tile: Tile, cols: number): string {
  const { width, height, values } = tile.pixels;
  const colors = tile.palette.colors.map((color, register) =>
    tile.uses(register) ? register.toString(16) + color.slice(1) : '',
  );
  let runs = '';
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (values[end] === values[start]) end++;
    runs += `${String.fromCharCode(FIRST_VALUE + values[start]!)}${end - start > 1 ? end - start : ''}`;
  }
  const backdrop = Array.from(tile.backdrop?.data ?? [], (byte) =>
    byte.toString(16).padStart(2, '0'),
  );
  const header = [Restore.Cells, cols, width, height].join(';');
  return `\x1bP=${header}p${colors.join('')}/${runs}/${backdrop.join('')}\x1b\\`;
}

/** Returns nothing if the sizes are out of range. */
export function readTile({ params, data }: DcsToken): SavedTile | undefined {
  const [, cols = 0, width = 0, height = 0] = params.map(Number);
  const isInRange = Math.min(cols, width, height) > 0 && Math.max(width, height) <= MAX_SIDE;
  if (!isInRange || cols > MAX_COLS) return undefined;
  const [registers = '', runs = '', bytes = ''] = data.split('/');
  const colors = [...DEFAULT_COLORS];
  for (const [entry] of registers.matchAll(/[\da-f]{7}/g)) {
    colors[parseInt(entry.charAt(0), 16)] = `#${entry.slice(1)}`;
  }
  const values = new Uint8Array(width * height);
  let at = 0;
  for (const [run] of runs.matchAll(/[@-_]\d*/g)) {
    values.fill(run.charCodeAt(0) - FIRST_VALUE, at, (at += Number(run.slice(1) || 1)));
  }
  const backdrop = bytes.length === values.length * 8 ? emptyBitmap(width, height) : undefined;
  backdrop?.data.set(bytes.match(/../gs)!.map((pair) => parseInt(pair, 16)));
  return { cols, pixels: { width, height, values }, colors, backdrop };
}
