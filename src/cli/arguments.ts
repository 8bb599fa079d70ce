import { parseArgs } from 'node:util';
import { type Command, type Invocation, type Io, type Option, UsageError } from './command.js';

/** A command that declares one name for the format of its output also takes the other. */
const SYNONYMS = [
  ['to', 'format'],
  ['format', 'to'],
] as const;

/** The name under which a command declares an option that the user may call otherwise. */
function declaredNames({ options }: Command): Map<string, string> {
  const synonyms = SYNONYMS.filter(([, declared]) => declared in options);
  return new Map([...synonyms, ...Object.keys(options).map((name) => [name, name] as const)]);
}

export function takesValue(option: Option): boolean {
  return option.value !== undefined || option.choices !== undefined;
}

function checkValue(rawName: string, { choices }: Option, value: string | undefined): string {
  if (value === undefined) throw new UsageError(`${rawName} needs a value`);
  if (!choices || choices.includes(value.toLowerCase()))
    return choices ? value.toLowerCase() : value;
  throw new UsageError(`${rawName} must be one of ${choices.join(', ')}, not "${value}"`);
}

function checkOperands(command: Command, operands: readonly string[]): void {
  const missing = command.operands[operands.length];
  const extra = operands[command.operands.length];
  if (missing && !missing.startsWith('[')) throw new UsageError(`${command.name} needs ${missing}`);
  if (extra !== undefined) throw new UsageError(`unexpected argument "${extra}"`);
}

export function parseArguments(command: Command, args: string[], io: Io): Invocation {
  const known = declaredNames(command);
  const options = Object.fromEntries(
    Array.from(known, ([name, declared]) => {
      const option = command.options[declared]!;
      const type = takesValue(option) ? ('string' as const) : ('boolean' as const);
      return [name, option.short ? { type, short: option.short } : { type }];
    }),
  );
  // Not strict, so that each message is ours and fits one line.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Record<string, string> = {};
  const lists: Record<string, string[]> = {};
  const switches = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const name = known.get(token.name);
    if (name === undefined) {
      throw new UsageError(`unknown option ${token.rawName}; see "vtwire ${command.name} --help"`);
    }
    const option = command.options[name]!;
    if (takesValue(option)) {
      values[name] = checkValue(token.rawName, option, token.value);
      if (option.repeats) (lists[name] ??= []).push(values[name]);
    } else if (token.value === undefined) switches.add(name);
    else throw new UsageError(`${token.rawName} takes no value`);
  }
  checkOperands(command, positionals);
  return { operands: positionals, values, lists, switches, io };
}
