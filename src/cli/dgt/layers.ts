// The two kinds of layer that a job makes: a row for each sample, or one for each feature.
import type { Problem, Sample } from '../../core/index.js';
import {
  type FeatureAdded,
  type FeatureGeometry,
  type FeatureRemoved,
  type LayerTracer,
  type LayerWriter,
} from '../../devices/digitizer/index.js';
import { brief } from '../messages.js';
import type { KeptFile } from './kept-file.js';
import type { Questions } from './questions.js';

export interface Layer {
  readonly head: string;
  readonly tail: string;
  /** The rows of this run. */
  readonly count: number;
  take(sample: Sample): void;
  /** No more samples will come. */
  end(): void;
  /** The rows not yet given that will not change. With `isFinal`, none can be taken back from now. */
  takeRows(isFinal: boolean): string;
  /** Brings a file up to date. */
  keepIn(file: KeptFile): void;
}

export class SampleLayer implements Layer {
  readonly head: string;
  readonly tail: string;
  readonly #writer: LayerWriter;
  readonly #onlyPresses: boolean;
  readonly #isLive: boolean;
  #rows = '';
  #isSaved = false;

  constructor(writer: LayerWriter, onlyPresses: boolean, isLive: boolean) {
    ({ head: this.head, tail: this.tail } = writer);
    this.#writer = writer;
    this.#onlyPresses = onlyPresses;
    this.#isLive = isLive;
  }

  get count(): number {
    return this.#writer.count;
  }

  take(sample: Sample): void {
    if (sample.press || !this.#onlyPresses) this.#rows += this.#writer.row(sample);
  }

  end(): void {
    // Each sample is whole by itself.
  }

  takeRows(): string {
    const rows = this.#rows;
    this.#rows = '';
    return rows;
  }

  keepIn(file: KeptFile): void {
    if (!this.#isSaved) file.begin(this.head, this.tail);
    this.#isSaved = true;
    // A click at the tablet is worth waiting for the disk; a stream comes too fast for that.
    if (this.#rows) file.append(this.takeRows(), this.#onlyPresses && this.#isLive);
  }
}

export interface FeatureSettings {
  geometry: FeatureGeometry;
  /** As in "mm" and "map units". */
  unit: string;
  /** Whether someone is at the tablet. */
  isLive: boolean;
  questions: Questions;
  say: (message: string) => void;
}

const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function describe(
  { paths, length, area }: FeatureAdded,
  { geometry, unit }: FeatureSettings,
): string {
  const [path, ...holes] = paths;
  if (geometry === 'point') return `a point at ${path![0]!.x}, ${path![0]!.y}`;
  const figure = `a ${geometry} of ${path!.length} vertices`;
  if (geometry === 'line') return `${figure}, length ${brief(length, 7)} ${unit}`;
  const withHoles = holes.length > 0 ? ` with ${plural(holes.length, 'hole')}` : '';
  return `${figure}${withHoles}, area ${brief(area, 7)} square ${unit}`;
}

export class FeatureLayer implements Layer {
  readonly head: string;
  readonly tail: string;
  readonly #tracer: LayerTracer;
  readonly #settings: FeatureSettings;
  /** The id of each row. */
  readonly #ids: number[] = [];
  /** Kept until the change is saved, so that no feature is announced and then lost. */
  readonly #news: string[] = [];
  #given = 0;
  #isSaved = false;
  #hasChanged = false;

  constructor(tracer: LayerTracer, settings: FeatureSettings) {
    ({ head: this.head, tail: this.tail } = tracer);
    this.#tracer = tracer;
    this.#settings = settings;
    for (const { message } of tracer.problems) settings.say(`warning: ${message}`);
  }

  get count(): number {
    return this.#ids.length;
  }

  take(sample: Sample): void {
    for (const change of this.#tracer.handle(sample)) this.#note(change);
  }

  end(): void {
    const changes = this.#tracer.end();
    if (changes.some(({ type }) => type === 'feature-added'))
      this.#news.push('the last feature was not ended, and is written as it stands');
    for (const change of changes) this.#note(change);
  }

  takeAnswers(): void {
    for (const { id, field, text } of this.#settings.questions.takeAnswers()) {
      this.#tracer.setProperties(id, { [field]: text });
      this.#hasChanged = true;
    }
  }

  takeRows(isFinal: boolean): string {
    const { firstId } = this.#settings.questions;
    const answered = firstId === undefined ? this.count : firstId - this.#ids[0]!;
    const end = Math.max(Math.min(answered, isFinal ? this.count : this.count - 1), this.#given);
    if (end === this.count) this.#tracer.settle();
    const rows = this.#tracer.rows.slice(this.#given, end);
    this.#given = end;
    this.#announce();
    return rows.join('');
  }

  keepIn(file: KeptFile): void {
    if (this.#hasChanged) file.save(this.#tracer.text);
    else if (!this.#isSaved) file.begin(this.head, this.tail);
    this.#isSaved = true;
    this.#hasChanged = false;
    this.#announce();
  }

  #announce(): void {
    for (const message of this.#news.splice(0)) this.#settings.say(message);
  }

  #note(change: FeatureAdded | FeatureRemoved | Problem): void {
    const { geometry, isLive, questions } = this.#settings;
    if (change.type === 'problem') {
      const isAboutButtons = change.code === 'too-few-vertices' || change.code === 'unused-button';
      const isAboutShape = change.code === 'invalid-polygon' || change.code === 'doubtful-border';
      const advice = isAboutShape && isLive ? '; it is kept, unless you take it back' : '';
      this.#news.push(isAboutButtons ? change.message : `warning: ${change.message}${advice}`);
      return;
    }
    this.#hasChanged = true;
    if (change.type === 'feature-removed') {
      this.#ids.pop();
      questions.remove(change.id);
      this.#news.push(`took back feature ${change.id}`);
      return;
    }
    this.#ids.push(change.id);
    questions.add(change.id);
    // A point has no size to check, so it only shows someone at the tablet that the click counted.
    if (isLive || geometry !== 'point')
      this.#news.push(`feature ${change.id}: ${describe(change, this.#settings)}`);
  }
}
