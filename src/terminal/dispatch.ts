import { invalid } from '../support/check.js';
import type { Token } from '../events/index.js';
import type { Sequence } from '../tokenizer/index.js';
import { addIntermediate, csiToken, dcsToken, escToken, Id } from '../tokenizer/sequence.js';

/** An index into {@link KINDS}. Each kind of sequence has its own range of ids. */
export const enum Kind {
  Control,
  Esc,
  Csi,
  Dcs,
}

export const KINDS = ['control', 'esc', 'csi', 'dcs', 'osc', 'apc', 'pm', 'sos'] as const;

const enum Slots {
  PerId = 8,
}

/** The final `any`, as in `ESC ( any`, stands for every final that has no entry of its own. */
const KEY =
  /^(?:(?:ESC|CSI|DCS)( [<=>?](?= ))?((?: SP| [!-/]){0,4}) ([0-~]|any)|OSC \d{1,6}|APC|PM|SOS|[\0-\x1f\x7f])$/;

/** An OSC's id is its number, clear of the bits of a final. */
export function oscId(data: string): number {
  return /^\d{1,6}(;|$)/.test(data) ? parseInt(data, 10) << Id.PrefixShift : 1;
}

function idOf(key: string): number {
  const match = KEY.exec(key);
  if (!match)
    throw invalid('a sequence', key, 'spelled like "CSI ? h" or "OSC 9"', 'invalid-option');
  const [, prefix, intermediates = '', final] = match;
  if (!final) return key[1] ? oscId(key.slice(4) || '0') : key.charCodeAt(0);
  let id = final[1] ? 0 : final.charCodeAt(0);
  if (prefix) id |= (prefix.charCodeAt(1) - Id.PrefixBase) << Id.PrefixShift;
  for (const name of intermediates.split(' ').slice(1)) {
    id = addIntermediate(id, name[1] ? 0x20 : name.charCodeAt(0));
  }
  return id;
}

export function tokenOf(kind: number, id: number, sequence: Sequence, data: string): Token {
  const type = KINDS[kind]!;
  if (type === 'control') return { type, code: id };
  if (type === 'esc') return escToken(sequence);
  if (type === 'csi') return csiToken(sequence);
  return type === 'dcs' ? dcsToken(sequence, data) : { type, data };
}

/** A table whose keys are spelled as in `ExtensionHooks.sequences`, made quick to look up. */
export class Dispatch<T> {
  /** An array serves the ids that are only a final. */
  readonly #plain = new Array<T | undefined>((Id.FinalMask + 1) * Slots.PerId).fill(undefined);
  readonly #others = new Map<number, T>();

  constructor(table: Readonly<Record<string, T>>) {
    for (const [key, value] of Object.entries(table)) {
      const kind = KINDS.findLastIndex((name, i) => !i || key.startsWith(name.toUpperCase()));
      const id = idOf(key);
      if (id <= Id.FinalMask) this.#plain[id * Slots.PerId + kind] = value;
      else this.#others.set(id * Slots.PerId + kind, value);
    }
  }

  get(kind: Kind, id: number): T | undefined {
    const slot = id * Slots.PerId + kind;
    if (id <= Id.FinalMask) return this.#plain[slot];
    return this.#others.get(slot) ?? this.#others.get(slot - (id & Id.FinalMask) * Slots.PerId);
  }
}
