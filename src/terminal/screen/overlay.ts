// Images that lie over a grid without living in its cells.
import {
  cellsFor,
  type ImageLayerOptions,
  type Place,
  type Placement,
  type PlacementLayout,
  type PlacementOptions,
  type Rectangle,
  type ScrollCause,
} from '../../core/index.js';
import { locateEnds, pinEnds, type PinnedRows } from './overlay-pins.js';

/** From back to front. */
export const PLANES = ['under-backgrounds', 'under-text', 'over-text'] as const;

/** Rows that have moved. Positions count from 0, and include both ends. */
export interface Scroll {
  /** Negative for down. */
  rows: number;
  top: number;
  bottom: number;
  left: number;
  right: number;
  cause: ScrollCause;
}

/** What an overlay needs of the grid that owns it. */
interface Rows extends PinnedRows {
  readonly scrollbackLimit: number;
  readonly topSerial: number;
}

/** What one extension has opened. */
export interface Layer extends Pick<ImageLayerOptions, 'onErase' | 'standIn'> {
  /** The same for all the layers of one extension. */
  readonly owner: object;
}

/** A placed image. Its rectangles count from the top left of its first cell. */
export interface Item extends Placement, Required<Pick<PlacementOptions, 'z' | 'order'>> {
  readonly layer: Layer;
  readonly onGone: (() => void) | undefined;
  /** Rises with each that is added. */
  readonly number: number;
  x: number;
  /** Its first row; while it is wholly in the scrollback, that row's serial number. */
  y: number;
  rows: number;
}

/** Rows are mostly read in order, so the items are sifted once for a block of so many. */
const BLOCK_ROWS = 64;

const shifted = ({ x, y, width, height }: Rectangle, across: number, down: number): Rectangle => ({
  x: x + across,
  y: y + down,
  width,
  height,
});

/** The part between two heights. */
function between(rectangle: Rectangle, top: number, bottom: number): Rectangle {
  const y = Math.max(rectangle.y, top);
  return { ...rectangle, y, height: Math.min(rectangle.y + rectangle.height, bottom) - y };
}

const backToFront = (a: Item, b: Item): number =>
  a.z - b.z || a.order - b.order || a.number - b.number;

/** The placements of one grid, which has an overlay only once an extension asks for a layer. */
export class Overlay {
  readonly layers = new Set<Layer>();
  readonly #grid: Rows;
  readonly #screen: { readonly cols: number };
  /** Those that reach the screen, or lie below it. */
  readonly #near = new Set<Item>();
  /** Those wholly in the scrollback, in the order in which they came. Scrolling costs them nothing. */
  readonly #past = new Set<Item>();
  #count = 0;
  /** Margins within which nothing lies, so that scrolling there needs no search. */
  #emptyRegion: string | undefined;
  #block: { start: number; topSerial: number; items: Item[] } | undefined;

  constructor(grid: Rows, screen: { readonly cols: number }) {
    this.#grid = grid;
    this.#screen = screen;
  }

  add(layer: Layer, image: Placement['image'], options: PlacementOptions): Item {
    const { row, col, plane = 'over-text', z = 0, order = 0, onGone } = options;
    const [box, clip] = [shifted(options.box, 0, 0), shifted(options.clip, 0, 0)];
    const extent = { x: col - 1, y: 0, rows: cellsFor(clip.y + clip.height), box, clip };
    const item = { layer, image, plane, z, order, onGone, number: this.#count++, ...extent };
    if (this.layers.has(layer)) this.#put(item, row - 1);
    return item;
  }

  layoutOf(item: Item): PlacementLayout | undefined {
    if (!this.#has(item)) return undefined;
    const { x, box, clip } = item;
    return { row: this.#topOf(item) + 1, col: x + 1, box: { ...box }, clip: { ...clip } };
  }

  move(item: Item, { row, col }: Place): void {
    if (!this.#has(item)) return;
    item.x = col - 1;
    this.#put(item, row - 1);
  }

  remove(item: Item): void {
    this.#near.delete(item);
    this.#past.delete(item);
    this.#block = undefined;
  }

  close(layer: Layer): void {
    this.layers.delete(layer);
    for (const item of this.#all()) if (item.layer === layer) this.remove(item);
  }

  /** What row `y` shows, from back to front within each plane. */
  placementsIn(y: number): Placement[] {
    return this.#itemsAround(y).flatMap((item) => {
      const { image, plane, x } = item;
      const down = this.#topOf(item) - y;
      if (down > 0 || down + item.rows <= 0) return [];
      const clip = between(shifted(item.clip, x, down), 0, 1);
      return clip.height > 0 ? { image, plane, box: shifted(item.box, x, down), clip } : [];
    });
  }

  scrolled(scroll: Scroll): void {
    const { rows, top, bottom, left, right, cause } = scroll;
    if (cause === 'edit') return;
    const isWhole =
      bottom - top + 1 === this.#grid.height && right - left + 1 === this.#screen.cols;
    if (isWhole) for (const item of this.#near) this.#put(item, item.y - rows);
    else if (this.#near.size) this.#scrollRegion(scroll);
    // Asking for the scrollback's length would complete a postponed reflow.
    for (const item of this.#past) if (!this.#dropIfAbove(item, -this.#grid.scrollbackLimit)) break;
  }

  /** The whole screen was erased. */
  erased(): void {
    for (const item of this.#near) this.#drop(item);
    for (const { onErase } of this.layers) onErase?.();
  }

  /** Rows have left the scrollback, other than by scrolling. */
  trimmed(): void {
    for (const item of this.#past) this.#dropIfAbove(item, -this.#grid.scrollback);
  }

  /**
   * Runs a resize, and keeps each placement on its first row. One that `postpones` its reflow cannot
   * be asked where rows went, so then they keep their serial numbers.
   */
  aroundResize(resize: () => void, postpones: boolean): void {
    const grid = this.#grid;
    const spans = this.#all().map((item) => ({ item, top: this.#topOf(item), rows: item.rows }));
    const { topSerial } = grid;
    const pins = pinEnds(grid, postpones ? [] : spans);
    resize();
    const findTop = locateEnds(grid, pins, topSerial - grid.topSerial);
    for (const span of spans) {
      const top = findTop(span);
      if (top === undefined) this.#drop(span.item);
      else this.#put(span.item, top);
    }
    if (!postpones) this.trimmed();
  }

  #all(): Item[] {
    return [...this.#past, ...this.#near];
  }

  #has(item: Item): boolean {
    return this.#near.has(item) || this.#past.has(item);
  }

  #topOf(item: Item): number {
    return this.#past.has(item) ? item.y - this.#grid.topSerial : item.y;
  }

  #put(item: Item, y: number): void {
    const isPast = y + item.rows <= 0;
    item.y = isPast ? this.#grid.topSerial + y : y;
    (isPast ? this.#near : this.#past).delete(item);
    (isPast ? this.#past : this.#near).add(item);
    this.#block = this.#emptyRegion = undefined;
  }

  #drop(item: Item): void {
    this.remove(item);
    item.onGone?.();
  }

  #dropIfAbove(item: Item, y: number): boolean {
    const isAbove = this.#topOf(item) + item.rows <= y;
    if (isAbove) this.#drop(item);
    return isAbove;
  }

  #scrollRegion({ rows, top, bottom, left, right }: Scroll): void {
    const region = `${top} ${bottom} ${left} ${right}`;
    if (region === this.#emptyRegion) return;
    this.#emptyRegion = region;
    for (const item of this.#near) {
      const end = Math.min(item.x + cellsFor(item.clip.x + item.clip.width), this.#screen.cols);
      if (item.y < top || item.y + item.rows > bottom + 1 || item.x < left || end > right + 1)
        continue;
      const y = item.y - rows;
      if (y >= top && y + item.rows <= bottom + 1) {
        this.#put(item, y);
        continue;
      }
      const cut = Math.max(0, top - y);
      item.rows = Math.min(item.rows, bottom + 1 - y) - cut;
      item.box = shifted(item.box, 0, -cut);
      item.clip = between(shifted(item.clip, 0, -cut), 0, item.rows);
      if (item.clip.height > 0) this.#put(item, y + cut);
      else this.#drop(item);
    }
  }

  #itemsAround(y: number): Item[] {
    const start = Math.floor(y / BLOCK_ROWS) * BLOCK_ROWS;
    const { topSerial } = this.#grid;
    if (this.#block?.start !== start || this.#block.topSerial !== topSerial) {
      const items = this.#all().filter((item) => {
        const top = this.#topOf(item);
        return top < start + BLOCK_ROWS && top + item.rows > start;
      });
      this.#block = { start, topSerial, items: items.sort(backToFront) };
    }
    return this.#block.items;
  }
}
