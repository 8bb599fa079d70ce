import type { Bitmap, CellImage, ExtensionHost, ImageRun, Problem } from '../../core/index.js';
import { ALL_PLANES } from '../../protocols/regis/index.js';
import { emptyBitmap, MemoryBudget, underlay } from '../cell-images/index.js';
import { spellTile } from './saved-tile.js';
import { type Palette, resample, type Size, Tile } from './tile.js';

/** Of all the tiles in one terminal, in bytes. */
const MAX_MEMORY = 64 << 20;
/** What a tile takes besides its pixels. */
const TILE_OVERHEAD = 512;

/** What a cell shows, as something to draw on. */
export interface Draft {
  readonly values: Uint8Array;
  readonly backdrop: Bitmap | undefined;
}

const serialize = ({ picture, cols }: ImageRun): string =>
  picture instanceof Tile ? spellTile(picture, cols) : '';

/** Reads tiles from a terminal's cells, and puts them there. Rows and columns count from 1. */
export class Cells {
  readonly #host: ExtensionHost;
  readonly #memory: MemoryBudget;
  readonly #report: (problem: Problem) => void;
  /** By value, a row of cells that are all of it. Each plain cell shows its part of one of these. */
  readonly #strips = new Map<number, Tile>();

  constructor(host: ExtensionHost, report: (problem: Problem) => void) {
    this.#host = host;
    this.#memory = new MemoryBudget(host, MAX_MEMORY);
    this.#report = report;
  }

  /** A cell's size in whole pixels. */
  get size(): Size {
    return { width: Math.ceil(this.#host.cellWidth), height: Math.ceil(this.#host.cellHeight) };
  }

  tileAt(row: number, col: number): Tile | undefined {
    const picture = this.#host.imageAt(row, col)?.picture;
    return picture instanceof Tile ? picture : undefined;
  }

  read(row: number, col: number): Draft {
    const { size } = this;
    const image = this.#host.imageAt(row, col);
    if (image?.picture instanceof Tile) return this.draftOf(image.picture);
    const values = new Uint8Array(size.width * size.height);
    return { values, backdrop: image && this.#copy(image) };
  }

  /** Brings pixels to the present size of a cell. */
  draftOf({ pixels, backdrop }: Pick<Tile, 'pixels' | 'backdrop'>): Draft {
    const { width, height } = pixels;
    return {
      values: resample(pixels, this.size),
      backdrop: backdrop && this.#copy({ picture: backdrop, x: 0, y: 0, width, height }),
    };
  }

  write(row: number, col: number, { values, backdrop }: Draft, palette: Palette): void {
    const first = values[0]!;
    if (first && isAll(values, first)) {
      this.fill(row, col, 1, first, palette);
      return;
    }
    const { size } = this;
    const tile = new Tile(
      size,
      { width: size.width, height: size.height, values },
      palette,
      backdrop,
    );
    this.#host.placeImage(tile, { row, col, rows: 1, cols: 1, serialize });
    this.#admit(tile);
  }

  /** Gives all the pixels of some cells in a row one value. */
  fill(row: number, col: number, cols: number, value: number, palette: Palette): void {
    const strip = this.#stripOf(value, palette);
    this.#host.placeImage(strip, { row, col, skipCols: col - 1, rows: 1, cols, serialize });
  }

  #stripOf(value: number, palette: Palette): Tile {
    const { cols, cellWidth } = this.#host;
    const [width, { height }] = [Math.ceil(cols * cellWidth), this.size];
    const old = this.#strips.get(value);
    const register = value & ALL_PLANES;
    const hasColor = old?.palette.colors[register] === palette.colors[register];
    if (old?.width === width && old.height === height && hasColor) return old;
    // Only now does it count, or it would soon be the oldest, and go while it is the background.
    if (old) this.#admit(old);
    const pixels = { width: 1, height: 1, values: Uint8Array.of(value) };
    const strip = new Tile({ width, height }, pixels, palette);
    this.#strips.set(value, strip);
    return strip;
  }

  #admit(tile: Tile): void {
    const pixelBytes = tile.data.length * (tile.backdrop ? 2 : 1) + tile.pixels.values.length;
    for (const problem of this.#memory.admit(tile, 1, pixelBytes + TILE_OVERHEAD))
      this.#report(problem);
  }

  #copy(image: CellImage): Bitmap {
    const { width, height } = this.size;
    const copy = emptyBitmap(width, height);
    underlay(copy, { left: 0, top: 0, right: width, bottom: height }, image);
    return copy;
  }
}

function isAll(values: Uint8Array, value: number): boolean {
  for (const each of values) if (each !== value) return false;
  return true;
}
