import type { Graphics } from '../../core/index.js';

/** The fields of each command, beside `type` and `op`. */
const FIELDS: Readonly<Record<Graphics['op'], readonly string[]>> = {
  null: [],
  erase: [],
  end: [],
  move: ['relative', 'x', 'y'],
  draw: ['relative', 'x', 'y'],
  dot: ['relative', 'x', 'y'],
  text: ['text', 'restoreBeam'],
  escape: ['device', 'bytes'],
};

function mistake(name: string, value: unknown, allowed: string): Error {
  const given = value === undefined ? 'undefined' : JSON.stringify(value).slice(0, 60);
  return new Error(`${name} must be ${allowed}, not ${given}`);
}

function parseObject(line: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`not JSON (${reason}); give one object a line, as "dump --json" does`, {
      cause,
    });
  }
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    throw mistake('a line', value, 'one object, such as {"op":"erase"}');
  }
  return value as Record<string, unknown>;
}

function toBytes(value: unknown): Uint8Array {
  if (!Array.isArray(value)) throw mistake('bytes', value, 'an array of numbers');
  return Uint8Array.from(value, (byte: unknown, i) => {
    if (typeof byte === 'number' && Number.isInteger(byte) && byte >= 0 && byte <= 255) return byte;
    throw mistake(`bytes[${i}]`, byte, 'an integer from 0 to 255');
  });
}

/**
 * The command on a line of JSON Lines, or nothing for a problem that `dump` listed. It refuses what
 * the encoder would misread, such as a misspelt flag, and leaves the other values for it to check.
 */
export function parseCommand(line: string): Graphics | undefined {
  const { type = 'graphics', op, ...fields } = parseObject(line);
  if (type === 'problem') return undefined;
  if (type !== 'graphics') throw mistake('type', type, '"graphics" or left out');
  if (typeof op !== 'string' || !Object.hasOwn(FIELDS, op)) {
    throw mistake('op', op, `one of ${Object.keys(FIELDS).join(', ')}`);
  }
  const known = FIELDS[op as Graphics['op']];
  for (const [name, value] of Object.entries(fields)) {
    if (!known.includes(name)) {
      throw mistake(`a field of ${op}`, name, `one of ${['type', 'op', ...known].join(', ')}`);
    }
    if ((name === 'relative' || name === 'restoreBeam') && typeof value !== 'boolean') {
      throw mistake(name, value, 'true or false');
    }
  }
  if (op === 'escape') fields.bytes = toBytes(fields.bytes);
  return { type, op, ...fields } as Graphics;
}
