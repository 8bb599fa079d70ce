import { dgtProfile, dgtProfileNames, dgtToText } from '../../devices/digitizer/index.js';
import { type Command, OUTPUT_OPTION, UsageError } from '../command.js';
import { writePieces } from '../files.js';

function list(names: readonly string[]): string[] {
  const width = Math.max(...names.map((name) => name.length));
  return names.map((name) => `${name.padEnd(width)}  ${dgtProfile(name).setup.description}\n`);
}

export const PROFILES_COMMAND: Command = {
  name: 'dgt profiles',
  operands: ['[NAME]'],
  summary: 'List the built-in digitizers, or print one as a dgt file',
  options: { output: OUTPUT_OPTION },
  async run({ operands, values, io }) {
    const names = dgtProfileNames();
    const name = operands[0]?.toLowerCase();
    if (name !== undefined && !names.includes(name)) {
      throw new UsageError(`there is no profile "${name}"; "vtwire dgt profiles" lists them`);
    }
    await writePieces(name ? [dgtToText(dgtProfile(name))] : list(names), values.output, io);
    return 0;
  },
};
