// Lengths, areas and distances in a plane.
import type { DigitizerPoint as Point } from '../map/units.js';

export interface Segment<P extends Point = Point> {
  from: P;
  to: P;
}

export const isSame = (a: Point, b: Point | undefined): boolean => a.x === b?.x && a.y === b.y;

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The point that is this share of the way from one to the other. */
export function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** How far along a segment's line the foot of a point lies: 0 at its start, and 1 at its end. */
export function shareAlong({ from, to }: Segment, point: Point): number {
  const [x, y] = [to.x - from.x, to.y - from.y];
  return ((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y) || 0;
}

export function nearestOn(segment: Segment, point: Point): Point {
  return between(segment.from, segment.to, Math.min(Math.max(shareAlong(segment, point), 0), 1));
}

export const distanceTo = (segment: Segment, point: Point): number =>
  distance(point, nearestOn(segment, point));

/** Twice the area of the triangle that a point makes with a segment; positive on its left. */
export function sideOf({ from, to }: Segment, point: Point): number {
  return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
}

/** The segments of a path. A ring has one more, back to its start. */
export function segmentsOf<P extends Point>(path: readonly P[], isRing = false): Segment<P>[] {
  const starts = isRing ? path : path.slice(0, -1);
  return starts.map((from, i) => ({ from, to: path[(i + 1) % path.length]! }));
}

export function lengthOf(path: readonly Point[], isRing: boolean): number {
  return segmentsOf(path, isRing).reduce((sum, { from, to }) => sum + distance(from, to), 0);
}

/** Positive for an anticlockwise ring. Taken about a vertex, or UTM values would swamp the sum. */
export function signedArea(ring: readonly Point[]): number {
  return segmentsOf(ring).reduce((sum, segment) => sum + sideOf(segment, ring[0]!), 0) / 2;
}

export function contains(ring: readonly Point[], point: Point): boolean {
  const crossedToTheRight = ring.filter((to, i) => {
    const from = ring.at(i - 1)!;
    const endsAbove = to.y > point.y;
    return from.y > point.y !== endsAbove && sideOf({ from, to }, point) > 0 === endsAbove;
  });
  return crossedToTheRight.length % 2 === 1;
}

/** Leaves out each vertex that repeats the one before it. A ring's last comes before its first. */
export function withoutRepeats<P extends Point>(path: readonly P[], isRing = false): P[] {
  const kept = path.filter((vertex, i) => !isSame(vertex, path[i - 1]));
  if (isRing && kept.length > 1 && isSame(kept[0]!, kept.at(-1))) kept.pop();
  return kept;
}

/** Douglas and Peucker's method: keeps the ends, and enough to pass within `tolerance` of the rest. */
export function thin(path: readonly Point[], tolerance: number): Point[] {
  const kept = [path[0]!];
  const ends = path.length > 1 ? [path.length - 1] : [];
  for (let start = 0; ends.length > 0;) {
    const end = ends.at(-1)!;
    const chord = { from: path[start]!, to: path[end]! };
    let farthest = end;
    for (let i = start + 1, most = tolerance; i < end; i++) {
      const away = distanceTo(chord, path[i]!);
      if (away > most) [farthest, most] = [i, away];
    }
    if (farthest === end) {
      kept.push(chord.to);
      start = ends.pop()!;
    } else ends.push(farthest);
  }
  return kept;
}
