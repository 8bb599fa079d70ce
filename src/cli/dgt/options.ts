// The options that `dgt decode` and `dgt read` share, and their checks.
import { resolve } from 'node:path';
import {
  type Dgt,
  type DigitizerMode,
  type FeatureGeometry,
  type LayerButtons,
  LayerTracer,
  type LayerWriterOptions,
} from '../../devices/digitizer/index.js';
import {
  integerValue,
  type Invocation,
  type Option,
  OUTPUT_OPTION,
  UsageError,
} from '../command.js';
import { identity } from '../files.js';
import { formatByEnding } from '../formats.js';
import { savedControlPath } from './control.js';
import { checkSideFile, isDiskFile } from './kept-file.js';

type Format = Required<LayerWriterOptions>['format'];

const ENDINGS: Partial<Record<string, Format>> = {
  '.csv': 'csv',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.geojson': 'geojson',
  '.json': 'geojson',
};

export const LAYER_OPTIONS: Record<string, Option> = {
  format: {
    choices: ['csv', 'jsonl', 'geojson'],
    short: 'f',
    help: "the default follows the output file's ending, or is csv (geojson with --geometry)",
  },
  units: {
    choices: ['counts', 'inches', 'mm', 'map'],
    short: 'u',
    help: 'the default is counts, or map with control points',
  },
  control: { value: 'FILE', help: 'control points: rows of x, y, map_x, map_y' },
  register: { value: 'FILE', help: 'rows of map_x, map_y: asks for a click on each' },
  'save-control': {
    value: 'FILE',
    help: 'where --register saves (default: NAME.control.csv beside its file)',
  },
  decimal: {
    choices: ['point', 'comma'],
    help: 'the decimal mark of those files, if it is unclear',
  },
  crs: {
    value: 'CRS',
    help: "labels GeoJSON, as in EPSG:32632; by default, the control file's own",
  },
  geometry: {
    choices: ['point', 'line', 'polygon'],
    short: 'g',
    help: 'trace features instead of listing samples',
  },
  buttons: {
    value: 'ADD,END,UNDO[,HOLE]',
    help: 'the buttons that add a vertex, end a feature, take back and begin a hole (default: the first four)',
  },
  snap: { value: 'MM', help: 'move each vertex onto a vertex or an edge this near on the sheet' },
  stream: {
    value: 'MM',
    help: 'trace while the button is held, and thin the path to this tolerance',
  },
  fields: {
    value: 'NAME,...',
    help: "ask for each feature's values, a line of standard input each",
  },
  presses: { help: 'keep only the samples in which a button is newly pressed' },
  pen: { help: "add the device's proximity, pressure, tilt and wheel to each sample" },
  count: { value: 'N', short: 'n', help: 'stop after this many points or features' },
  output: OUTPUT_OPTION,
  append: { help: 'go on with the layer in the output file, or begin it' },
};

export interface LayerSettings {
  format: Format;
  /** Undefined for map units. */
  units: 'counts' | 'inches' | 'mm' | undefined;
  geometry: FeatureGeometry | undefined;
  buttons: LayerButtons | undefined;
  snap: number | undefined;
  stream: number | undefined;
  fields: string[];
  limit: number;
}

/** Refuses a file to write that is also read, or written for another purpose. */
export function checkDistinct(invocation: Invocation): void {
  const { operands, values, lists } = invocation;
  const inputs = [...operands, ...(lists.dgt ?? []), values.control, values.register].filter(
    (path) => path !== undefined,
  );
  if (inputs.filter((path) => path === '-').length > 1)
    throw new UsageError('only one file can come from standard input');
  if (values.fields !== undefined && inputs.includes('-'))
    throw new UsageError(
      '--fields reads its values from standard input, so no file can come from there',
    );
  const outputs = {
    output: values.output,
    'save-raw': values['save-raw'],
    'save-control': savedControlPath(invocation),
  };
  const written = new Map<string, string>();
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined || (flag === 'output' && path === '-')) continue;
    const key = identity(path) ?? resolve(path);
    const input = inputs.find((other) => identity(other) === key);
    if (input) throw new UsageError(`--${flag} would overwrite the input ${input}`);
    if (written.has(key))
      throw new UsageError(`--${written.get(key)!} and --${flag} both name ${path}`);
    written.set(key, flag);
    if (flag !== 'output') checkSideFile(path);
  }
}

function parseButtons(text: string | undefined): LayerButtons | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+(,\d+){2,3}$/.test(text))
    throw new UsageError(`--buttons must be three numbers or four, as in 1,2,3, not "${text}"`);
  const [add, end, undo, hole] = text.split(',').map(Number);
  return { add, end, undo, hole };
}

function millimeters({ values }: Invocation, name: string): number | undefined {
  const text = values[name];
  if (text === undefined) return undefined;
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) > 0) return Number(text);
  throw new UsageError(`--${name} must be millimetres above 0, as in 0.5, not "${text}"`);
}

function checkCombinations({ values, switches }: Invocation): void {
  const { geometry, register, output = '-' } = values;
  const refuse = (isWrong: boolean, message: string): void => {
    if (isWrong) throw new UsageError(message);
  };
  const has = (name: string): boolean => values[name] !== undefined || switches.has(name);
  refuse(has('geometry') && has('pen'), '--pen is for samples, not for --geometry');
  refuse(
    has('buttons') && !geometry && register === undefined,
    '--buttons needs --geometry or --register',
  );
  refuse(has('save-control') && !has('register'), '--save-control needs --register FILE');
  for (const name of ['snap', 'stream', 'fields'])
    refuse(has(name) && !geometry, `--${name} needs --geometry`);
  refuse(has('stream') && geometry === 'point', '--stream is for lines and polygons');
  refuse(has('append') && !isDiskFile(output), '--append needs a file on a disk after -o');
}

function chooseUnits({ values }: Invocation): LayerSettings['units'] {
  const [flag, other] = ['control', 'register'].filter((name) => values[name] !== undefined);
  if (other) throw new UsageError('give --control or --register, not both');
  const { units = flag ? 'map' : 'counts' } = values;
  if (flag && units !== 'map') throw new UsageError(`--${flag} gives map units, not ${units}`);
  if (!flag && units === 'map')
    throw new UsageError('--units map needs --control FILE or --register FILE');
  return flag ? undefined : (units as LayerSettings['units']);
}

/** Checks every option now, since the layer may be begun only after someone has registered a map. */
export function layerSettings(dgt: Dgt, invocation: Invocation): LayerSettings {
  const { values } = invocation;
  checkCombinations(invocation);
  const tracing = {
    geometry: values.geometry as FeatureGeometry | undefined,
    buttons: parseButtons(values.buttons),
    snap: millimeters(invocation, 'snap'),
    stream: millimeters(invocation, 'stream'),
    fields: values.fields?.split(',').map((name) => name.trim()) ?? [],
  };
  try {
    new LayerTracer(dgt, { ...tracing, crs: values.crs });
  } catch (error) {
    throw new UsageError(`--${(error as Error).message}`);
  }
  return {
    ...tracing,
    format:
      (values.format as Format | undefined) ??
      formatByEnding(invocation, ENDINGS) ??
      (tracing.geometry ? 'geojson' : 'csv'),
    units: chooseUnits(invocation),
    limit: integerValue(invocation, 'count', 1, Number.MAX_SAFE_INTEGER) ?? Infinity,
  };
}

export function checkStreamMode(
  mode: DigitizerMode | undefined,
  values: Invocation['values'],
): void {
  if (mode === 'point' && values.stream !== undefined)
    throw new UsageError(
      '--stream needs run or query mode; in point mode a tablet sends only clicks',
    );
}
