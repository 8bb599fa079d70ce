import {
  countsToInches,
  countsToMap,
  countsToMillimeters,
  parseControlPoints,
  registerMap,
  type Dgt,
  type DigitizerPoint,
} from '../../digitizer/index.js';
import { UsageError, type Invocation, type Option } from '../command.js';
import { readWhole } from '../files.js';
import { warn } from '../messages.js';
import { inFile } from './load.js';

export type Converter = (counts: DigitizerPoint) => DigitizerPoint;

export const UNIT_OPTIONS: Record<string, Option> = {
  units: {
    choices: ['counts', 'inches', 'mm', 'map'],
    short: 'u',
    help: 'the default is counts, or map with --control',
  },
  control: { value: 'FILE', help: 'control points: rows of x, y, map_x, map_y' },
  decimal: { choices: ['point', 'comma'], help: 'the decimal mark of that file, if it is unclear' },
};

/** Rounds off the noise of binary fractions, keeping a thousandth of one count's length. */
function rounded(convert: Converter): Converter {
  const origin = convert({ x: 0, y: 0 });
  const steps = [convert({ x: 1, y: 0 }), convert({ x: 0, y: 1 })];
  const roundAxis = (axis: 'x' | 'y'): ((value: number) => number) => {
    const count = Math.hypot(...steps.map((step) => step[axis] - origin[axis]));
    const places = Math.min(Math.max(Math.ceil(-Math.log10(count)) + 3, 0), 20);
    return (value) => Number(value.toFixed(places));
  };
  const [roundX, roundY] = [roundAxis('x'), roundAxis('y')];
  return (counts) => {
    const { x, y } = convert(counts);
    return { x: roundX(x), y: roundY(y) };
  };
}

async function mapConverter(path: string, { values, io }: Invocation): Promise<Converter> {
  const source = await readWhole(path, io);
  const decimal = values.decimal === undefined ? undefined : values.decimal === 'comma' ? ',' : '.';
  const points = inFile(path, () => parseControlPoints(source, { decimal }));
  const registration = inFile(path, () => registerMap(points));

  const distances = registration.residuals.map(({ distance }) => distance);
  const worst = distances.indexOf(distances.reduce((a, b) => Math.max(a, b)));
  const brief = (value: number): number => Number(Number(value.toFixed(12)).toPrecision(4));
  const quality =
    points.length === 3
      ? 'an exact fit; a fourth would show errors'
      : `RMS error ${brief(registration.rms)} map units, at most ${brief(distances[worst]!)} ` +
        `(point ${points[worst]!.name ?? worst + 1})`;
  warn(io, `${points.length} control points: ${quality}`);
  return (counts) => countsToMap(registration, counts);
}

/** Turns counts into the units that the options ask for. */
export async function chooseUnits(dgt: Dgt, invocation: Invocation): Promise<Converter> {
  const { control, units = control === undefined ? 'counts' : 'map' } = invocation.values;
  if (control !== undefined) {
    if (units !== 'map') throw new UsageError(`--control gives map units, not ${units}`);
    return rounded(await mapConverter(control, invocation));
  }
  if (units === 'map') throw new UsageError('--units map needs --control FILE');
  if (units === 'counts') return (counts) => counts;
  const convert = units === 'mm' ? countsToMillimeters : countsToInches;
  return rounded((counts) => convert(dgt, counts));
}
