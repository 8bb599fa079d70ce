import { statSync } from 'node:fs';
import type { Dgt } from '../../digitizer/index.js';
import type { Problem, Sample } from '../../events/index.js';
import {
  integerValue,
  OUTPUT_OPTION,
  UsageError,
  type Invocation,
  type Option,
} from '../command.js';
import { writePieces } from '../files.js';
import { formatByEnding } from '../formats.js';
import { describeProblem, warn } from '../messages.js';
import { chooseUnits, UNIT_OPTIONS } from './units.js';

/** Problems shown in one run; the rest are counted. */
const MAX_PROBLEMS_SHOWN = 20;

type Row = Pick<Sample, 'x' | 'y' | 'button' | 'press'>;

/** Events in batches, so that a large capture is not written a line at a time. */
export type Batches = AsyncIterable<readonly (Sample | Problem)[]>;

interface Format {
  head: string;
  row(row: Row, index: number): string;
  tail: string;
}

const FORMATS: Record<string, Format> = {
  csv: {
    head: 'x,y,button,press\n',
    row: ({ x, y, button, press }) => `${x},${y},${button},${Number(press)}\n`,
    tail: '',
  },
  jsonl: { head: '', row: (row) => `${JSON.stringify(row)}\n`, tail: '' },
  geojson: {
    head: '{"type":"FeatureCollection","features":[',
    row({ x, y, ...properties }, index) {
      const geometry = { type: 'Point', coordinates: [x, y] };
      return `${index ? ',' : ''}\n${JSON.stringify({ type: 'Feature', geometry, properties })}`;
    },
    tail: '\n]}\n',
  },
};

const EXTENSIONS: Partial<Record<string, string>> = {
  '.csv': 'csv',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.geojson': 'geojson',
  '.json': 'geojson',
};

export const POINT_OPTIONS: Record<string, Option> = {
  format: {
    choices: Object.keys(FORMATS),
    short: 'f',
    help: "the default follows the output file's ending, or is csv",
  },
  ...UNIT_OPTIONS,
  presses: { help: 'keep only the samples in which a button is newly pressed' },
  count: { value: 'N', short: 'n', help: 'stop after this many points' },
  output: OUTPUT_OPTION,
};

function identityOf(path: string | undefined): string | undefined {
  try {
    const stats = statSync(path ?? '', { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function checkOutput({ operands, values }: Invocation): void {
  const output = identityOf(values.output);
  const input = [...operands, values.control].find((path) => output && identityOf(path) === output);
  if (input) throw new UsageError(`--output would overwrite the input ${input}`);
}

/**
 * Checks the options, and returns the function that writes the points. Its output is complete and
 * valid however the events end; a failure of their source is thrown after that.
 */
export async function preparePoints(
  dgt: Dgt,
  invocation: Invocation,
): Promise<(batches: Batches) => Promise<void>> {
  const { values, switches, io } = invocation;
  checkOutput(invocation);
  const format = FORMATS[values.format ?? formatByEnding(invocation, EXTENSIONS) ?? 'csv']!;
  const limit = integerValue(invocation, 'count', 1, Number.MAX_SAFE_INTEGER) ?? Infinity;
  const convert = await chooseUnits(dgt, invocation);
  let points = 0;
  let problems = 0;
  let failure: { error: unknown } | undefined;

  function toText(events: readonly (Sample | Problem)[]): string {
    let text = '';
    for (const event of events) {
      if (points === limit) break;
      if (event.type === 'problem') {
        if (problems++ < MAX_PROBLEMS_SHOWN) warn(io, describeProblem(event));
      } else if (event.press || !switches.has('presses')) {
        const { x, y } = convert(event);
        text += format.row({ x, y, button: event.button, press: event.press }, points++);
      }
    }
    return text;
  }

  async function* pieces(batches: Batches): AsyncGenerator<string> {
    // Nothing is written before the first batch, so a source that cannot start leaves no output.
    let hasStarted = false;
    try {
      for await (const events of batches) {
        yield (hasStarted ? '' : format.head) + toText(events);
        hasStarted = true;
        if (points === limit) break;
      }
    } catch (error) {
      if (!hasStarted) throw error;
      failure = { error };
    }
    yield (hasStarted ? '' : format.head) + format.tail;
  }

  return async (batches) => {
    await writePieces(pieces(batches), values.output, io);
    if (problems > MAX_PROBLEMS_SHOWN)
      warn(io, `and ${problems - MAX_PROBLEMS_SHOWN} more problems`);
    if (failure) throw failure.error;
  };
}
