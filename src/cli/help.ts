import { takesValue } from './arguments.js';
import type { Command } from './command.js';

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}\n`).join('');
}

function synopsis({ name, operands }: Command): string {
  return [name, ...operands].join(' ');
}

export function overview(commands: readonly Command[]): string {
  return (
    'Usage: vtwire COMMAND [OPTIONS]\n\nCommands:\n' +
    table(commands.map((command) => [synopsis(command), command.summary])) +
    '\n"vtwire COMMAND --help" lists its options; "vtwire --version" prints the version.\n'
  );
}

export function commandHelp(command: Command): string {
  const rows = Object.entries(command.options).map(([name, option]): [string, string] => {
    const value = takesValue(option) ? ` ${option.value ?? option.choices!.join('|')}` : '';
    return [`${option.short ? `-${option.short}, ` : ''}--${name}${value}`, option.help];
  });
  return (
    `Usage: vtwire ${synopsis(command)} [OPTIONS]\n\n${command.summary}\n\nOptions:\n` +
    table([...rows, ['-h, --help', 'show this help']])
  );
}
