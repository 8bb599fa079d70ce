// The flags that concern a recording's times.
import { decodeText } from '../../text/index.js';
import { type Invocation, UsageError } from '../command.js';
import { readWhole } from '../files.js';

const MAX_TIMING_BYTES = 256 << 20;

const CLOCK_TIME = /^(?:(?:(\d+):)?(\d+):)?(\d+\.?\d*|\.\d+)$/;
const TIME_IN_UNITS = /^(?=.)(?:(\d+)h)?(?:(\d+)m)?(?:(\d+\.?\d*) ?s)?$/;

/** `--at`, in seconds. */
export function chosenMoment({ values: { at } }: Invocation): number | undefined {
  if (at === undefined) return undefined;
  const match = CLOCK_TIME.exec(at) ?? TIME_IN_UNITS.exec(at);
  if (!match) throw new UsageError(`--at must be a time such as 12.5, 1:30 or 1m30s, not "${at}"`);
  const [, hours = 0, minutes = 0, seconds = 0] = match;
  return (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
}

/** The text of the file after `--timing`. */
export async function readTiming({
  values: { timing },
  io,
}: Invocation): Promise<string | undefined> {
  return timing === undefined
    ? undefined
    : decodeText(await readWhole(timing, io, MAX_TIMING_BYTES));
}
