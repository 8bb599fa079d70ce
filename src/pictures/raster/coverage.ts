import { clamp, type GraphicsPoint, type Polyline } from '../geometry.js';

/** The shades between paper and ink. So few keep a sixel picture short, and edges still smooth. */
export const FULL_COVERAGE = 15;

/** A pixel is sampled at this many points each way, which are the bits of one 16-bit word. */
export const SAMPLES = 4;
const ROW_OF_SAMPLES = 0b1111;
const ALL_SAMPLES = 0xffff;

/**
 * How much of each pixel one shape inks, from 0 to {@link FULL_COVERAGE}. A round line's share is
 * reckoned from its distance. An area is sampled, so that pieces which abut leave no seam.
 */
export class Coverage {
  readonly #width: number;
  readonly #height: number;
  readonly #levels: Uint8Array;
  readonly #samples: Uint16Array;
  /** The columns of each row that may have ink, so that a shape costs its own area and no more. */
  readonly #firstColumns: Int32Array;
  readonly #lastColumns: Int32Array;
  #rows: number[] = [];

  constructor(width: number, height: number) {
    this.#width = width;
    this.#height = height;
    this.#levels = new Uint8Array(width * height);
    this.#samples = new Uint16Array(width * height);
    this.#firstColumns = new Int32Array(height).fill(width);
    this.#lastColumns = new Int32Array(height).fill(-1);
  }

  /** Inks all within `radius` of a line, which gives it round ends. A pixel's centre is at a half. */
  stroke(from: GraphicsPoint, to: GraphicsPoint, radius: number): void {
    // A pixel fades out as its centre goes from half a pixel inside the edge to half outside.
    const reach = radius + 0.5;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const perSquaredLength = 1 / (dx * dx + dy * dy || 1);
    const top = Math.max(0, Math.ceil(Math.min(from.y, to.y) - reach - 0.5));
    const bottom = Math.min(this.#height - 1, Math.floor(Math.max(from.y, to.y) + reach - 0.5));
    for (let row = top; row <= bottom; row++) {
      const y = row + 0.5 - from.y;
      // Only the part of the line that comes within reach of this row can ink it.
      const start = dy === 0 ? 0 : dx * clamp((y - reach) / dy, 0, 1);
      const end = dy === 0 ? dx : dx * clamp((y + reach) / dy, 0, 1);
      const left = Math.max(0, Math.ceil(from.x + Math.min(start, end) - reach - 0.5));
      const right = Math.min(
        this.#width - 1,
        Math.floor(from.x + Math.max(start, end) + reach - 0.5),
      );
      this.#touch(row, left, right);
      for (let column = left; column <= right; column++) {
        const at = row * this.#width + column;
        if (this.#levels[at] === FULL_COVERAGE) continue;
        const x = column + 0.5 - from.x;
        const along = clamp((x * dx + y * dy) * perSquaredLength, 0, 1);
        const distance = Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
        const level = Math.round(Math.min(reach - distance, 1) * FULL_COVERAGE);
        if (level > this.#levels[at]!) this.#levels[at] = level;
      }
    }
  }

  /** Inks from `left` to `right` along one row of samples. */
  span(sampleRow: number, left: number, right: number): void {
    const row = sampleRow >> 2;
    const first = Math.max(0, Math.ceil(left * SAMPLES - 0.5));
    const last = Math.min(this.#width * SAMPLES, Math.ceil(right * SAMPLES - 0.5)) - 1;
    if (!(first <= last) || row < 0 || row >= this.#height) return;
    const shift = (sampleRow & 3) * SAMPLES;
    this.#touch(row, first >> 2, last >> 2);
    let bits = (ROW_OF_SAMPLES << (first & 3)) & ROW_OF_SAMPLES;
    const end = row * this.#width + (last >> 2);
    for (let at = row * this.#width + (first >> 2); at < end; at++) {
      this.#samples[at]! |= bits << shift;
      bits = ROW_OF_SAMPLES;
    }
    this.#samples[end]! |= (bits & (ROW_OF_SAMPLES >> (3 - (last & 3)))) << shift;
  }

  /** Inks a convex polygon. A stroke has too many small ones to give each to `scanArea`. */
  convex(corners: Polyline): void {
    let [top, bottom] = [this.#height, 0];
    for (const { y } of corners) {
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
    }
    const end = Math.min(bottom, this.#height) * SAMPLES - 0.5;
    for (let row = Math.max(0, Math.ceil(top * SAMPLES - 0.5)); row < end; row++) {
      const y = (row + 0.5) / SAMPLES;
      let left = Infinity;
      let right = -Infinity;
      let from = corners[corners.length - 1]!;
      for (const to of corners) {
        if (from.y <= y !== to.y <= y) {
          const x = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
          if (x < left) left = x;
          if (x > right) right = x;
        }
        from = to;
      }
      this.span(row, left, right);
    }
  }

  /** Hands over each pixel that has ink, and is then blank for the next shape. */
  drain(onPixel: (column: number, row: number, level: number) => void): void {
    for (const row of this.#rows) {
      for (let column = this.#firstColumns[row]!; column <= this.#lastColumns[row]!; column++) {
        const at = row * this.#width + column;
        const level = Math.max(this.#levels[at]!, levelOf(this.#samples[at]!));
        if (!level) continue;
        this.#levels[at] = this.#samples[at] = 0;
        onPixel(column, row, level);
      }
      this.#firstColumns[row] = this.#width;
      this.#lastColumns[row] = -1;
    }
    this.#rows = [];
  }

  #touch(row: number, first: number, last: number): void {
    if (!(first <= last)) return;
    if (this.#lastColumns[row]! < 0) this.#rows.push(row);
    if (first < this.#firstColumns[row]!) this.#firstColumns[row] = first;
    if (last > this.#lastColumns[row]!) this.#lastColumns[row] = last;
  }
}

function levelOf(samples: number): number {
  if (samples === ALL_SAMPLES) return FULL_COVERAGE;
  let count = 0;
  for (let bits = samples; bits; bits &= bits - 1) count++;
  return Math.round((count * FULL_COVERAGE) / SAMPLES ** 2);
}
