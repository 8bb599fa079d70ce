import { parseArgs } from 'node:util';
import { UsageError, type Command, type Invocation, type Io, type Option } from './command.js';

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
  const known = new Map(Object.entries(command.options));
  const options = Object.fromEntries(
    Array.from(known, ([name, option]) => {
      const type = takesValue(option) ? ('string' as const) : ('boolean' as const);
      return [name, option.short ? { type, short: option.short } : { type }];
    }),
  );
  // Not strict, so that each message is ours and fits one line.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const values: Record<string, string> = {};
  const switches = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const option = known.get(token.name);
    if (!option) {
      throw new UsageError(`unknown option ${token.rawName}; see "vtwire ${command.name} --help"`);
    }
    if (takesValue(option)) values[token.name] = checkValue(token.rawName, option, token.value);
    else if (token.value === undefined) switches.add(token.name);
    else throw new UsageError(`${token.rawName} takes no value`);
  }
  checkOperands(command, positionals);
  return { operands: positionals, values, switches, io };
}
