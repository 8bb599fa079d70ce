import { invalid, optionsOf, type Problem, type WireEvent } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { Coverage } from '../geometry/coverage.js';
import { lengthOf, signedArea, withoutRepeats } from '../geometry/plane.js';
import { findFlaw, untie } from '../geometry/validity.js';
import { isSameName } from '../layer/file.js';
import { type OpenLayer, openLayer } from '../layer/open.js';
import { type Shape, toShape } from '../layer/shapes.js';
import { converterFrom, type LayerUnits } from '../layer/units.js';
import { countsPerMillimeter, type DigitizerPoint } from '../map/units.js';
import type { LayerButtons } from './buttons.js';
import {
  type FeatureGeometry,
  MIN_VERTICES,
  type Paths,
  polygonProblems,
  Sketch,
  type SketchEvent,
  tooFew,
} from './sketch.js';
import { Snapper, type Vertex, vertexAt } from './snap.js';

/** Options for {@link LayerTracer}. */
export interface LayerTracerOptions {
  /** What is being traced. The default is `line`. */
  geometry?: FeatureGeometry;
  /** Which button does what. */
  buttons?: LayerButtons;
  /** The default is that of `existing`, or else `geojson`. */
  format?: 'csv' | 'jsonl' | 'geojson';
  /** The default is `counts`. */
  units?: LayerUnits;
  /** Labels GeoJSON: a code such as `EPSG:32632`, an OGC URN, a PROJ string or WKT. */
  crs?: string;
  /** The content of a layer to go on with. An empty one begins a layer that records its units. */
  existing?: Uint8Array | string;
  /** Moves a vertex onto a vertex or an edge that is within this many millimetres on the sheet. */
  snap?: number;
  /** Traces while the button is held, and thins the path to within this many millimetres. */
  stream?: number;
  /** The names of the properties that each feature has beside its `id`. */
  fields?: readonly string[];
}

/** A feature was finished, and is now in the layer. */
export interface FeatureAdded {
  type: 'feature-added';
  /** Its `id` in the layer. */
  id: number;
  /** A polygon's outline and then its holes, or the one path of a line or a point, in the layer's units. */
  paths: DigitizerPoint[][];
  /** The length of a line, or of all the rings of a polygon, in the layer's units. */
  length: number;
  /** The area of a polygon less its holes, in the layer's units. It is 0 for the other kinds. */
  area: number;
}

/** The last feature was taken back. The next one gets its id. */
export interface FeatureRemoved {
  type: 'feature-removed';
  /** The `id` that it had. */
  id: number;
}

type Change = FeatureAdded | FeatureRemoved | Problem;

interface Feature {
  shape: Shape;
  values: Map<string, string | null>;
}

function checkDistance(name: string, value: number | undefined): number {
  if (value === undefined || (Number.isFinite(value) && value > 0)) return value ?? 0;
  throw invalid(name, value, 'a number of millimetres above 0', 'invalid-option');
}

function checkFields(fields: readonly string[]): string[] {
  const taken = ['', 'id', 'WKT'];
  const isNew = (name: unknown): boolean =>
    typeof name === 'string' && !taken.some((it) => isSameName(it, name)) && taken.push(name) > 0;
  if (Array.isArray(fields) && fields.every(isNew)) return taken.slice(3);
  const given = Array.isArray(fields) ? fields.join(',') : fields;
  throw invalid('fields', given, 'different names, other than id and WKT', 'invalid-option');
}

/**
 * Traces a whole layer from samples: features with holes and properties, snapped to each other and to
 * those of an earlier day. It does no I/O: save `text` whenever a call returns a change.
 *
 * @example
 * const existing = await readFile('parcels.geojson');
 * const tracer = new LayerTracer(dgt, { geometry: 'polygon', units: registration, existing, snap: 1 });
 * for await (const event of digitizer) {
 *   if (tracer.handle(event).length > 0) await save(tracer.text);
 * }
 */
export class LayerTracer {
  /** A `doubtful-layer` for each doubt about `existing`. Show these before tracing starts. */
  readonly problems: readonly Problem[];
  readonly #sketch: Sketch;
  readonly #layer: OpenLayer;
  readonly #fields: readonly string[];
  readonly #snapper: Snapper | undefined;
  /** Present when polygons are snapped, and so are meant to fit together. */
  readonly #coverage: Coverage | undefined;
  /** The tolerance of streaming, in counts. */
  readonly #slack: number;
  readonly #features: Feature[] = [];
  readonly #rows: string[] = [];
  /** What the layer has warned of since the last call. */
  readonly #doubts: Problem[] = [];
  /** Present while the last feature can be taken back. */
  #last: { isAsked: boolean; forget: () => void } | undefined;

  /**
   * @throws with the code `invalid-layer` if `existing` cannot be read, or is in other units, another
   * CRS or another geometry.
   */
  constructor(dgt: Dgt, options?: LayerTracerOptions) {
    const given = optionsOf(options);
    const { geometry = 'line', buttons, format, units = 'counts', crs, existing } = given;
    const [snap, stream] = [
      checkDistance('snap', given.snap),
      checkDistance('stream', given.stream),
    ];
    if (stream > 0 && geometry === 'point')
      throw invalid('stream', stream, 'left out for points', 'invalid-option');
    this.#sketch = new Sketch(dgt, { geometry, buttons, hasHoles: true, snap, stream });
    const fields = (this.#fields = checkFields(given.fields ?? []));
    const kind = { existing, format, rows: geometry, crs, fields };
    this.#layer = openLayer(dgt, kind, units, (message) => {
      this.#doubts.push({ type: 'problem', code: 'doubtful-layer', message });
    });
    this.problems = this.#doubts.splice(0);
    this.#slack = stream * countsPerMillimeter(dgt);
    if (snap === 0) return;
    const reach = snap * countsPerMillimeter(dgt);
    this.#snapper = new Snapper(reach);
    if (geometry === 'polygon') this.#coverage = new Coverage(reach);
    const toCounts = converterFrom(units, dgt);
    const toVertex = (place: DigitizerPoint): Vertex => vertexAt(toCounts(place), place);
    for (const { id, paths } of this.#layer.features) {
      const vertices = paths.map((path) =>
        withoutRepeats(path.map(toVertex), geometry === 'polygon'),
      );
      if (vertices.some(({ length }) => length > 0)) this.#remember(id, vertices);
    }
  }

  /** The whole layer, which is `head`, `rows` and `tail` joined. Save it as UTF-8. */
  get text(): string {
    return this.head + this.#rows.join('') + this.tail;
  }

  /** What comes before the new features, which includes those of `existing`. */
  get head(): string {
    return this.#layer.head;
  }

  /** The text of each new feature. */
  get rows(): readonly string[] {
    return this.#rows;
  }

  /** What comes after the last feature. */
  get tail(): string {
    return this.#layer.tail;
  }

  /**
   * Takes any event, and returns what it changed. A polygon that is not valid is added all the same,
   * and followed by an `invalid-polygon` problem. With `snap`, one that overlaps a neighbour or leaves
   * a sliver beside it is followed by a `doubtful-border`. With no vertex to take back, two presses of the
   * undo button take back the last feature.
   */
  handle(event: WireEvent): (FeatureAdded | FeatureRemoved | Problem)[] {
    const events = this.#sketch.handle(event);
    if (this.#last && !this.#sketch.isEmpty) this.#last.isAsked = false;
    return events.flatMap((it) => this.#apply(it));
  }

  /** Adds the feature being traced as it stands, or drops it with a problem if it has too few vertices. */
  end(): (FeatureAdded | Problem)[] {
    return this.#sketch.end().flatMap((it) => this.#apply(it) as (FeatureAdded | Problem)[]);
  }

  /** Sets some of the `fields` of a feature that this tracer added. An empty text leaves one empty. */
  setProperties(id: number, properties: Readonly<Record<string, string>>): void {
    const index = id - this.#layer.lastId - 1;
    const feature = this.#features[index];
    if (!feature) throw invalid('id', id, 'that of a feature which this tracer added');
    const entries = Object.entries<unknown>(properties);
    for (const [name, value] of entries) {
      if (!feature.values.has(name)) throw invalid('a property', name, 'one of the fields option');
      if (typeof value !== 'string') throw invalid(`properties.${name}`, value, 'a string');
    }
    for (const [name] of entries) feature.values.set(name, properties[name]! || null);
    this.#writeRow(index);
  }

  /** Keeps the features so far from being taken back, as when their rows have been sent elsewhere. */
  settle(): void {
    this.#last = undefined;
  }

  #apply(event: SketchEvent): Change[] {
    if (event.type === 'problem') return [event];
    return event.type === 'finished' ? this.#add(event.paths) : [this.#takeBack()];
  }

  #add(counts: Paths): Change[] {
    const { geometry } = this.#sketch;
    const isPolygon = geometry === 'polygon';
    const id = this.#layer.lastId + this.#features.length + 1;
    const traced = counts.map((path) =>
      this.#untied(path.map((it) => vertexAt(it, this.#layer.place(it)))),
    );
    const snapped = this.#snapped(traced);
    const vertices = snapped ?? traced;
    const paths = vertices.map((path) => path.map(({ place }) => ({ ...place })));
    const values = new Map(this.#fields.map((name) => [name, null]));
    this.#writeRow(this.#features.push({ shape: toShape(geometry, paths), values }) - 1);

    const [outline = 0, ...holes] = isPolygon ? paths.map((it) => Math.abs(signedArea(it))) : [];
    const area = holes.reduce((rest, hole) => rest - hole, outline);
    const length = paths.reduce((sum, path) => sum + lengthOf(path, isPolygon), 0);
    const changes: Change[] = [{ type: 'feature-added', id, paths, length, area }];
    if (!snapped) {
      const message = `feature ${id} was not snapped, since it is so small that it would vanish`;
      changes.push({ type: 'problem', code: 'not-snapped', message });
    }
    if (isPolygon) changes.push(...this.#checkPolygon(id, vertices));
    this.#last = { isAsked: false, forget: this.#remember(id, vertices) };
    return [...changes, ...this.#doubts.splice(0)];
  }

  #checkPolygon(id: number, rings: Paths): Problem[] {
    const describe = (counts: DigitizerPoint): string => {
      const { x, y } = this.#layer.place(counts);
      return `${x}, ${y}`;
    };
    const problems = polygonProblems(rings, `feature ${id}`, describe);
    const misfit = problems.length === 0 && this.#coverage?.findMisfit(rings);
    if (!misfit) return problems;
    const message = `feature ${id} ${misfit.description}, at ${describe(misfit.place)}`;
    return [{ type: 'problem', code: 'doubtful-border', message }];
  }

  /** Makes a feature a neighbour of those to come. Returns a function that undoes this. */
  #remember(id: number | undefined, paths: Paths<Vertex>): () => void {
    const unsnap = this.#snapper?.add(paths, this.#sketch.geometry === 'polygon');
    const uncover = this.#coverage?.add(id === undefined ? 'a feature' : `feature ${id}`, paths);
    return () => {
      unsnap?.();
      uncover?.();
    };
  }

  /** Undefined if snapping would leave a path too few vertices. */
  #snapped(traced: Paths<Vertex>): Paths<Vertex> | undefined {
    const snapper = this.#snapper;
    if (!snapper) return traced;
    const { geometry } = this.#sketch;
    const isRing = geometry === 'polygon';
    const moved = traced.map((path) =>
      withoutRepeats(
        path.map((vertex) => snapper.snap(vertex)),
        isRing,
      ),
    );
    const isWhole = (paths: Paths): boolean =>
      paths.every(({ length }) => length >= MIN_VERTICES[geometry]);
    if (!isWhole(moved)) return undefined;
    const followed = moved.map((path) => this.#untied(snapper.follow(path, isRing, this.#slack)));
    // In a place narrower than the tolerance, an edge can pick up vertices of the far side.
    return isWhole(followed) && !(isRing && findFlaw(followed)) ? followed : moved;
  }

  #untied(path: Vertex[]): Vertex[] {
    const { geometry, closingDistance } = this.#sketch;
    return geometry === 'polygon' && this.#slack > 0 ? untie(path, closingDistance) : path;
  }

  #takeBack(): Change {
    const last = this.#last;
    if (!last) return tooFew('there is no vertex to take back; a finished feature stays');
    const id = this.#layer.lastId + this.#features.length;
    // One press too many, while taking back vertices, must not cost a feature.
    if (!last.isAsked) {
      last.isAsked = true;
      const { undo } = this.#sketch.clicks.buttons;
      return tooFew(
        `there is no vertex to take back; press ${undo} again to take back feature ${id}`,
      );
    }
    last.forget();
    this.#features.pop();
    this.#rows.pop();
    this.settle();
    return { type: 'feature-removed', id };
  }

  #writeRow(index: number): void {
    const { shape, values } = this.#features[index]!;
    const properties = { id: this.#layer.lastId + index + 1, ...Object.fromEntries(values) };
    this.#rows[index] = this.#layer.row(shape, properties, index);
  }
}
