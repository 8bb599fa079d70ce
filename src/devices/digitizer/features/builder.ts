import { optionsOf, type Problem, type WireEvent } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import type { DigitizerPoint } from '../map/units.js';
import type { TracingButtons } from './buttons.js';
import {
  type FeatureGeometry,
  polygonProblems,
  Sketch,
  type SketchEvent,
  tooFew,
} from './sketch.js';

/** Something traced on a tablet. */
export interface TracedFeature {
  type: 'feature';
  /** Its kind. */
  geometry: FeatureGeometry;
  /** In counts, in the order traced. A polygon's first is not repeated at its end. */
  vertices: DigitizerPoint[];
}

/** Options for {@link FeatureBuilder}. */
export interface FeatureBuilderOptions {
  /** What is being traced. The default is `line`. A point needs no button to end it. */
  geometry?: FeatureGeometry;
  /** Which button does what. */
  buttons?: TracingButtons;
}

const inCounts = ({ x, y }: DigitizerPoint): string =>
  `${Math.round(x)}, ${Math.round(y)} (in counts)`;

/**
 * Makes features from samples: one button adds a vertex, another ends the feature, and a third takes
 * the last vertex back. Where the cursor is for those two does not matter. A last click within 0.5 mm
 * of a polygon's first closes it, and is no vertex. {@link LayerTracer} makes a whole layer.
 *
 * @example
 * const builder = new FeatureBuilder(dgt, { geometry: 'polygon' });
 * for await (const event of digitizer) console.log(builder.handle(event));
 */
export class FeatureBuilder {
  readonly #sketch: Sketch;

  constructor(dgt: Dgt, options?: FeatureBuilderOptions) {
    const { geometry = 'line', buttons } = optionsOf(options);
    this.#sketch = new Sketch(dgt, { geometry, buttons });
  }

  /** Those of the feature being traced. */
  get vertices(): DigitizerPoint[] {
    return this.#sketch.path.map((vertex) => ({ ...vertex }));
  }

  /**
   * Takes any event, and returns the feature that it ends. One with too few vertices gives a
   * `too-few-vertices` problem instead, and stays open. An undo with no vertex gives one too, and a
   * button with no job gives `unused-button`. A polygon that crosses itself or has no area is
   * followed by `invalid-polygon`.
   */
  handle(event: WireEvent): (TracedFeature | Problem)[] {
    return this.#sketch.handle(event).flatMap((it) => this.#report(it));
  }

  /** Ends the feature being traced, or drops it with a problem if it has too few vertices. */
  end(): (TracedFeature | Problem)[] {
    return this.#sketch.end().flatMap((it) => this.#report(it));
  }

  #report(event: SketchEvent): (TracedFeature | Problem)[] {
    if (event.type === 'problem') return [event];
    if (event.type === 'empty-undo')
      return [tooFew('there is no vertex to take back; a finished feature stays')];
    const { geometry } = this.#sketch;
    const { paths } = event;
    const problems = geometry === 'polygon' ? polygonProblems(paths, 'the polygon', inCounts) : [];
    return [{ type: 'feature', geometry, vertices: paths[0]! }, ...problems];
  }
}
