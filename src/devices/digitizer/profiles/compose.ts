// Profiles are dgt text, put together from the parts that devices share.

/** Gives the groups of a file. A function, so that importing the table does no work. */
export type Profile = () => string[];

/** The start group of a device that needs no command, or is set up by its switches. */
export const NO_COMMANDS = 'startrun { }';

export const TILT = ['0 u6 u5 u4 u3 u2 u1 u0', '0 v6 v5 v4 v3 v2 v1 v0'];

export function group(name: string, ...lines: string[]): string {
  return [`${name} {`, ...lines, '}'].join('\n');
}

export function about(name: string, description: string, ...settings: string[]): string {
  return group('setup', `digname = ${name}`, `description = ${description}`, ...settings);
}

export function ascii(pattern: string): string {
  return group('format', `ascii = ${pattern}`);
}

/** The bits of each byte in turn. Those of an optional byte are in square brackets. */
export function binary(...bytes: string[]): string {
  const lines = bytes.map((bits, i) =>
    bits.startsWith('[') ? `byte${i + 1}o = ${bits.slice(1, -1)}` : `byte${i + 1} = ${bits}`,
  );
  return group('format', ...lines);
}
