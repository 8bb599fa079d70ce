import type { Readable, Writable } from 'node:stream';

/** The outside world, as a command sees it. Tests pass their own. */
export interface Io {
  stdin: Readable;
  stdout: Writable & { isTTY?: boolean; columns?: number };
  stderr: Writable & { isTTY?: boolean };
  env: Readonly<Record<string, string | undefined>>;
}

export interface Option {
  /** What the help calls its value, as in `--port PATH`. With neither this nor choices, a switch. */
  value?: string;
  choices?: readonly string[];
  short?: string;
  /** It may be given several times, and all its values are kept in `lists`. */
  repeats?: boolean;
  help: string;
}

export interface Invocation {
  operands: readonly string[];
  /** The options that take a value, checked against their choices. */
  values: Readonly<Partial<Record<string, string>>>;
  /** Every value of each option that repeats, in the order given. */
  lists: Readonly<Partial<Record<string, readonly string[]>>>;
  switches: ReadonlySet<string>;
  io: Io;
}

export interface Command {
  /** One word or two: `show`, `dgt check`. */
  name: string;
  /** As the help shows them. Those in square brackets may be left out. */
  operands: readonly string[];
  summary: string;
  options: Readonly<Record<string, Option>>;
  /** Resolves to the exit code, or to nothing for 0. A thrown error becomes one line. */
  run(invocation: Invocation): Promise<number | undefined>;
}

/** The command line itself is wrong: exit code 2, where any other failure gives 1. */
export class UsageError extends Error {}

export const OUTPUT_OPTION: Option = {
  value: 'FILE',
  short: 'o',
  help: 'write to this file instead of standard output',
};

/** The value of an option that must be a whole number, if it was given. */
export function integerValue(
  { values }: Invocation,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const text = values[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new UsageError(`--${name} must be a whole number from ${min} to ${max}, not "${text}"`);
}
