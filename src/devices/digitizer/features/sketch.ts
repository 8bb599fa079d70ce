// The feature that is being traced, in counts.
import { checkChoice, type Problem, type WireEvent } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { distance, isSame, thin, withoutRepeats } from '../geometry/plane.js';
import { findFlaw } from '../geometry/validity.js';
import { countsPerMillimeter, type DigitizerPoint } from '../map/units.js';
import { type Click, ClickReader, type TracingButtons } from './buttons.js';

/** The kinds of feature. */
export type FeatureGeometry = 'point' | 'line' | 'polygon';

/** A polygon's outline and then its holes, or the one path of a line or a point. */
export type Paths<Vertex = DigitizerPoint> = Vertex[][];

export type SketchEvent = Problem | { type: 'finished'; paths: Paths } | { type: 'empty-undo' };

export interface SketchOptions {
  geometry: FeatureGeometry;
  buttons: TracingButtons | undefined;
  /** Whether a polygon can have holes, and so a fourth button has a job. */
  hasHoles?: boolean;
  /** In millimetres, or 0 for none. */
  snap?: number;
  stream?: number;
}

export const MIN_VERTICES = { point: 1, line: 2, polygon: 3 };
/** A ring's last click is meant for its first vertex when it is within this many millimetres. */
const CLOSING_DISTANCE = 0.5;

export const tooFew = (message: string): Problem => ({
  type: 'problem',
  code: 'too-few-vertices',
  message,
});

/** Says what is wrong with a polygon, if anything is. `describe` words a place that is in counts. */
export function polygonProblems(
  rings: Paths,
  name: string,
  describe: (place: DigitizerPoint) => string,
): Problem[] {
  const flaw = findFlaw(rings);
  if (!flaw) return [];
  const message = `${name} is not valid: ${flaw.description}, at ${describe(flaw.place)}`;
  return [{ type: 'problem', code: 'invalid-polygon', message }];
}

export class Sketch {
  readonly geometry: FeatureGeometry;
  readonly clicks: ClickReader;
  /** In counts, as are the next two. A ring's places that are this close are meant as one. */
  readonly closingDistance: number;
  readonly #snap: number;
  readonly #stream: number;
  /** The rings that the hole button has ended. */
  #rings: Paths = [];
  #path: DigitizerPoint[] = [];
  /** While streaming, every place since the button went down. */
  #stroke: DigitizerPoint[] = [];

  constructor(dgt: Dgt, { geometry, buttons, hasHoles, snap = 0, stream = 0 }: SketchOptions) {
    this.geometry = checkChoice(
      'geometry',
      geometry,
      ['point', 'line', 'polygon'],
      'invalid-option',
    );
    this.clicks = new ClickReader(dgt, buttons, hasHoles && geometry === 'polygon');
    const millimeter = countsPerMillimeter(dgt);
    this.#snap = snap * millimeter;
    this.#stream = stream * millimeter;
    this.closingDistance = Math.max(CLOSING_DISTANCE, snap) * millimeter;
  }

  /** The vertices of the line or the ring that is open. */
  get path(): readonly DigitizerPoint[] {
    return this.#path;
  }

  get isEmpty(): boolean {
    return this.#rings.length + this.#path.length + this.#stroke.length === 0;
  }

  handle(event: WireEvent): SketchEvent[] {
    const click = this.clicks.read(event);
    if (this.#stroke.length > 0 && event.type === 'sample') {
      if (this.clicks.isAddHeld && (!click || click.action === 'add')) {
        const place = { x: event.x, y: event.y };
        if (!isSame(place, this.#stroke.at(-1))) this.#stroke.push(place);
        return [];
      }
      this.#endStroke();
    }
    return click ? this.#obey(click) : [];
  }

  /** Ends the feature as it stands. A path with too few vertices is dropped, with a problem. */
  end(): SketchEvent[] {
    this.#endStroke();
    const problems = this.#endPath();
    this.#path = [];
    return [...problems, ...this.#finish()];
  }

  #obey({ x, y, action, button }: Click): SketchEvent[] {
    switch (action) {
      case 'add':
        (this.#stream > 0 ? this.#stroke : this.#path).push({ x, y });
        return this.geometry === 'point' ? this.end() : [];
      case 'undo':
        return this.#undo();
      case 'hole':
        if (this.isEmpty) return [tooFew('trace the outline first, and then its holes')];
        return this.#endPath();
      case 'end': {
        const problems = this.#endPath();
        return problems.length > 0 ? problems : this.#finish();
      }
      case undefined: {
        const message = `button ${button} does nothing; ${this.clicks.legend}`;
        return [{ type: 'problem', code: 'unused-button', message }];
      }
    }
  }

  #undo(): SketchEvent[] {
    if (this.isEmpty) return [{ type: 'empty-undo' }];
    // Before a hole's first vertex, it is the press of the hole button that is taken back.
    if (!this.#path.pop()) this.#path = this.#rings.pop()!;
    return [];
  }

  #endStroke(): void {
    const [first] = this.#stroke;
    if (!first) return;
    // A hand that only trembles has clicked.
    const isClick = this.#stroke.every((place) => distance(first, place) <= this.#stream);
    this.#path = this.#path.concat(isClick ? first : thin(this.#stroke, this.#stream));
    this.#stroke = [];
  }

  /** Moves the open path to the ended ones, or leaves it open and says why. */
  #endPath(): Problem[] {
    if (this.#path.length === 0) return [];
    const { geometry } = this;
    const path = this.#closed(withoutRepeats(this.#path, geometry === 'polygon'));
    if (path.length < MIN_VERTICES[geometry]) {
      const name = this.#rings.length > 0 ? 'hole' : geometry;
      const places = path.map(({ x, y }) => `${x}, ${y}`).join(' and ');
      const message = `a ${name} needs ${MIN_VERTICES[geometry]} vertices, and this one has only ${places} (in counts)`;
      return [tooFew(message)];
    }
    this.#rings.push(path);
    this.#path = [];
    return [];
  }

  /** A ring loses the clicks that close it. A line that ends within snapping reach ends at its start. */
  #closed(path: DigitizerPoint[]): DigitizerPoint[] {
    const isRing = this.geometry === 'polygon';
    const reach = isRing ? this.closingDistance : this.#snap;
    const first = path[0]!;
    const open = path.slice(0, path.findLastIndex((it) => distance(first, it) > reach) + 1);
    // What would be left of a very small or narrow figure is no ring, so its clicks were vertices.
    if (open.length === path.length || open.length < MIN_VERTICES.polygon) return path;
    return isRing ? open : [...open, { ...first }];
  }

  #finish(): SketchEvent[] {
    return this.#rings.length > 0 ? [{ type: 'finished', paths: this.#rings.splice(0) }] : [];
  }
}
