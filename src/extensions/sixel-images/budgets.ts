import type { Bitmap, ExtensionHost, Problem } from '../../core/index.js';
import { Limit, problem } from '../../protocols/sixel/index.js';
import type { Footprint } from './placement.js';

/** What else a picture costs, in pixels' worth of time. */
const enum Cost {
  Cell = 64,
  Row = 1024,
  /** Scrolling between side margins copies cells, where other scrolling moves whole rows. */
  CopiedCell = 2,
}

function costOf(host: ExtensionHost, { rows, cols, presentRows }: Footprint): number {
  const { top, bottom, left, right } = host.margins;
  const width = right - left + 1;
  const copied = width < host.cols ? (rows - presentRows) * width * (bottom - top + 1) : 0;
  const cell = Cost.Cell + host.cellWidth * host.cellHeight;
  return rows * (Cost.Row + cols * cell) + copied * Cost.CopiedCell;
}

/**
 * Keeps the time spent on pictures in proportion to their data: twenty bytes can declare the
 * largest picture, again and again.
 */
export class WorkBudget {
  #saved: number = Limit.SavedWork;

  earn(bytes: number): void {
    this.#saved += bytes * Limit.WorkPerByte;
  }

  /** Pays for a picture, or returns why it must be dropped. */
  spend(host: ExtensionHost, footprint: Footprint): Problem | undefined {
    const cost = costOf(host, footprint);
    if (cost > this.#saved) {
      const reason = `pictures have covered over ${Limit.WorkPerByte} pixels for each of their bytes`;
      return problem('too-much-painting', `Dropped a picture: ${reason}`);
    }
    this.#saved = Math.min(this.#saved - cost, Limit.SavedWork);
    return undefined;
  }
}

const enum Memory {
  /** What the smallest picture is taken to need, with the objects around its pixels. */
  Least = 1024,
  /** A count reads every row, so each makes room for many more pictures. */
  AfterCount = (Limit.Memory / 8) * 7,
}

const sizeOf = ({ data }: Bitmap): number => Math.max(data.length, Memory.Least);

/** Keeps a terminal's pictures within {@link Limit.Memory}. It holds none of them itself. */
export class MemoryBudget {
  readonly #host: ExtensionHost;
  /** The order in which ours came. */
  readonly #numbers = new WeakMap<Bitmap, number>();
  #count = 0;
  /** An upper bound, since nothing says when a picture loses its last cell. */
  #bytes = 0;

  constructor(host: ExtensionHost) {
    this.#host = host;
  }

  /** Takes account of a picture that has been placed, and removes the oldest if need be. */
  admit(picture: Bitmap): Problem[] {
    const numbers = this.#numbers;
    numbers.set(picture, this.#count++);
    this.#bytes += sizeOf(picture);
    if (this.#bytes <= Limit.Memory) return [];

    const pictures = this.#host.pictures().filter((each) => numbers.has(each));
    pictures.sort((a, b) => numbers.get(a)! - numbers.get(b)!);
    this.#bytes = pictures.reduce((total, each) => total + sizeOf(each), 0);
    let dropped = 0;
    while (this.#bytes > Memory.AfterCount && dropped < pictures.length - 1) {
      this.#bytes -= sizeOf(pictures[dropped++]!);
    }
    if (!dropped) return [];
    this.#host.removePictures(pictures.slice(0, dropped));
    const message = `Removed the oldest pictures (${dropped}), to keep all within ${Limit.Memory} bytes`;
    return [problem('too-many-images', message)];
  }
}
