import { clamp, type GraphicsPoint } from '../geometry.js';

/** The shades between paper and ink. So few keep a sixel picture short, and edges still smooth. */
export const FULL_COVERAGE = 15;

/** How much of each pixel of a square is inked, from 0 to {@link FULL_COVERAGE}. */
export class Coverage {
  readonly levels: Uint8Array;
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
    this.levels = new Uint8Array(size * size);
  }

  /** Inks all within `radius` of a line, which gives it round ends. A pixel's centre is at a half. */
  stroke(from: GraphicsPoint, to: GraphicsPoint, radius: number): void {
    const last = this.#size - 1;
    // A pixel fades out as its centre goes from half a pixel inside the edge to half outside.
    const reach = radius + 0.5;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const perSquaredLength = 1 / (dx * dx + dy * dy || 1);
    const top = Math.max(0, Math.ceil(Math.min(from.y, to.y) - reach - 0.5));
    const bottom = Math.min(last, Math.floor(Math.max(from.y, to.y) + reach - 0.5));
    for (let row = top; row <= bottom; row++) {
      const y = row + 0.5 - from.y;
      // Only the part of the line that comes within reach of this row can ink it.
      const start = dy === 0 ? 0 : dx * clamp((y - reach) / dy, 0, 1);
      const end = dy === 0 ? dx : dx * clamp((y + reach) / dy, 0, 1);
      const left = Math.max(0, Math.ceil(from.x + Math.min(start, end) - reach - 0.5));
      const right = Math.min(last, Math.floor(from.x + Math.max(start, end) + reach - 0.5));
      for (let column = left; column <= right; column++) {
        const at = row * this.#size + column;
        if (this.levels[at] === FULL_COVERAGE) continue;
        const x = column + 0.5 - from.x;
        const along = clamp((x * dx + y * dy) * perSquaredLength, 0, 1);
        const distance = Math.sqrt((x - along * dx) ** 2 + (y - along * dy) ** 2);
        const level = Math.round(Math.min(reach - distance, 1) * FULL_COVERAGE);
        if (level > this.levels[at]!) this.levels[at] = level;
      }
    }
  }
}
