import {
  type Bitmap,
  type EncodedImage,
  type TerminalHost,
  type ImageLayer,
  KITTY_PLACEHOLDER,
  type PlacementHandle,
  type PlacementLayout,
  type Problem,
} from '../../core/index.js';
import { bytesOf } from '../cell-images/index.js';
import type { Keys } from './command.js';
import { type Extent, fitInBox, planeOf } from './layout.js';
import { type BoxFinder, resolvePlaceholders } from './placeholders.js';
import { Limit } from './refusal.js';

/** An image that the host has sent. An id or a number of 0 is none. */
export interface Entry {
  readonly id: number;
  readonly number: number;
  /** Rises with each new image. At equal `z`, the higher lies on top. */
  readonly order: number;
  readonly image: Bitmap | EncodedImage;
  /** Whether it was sent by a client that wanted no replies at all. */
  readonly isSilent: boolean;
  /** Its placements, oldest first. */
  readonly uses: Set<Use>;
}

/** A placement. An id of 0 is none. */
export interface Use {
  readonly entry: Entry;
  readonly id: number;
  readonly z: number;
  /** Only a virtual placement has a box, and only the others have a handle. */
  readonly box?: Partial<Extent>;
  readonly handle?: PlacementHandle;
}

/** The images of the screen that was on show when it was made, and their placements. */
export class Store {
  /** Oldest first. */
  readonly uses = new Set<Use>();
  readonly #host: TerminalHost;
  readonly #layer: ImageLayer;
  /** By their `order`, and in it. */
  readonly #entries = new Map<number, Entry>();
  readonly #byId = new Map<number, Entry>();
  #count = 0;
  #bytes = 0;

  constructor(host: TerminalHost) {
    this.#host = host;
    this.#layer = host.imageLayer({
      onErase: () => {
        for (const entry of this.entries()) this.freeIfUnused(entry);
      },
      standIn: {
        character: KITTY_PLACEHOLDER,
        resolve: (cells) => resolvePlaceholders(cells, this.#findBox),
      },
    });
  }

  /** Oldest first. */
  entries(): Entry[] {
    return [...this.#entries.values()];
  }

  /** The image with the id `i`, or else the newest with the number `I`. */
  find({ i: id, I: number }: Keys): Entry | undefined {
    return id ? this.#byId.get(id) : this.entries().findLast((entry) => entry.number === number);
  }

  has(entry: Entry): boolean {
    return this.#entries.get(entry.order) === entry;
  }

  freeId(): number {
    let id = 1;
    while (this.#byId.has(id)) id++;
    return id;
  }

  /** An image that replaces another takes its number, and its place in the order. */
  add({ id, number, image, isSilent }: Omit<Entry, 'order' | 'uses'>): Entry {
    const old = this.#byId.get(id);
    const entry = {
      id,
      number: old?.number ?? number,
      order: old?.order ?? this.#count++,
      image,
      isSilent,
      uses: new Set<Use>(),
    };
    if (old) this.#empty(old);
    this.#entries.set(entry.order, entry);
    if (id) this.#byId.set(id, entry);
    this.#bytes += bytesOf(image);
    return entry;
  }

  free(entry: Entry): void {
    if (!this.#entries.delete(entry.order)) return;
    this.#byId.delete(entry.id);
    this.#empty(entry);
  }

  freeIfUnused(entry: Entry): void {
    if (!entry.uses.size) this.free(entry);
  }

  place(entry: Entry, id: number, z: number, layout: PlacementLayout): void {
    const onGone = (): void => {
      this.remove(use);
    };
    const options = { ...layout, plane: planeOf(z), z, order: entry.order, onGone };
    const use = { entry, id, z, handle: this.#layer.place(entry.image, options) };
    this.#addUse(use);
  }

  placeVirtually(entry: Entry, id: number, box: Partial<Extent>): void {
    this.#addUse({ entry, id, z: 0, box });
  }

  /** An image without an id goes with its placement, since nothing can name it again. */
  remove(use: Use): void {
    use.handle?.remove();
    this.uses.delete(use);
    use.entry.uses.delete(use);
    if (!use.entry.id) this.freeIfUnused(use.entry);
  }

  /** Removes the oldest placements and images past the limits; images that are not placed go first. */
  keepWithinLimits(newest: Entry): Problem[] {
    const isOver = (): boolean => this.#bytes > Limit.Memory || this.#entries.size > Limit.Images;
    if (!isOver() && this.uses.size <= Limit.Placements) return [];
    for (const sparesPlaced of [true, false]) {
      for (const entry of this.#entries.values()) {
        if (!isOver()) break;
        if (entry !== newest && !(sparesPlaced && entry.uses.size)) this.free(entry);
      }
    }
    for (const use of this.uses) {
      if (this.uses.size <= Limit.Placements) break;
      this.remove(use);
    }
    const limits = `${Limit.Memory} bytes, ${Limit.Images} images and ${Limit.Placements} placements`;
    const message = `Removed the oldest kitty images, to keep within ${limits}`;
    return [{ type: 'problem', code: 'too-many-images', message }];
  }

  close(): void {
    this.#layer.close();
  }

  #addUse(use: Use): void {
    if (use.id) for (const other of use.entry.uses) if (other.id === use.id) this.remove(other);
    use.entry.uses.add(use);
    this.uses.add(use);
  }

  #empty(entry: Entry): void {
    for (const use of entry.uses) this.remove(use);
    this.#bytes -= bytesOf(entry.image);
  }

  /** Without a placement id, any virtual placement will do. */
  readonly #findBox: BoxFinder = (id, placementId) => {
    for (const { entry, box, id: ownId } of this.#byId.get(id)?.uses ?? []) {
      if (!box || (placementId && ownId !== placementId)) continue;
      return { image: entry.image, box: fitInBox(entry.image, box, this.#host) };
    }
    return undefined;
  };
}
