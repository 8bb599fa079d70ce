// Whether rings make a polygon that a GIS takes as valid. Everything here is in counts.
import type { DigitizerPoint as Point } from '../map/units.js';
import {
  between,
  contains,
  distance,
  distanceTo,
  type Segment,
  segmentsOf,
  sideOf,
  withoutRepeats,
} from './plane.js';
import { SegmentIndex } from './segment-index.js';

/** A layer's coordinates are rounded, so things that are closer than this may touch or cross in it. */
export const TOUCH = 0.01;
/** A ring that is no wider than this is a line, as far as the tablet can tell. */
const LEAST_WIDTH = 1;
const CELL_SIZE = 16;

export interface Flaw {
  /** As in "the outline crosses itself". */
  description: string;
  place: Point;
}

interface Edge extends Segment {
  ring: number;
}

/** Two rings that meet at one place. */
interface Touch {
  place: Point;
  rings: number[];
}

const nameOf = (ring: number): string => (ring === 0 ? 'the outline' : `hole ${ring}`);

export const isOn = (edge: Segment, point: Point): boolean => distanceTo(edge, point) < TOUCH;

function isFlat(ring: readonly Point[]): boolean {
  const from = ring[0]!;
  const to = ring.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const limit = (LEAST_WIDTH / 2) * distance(from, to);
  return ring.every((vertex) => Math.abs(sideOf({ from, to }, vertex)) <= limit);
}

/** The ends of either segment that lie on the other. */
const touchesOf = (a: Segment, b: Segment): Point[] => [
  ...[a.from, a.to].filter((end) => isOn(b, end)),
  ...[b.from, b.to].filter((end) => isOn(a, end)),
];

/** Where two segments pass through each other, rather than touch. */
export function crossingOf(a: Segment, b: Segment): Point | undefined {
  const [start, end] = [sideOf(b, a.from), sideOf(b, a.to)];
  const crosses = start * end < 0 && sideOf(a, b.from) * sideOf(a, b.to) < 0;
  if (!crosses || touchesOf(a, b).length > 0) return undefined;
  return between(a.from, a.to, start / (start - end));
}

function meetingsOf(a: Edge, b: Edge): Point[] {
  const crossing = crossingOf(a, b);
  // Neighbours in a ring always share one vertex.
  const joint = a.to === b.from ? a.to : a.from === b.to ? a.from : undefined;
  return crossing ? [crossing] : touchesOf(a, b).filter((place) => place !== joint);
}

/** Rings that touch each other in a circle shut off the ground between them. */
function findCut(touches: readonly Touch[], ringCount: number): Flaw | undefined {
  const ringsByPlace = new Map<Point, number[]>();
  for (const { place, rings } of touches) {
    const key = touches.find((other) => distance(other.place, place) <= TOUCH)!.place;
    ringsByPlace.set(key, [...new Set([...(ringsByPlace.get(key) ?? []), ...rings])]);
  }
  let groups = Array.from({ length: ringCount }, (_, ring) => ring);
  for (const [place, rings] of ringsByPlace) {
    const joined = new Set(rings.map((ring) => groups[ring]));
    if (joined.size < rings.length) return { description: 'its holes cut it in two', place };
    const merged = groups[rings[0]!]!;
    groups = groups.map((group) => (joined.has(group) ? merged : group));
  }
  return undefined;
}

/** A ring may not meet itself. Two rings may touch at one place, and cannot cross at only one. */
function findCrossing(rings: readonly (readonly Point[])[]): Flaw | undefined {
  const index = new SegmentIndex<Edge>(CELL_SIZE);
  const touches = new Map<string, Touch>();
  const edges = rings.flatMap((path, ring) =>
    segmentsOf(path, true).map((it) => ({ ...it, ring })),
  );
  for (const edge of edges) {
    for (const other of index.near(edge, TOUCH)) {
      for (const place of meetingsOf(edge, other)) {
        const isOwn = other.ring === edge.ring;
        const description = `${nameOf(edge.ring)} crosses ${isOwn ? 'itself' : nameOf(other.ring)}`;
        const first = touches.get(description) ?? { place, rings: [edge.ring, other.ring] };
        if (isOwn || distance(first.place, place) > TOUCH) return { description, place };
        touches.set(description, first);
      }
    }
    index.add(edge);
  }
  return findCut(Array.from(touches.values()), rings.length);
}

/** For rings that do not cross. One of any three vertices may be where they touch. */
function liesIn(outer: readonly Point[], inner: readonly Point[]): boolean {
  return inner.slice(0, 3).filter((vertex) => contains(outer, vertex)).length >= 2;
}

function findStrayHole(rings: readonly (readonly Point[])[]): Flaw | undefined {
  for (const [i, hole] of rings.entries()) {
    if (i === 0) continue;
    const flaw = (state: string): Flaw => ({ description: `hole ${i} ${state}`, place: hole[0]! });
    if (!liesIn(rings[0]!, hole)) return flaw('lies outside the outline');
    const around = rings.findIndex((other, j) => j > 0 && j !== i && liesIn(other, hole));
    if (around > 0) return flaw(`lies inside hole ${around}`);
  }
  return undefined;
}

/** The first thing wrong with an outline and its holes, none of which repeats a vertex at once. */
export function findFlaw(rings: readonly (readonly Point[])[]): Flaw | undefined {
  const flat = rings.findIndex(isFlat);
  if (flat >= 0) return { description: `${nameOf(flat)} has no area`, place: rings[flat]![0]! };
  return findCrossing(rings) ?? findStrayHole(rings);
}

/**
 * A hand that pauses while streaming ties small knots. This undoes each by leaving out vertices that
 * are within `size` of the crossing, and of the edge that replaces them. A ring with a larger fault is
 * given back as it is.
 */
export function untie<Vertex extends Point>(ring: Vertex[], size: number): Vertex[] {
  for (let rest = ring; rest.length >= 3;) {
    const flaw = findFlaw([rest]);
    if (!flaw) return rest;
    const costs = rest.map((vertex, i, all) => {
      const edge = { from: all.at(i - 1)!, to: all[(i + 1) % all.length]! };
      return distance(vertex, flaw.place) <= size ? distanceTo(edge, vertex) : Infinity;
    });
    const least = costs.reduce((a, b) => Math.min(a, b));
    if (least > size) break;
    rest = withoutRepeats(rest.toSpliced(costs.indexOf(least), 1), true);
  }
  return ring;
}

/** Leaves out each vertex at which a ring turns straight back along itself. */
export function withoutSpikes<Vertex extends Point>(ring: Vertex[]): Vertex[] {
  for (let rest = ring; ;) {
    const tip = rest.findIndex((vertex, i, all) => {
      const [before, after] = [all.at(i - 1)!, all[(i + 1) % all.length]!];
      return isOn({ from: before, to: vertex }, after) || isOn({ from: vertex, to: after }, before);
    });
    if (tip < 0) return rest;
    rest = withoutRepeats(rest.toSpliced(tip, 1), true);
  }
}
