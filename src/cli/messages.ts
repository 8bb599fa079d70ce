import type { Problem } from '../core/index.js';
import { printable } from '../text/index.js';
import type { Io } from './command.js';

export { printable };

/** One line of JSON Lines, safe to print. Byte arrays become arrays of numbers. */
export function jsonLine(value: unknown): string {
  const json = JSON.stringify(value, (_, item: unknown) =>
    item instanceof Uint8Array ? Array.from(item) : item,
  );
  return `${printable(json)}\n`;
}

/** Prints to standard error, each line under the command's name. */
export function warn(io: Io, message: string): void {
  for (const line of message.split('\n')) io.stderr.write(`vtwire: ${printable(line)}\n`);
}

export function describeProblem({ message, offset }: Problem): string {
  return offset === undefined ? message : `byte ${offset}: ${message}`;
}

/** A measurement to so many digits, without the noise of binary fractions. */
export function brief(value: number, digits = 4): number {
  return Number(Number(value.toFixed(12)).toPrecision(digits));
}
