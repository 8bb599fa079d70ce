// Control points: read from a file, or clicked at the tablet.
import { format, parse } from 'node:path';
import type { Sample } from '../../core/index.js';
import {
  assessRegistration,
  type ControlFile,
  controlFileToText,
  type ControlPoint,
  type ControlPointsOptions,
  type Dgt,
  type MapPoint,
  MapRegistrar,
  type MapRegistration,
  parseControlFile,
  parseMapPoints,
  type RegistrationAssessment,
  type TracingButtons,
} from '../../devices/digitizer/index.js';
import type { Invocation, Io } from '../command.js';
import { readWhole } from '../files.js';
import { brief, warn } from '../messages.js';
import { KeptFile } from './kept-file.js';
import { inFile } from './load.js';

async function load<Point extends MapPoint>(
  path: string,
  parseFile: (source: Uint8Array, options: ControlPointsOptions) => ControlFile<Point>,
  { values, io }: Invocation,
): Promise<ControlFile<Point>> {
  const source = await readWhole(path, io);
  const decimal = values.decimal === undefined ? undefined : values.decimal === 'comma' ? ',' : '.';
  const file = inFile(path, () => parseFile(source, { decimal }));
  for (const warning of file.warnings) warn(io, `${path}: warning: ${warning}`);
  if (file.disabled > 0)
    warn(
      io,
      `${path}: left out ${file.disabled} disabled ${file.disabled === 1 ? 'point' : 'points'}`,
    );
  return file;
}

function reportFit(
  points: readonly ControlPoint[],
  { registration: { residuals, rms }, problems }: RegistrationAssessment,
  io: Io,
): void {
  const distances = residuals.map(({ distance }) => distance);
  const worst = distances.indexOf(distances.reduce((a, b) => Math.max(a, b)));
  // Four points share any error among them, and a bad point can push the largest onto a good one.
  const isTelling = points.length > 4 && problems.length === 0;
  const place = isTelling ? ` (point ${points[worst]!.name ?? worst + 1})` : '';
  const quality =
    points.length === 3
      ? 'an exact fit; a fourth would show errors'
      : `RMS error ${brief(rms)} map units, at most ${brief(distances[worst]!)}${place}`;
  warn(io, `${points.length} control points: ${quality}`);
  for (const { message } of problems) warn(io, `warning: ${message}`);
}

/** For `--control`. */
export async function loadControl(
  path: string,
  dgt: Dgt,
  invocation: Invocation,
): Promise<{ registration: MapRegistration; crs?: string }> {
  const { points, crs } = await load(path, parseControlFile, invocation);
  const assessment = inFile(path, () => assessRegistration(dgt, points));
  reportFit(points, assessment, invocation.io);
  return { registration: assessment.registration, crs };
}

/** Where `--register` saves its points: `corners.control.csv` for `corners.csv`. */
export function savedControlPath({ values }: Invocation): string | undefined {
  if (values.register === undefined) return undefined;
  const { dir, name } = parse(values.register === '-' ? 'points' : values.register);
  return values['save-control'] ?? format({ dir, name, ext: '.control.csv' });
}

/** For `--register`: asks for a click on each point, shows the residuals and saves the points. */
export class Interview {
  readonly crs: string | undefined;
  readonly #dgt: Dgt;
  readonly #invocation: Invocation;
  readonly #count: number;
  readonly #begin: () => MapRegistrar;
  #registrar: MapRegistrar;

  private constructor(
    dgt: Dgt,
    file: ControlFile<MapPoint>,
    buttons: TracingButtons | undefined,
    invocation: Invocation,
  ) {
    this.crs = invocation.values.crs ?? file.crs;
    this.#dgt = dgt;
    this.#invocation = invocation;
    this.#count = file.points.length;
    this.#begin = () => new MapRegistrar(dgt, file.points, { buttons });
    this.#registrar = this.#begin();
  }

  static async load(
    path: string,
    dgt: Dgt,
    buttons: TracingButtons | undefined,
    invocation: Invocation,
  ): Promise<Interview> {
    const file = await load(path, parseMapPoints, invocation);
    return inFile(path, () => new Interview(dgt, file, buttons, invocation));
  }

  get progress(): string {
    return `${this.#registrar.points.length} of ${this.#count} control points`;
  }

  ask(): void {
    const { next, points } = this.#registrar;
    if (!next) return;
    const name = next.name === undefined ? '' : `${next.name}, `;
    warn(
      this.#invocation.io,
      `click point ${points.length + 1} of ${this.#count}: ${name}at ${next.mapX}, ${next.mapY}`,
    );
  }

  /** Gives the registration once the last point is clicked. */
  hear(sample: Sample): MapRegistration | undefined {
    if (!this.#registrar.handle(sample)) return undefined;
    const assessment = this.#registrar.next ? undefined : this.#fit();
    if (assessment) this.#conclude(assessment);
    else this.ask();
    return assessment?.registration;
  }

  #fit(): RegistrationAssessment | undefined {
    try {
      return assessRegistration(this.#dgt, this.#registrar.points);
    } catch (error) {
      warn(
        this.#invocation.io,
        `${(error as Error).message}\nthose clicks were not saved; start again`,
      );
      this.#registrar = this.#begin();
      return undefined;
    }
  }

  #conclude(assessment: RegistrationAssessment): void {
    const { io } = this.#invocation;
    const { points } = this.#registrar;
    assessment.registration.residuals.forEach(({ x, y, distance }, i) => {
      warn(
        io,
        `point ${points[i]!.name ?? i + 1}: residual ${brief(distance)} (x ${brief(x)}, y ${brief(y)})`,
      );
    });
    reportFit(points, assessment, io);
    const path = savedControlPath(this.#invocation)!;
    new KeptFile(path, io).save(controlFileToText({ points, crs: this.crs }));
    warn(io, `saved the points; until the sheet is moved, use --control ${path}`);
  }
}
