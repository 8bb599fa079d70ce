// From events to a layer: what the options ask for, joined together.
import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import type { Problem, Sample } from '../../core/index.js';
import {
  checkLayerKind,
  type Dgt,
  type DigitizerMode,
  LayerTracer,
  type LayerUnits,
  LayerWriter,
  nameOfUnits,
} from '../../devices/digitizer/index.js';
import type { Invocation } from '../command.js';
import { readWhole } from '../files.js';
import { describeProblem, warn } from '../messages.js';
import { Interview, loadControl } from './control.js';
import { type CarriedFile, versionOf } from './kept-file.js';
import { FeatureLayer, type Layer, SampleLayer } from './layers.js';
import { inFile, withFlags } from './load.js';
import { type LayerSettings, layerSettings } from './options.js';
import { Questions } from './questions.js';

/** Events in batches, so that a large capture is not written a line at a time. */
export type Batches = AsyncGenerator<readonly (Sample | Problem)[]>;

/** The layer, each time that it may have changed. */
export type Steps = AsyncIterable<Layer>;

/** Problems shown in one run; the rest are counted. */
const MAX_PROBLEMS_SHOWN = 20;
/** Inches that no held button is dragged between two packets of a stream. */
const JUMP = 0.25;
/** Of a layer to append to, which is held in memory. */
const MAX_LAYER_BYTES = 128 << 20;

export class Job {
  readonly #dgt: Dgt;
  readonly #invocation: Invocation;
  readonly #settings: LayerSettings;
  readonly #questions: Questions;
  /** Whether someone is at the tablet. */
  readonly #isLive: boolean;
  #existing: Uint8Array | undefined;
  #carried: CarriedFile | undefined;
  /** Present until the map is registered. */
  #interview: Interview | undefined;
  /** Present once the units are known. */
  #layer: Layer | undefined;
  #failure: { error: unknown } | undefined;
  #problems = 0;
  /** While no button has been seen to come up, the device may be in point mode unbeknown. */
  #watchesForClicks: boolean;
  #last: Sample | undefined;

  private constructor(dgt: Dgt, mode: DigitizerMode | undefined, invocation: Invocation) {
    const { values, switches, io } = invocation;
    this.#dgt = dgt;
    this.#invocation = invocation;
    this.#settings = layerSettings(dgt, invocation);
    this.#questions = new Questions(this.#settings.fields, io);
    this.#isLive = values.port !== undefined;
    const needsClicks =
      (values.geometry ?? values.register) !== undefined || switches.has('presses');
    this.#watchesForClicks =
      needsClicks &&
      mode === undefined &&
      values.stream === undefined &&
      dgt.setup.coordinates === 'absolute';
  }

  /** Checks the options and reads the files that they name. `mode` is what the user asked for. */
  static async prepare(
    dgt: Dgt,
    mode: DigitizerMode | undefined,
    invocation: Invocation,
  ): Promise<Job> {
    const job = new Job(dgt, mode, invocation);
    const { control, register, crs } = invocation.values;
    const { units, buttons, format } = job.#settings;
    if (invocation.switches.has('append')) await job.#readExisting();
    if (register !== undefined) {
      job.#interview = await Interview.load(register, dgt, buttons, invocation);
      job.#checkExisting(job.#interview.crs);
    } else if (control !== undefined) {
      const file = await loadControl(control, dgt, invocation);
      job.#beginLayer(file.registration, crs ?? file.crs);
    } else job.#beginLayer(units ?? 'counts', crs);
    if (crs !== undefined && units)
      warn(invocation.io, `warning: --crs labels ${units}; map units need control points`);
    if (crs !== undefined && format !== 'geojson')
      warn(invocation.io, `warning: ${format} has no place for --crs`);
    return job;
  }

  /** The rows of this run. */
  get count(): number {
    return this.#layer?.count ?? 0;
  }

  /** The output file, if the layer goes on from it. */
  get carried(): CarriedFile | undefined {
    return this.#carried;
  }

  /**
   * Takes the events, and what is typed. A source that cannot start gives no step, and so leaves no
   * output. A later failure is kept for `checkEnded`, so that the layer can be finished first.
   */
  async *run(batches: Batches, signal: AbortSignal): Steps {
    let hasStepped = false;
    this.#questions.start();
    try {
      try {
        for await (const events of this.#withAnswers(batches)) {
          this.#take(events);
          if (!this.#layer) continue;
          hasStepped = true;
          yield this.#layer;
          if (this.#isDone) break;
        }
      } catch (error) {
        if (!hasStepped) throw error;
        this.#failure = { error };
      }
      if (this.#problems > MAX_PROBLEMS_SHOWN)
        this.#say(`and ${this.#problems - MAX_PROBLEMS_SHOWN} more problems`);
      if (this.#interview)
        throw new Error(`only ${this.#interview.progress} were clicked, so nothing was written`);
      this.#layer!.end();
      yield this.#layer!;
      yield* this.#lastAnswers(signal);
    } finally {
      this.#questions.close();
    }
  }

  /** Throws what ended the events, if that was a failure. */
  checkEnded(): void {
    if (this.#failure) throw this.#failure.error;
  }

  get #isDone(): boolean {
    return this.count === this.#settings.limit;
  }

  /** The batches, and an empty one whenever someone at the tablet has typed an answer. */
  async *#withAnswers(batches: Batches): Batches {
    let reading: ReturnType<Batches['next']> | undefined;
    try {
      for (let isFirst = true; ; isFirst = false) {
        reading ??= batches.next();
        const isAsking = this.#isLive && this.#questions.firstId !== undefined;
        const next = await (isAsking ? Promise.race([this.#questions.ask(), reading]) : reading);
        if (next?.done) return;
        if (isFirst) this.#interview?.ask();
        if (next) reading = undefined;
        else this.#takeAnswers();
        yield next?.value ?? [];
      }
    } finally {
      // Closing waits behind a read, which only the end of the command can cut short.
      if (reading) reading.catch(() => undefined);
      else await batches.return(undefined);
    }
  }

  /** A capture's questions all wait until now, when it is known which features were taken back. */
  async *#lastAnswers(signal: AbortSignal): Steps {
    const stopped = new Promise((resolve) => {
      signal.addEventListener('abort', resolve);
    });
    while (this.#questions.firstId !== undefined) {
      if (!signal.aborted) await Promise.race([this.#questions.ask(), stopped]);
      this.#takeAnswers();
      yield this.#layer!;
      if (signal.aborted) return;
    }
  }

  #takeAnswers(): void {
    if (this.#layer instanceof FeatureLayer) this.#layer.takeAnswers();
  }

  #take(events: readonly (Sample | Problem)[]): void {
    for (const event of events) {
      if (this.#isDone) break;
      if (event.type === 'sample') this.#takeSample(event);
      else if (this.#problems++ < MAX_PROBLEMS_SHOWN) this.#say(describeProblem(event));
    }
  }

  #takeSample(sample: Sample): void {
    if (this.#watchesForClicks) this.#watchForClicks(sample);
    if (this.#interview) {
      const registration = this.#interview.hear(sample);
      if (registration) this.#beginLayer(registration, this.#interview.crs);
    } else this.#layer!.take(sample);
  }

  async #readExisting(): Promise<void> {
    const { values, io } = this.#invocation;
    const path = values.output!;
    const version = versionOf(path);
    if (!existsSync(path)) this.#say(`${path} is not there yet, so a new layer begins`);
    this.#existing = version ? await readWhole(path, io, MAX_LAYER_BYTES) : new Uint8Array();
    // A file that has to be recoded gets a backup, since its code page is a guess.
    if (version) this.#carried = { version, needsBackup: !isUtf8(this.#existing) };
  }

  /** The format that a layer already has counts for more than its name. */
  get #format(): LayerSettings['format'] | undefined {
    const isFixed = !this.#existing?.length || this.#invocation.values.format !== undefined;
    return isFixed ? this.#settings.format : undefined;
  }

  #checkExisting(crs: string | undefined): void {
    const { geometry: rows = 'samples' as const, fields } = this.#settings;
    this.#inLayer(() => {
      checkLayerKind({ existing: this.#existing, format: this.#format, rows, crs, fields });
    });
  }

  #inLayer<T>(open: () => T): T {
    return this.#existing
      ? inFile(`cannot append to ${this.#invocation.values.output!}`, open)
      : open();
  }

  #beginLayer(units: LayerUnits, crs: string | undefined): void {
    const { switches } = this.#invocation;
    const { geometry, buttons, snap, stream, fields } = this.#settings;
    const shared = { format: this.#format, units, crs, existing: this.#existing };
    const isLive = this.#isLive;
    const say = (message: string): void => {
      this.#say(withFlags(message));
    };
    this.#layer = this.#inLayer(() => {
      if (geometry) {
        const tracer = new LayerTracer(this.#dgt, {
          ...shared,
          geometry,
          buttons,
          snap,
          stream,
          fields,
        });
        const [unit, questions] = [nameOfUnits(units), this.#questions];
        return new FeatureLayer(tracer, { geometry, unit, isLive, questions, say });
      }
      const onWarning = (message: string): void => {
        say(`warning: ${message}`);
      };
      const pen = switches.has('pen');
      const writer = new LayerWriter(this.#dgt, { ...shared, rows: 'samples', pen, onWarning });
      return new SampleLayer(writer, switches.has('presses'), isLive);
    });
    this.#interview = undefined;
  }

  #watchForClicks(sample: Sample): void {
    const { x, y } = this.#last ?? sample;
    this.#last = sample;
    const hasJumped = Math.hypot(sample.x - x, sample.y - y) > JUMP * this.#dgt.setup.unitsPerInch;
    if (sample.button === 0) this.#watchesForClicks = false;
    else if (hasJumped && !sample.press) {
      this.#watchesForClicks = false;
      this.#say('warning: the button never comes up; if each packet is a click, use --mode point');
    }
  }

  #say(message: string): void {
    warn(this.#invocation.io, message);
  }
}
