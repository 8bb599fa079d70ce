import type { GraphicsPoint } from '../geometry.js';
import type { Projection } from './window.js';

/** How far a chord may lie from its arc, as a fraction of the screen. */
const TOLERANCE = 1 / 4096;

/** Below this angle a double no longer tells a chord from its arc, whatever the radius. */
const MIN_SWEEP = 1e-9;

export const FULL_TURN = 2 * Math.PI;

interface Arc {
  center: GraphicsPoint;
  radius: number;
  start: number;
  /** At most a full turn, either way. */
  sweep: number;
}

/**
 * The corners of a polyline that follows an arc. Only parts that may be visible are divided, so a
 * huge circle costs little more than a small one.
 */
export function flattenArc(arc: Arc, { bounds, width, height }: Projection): GraphicsPoint[] {
  const { center, radius } = arc;
  const tolerance = TOLERANCE * Math.min(Math.abs(width), Math.abs(height));
  const pointAt = (angle: number): GraphicsPoint => ({
    x: center.x + radius * Math.cos(angle),
    y: center.y + radius * Math.sin(angle),
  });
  const start = arc.start % FULL_TURN;
  const points = [pointAt(start)];

  function extend(angle: number, sweep: number): void {
    const from = points.at(-1)!;
    const to = pointAt(angle + sweep);
    const bulge = radius * (2 * Math.sin(sweep / 4) ** 2);
    const misses = (axis: 'x' | 'y'): boolean =>
      Math.max(from[axis], to[axis]) + bulge < bounds.min[axis] ||
      Math.min(from[axis], to[axis]) - bulge > bounds.max[axis];
    const chordWillDo = bulge <= tolerance || misses('x') || misses('y');
    if (Math.abs(sweep) < MIN_SWEEP || (Math.abs(sweep) <= FULL_TURN / 4 && chordWillDo)) {
      points.push(to);
    } else {
      extend(angle, sweep / 2);
      extend(angle + sweep / 2, sweep / 2);
    }
  }

  extend(start, arc.sweep);
  return points;
}
