import { checkChoice, optionsOf, type Problem, type WireEvent } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import type { DigitizerPoint } from '../map/units.js';
import { ClickReader, type TracingButtons } from './buttons.js';

/** The kinds of feature. */
export type FeatureGeometry = 'point' | 'line' | 'polygon';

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

const MIN_VERTICES = { point: 1, line: 2, polygon: 3 };

const isSame = (a: DigitizerPoint, b: DigitizerPoint | undefined): boolean =>
  a.x === b?.x && a.y === b.y;

const tooFew = (message: string): Problem => ({
  type: 'problem',
  code: 'too-few-vertices',
  message,
});

/**
 * Makes features from samples: one button adds a vertex, another ends the feature, and a third takes
 * the last vertex back. Where the cursor is for those two does not matter.
 *
 * @example
 * const builder = new FeatureBuilder(dgt, { geometry: 'polygon' });
 * for await (const event of digitizer) console.log(builder.handle(event));
 */
export class FeatureBuilder {
  readonly #geometry: FeatureGeometry;
  readonly #clicks: ClickReader;
  #vertices: DigitizerPoint[] = [];

  constructor(dgt: Dgt, options?: FeatureBuilderOptions) {
    const { geometry = 'line', buttons } = optionsOf(options);
    this.#geometry = checkChoice(
      'geometry',
      geometry,
      ['point', 'line', 'polygon'],
      'invalid-option',
    );
    this.#clicks = new ClickReader(dgt, buttons);
  }

  /** Those of the feature being traced. */
  get vertices(): DigitizerPoint[] {
    return this.#vertices.map((vertex) => ({ ...vertex }));
  }

  /**
   * Takes any event, and returns the feature that it ends. One with too few vertices gives a
   * `too-few-vertices` problem instead, and stays open. An undo with no vertex gives one too, and a
   * button with no job gives `unused-button`.
   */
  handle(event: WireEvent): (TracedFeature | Problem)[] {
    const click = this.#clicks.read(event);
    if (!click) return [];
    switch (click.action) {
      case 'add':
        this.#vertices.push({ x: click.x, y: click.y });
        return this.#geometry === 'point' ? this.#finish() : [];
      case 'undo':
        if (this.#vertices.pop()) return [];
        return [tooFew('there is no vertex to take back; a finished feature stays')];
      case 'end':
        return this.#finish();
      case undefined: {
        const message = `button ${click.button} does nothing; ${this.#clicks.legend}`;
        return [{ type: 'problem', code: 'unused-button', message }];
      }
    }
  }

  /** Ends the feature being traced, or drops it with a problem if it has too few vertices. */
  end(): (TracedFeature | Problem)[] {
    const events = this.#finish();
    this.#vertices = [];
    return events;
  }

  #finish(): (TracedFeature | Problem)[] {
    if (this.#vertices.length === 0) return [];
    const geometry = this.#geometry;
    const vertices = this.#vertices.filter((vertex, i, all) => !isSame(vertex, all[i - 1]));
    const isClosed = vertices.length > 1 && isSame(vertices[0]!, vertices.at(-1));
    if (geometry === 'polygon' && isClosed) vertices.pop();
    if (vertices.length < MIN_VERTICES[geometry]) {
      const places = vertices.map(({ x, y }) => `${x}, ${y}`).join(' and ');
      const message = `a ${geometry} needs ${MIN_VERTICES[geometry]} vertices, and this one has only ${places} (in counts)`;
      return [tooFew(message)];
    }
    this.#vertices = [];
    return [{ type: 'feature', geometry, vertices }];
  }
}
