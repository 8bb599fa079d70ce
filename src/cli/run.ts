import { existsSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import { parseArguments } from './arguments.js';
import { type Command, type Io, UsageError } from './command.js';
import { checkOutput, writePieces } from './files.js';
import { commandHelp, overview } from './help.js';
import { warn } from './messages.js';

/** The commands by their first word. Loading only those that are asked for saves up to a fifth of a short run. */
const FAMILIES = new Map<string | undefined, () => Promise<readonly Command[]>>([
  ['show', async () => [(await import('./screen/show.js')).SHOW]],
  ['tokens', async () => [(await import('./screen/tokens.js')).TOKENS]],
  ['sauce', async () => [(await import('./screen/sauce.js')).SAUCE]],
  ['dgt', async () => (await import('./dgt/index.js')).DGT_COMMANDS],
  ['graphics', async () => (await import('./graphics/index.js')).GRAPHICS_COMMANDS],
]);

async function allCommands(): Promise<Command[]> {
  return (await Promise.all(Array.from(FAMILIES.values(), (load) => load()))).flat();
}

async function dispatch(args: string[], io: Io): Promise<number | undefined> {
  const print = (text: string): Promise<undefined> =>
    writePieces([text], undefined, io).then(() => undefined);
  if (args[0] === 'help') return dispatch([...args.slice(1), '--help'], io);
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = !args.length || flags.some((arg) => /^(-h|--help)$/.test(arg));
  if (flags.includes('--version')) return print(`${manifest.version}\n`);

  const family = (await FAMILIES.get(args[0])?.()) ?? [];
  const command = family.find(({ name }) => name.split(' ').every((word, i) => word === args[i]));
  if (command && wantsHelp) return print(commandHelp(command));
  if (command) {
    const invocation = parseArguments(command, args.slice(command.name.split(' ').length), io);
    checkOutput(invocation);
    return command.run(invocation);
  }

  const choices = family.length ? family : await allCommands();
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
