// A stroke as the convex pieces that make it up: one for each line, corner and end.
import { distance, type GraphicsPoint, isSamePoint, type Polyline } from '../geometry.js';
import type { Nib } from '../marks/marks.js';
import type { Coverage } from './coverage.js';

/** A corner that leaves a narrower gap than this many pixels needs no piece. */
const LEAST_GAP = 0.05;

export function inkStroke(coverage: Coverage, path: Polyline, nib: Nib): void {
  const radius = nib.width / 2;
  if (nib.cap === 'round' && nib.join === 'round') {
    for (let i = 1; i < path.length; i++) coverage.stroke(path[i - 1]!, path[i]!, radius);
    return;
  }
  const points = path.filter((point, i) => !i || !isSamePoint(point, path[i - 1]!));
  const [start, end] = [points[0]!, points.at(-1)!];
  // Each is half the line's width long, and points along its line.
  const steps = points.slice(1).map((to, i) => {
    const from = points[i]!;
    const scale = radius / distance(from, to);
    return { x: (to.x - from.x) * scale, y: (to.y - from.y) * scale };
  });
  steps.forEach((step, i) => {
    inkLine(coverage, points[i]!, points[i + 1]!, step);
    if (i) inkCorner(coverage, points[i]!, steps[i - 1]!, step, nib);
  });

  const [first = { x: radius, y: 0 }] = steps;
  const last = steps.at(-1) ?? first;
  if (steps.length && isSamePoint(start, end)) inkCorner(coverage, start, last, first, nib);
  else if (nib.cap === 'round') {
    coverage.stroke(start, start, radius);
    coverage.stroke(end, end, radius);
  } else if (nib.cap === 'square') {
    inkLine(coverage, offset(start, first, -1, 0), start, first);
    inkLine(coverage, end, offset(end, last, 1, 0), last);
  }
}

/** The point so many steps ahead, and so many to the side. */
function offset(
  from: GraphicsPoint,
  step: GraphicsPoint,
  ahead: number,
  aside: number,
): GraphicsPoint {
  return {
    x: from.x + step.x * ahead - step.y * aside,
    y: from.y + step.y * ahead + step.x * aside,
  };
}

function inkLine(
  coverage: Coverage,
  from: GraphicsPoint,
  to: GraphicsPoint,
  step: GraphicsPoint,
): void {
  coverage.convex([
    offset(from, step, 0, 1),
    offset(to, step, 0, 1),
    offset(to, step, 0, -1),
    offset(from, step, 0, -1),
  ]);
}

function inkCorner(
  coverage: Coverage,
  corner: GraphicsPoint,
  before: GraphicsPoint,
  after: GraphicsPoint,
  { width, join, miterLimit }: Nib,
): void {
  if (distance(before, after) < LEAST_GAP) return;
  if (join === 'round') {
    coverage.stroke(corner, corner, width / 2);
    return;
  }
  const cross = before.x * after.y - before.y * after.x;
  const turn = Math.atan2(Math.abs(cross), before.x * after.x + before.y * after.y);
  const outside = cross > 0 ? -1 : 1;
  const isMitred = join === 'miter' && Math.cos(turn / 2) * miterLimit >= 1;
  coverage.convex([
    corner,
    offset(corner, before, 0, outside),
    offset(corner, before, isMitred ? Math.tan(turn / 2) : 0, outside),
    offset(corner, after, 0, outside),
  ]);
}
