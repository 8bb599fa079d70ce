import type { GraphicsPoint } from '../geometry.js';

type Stroke = (from: GraphicsPoint, to: GraphicsPoint) => void;

/** Cuts a path into dashes. As on a canvas, the pattern runs on round corners, and starts anew at a move. */
export class DashedPath {
  readonly #pattern: readonly number[];
  readonly #stroke: Stroke;
  #point: GraphicsPoint = { x: 0, y: 0 };
  /** The part of the pattern that is under way, and how much of it is left. Even parts are drawn. */
  #part = 0;
  #left = 0;

  /** `pattern` is lengths to draw and to skip, by turns. */
  constructor(pattern: readonly number[], stroke: Stroke) {
    this.#pattern = pattern;
    this.#stroke = stroke;
  }

  moveTo(x: number, y: number): void {
    this.#point = { x, y };
    this.#begin(0);
  }

  lineTo(x: number, y: number): void {
    const from = this.#point;
    const length = Math.hypot(x - from.x, y - from.y);
    const pointAt = (distance: number): GraphicsPoint => {
      const share = length ? distance / length : 0;
      return { x: from.x + (x - from.x) * share, y: from.y + (y - from.y) * share };
    };
    let done = 0;
    do {
      const end = Math.min(done + this.#left, length);
      if (this.#part % 2 === 0) this.#stroke(pointAt(done), pointAt(end));
      if (end < length) this.#begin((this.#part + 1) % this.#pattern.length);
      else this.#left -= end - done;
      done = end;
    } while (done < length);
    this.#point = { x, y };
  }

  #begin(part: number): void {
    this.#part = part;
    this.#left = this.#pattern[part]!;
  }
}
