/** A point, in the coordinates of a window or of the screen. */
export interface GraphicsPoint {
  /** The horizontal coordinate. */
  x: number;
  /** The vertical coordinate. */
  y: number;
}

/** An upright rectangle, edges included. */
export type Box = Readonly<Record<'min' | 'max', GraphicsPoint>>;

type Segment = readonly [from: GraphicsPoint, to: GraphicsPoint];

/** How much of a line of text lies to the left of its anchor. */
export const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function contains({ min, max }: Box, { x, y }: GraphicsPoint): boolean {
  return x >= min.x && x <= max.x && y >= min.y && y <= max.y;
}

/** The part of a line that lies in a box, if any does. */
export function clipLine(box: Box, from: GraphicsPoint, to: GraphicsPoint): Segment | undefined {
  const line = clipAxis(box, [from, to], 'x');
  return line && clipAxis(box, line, 'y');
}

function clipAxis(box: Box, line: Segment, axis: 'x' | 'y'): Segment | undefined {
  const [from, to] = line;
  const min = box.min[axis];
  const max = box.max[axis];
  if (Math.max(from[axis], to[axis]) < min || Math.min(from[axis], to[axis]) > max) return;
  const pullIn = (end: GraphicsPoint): GraphicsPoint => {
    const edge = clamp(end[axis], min, max);
    return edge === end[axis] ? end : crossing(line, axis, edge);
  };
  return [pullIn(from), pullIn(to)];
}

/** Where a line crosses an edge. It stays accurate when one end is very far away. */
function crossing([from, to]: Segment, axis: 'x' | 'y', edge: number): GraphicsPoint {
  const other = axis === 'x' ? 'y' : 'x';
  // Halves cannot overflow, and a weight of its own for each end avoids the loss in `1 - t`.
  const length = to[axis] / 2 - from[axis] / 2;
  const fromWeight = (to[axis] / 2 - edge / 2) / length;
  const toWeight = (edge / 2 - from[axis] / 2) / length;
  const value = clamp(
    from[other] * fromWeight + to[other] * toWeight,
    Math.min(from[other], to[other]),
    Math.max(from[other], to[other]),
  );
  return axis === 'x' ? { x: edge, y: value } : { x: value, y: edge };
}

/** Points joined by lines. It is closed if it ends where it starts. */
export type Polyline = readonly GraphicsPoint[];

export function isSamePoint(a: GraphicsPoint, b: GraphicsPoint): boolean {
  return a.x === b.x && a.y === b.y;
}

export function distance(from: GraphicsPoint, to: GraphicsPoint): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** The point that is this share of the way along a line. */
export function between(from: GraphicsPoint, to: GraphicsPoint, share: number): GraphicsPoint {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function boxAround(points: Iterable<GraphicsPoint>): Box {
  const min = { x: Infinity, y: Infinity };
  const max = { x: -Infinity, y: -Infinity };
  for (const { x, y } of points) {
    min.x = Math.min(min.x, x);
    min.y = Math.min(min.y, y);
    max.x = Math.max(max.x, x);
    max.y = Math.max(max.y, y);
  }
  return { min, max };
}

export function cornersOf({ min, max }: Box): GraphicsPoint[] {
  return [min, { x: max.x, y: min.y }, max, { x: min.x, y: max.y }];
}

export function widen({ min, max }: Box, by: number): Box {
  return { min: { x: min.x - by, y: min.y - by }, max: { x: max.x + by, y: max.y + by } };
}

/** What two boxes share, which {@link isEmpty} if they do not overlap. */
export function intersect(a: Box, b: Box): Box {
  return {
    min: { x: Math.max(a.min.x, b.min.x), y: Math.max(a.min.y, b.min.y) },
    max: { x: Math.min(a.max.x, b.max.x), y: Math.min(a.max.y, b.max.y) },
  };
}

export function isEmpty({ min, max }: Box): boolean {
  return !(min.x < max.x && min.y < max.y);
}

export function encloses(outer: Box, inner: Box): boolean {
  return contains(outer, inner.min) && contains(outer, inner.max);
}

/** The box that an outline goes round, if it is one upright rectangle. */
export function asRectangle(outlines: readonly Polyline[]): Box | undefined {
  const [ring] = outlines;
  if (!ring || outlines.length > 1) return undefined;
  const box = boxAround(ring);
  // No other outline takes up all of its box.
  const full = (box.max.x - box.min.x) * (box.max.y - box.min.y);
  return Math.abs(Math.abs(signedArea(ring)) - full) <= full * 1e-9 ? box : undefined;
}

/** It is positive if the outline turns from the x axis towards the y axis. */
function signedArea(ring: Polyline): number {
  const [origin] = ring as [GraphicsPoint];
  let twice = 0;
  ring.forEach((to, i) => {
    const from = ring.at(i - 1)!;
    twice += (from.x - origin.x) * (to.y - origin.y) - (to.x - origin.x) * (from.y - origin.y);
  });
  return twice / 2;
}

/** The parts of a polyline that lie in a box. */
export function clipPolyline(box: Box, points: Polyline): Polyline[] {
  if (points.every((point) => contains(box, point))) return [points];
  const parts: GraphicsPoint[][] = [];
  for (let i = 1; i < points.length; i++) {
    const line = clipLine(box, points[i - 1]!, points[i]!);
    if (!line) continue;
    const part = parts.at(-1);
    if (part && isSamePoint(part.at(-1)!, line[0])) part.push(line[1]);
    else parts.push([...line]);
  }
  return parts;
}

/** Whether a closed outline goes round once, with no dent or crossing. */
export function isConvex(ring: Polyline): boolean {
  let [signed, whole] = [0, 0];
  const headings = ring.slice(1).map(({ x, y }, i) => Math.atan2(y - ring[i]!.y, x - ring[i]!.x));
  headings.forEach((heading, i) => {
    const change = heading - headings.at(i - 1)!;
    const turn = Math.atan2(Math.sin(change), Math.cos(change));
    signed += turn;
    whole += Math.abs(turn);
  });
  return whole < 2 * Math.PI + 1e-6 && Math.abs(signed) > Math.PI;
}

/** The closed outline of the part of an area that lies in a box, by Sutherland and Hodgman's method. */
export function clipOutline(box: Box, outline: Polyline): Polyline {
  let ring = outline;
  for (const axis of ['x', 'y'] as const) {
    const [min, max] = [box.min[axis], box.max[axis]];
    ring = keepSide(
      ring,
      (point) => point[axis] >= min,
      (line) => crossing(line, axis, min),
    );
    ring = keepSide(
      ring,
      (point) => point[axis] <= max,
      (line) => crossing(line, axis, max),
    );
  }
  return closeRing(ring);
}

/** Rounding may put a point this far outside an edge that it lies on. */
const ON_EDGE = 1e-6;

/** The closed outline of the part of an area that lies in a closed, convex one. */
export function clipToConvex(convex: Polyline, outline: Polyline): Polyline {
  const sense = signedArea(convex) < 0 ? -1 : 1;
  let ring = clipOutline(widen(boxAround(convex), ON_EDGE), outline);
  for (let i = 1; i < convex.length; i++) {
    const [start, end] = [convex[i - 1]!, convex[i]!];
    const scale = sense / distance(start, end);
    const depth = ({ x, y }: GraphicsPoint): number =>
      ((end.x - start.x) * (y - start.y) - (end.y - start.y) * (x - start.x)) * scale + ON_EDGE;
    ring = keepSide(
      ring,
      (point) => depth(point) >= 0,
      ([from, to]) => between(from, to, depth(from) / (depth(from) - depth(to))),
    );
  }
  return closeRing(ring);
}

function keepSide(
  ring: Polyline,
  isKept: (point: GraphicsPoint) => boolean,
  crossingOf: (line: Segment) => GraphicsPoint,
): Polyline {
  if (ring.every(isKept)) return ring;
  const kept: GraphicsPoint[] = [];
  ring.forEach((to, i) => {
    const from = ring.at(i - 1)!;
    if (isKept(from) !== isKept(to)) kept.push(crossingOf([from, to]));
    if (isKept(to)) kept.push(to);
  });
  return kept;
}

function closeRing(ring: Polyline): Polyline {
  const [first] = ring;
  return first && !isSamePoint(first, ring.at(-1)!) ? [...ring, first] : ring;
}
