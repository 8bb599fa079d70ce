import { VtwireError } from '../../../core/index.js';
import { quote, readLines } from '../text.js';
import { ACTION_GROUPS, readActions } from './actions.js';
import { readFormat } from './format.js';
import { type Group, readGroups } from './groups.js';
import { FILE_START, Log, suggest } from './log.js';
import { readSetup } from './setup.js';
import type { Dgt, DgtActionGroup, DgtMessage, ParsedDgt } from './types.js';

/** The length of the longest dgt or control-point file: 1 MiB. */
export const MAX_DGT_BYTES = 1_048_576;

/** A dgt file has faults. Its `code` is `invalid-dgt`, and its message has a line for each. */
export class DgtError extends VtwireError {
  override name = 'DgtError';
  /** Every error and warning, in the order of the file. */
  readonly messages: readonly DgtMessage[];

  constructor(messages: readonly DgtMessage[]) {
    const lines = messages
      .filter(({ severity }) => severity === 'error')
      .map(({ line, column, message }) => `line ${line}, column ${column}: ${message}`);
    super('invalid-dgt', lines.join('\n'));
    this.messages = messages;
  }
}

function interpret(groups: readonly Group[], log: Log): Dgt {
  const known = ['setup', ...ACTION_GROUPS, 'format'];
  const setups = groups.filter(({ name }) => name.text.toLowerCase() === 'setup');
  const setup = readSetup(
    setups.flatMap(({ entries }) => entries),
    log,
  );
  const dgt: Dgt = { setup, actions: {} };
  const seen = new Map<string, number>();
  for (const group of groups) {
    const name = group.name.text.toLowerCase();
    if (!known.includes(name)) {
      log.error(group.name, `unknown group ${quote(group.name.text)}; ${suggest(name, known)}`);
    } else if (name !== 'setup') {
      const earlier = seen.get(name);
      if (earlier) log.warn(group.name, `this ${name} replaces the one on line ${earlier}`);
      seen.set(name, group.name.line);
      if (name === 'format') dgt.format = readFormat(group, setup, log);
      else dgt.actions[name as DgtActionGroup] = readActions(group, log);
    }
  }
  if (!dgt.format) log.warn(FILE_START, 'there is no format group, so packets cannot be decoded');
  if (!Object.keys(dgt.actions).some((name) => name.startsWith('start'))) {
    log.warn(FILE_START, 'there is no startrun, startpoint or startquery group');
  }
  return dgt;
}

function read(source: Uint8Array | string, log: Log): Dgt {
  const lines = readLines(source, MAX_DGT_BYTES, 'invalid-dgt');
  const groups = readGroups(lines, log);
  if (groups.length && !lines[0]!.includes('\0')) return interpret(groups, log);
  throw new VtwireError(
    'invalid-dgt',
    'expected groups such as format { ... }, as text in UTF-8, UTF-16 or Latin-1',
  );
}

/**
 * Reads a dgt file. Bytes may be UTF-8, UTF-16 or Latin-1.
 *
 * @throws {@link DgtError} with all the faults of the file.
 * @example
 * const decoder = new PacketDecoder(parseDgt(await readFile('calcomp.dgt')));
 */
export function parseDgt(source: Uint8Array | string): ParsedDgt {
  const log = new Log();
  let dgt: Dgt;
  try {
    dgt = read(source, log);
  } catch (error) {
    // A fault of the whole file takes the same shape as any other.
    const { code, message } = error as VtwireError;
    if (code !== 'invalid-dgt') throw error;
    throw new DgtError([{ severity: 'error', line: 1, column: 1, message }]);
  }
  const messages = log.messages.sort((a, b) => a.line - b.line || a.column - b.column);
  if (messages.some(({ severity }) => severity === 'error')) throw new DgtError(messages);
  return { ...dgt, warnings: messages };
}

/** The errors and warnings of a dgt file, for an editor. A file with no error among them loads. */
export function checkDgt(source: Uint8Array | string): readonly DgtMessage[] {
  try {
    return parseDgt(source).warnings;
  } catch (error) {
    if (error instanceof DgtError) return error.messages;
    throw error;
  }
}
