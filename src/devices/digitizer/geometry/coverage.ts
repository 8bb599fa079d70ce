// Whether a new polygon fits against its neighbours. Everything here is in counts.
import type { DigitizerPoint as Point } from '../map/units.js';
import {
  between,
  contains,
  distance,
  nearestOn,
  type Segment,
  segmentsOf,
  signedArea,
} from './plane.js';
import { SegmentIndex } from './segment-index.js';
import { crossingOf, type Flaw, isOn, TOUCH } from './validity.js';

/** How far beside an edge the ground is looked at: clear of rounding, and finer than a tablet. */
const PROBE_DEPTH = 0.1;
/** A gap is a sliver if it is this many times as long as it is wide. */
const SLIVER_RATIO = 4;

type Rings = readonly (readonly Point[])[];

/** As a segment, it is the diagonal of its bounding box. */
interface Area extends Segment {
  name: string;
  rings: Rings;
}

interface Border extends Segment {
  area: Area;
}

function toArea(name: string, rings: Rings): Area {
  const corner = (pick: (a: number, b: number) => number): Point =>
    rings.flat().reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
  return { name, rings, from: corner(Math.min), to: corner(Math.max) };
}

function covers({ from, to, rings }: Area, place: Point): boolean {
  if (place.x < from.x || place.x > to.x || place.y < from.y || place.y > to.y) return false;
  return rings.filter((ring) => contains(ring, place)).length % 2 === 1;
}

/** A place just inside the middle of each edge of a ring, or else just outside it. */
function probesOf(ring: readonly Point[], isInside: boolean): Point[] {
  const depth = signedArea(ring) > 0 === isInside ? PROBE_DEPTH : -PROBE_DEPTH;
  return segmentsOf(ring, true).map(({ from, to }) => {
    const [middle, share] = [between(from, to, 0.5), depth / distance(from, to)];
    return { x: middle.x - (to.y - from.y) * share, y: middle.y + (to.x - from.x) * share };
  });
}

/** The polygons of a layer. */
export class Coverage {
  readonly #sliverWidth: number;
  readonly #areas: SegmentIndex<Area>;
  readonly #borders: SegmentIndex<Border>;

  /** `reach` is that of snapping. A bend that lies just beyond it is what leaves a sliver. */
  constructor(reach: number) {
    this.#sliverWidth = 2 * reach;
    this.#areas = new SegmentIndex(Math.max(reach, 1));
    this.#borders = new SegmentIndex(Math.max(reach, 1));
  }

  /** Returns a function that takes the polygon out again. */
  add(name: string, rings: Rings): () => void {
    const area = toArea(name, rings);
    const edges = rings.flatMap((ring) => segmentsOf(ring, true));
    const borders = edges.map(({ from, to }) => ({ from, to, area }));
    this.#areas.add(area);
    for (const border of borders) this.#borders.add(border);
    return () => {
      this.#areas.delete(area);
      for (const border of borders) this.#borders.delete(border);
    };
  }

  /** The first overlap or sliver that a valid polygon would make, as in "overlaps feature 3". */
  findMisfit(rings: Rings): Flaw | undefined {
    const own = toArea('', rings);
    const edges = rings.flatMap((ring) => segmentsOf(ring, true));
    return this.#findCrossing(edges) ?? this.#findOverlap(own) ?? this.#findSliver(own, edges);
  }

  #findCrossing(edges: readonly Segment[]): Flaw | undefined {
    for (const edge of edges) {
      for (const border of this.#borders.near(edge, TOUCH)) {
        const place = crossingOf(edge, border);
        if (place) return { description: `overlaps ${border.area.name}`, place };
      }
    }
    return undefined;
  }

  /** Where no borders cross, an overlap has the inner side of some edge in both polygons. */
  #findOverlap(own: Area): Flaw | undefined {
    const probes = own.rings.flatMap((ring, i) => probesOf(ring, i === 0));
    const middle = between(own.from, own.to, 0.5);
    const radius = distance(middle, own.to);
    for (const area of this.#areas.around(middle, radius)) {
      const isInBoth = (place: Point): boolean => covers(area, place) && covers(own, place);
      // Its first edge is enough to show a polygon that lies wholly inside the new one.
      const place = [...probes, ...probesOf(area.rings[0]!, true).slice(0, 1)].find(isInBoth);
      if (place) return { description: `overlaps ${area.name}`, place };
    }
    return undefined;
  }

  /** An edge that starts and ends on old borders, and between them runs close beside one. */
  #findSliver(own: Area, edges: readonly Segment[]): Flaw | undefined {
    const isOnBorder = (place: Point): boolean =>
      this.#borders.around(place, TOUCH).some((border) => isOn(border, place));
    for (const { from, to } of edges) {
      const place = between(from, to, 0.5);
      if (!isOnBorder(from) || !isOnBorder(to) || isOnBorder(place)) continue;
      const width = Math.min(this.#sliverWidth, distance(from, to) / SLIVER_RATIO);
      const beside = this.#borders.around(place, width).find((border) => {
        const across = nearestOn(border, place);
        // A narrow polygon lies close to the neighbour on its other side too.
        return distance(place, across) < width && !covers(own, between(place, across, 0.5));
      });
      if (beside) return { description: `leaves a narrow gap beside ${beside.area.name}`, place };
    }
    return undefined;
  }
}
