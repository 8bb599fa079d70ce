import type { Dgt } from '../../devices/digitizer/index.js';
import { printable } from '../../text/index.js';
import type { Command } from '../command.js';
import { writePieces } from '../files.js';
import { describeLine } from './line.js';
import { describeMessage, findDgt } from './load.js';

function summarize({ setup, actions, format }: Dgt): string {
  const modes = Object.keys(actions).flatMap((group) => /^start(.+)/.exec(group)?.[1] ?? []);
  return [
    setup.name,
    describeLine(setup),
    format?.type === 'binary' ? `${format.bytes.length}-byte packets` : 'ASCII packets',
    `modes: ${modes.join(', ') || 'none'}`,
  ]
    .filter(Boolean)
    .join('; ');
}

export const CHECK_COMMAND: Command = {
  name: 'dgt check',
  operands: ['FILE'],
  summary: 'List the errors and warnings of a dgt file',
  options: { strict: { help: 'fail on warnings too' } },
  async run({ operands, switches, io }) {
    const { path, dgt, messages } = await findDgt(operands[0]!, io);
    const lines = messages.map((message) => describeMessage(path, message));
    const passes = dgt?.format && !(switches.has('strict') && messages.length);
    lines.push(passes ? `${path}: OK (${summarize(dgt)})` : `${path}: failed`);
    await writePieces(
      lines.map((line) => `${printable(line)}\n`),
      undefined,
      io,
    );
    return passes ? 0 : 1;
  },
};
