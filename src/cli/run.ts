import { existsSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import { parseArguments } from './arguments.js';
import { UsageError, type Command, type Io } from './command.js';
import { DGT_COMMANDS } from './dgt/index.js';
import { checkOutput, writePieces } from './files.js';
import { GRAPHICS_COMMANDS } from './graphics/index.js';
import { commandHelp, overview } from './help.js';
import { warn } from './messages.js';
import { SCREEN_COMMANDS } from './screen/index.js';

const COMMANDS: readonly Command[] = [...SCREEN_COMMANDS, ...DGT_COMMANDS, ...GRAPHICS_COMMANDS];

async function dispatch(args: string[], io: Io): Promise<number | undefined> {
  const print = (text: string): Promise<undefined> =>
    writePieces([text], undefined, io).then(() => undefined);
  if (args[0] === 'help') return dispatch([...args.slice(1), '--help'], io);
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = !args.length || flags.some((arg) => /^(-h|--help)$/.test(arg));
  if (flags.includes('--version')) return print(`${manifest.version}\n`);

  const command = COMMANDS.find(({ name }) => name.split(' ').every((word, i) => word === args[i]));
  if (command && wantsHelp) return print(commandHelp(command));
  if (command) {
    const invocation = parseArguments(command, args.slice(command.name.split(' ').length), io);
    checkOutput(invocation);
    return command.run(invocation);
  }

  const family = COMMANDS.filter(({ name }) => name.split(' ')[0] === args[0]);
  const choices = family.length ? family : COMMANDS;
  if (wantsHelp) return print(overview(choices));
  const given = args.slice(0, family.length ? 2 : 1).join(' ');
  if (!family.length && (existsSync(given) || /^-$|\.\w+$|[\\/]/.test(given))) {
    throw new UsageError(`"${given}" is no command; to see a file, use "vtwire show ${given}"`);
  }
  const fault = family.length && args.length === 1 ? 'incomplete' : 'unknown';
  throw new UsageError(
    `${fault} command "${given}"; use ${choices.map(({ name }) => name).join(', ')}`,
  );
}

/** Runs a command line and resolves to its exit code. */
export async function run(args: string[], io: Io): Promise<number> {
  try {
    return (await dispatch(args, io)) ?? 0;
  } catch (error) {
    // The reader has gone, as `head` does when it has enough.
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return 0;
    warn(io, error instanceof Error ? error.message : String(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
