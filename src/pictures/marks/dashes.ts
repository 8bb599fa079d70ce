import {
  type Box,
  clipLine,
  contains,
  distance,
  type GraphicsPoint,
  type Polyline,
} from '../geometry.js';
import type { Nib } from './marks.js';

type Pattern = Pick<Nib, 'dashes' | 'dashOffset'>;

/** Dashes that come closer than this many pixels cannot be seen, and there is no end to their number. */
const MIN_PERIOD = 0.5;

/** So little of a line is left only by rounding, and must not start one more dash. */
const ROUNDING = 1e-9;

export function sum(lengths: readonly number[]): number {
  return lengths.reduce((total, length) => total + length, 0);
}

/**
 * Cuts a path into dashes. As on a canvas, the pattern runs on round corners. What lies outside
 * `bounds` is only measured, so a line from far away costs no more than a short one.
 */
export function* cutDashes(path: Polyline, pattern: Pattern, bounds: Box): Generator<Polyline> {
  if (sum(pattern.dashes) * 2 <= MIN_PERIOD * pattern.dashes.length) {
    yield path;
    return;
  }
  const phase = new Phase(pattern);
  let dash: GraphicsPoint[] = [];
  for (let i = 1; i < path.length; i++) {
    const [start, end] = [path[i - 1]!, path[i]!];
    const [from, to] = clipLine(bounds, start, end) ?? [end, end];
    const length = distance(from, to);
    if (!contains(bounds, start)) {
      if (dash.length) yield dash;
      dash = [];
      phase.skip(distance(start, from));
    }
    if (!Number.isFinite(length) || !contains(bounds, from)) continue;
    const pointAt = (along: number): GraphicsPoint => {
      const share = length ? along / length : 0;
      return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    };
    for (let done = 0; ;) {
      const reached = Math.min(done + phase.left, length);
      if (phase.isDrawn) {
        if (!dash.length) dash.push(pointAt(done));
        dash.push(pointAt(reached));
      }
      phase.left -= reached - done;
      done = reached;
      if (done >= length - ROUNDING) break;
      if (dash.length) yield dash;
      dash = [];
      phase.next();
    }
    if (!contains(bounds, end)) phase.skip(distance(to, end));
  }
  if (dash.length) yield dash;
}

/** A place in a pattern of dashes. */
class Phase {
  /** How much of the present dash or gap is still to come. */
  left: number;
  readonly #dashes: readonly number[];
  readonly #period: number;
  #part = 0;

  constructor({ dashes, dashOffset }: Pattern) {
    this.#dashes = dashes;
    this.#period = sum(dashes);
    this.left = dashes[0]!;
    this.skip((dashOffset % this.#period) + (dashOffset < 0 ? this.#period : 0));
  }

  get isDrawn(): boolean {
    return this.#part % 2 === 0;
  }

  next(): void {
    this.#part = (this.#part + 1) % this.#dashes.length;
    this.left = this.#dashes[this.#part]!;
  }

  skip(length: number): void {
    let rest = length % this.#period || 0;
    while (rest > 0 && rest >= this.left) {
      rest -= this.left;
      this.next();
    }
    this.left -= rest;
  }
}
