import type {
  Bitmap,
  EncodedImage,
  ExtensionHost,
  Problem,
  TerminalHost,
} from '../../core/index.js';
import type { Footprint } from './footprint.js';

/** In pixels' worth of time. */
const enum Work {
  /** What each byte of a stream earns. */
  PerByte = 1024,
  /** What a terminal starts with, and can save up. */
  Saved = 1 << 26,
  Cell = 64,
  Row = 1024,
  /** Scrolling between side margins copies cells, where other scrolling moves whole rows. */
  CopiedCell = 2,
}

/**
 * Keeps the time spent on images in proportion to their data: twenty bytes can declare the
 * largest image, again and again.
 */
export class WorkBudget {
  readonly #host: ExtensionHost;
  #saved: number = Work.Saved;

  constructor(host: ExtensionHost) {
    this.#host = host;
  }

  earn(bytes: number): void {
    this.#saved += bytes * Work.PerByte;
  }

  /** Pays for covering these cells, and for painting so many pixels in each; or says why not. */
  spend({ rows, cols, presentRows }: Footprint, pixelsInCell = 0): Problem | undefined {
    const covering = presentRows * Work.Row + rows * cols * (Work.Cell + pixelsInCell);
    return this.#pay(covering + this.#costOfScrolling(rows - presentRows));
  }

  /** Pays for scrolling by so many rows, or says why not. */
  spendOnScrolling(rows: number): Problem | undefined {
    return this.#pay(this.#costOfScrolling(rows));
  }

  #costOfScrolling(rows: number): number {
    const { top, bottom, left, right } = this.#host.margins;
    const width = right - left + 1;
    const copied = width < this.#host.cols ? width * (bottom - top + 1) : 0;
    return rows * (Work.Row + copied * Work.CopiedCell);
  }

  #pay(cost: number): Problem | undefined {
    if (cost > this.#saved) {
      const reason = `images have covered over ${Work.PerByte} pixels for each of their bytes`;
      return { type: 'problem', code: 'too-much-painting', message: `Dropped an image: ${reason}` };
    }
    this.#saved = Math.min(this.#saved - cost, Work.Saved);
    return undefined;
  }
}

/** What a cell that shows an image is taken to need at the least, in bytes. */
const LEAST_CELL_BYTES = 128;
/** A count reads every row, so each makes room for many more images. */
const SHARE_AFTER_COUNT = 7 / 8;

export function bytesOf(image: Bitmap | EncodedImage): number {
  return ('data' in image ? image.data : image.bytes).length;
}

/** Keeps the images that one extension has put in cells within a limit. It holds none of them. */
export class MemoryBudget {
  readonly #host: ExtensionHost & Partial<TerminalHost>;
  readonly #limit: number;
  /** Ours, with the order in which they came. */
  readonly #entries = new WeakMap<
    Bitmap | EncodedImage,
    { number: number; cells: number; bytes: number }
  >();
  #count = 0;
  /** An upper bound, since nothing says when an image loses its last cell. */
  #bytes = 0;

  /** `limit` is in bytes. */
  constructor(host: ExtensionHost, limit: number) {
    this.#host = host;
    this.#limit = limit;
  }

  /** Takes account of an image that has been put in so many more cells, and removes the oldest if need be. */
  admit(image: Bitmap | EncodedImage, cells: number, size = bytesOf(image)): Problem[] {
    const entries = this.#entries;
    const known = entries.get(image) ?? { number: this.#count++, cells: 0, bytes: 0 };
    const bytes = Math.max(size, (known.cells + cells) * LEAST_CELL_BYTES);
    entries.set(image, { number: known.number, cells: known.cells + cells, bytes });
    this.#bytes += bytes - known.bytes;
    if (this.#bytes <= this.#limit) return [];

    const inCells = this.#host.imagesInCells?.() ?? this.#host.pictures();
    const images = inCells.filter((each) => entries.has(each));
    images.sort((a, b) => entries.get(a)!.number - entries.get(b)!.number);
    this.#bytes = images.reduce((total, each) => total + entries.get(each)!.bytes, 0);
    let dropped = 0;
    while (this.#bytes > this.#limit * SHARE_AFTER_COUNT && dropped < images.length - 1) {
      this.#bytes -= entries.get(images[dropped++]!)!.bytes;
    }
    if (!dropped) return [];
    this.#host.removePictures(images.slice(0, dropped));
    const message = `Removed the oldest images (${dropped}), to keep all within ${this.#limit} bytes`;
    return [{ type: 'problem', code: 'too-many-images', message }];
  }
}
