// The wire format: `APC G key=value,... ; Base64 ST`.
import { encodeBase64 } from '../../protocols/image-files/index.js';

/** The letters that each key with a letter for its value may have. */
const LETTERS = { a: 'tTpqdfac', t: 'dfts', o: 'z', d: 'aAiInNrRcCpPqQxXyYzZfF' };
const UNSIGNED = 'fsvSOmiIpqxywhXYcrCUPQN';
const SIGNED = 'zHV';

type Characters<Text> = Text extends `${infer First}${infer Rest}`
  ? First | Characters<Rest>
  : never;

/** A command's keys, by the protocol's own names. A number that is 0 counts as absent. */
export type Keys = Partial<
  Record<keyof typeof LETTERS, string> & Record<Characters<typeof UNSIGNED | typeof SIGNED>, number>
>;

/** The key `q`. */
export const enum Quiet {
  NoSuccess = 1,
  NoReply,
}

export interface Command {
  keys: Keys;
  payload: string;
}

/** The most digits that the protocol allows in one command. */
const CHUNK_LENGTH = 4096;

function readValue(key: string, text: string): string | number | undefined {
  if (key in LETTERS) {
    return text.length === 1 && LETTERS[key as keyof typeof LETTERS].includes(text)
      ? text
      : undefined;
  }
  if (!/^-?\d{1,10}$/.test(text)) return undefined;
  const value = Number(text);
  const fits = SIGNED.includes(key)
    ? value === (value | 0)
    : UNSIGNED.includes(key) && value === value >>> 0;
  return fits ? value : undefined;
}

/** Reads what follows the `G`. A malformed command gives nothing. */
export function parseCommand(data: string): Command | undefined {
  const end = data.includes(';') ? data.indexOf(';') : data.length;
  const keys: Record<string, string | number> = {};
  for (const pair of data.slice(0, end).split(',')) {
    if (!pair) continue;
    const key = pair.charAt(0);
    const value = pair[1] === '=' ? readValue(key, pair.slice(2)) : undefined;
    if (value === undefined) return undefined;
    if (value) keys[key] = value;
  }
  return { keys, payload: data.slice(end + 1) };
}

/** A command, or a reply. */
export function spellCommand(keys: Keys, payload?: string): string {
  const pairs = Object.entries<Keys[keyof Keys]>(keys).flatMap(([key, value]) =>
    value ? `${key}=${value}` : [],
  );
  return `\x1b_G${pairs.join(',')}${payload === undefined ? '' : `;${payload}`}\x1b\\`;
}

/** The commands that start an upload and send these bytes. They leave it open. */
export function spellUpload(keys: Keys, bytes: Uint8Array): string {
  const digits = encodeBase64(bytes);
  const chunks = [spellCommand({ ...keys, m: 1 })];
  for (let at = 0; at < digits.length; at += CHUNK_LENGTH) {
    chunks.push(spellCommand({ m: 1 }, digits.slice(at, at + CHUNK_LENGTH)));
  }
  return chunks.join('');
}
