// Moves the vertices of a new feature onto the features that a layer already has.
import {
  between,
  distance,
  distanceTo,
  type Segment,
  segmentsOf,
  shareAlong,
} from '../geometry/plane.js';
import { route } from '../geometry/route.js';
import { SegmentIndex } from '../geometry/segment-index.js';
import { isOn, TOUCH, withoutSpikes } from '../geometry/validity.js';
import type { DigitizerPoint } from '../map/units.js';

/**
 * `x` and `y` are counts, in which distances are measured. `place` is in the layer's units, and is
 * what neighbours share: counts would not give the same digits under another day's registration.
 */
export interface Vertex extends DigitizerPoint {
  place: DigitizerPoint;
  /** The edge that it was moved onto, between that edge's ends. */
  edge?: Segment<Vertex>;
}

export const vertexAt = ({ x, y }: DigitizerPoint, place: DigitizerPoint): Vertex => ({
  x,
  y,
  place,
});

type Edge = Segment<Vertex>;

const keyOf = ({ place }: Vertex): string => `${place.x} ${place.y}`;

const endsOf = (edges: readonly Edge[]): Vertex[] =>
  edges.map(({ from }) => from).concat(edges.map(({ to }) => to));

export class Snapper {
  readonly #reach: number;
  readonly #index: SegmentIndex<Edge>;

  /** `reach` is in counts. */
  constructor(reach: number) {
    this.#reach = reach;
    this.#index = new SegmentIndex(Math.max(reach, 1));
  }

  /** Makes paths something to snap to. Returns a function that undoes this. */
  add(paths: readonly Vertex[][], areRings: boolean): () => void {
    // A point is an edge from itself to itself.
    const edges = paths.flatMap((path) => segmentsOf(path, areRings || path.length === 1));
    for (const edge of edges) this.#index.add(edge);
    return () => {
      for (const edge of edges) this.#index.delete(edge);
    };
  }

  /** The nearest old vertex within reach, or else the nearest place on an old edge, or else itself. */
  snap(vertex: Vertex): Vertex {
    const edges = this.#index.around(vertex, this.#reach);
    const corner = this.#nearest(endsOf(edges), (end) => distance(vertex, end));
    if (corner) return vertexAt(corner, corner.place);
    const edge = this.#nearest(edges, (it) => distanceTo(it, vertex));
    if (!edge) return vertex;
    const { from, to } = edge;
    const share = shareAlong(edge, vertex);
    // Not rounded, or it would leave the edge.
    return { ...between(from, to, share), place: between(from.place, to.place, share), edge };
  }

  /**
   * Where a path runs along old edges, gives it their vertices too, so that the two leave no sliver
   * between them. `slack` is how much further off a thinned path may be than the hand was.
   */
  follow(path: readonly Vertex[], isRing: boolean, slack: number): Vertex[] {
    const reach = this.#reach + slack;
    const routed = segmentsOf(path, isRing).flatMap((edge) => [
      edge.from,
      ...this.#route(edge, reach),
    ]);
    const followed = isRing ? withoutSpikes(routed) : [...routed, path.at(-1)!];
    // Streaming leaves many vertices along an old edge, and no digits put one exactly on it.
    return slack > 0 ? followed.filter((_, i) => !isMidway(followed, i, isRing)) : followed;
  }

  #route(edge: Edge, reach: number): Vertex[] {
    const ends = endsOf(this.#index.near(edge, reach)).filter(
      (it) => distanceTo(edge, it) <= reach,
    );
    const corners = new Map(ends.map((end) => [keyOf(end), vertexAt(end, end.place)]));
    for (const end of [edge.from, edge.to]) corners.delete(keyOf(end));
    if (corners.size === 0) return [];
    return route(edge, Array.from(corners.values()), (at) =>
      this.#index.around(at, TOUCH).filter((old) => isOn(old, at)),
    );
  }

  #nearest<Item>(items: readonly Item[], distanceOf: (item: Item) => number): Item | undefined {
    let nearest: Item | undefined;
    let least = this.#reach;
    for (const item of items) {
      const away = distanceOf(item);
      if (away <= least) [nearest, least] = [item, away];
    }
    return nearest;
  }
}

/** Whether a vertex and both its neighbours lie on one old edge, so that it adds nothing. */
function isMidway(path: readonly Vertex[], i: number, isRing: boolean): boolean {
  const { edge } = path[i]!;
  const neighbours = [i - 1, i + 1].map((at) => (isRing ? path.at(at % path.length) : path[at]));
  return !!edge && neighbours.every((it) => it !== undefined && isOn(edge, it));
}
