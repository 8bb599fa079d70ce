// From events to the text of a layer: what the options ask for, joined together.
import type { Problem, Sample } from '../../core/index.js';
import {
  type Dgt,
  type DigitizerMode,
  FeatureBuilder,
  type LayerUnits,
  LayerWriter,
  type TracedFeature,
} from '../../devices/digitizer/index.js';
import type { Invocation } from '../command.js';
import { describeProblem, warn } from '../messages.js';
import { Interview, loadControl } from './control.js';
import { withFlags } from './load.js';
import { type LayerSettings, layerSettings } from './options.js';

/** Problems shown in one run; the rest are counted. */
const MAX_PROBLEMS_SHOWN = 20;
/** Inches that no held button is dragged between two packets of a stream. */
const JUMP = 0.25;

export class Job {
  /** Whether every row comes from a click, rather than from a stream of samples. */
  readonly isClicked: boolean;
  readonly #dgt: Dgt;
  readonly #invocation: Invocation;
  readonly #settings: LayerSettings;
  readonly #builder: FeatureBuilder | undefined;
  /** Present until the map is registered. */
  #interview: Interview | undefined;
  /** Present once the units are known. */
  #layer: LayerWriter | undefined;
  #problems = 0;
  /** While no button has been seen to come up, the device may be in point mode unbeknown. */
  #watchesForClicks: boolean;
  #last: Sample | undefined;

  private constructor(dgt: Dgt, mode: DigitizerMode | undefined, invocation: Invocation) {
    this.#dgt = dgt;
    this.#invocation = invocation;
    this.#settings = layerSettings(dgt, invocation);
    const { geometry, buttons } = this.#settings;
    this.#builder = geometry && new FeatureBuilder(dgt, { geometry, buttons });
    this.isClicked = geometry !== undefined || invocation.switches.has('presses');
    const needsClicks = this.isClicked || invocation.values.register !== undefined;
    this.#watchesForClicks =
      needsClicks && mode === undefined && dgt.setup.coordinates === 'absolute';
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
    if (register !== undefined)
      job.#interview = await Interview.load(register, dgt, buttons, invocation);
    else if (control !== undefined) {
      const file = await loadControl(control, invocation);
      job.#beginLayer(file.registration, crs ?? file.crs);
    } else job.#beginLayer(units ?? 'counts', crs);
    if (crs !== undefined && units)
      warn(invocation.io, `warning: --crs labels ${units}; map units need control points`);
    if (crs !== undefined && format !== 'geojson')
      warn(invocation.io, `warning: ${format} has no place for --crs`);
    return job;
  }

  get layer(): LayerWriter | undefined {
    return this.#layer;
  }

  get isDone(): boolean {
    return this.#layer?.count === this.#settings.limit;
  }

  /** Says that the source has started. */
  start(): void {
    this.#interview?.ask();
  }

  /** The rows that these events give. */
  take(events: readonly (Sample | Problem)[]): string {
    let text = '';
    for (const event of events) {
      if (this.isDone) break;
      if (event.type === 'sample') text += this.#takeSample(event);
      else if (this.#problems++ < MAX_PROBLEMS_SHOWN) this.#say(describeProblem(event));
    }
    return text;
  }

  /** The row of a feature that was never ended. */
  end(): string {
    if (this.#problems > MAX_PROBLEMS_SHOWN)
      this.#say(`and ${this.#problems - MAX_PROBLEMS_SHOWN} more problems`);
    const rows = this.#rowsOf(this.#builder?.end() ?? []);
    if (rows) this.#say('the last feature was not ended, and is written as it stands');
    return rows;
  }

  /** Throws if the events ended before the map was registered. */
  checkRegistered(): void {
    if (this.#interview)
      throw new Error(`only ${this.#interview.progress} were clicked, so nothing was written`);
  }

  #takeSample(sample: Sample): string {
    if (this.#watchesForClicks) this.#watchForClicks(sample);
    if (this.#interview) {
      const registration = this.#interview.hear(sample);
      if (registration) this.#beginLayer(registration, this.#interview.crs);
      return '';
    }
    if (this.#builder) return this.#rowsOf(this.#builder.handle(sample));
    return sample.press || !this.isClicked ? this.#layer!.row(sample) : '';
  }

  #rowsOf(events: readonly (TracedFeature | Problem)[]): string {
    let text = '';
    for (const event of events) {
      if (event.type === 'problem') this.#say(event.message);
      else {
        text += this.#layer!.row(event);
        this.#acknowledge(event);
      }
    }
    return text;
  }

  /** Someone who traces into a file has nothing else to show that their clicks count. */
  #acknowledge({ geometry, vertices }: TracedFeature): void {
    const { port, output = '-' } = this.#invocation.values;
    if (port === undefined || output === '-') return;
    const size = geometry === 'point' ? '' : ` of ${vertices.length} vertices`;
    this.#say(`feature ${this.#layer!.count}: a ${geometry}${size}`);
  }

  #beginLayer(units: LayerUnits, crs: string | undefined): void {
    this.#interview = undefined;
    const { format } = this.#settings;
    this.#layer = new LayerWriter(this.#dgt, {
      format,
      rows: this.#builder ? 'features' : 'samples',
      units,
      crs: format === 'geojson' ? crs : undefined,
      pen: this.#invocation.switches.has('pen'),
      onWarning: (message) => {
        this.#say(`warning: ${withFlags(message)}`);
      },
    });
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
