import { invalid, type StringToken, type Token, type WireEvent } from '../core/index.js';
import {
  addIntermediate,
  Byte,
  csiToken,
  dcsToken,
  escToken,
  Id,
  type Sequence,
} from '../protocols/tokenizer/index.js';

/** Each kind of sequence has its own range of ids. */
export const enum Kind {
  Control,
  Esc,
  Csi,
  Dcs,
  Osc,
  Apc,
  Pm,
  Sos,
  Count,
}

/** The token type of each {@link Kind}. */
const TYPES = ['control', 'esc', 'csi', 'dcs', 'osc', 'apc', 'pm', 'sos'] as const;

export const STRING_KINDS = { osc: Kind.Osc, apc: Kind.Apc, pm: Kind.Pm, sos: Kind.Sos } as const;

/** What a dialect may run by a shortcut. If an extension names one of them, it must ask about each. */
export const COMMON_SEQUENCES = [
  '\r',
  '\n',
  '\b',
  'ESC ( B',
  'CSI A',
  'CSI B',
  'CSI C',
  'CSI D',
  'CSI G',
  'CSI H',
  'CSI K',
  'CSI X',
  'CSI d',
  'CSI f',
  'CSI m',
  'CSI r',
];

const KEY =
  /^(?:(?:ESC|CSI|DCS)( [<=>?](?= ))?((?: SP| [!-/]){0,4}) ([0-~]|any)|OSC (?:\d{1,10}|any)|APC|PM|SOS|[\0-\x1f\x7f])$/;

/** The final of a key such as `ESC ( any`, which stands for every final without an entry of its own. */
const ANY_FINAL = 0;

/** The id of an OSC that does not start with a number, which no key can name. */
const UNNUMBERED_OSC = Id.FinalMask;

/** As in {@link KEY}. */
const MAX_OSC_DIGITS = 10;

/** The id of `OSC any`. */
const ANY_OSC = Id.FinalMask - 1;

export function isToken(event: WireEvent): event is Token {
  return event.type === 'text' || TYPES.some((type) => type === event.type);
}

/** An OSC's id is its number, clear of the bits of a final. Each other string has only one. */
export function stringId(type: StringToken['type'], data: string): number {
  if (type !== 'osc') return 0;
  let number = 0;
  let length = 0;
  for (let digit; (digit = data.charCodeAt(length) - Byte.Zero) >= 0 && digit <= 9; length++)
    number = number * 10 + digit;
  const isNumber =
    length > 0 && length <= MAX_OSC_DIGITS && (length === data.length || data[length] === ';');
  return isNumber ? number * (Id.FinalMask + 1) : UNNUMBERED_OSC;
}

function headerId(prefix: string, intermediates: string, final: string): number {
  let id = final === 'any' ? ANY_FINAL : final.charCodeAt(0);
  if (prefix) id |= (prefix.trim().charCodeAt(0) - Id.PrefixBase) << Id.PrefixShift;
  for (const name of intermediates.split(' ').slice(1)) {
    id = addIntermediate(id, (name === 'SP' ? ' ' : name).charCodeAt(0));
  }
  return id;
}

function parseKey(key: string): [kind: Kind, id: number] {
  const match = KEY.exec(key);
  if (!match) {
    throw invalid('a sequence', key, 'spelled like "CSI ? h" or "OSC 9"', 'invalid-option');
  }
  if (key.length === 1) return [Kind.Control, key.charCodeAt(0)];
  const [, prefix = '', intermediates = '', final] = match;
  const [name = '', oscNumber = ''] = key.toLowerCase().split(' ');
  const kind = TYPES.findIndex((type) => type === name);
  if (key === 'OSC any') return [kind, ANY_OSC];
  if (final) return [kind, headerId(prefix, intermediates, final)];
  return [kind, stringId(name as StringToken['type'], oscNumber)];
}

export function tokenOf(kind: number, id: number, sequence: Sequence, data: string): Token {
  const type = TYPES[kind]!;
  if (type === 'control') return { type, code: id };
  if (type === 'esc') return escToken(sequence);
  if (type === 'csi') return csiToken(sequence);
  return type === 'dcs' ? dcsToken(sequence, data) : { type, data };
}

function slotOf(kind: Kind, id: number): number {
  return id * Kind.Count + kind;
}

/** Whether an id has neither a prefix nor intermediates, as most have not. */
function isBare(id: number): boolean {
  return id <= Id.FinalMask;
}

type Table<T> = Readonly<Record<string, T>>;

const compiled = /* @__PURE__ */ new WeakMap<object, Dispatch<unknown>>();

/** A table whose keys are spelled as in `ExtensionHooks.sequences`, made quick to look up. */
export class Dispatch<T> {
  readonly #bare = new Array<T | undefined>((Id.FinalMask + 1) * Kind.Count).fill(undefined);
  readonly #others = new Map<number, T>();

  /** A dialect's table over the entries that it shares with others, compiled once for all terminals. */
  static of<T>(table: Table<T>, shared?: Table<T>): Dispatch<T> {
    if (!compiled.has(table)) compiled.set(table, new Dispatch({ ...shared, ...table }));
    return compiled.get(table) as Dispatch<T>;
  }

  constructor(table: Table<T> = {}) {
    for (const [key, value] of Object.entries(table)) this.set(key, value);
  }

  set(key: string, value: T): void {
    const [kind, id] = parseKey(key);
    if (!isBare(id)) this.#others.set(slotOf(kind, id), value);
    else if (kind === Kind.Osc || !key.endsWith('any')) this.#bare[slotOf(kind, id)] = value;
    else for (let final = 0; isBare(final); final++) this.#bare[slotOf(kind, final)] ??= value;
  }

  /** Whether there is an entry for the sequence that a key spells. */
  has(key: string): boolean {
    return this.get(...parseKey(key)) !== undefined;
  }

  get(kind: Kind, id: number): T | undefined {
    if (kind === Kind.Osc) return this.#exact(kind, id) ?? this.#exact(kind, ANY_OSC);
    if (isBare(id)) return this.#bare[slotOf(kind, id)];
    const withAnyFinal = id & ~Id.FinalMask;
    return this.#others.get(slotOf(kind, id)) ?? this.#others.get(slotOf(kind, withAnyFinal));
  }

  #exact(kind: Kind, id: number): T | undefined {
    return isBare(id) ? this.#bare[slotOf(kind, id)] : this.#others.get(slotOf(kind, id));
  }
}
