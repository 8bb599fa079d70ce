// How `show` is to read its input: by the flags, or else by the library's guess.
import { detectKind, type FileKind } from '../../documents/detection/index.js';
import type { TextEncoding } from '../../text/index.js';
import { type Invocation, UsageError } from '../command.js';
import type { Peeked } from './input.js';

/** SAUCE is at the end, so this much is held to look for it. A longer input is streamed. */
export const LOOKAHEAD = 16 << 20;

export const KINDS: readonly FileKind[] = ['log', 'recording', 'asciicast', 'vtx', 'art'];

/** `xterm` is a terminal that takes the stream as it is, with nothing guessed but LF. */
export type Reading = FileKind | 'xterm';

export const DIALECTS: Readonly<Record<string, Reading>> = {
  vtx: 'vtx',
  xterm: 'xterm',
  'ansi-sys': 'art',
};

const SCREENS: readonly Reading[] = ['xterm', 'recording', 'asciicast'];

/** Each of these asks for a log, whatever the file seems to be. */
const LOG_SWITCHES = ['fold', 'no-stamps', 'unescape'];

/** The options that only some readings have a use for, and the flag that gives one of those. */
const OWN_OPTIONS: Readonly<Record<string, readonly [readonly Reading[], string]>> = {
  rows: [SCREENS, '--dialect xterm'],
  scrollback: [SCREENS, '--dialect xterm'],
  lf: [SCREENS, '--dialect xterm'],
  ice: [['art'], '--dialect ansi-sys'],
  'no-ice': [['art'], '--dialect ansi-sys'],
  cr: [['log'], '--as log'],
  reach: [['log'], '--as log'],
  at: [SCREENS, '--as recording'],
  timing: [[...SCREENS, 'log'], '--as recording'],
  ...Object.fromEntries(LOG_SWITCHES.map((name) => [name, [['log'], '--as log']])),
};

const EXCLUSIVE = [
  ['as', 'dialect'],
  ['ice', 'no-ice'],
  ['cursor', 'no-cursor'],
] as const;

export interface Choice {
  reading: Reading;
  reason: string;
}

function readingOf({ operands, values, switches }: Invocation, { head }: Peeked): Choice {
  const given = values.dialect ? DIALECTS[values.dialect] : (values.as as FileKind | undefined);
  if (given) return { reading: given, reason: 'you said so' };
  const { kind, reason, encoding } = detectKind(head.subarray(0, LOOKAHEAD), {
    name: operands[0],
    encoding: values.encoding as TextEncoding | undefined,
  });
  if (switches.has('ice') || switches.has('no-ice')) {
    return { reading: 'art', reason: 'only art has iCE colours' };
  }
  const logSwitch = LOG_SWITCHES.find((name) => switches.has(name));
  if (logSwitch) return { reading: 'log', reason: `--${logSwitch} is for logs` };
  if ((values.at ?? values.timing) !== undefined && kind !== 'asciicast') {
    return { reading: 'recording', reason: 'only a recording has times' };
  }
  return { reading: kind, reason: `${reason}; its encoding is ${encoding}` };
}

export function chooseReading(invocation: Invocation, input: Peeked): Choice {
  const isGiven = (name: string): boolean =>
    name in invocation.values || invocation.switches.has(name);
  const choice = readingOf(invocation, input);
  for (const [name, [readings, flag]] of Object.entries(OWN_OPTIONS)) {
    if (isGiven(name) && !readings.includes(choice.reading)) {
      throw new UsageError(`--${name} needs ${flag}`);
    }
  }
  for (const [one, other] of EXCLUSIVE) {
    if (isGiven(one) && isGiven(other))
      throw new UsageError(`give --${one} or --${other}, not both`);
  }
  return choice;
}
