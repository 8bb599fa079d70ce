// The way from one end of a new edge to the other that keeps to old edges where it can.
import type { DigitizerPoint as Point } from '../map/units.js';
import { distance, type Segment, shareAlong } from './plane.js';

/** How many times dearer a step is across open ground than along an old edge. */
const OPEN_GROUND_COST = 100;
/** A step across open ground goes to either end, or to one of this many next stops. */
const STOPS_AHEAD = 8;
/** Less than this is rounding, and no reason to leave the straight way. */
const LEAST_GAIN = 1e-6;

interface Stop<P> {
  point: P;
  steps: { to: Stop<P>; cost: number }[];
  /** The cheapest way here that is known. */
  cost: number;
  before?: Stop<P>;
}

/** Bellman and Ford's method. The stops are nearly in order, so it takes only a few sweeps. */
function findCheapestWays<P>(stops: readonly Stop<P>[]): void {
  for (let hasImproved = true; hasImproved;) {
    hasImproved = false;
    for (const stop of stops) {
      for (const { to, cost } of stop.steps) {
        if (stop.cost + cost > to.cost - LEAST_GAIN) continue;
        to.cost = stop.cost + cost;
        to.before = stop;
        hasImproved = true;
      }
    }
  }
}

/**
 * Which of the `points` to pass between the ends of `edge`, in order. `tracksAt` gives the old edges
 * on which a point lies, so a corner in the middle of one joins it too.
 */
export function route<P extends Point>(
  edge: Segment<P>,
  points: readonly P[],
  tracksAt: (point: P) => readonly unknown[],
): P[] {
  const inOrder = points.toSorted((a, b) => shareAlong(edge, a) - shareAlong(edge, b));
  const stops = [edge.from, ...inOrder, edge.to].map((point, i): Stop<P> => ({
    point,
    steps: [],
    cost: i === 0 ? 0 : Infinity,
  }));
  const [start, end] = [stops[0]!, stops.at(-1)!];
  const join = (from: Stop<P>, to: Stop<P>, rate: number): void => {
    from.steps.push({ to, cost: distance(from.point, to.point) * rate });
  };
  const stopsByTrack = new Map<unknown, Stop<P>[]>();
  for (const [i, stop] of stops.entries()) {
    join(start, stop, OPEN_GROUND_COST);
    for (const to of [end, ...stops.slice(i + 1, i + 1 + STOPS_AHEAD)])
      join(stop, to, OPEN_GROUND_COST);
    for (const track of tracksAt(stop.point)) {
      const others = stopsByTrack.get(track) ?? [];
      for (const other of others) {
        join(other, stop, 1);
        join(stop, other, 1);
      }
      stopsByTrack.set(track, [...others, stop]);
    }
  }
  findCheapestWays(stops);
  const passed: P[] = [];
  for (let stop = end.before!; stop !== start; stop = stop.before!) passed.push(stop.point);
  return passed.reverse();
}
