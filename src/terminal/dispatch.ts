import { invalid } from '../events/check.js';
import { addIntermediate, Id } from '../tokenizer/sequence.js';

/** Stands in a key for every final that has no entry of its own, as in `ESC ( any`. */
const ANY_FINAL = 'any';

const KEY =
  /^(?:(ESC|CSI|DCS)(?: ([<=>?])(?= ))?((?: (?:SP|[!-/])){0,4}) ([0-~]|any)|OSC \d+|APC|PM|SOS)$/;

/** Things of one kind by sequence id. An array serves the ids that are only a final. */
class ById<T> {
  readonly #plain: (T | undefined)[] = new Array<T | undefined>(Id.FinalMask + 1).fill(undefined);
  readonly #others = new Map<number, T>();

  get(id: number): T | undefined {
    if (id <= Id.FinalMask) return this.#plain[id];
    return this.#others.get(id) ?? this.#others.get(id & ~Id.FinalMask);
  }

  set(id: number, value: T): void {
    if (id <= Id.FinalMask) this.#plain[id] = value;
    else this.#others.set(id, value);
  }
}

/** A table whose keys are spelled as in `ExtensionHooks.sequences`, made quick to look up. */
export class Dispatch<T> {
  readonly control = new ById<T>();
  readonly esc = new ById<T>();
  readonly csi = new ById<T>();
  readonly dcs = new ById<T>();
  readonly #strings = new Map<string, T>();

  constructor(table: Readonly<Record<string, T>>) {
    for (const [key, value] of Object.entries(table)) this.#add(key, value);
  }

  string(type: string, data: string): T | undefined {
    if (type !== 'osc') return this.#strings.get(type);
    const number = /^\d{1,9}(?=;|$)/.exec(data);
    return number ? this.#strings.get(`osc ${Number(number[0])}`) : undefined;
  }

  #add(key: string, value: T): void {
    if (/^[\0-\x1f\x7f]$/.test(key)) {
      this.control.set(key.charCodeAt(0), value);
      return;
    }
    const match = KEY.exec(key);
    if (!match) {
      const examples = 'spelled like "CSI ? h", "CSI SP q", "ESC c", "DCS $ q", "OSC 9" or "APC"';
      throw invalid('a sequence', key, examples, 'invalid-option');
    }
    const [, kind, prefix, intermediates = '', final = ''] = match;
    if (!kind) {
      this.#strings.set(key.toLowerCase(), value);
      return;
    }
    let id = final === ANY_FINAL ? 0 : final.charCodeAt(0);
    if (prefix) id |= (prefix.charCodeAt(0) - Id.PrefixBase) << Id.PrefixShift;
    for (const name of intermediates.split(' ').slice(1)) {
      id = addIntermediate(id, name === 'SP' ? 0x20 : name.charCodeAt(0));
    }
    this[kind.toLowerCase() as 'esc' | 'csi' | 'dcs'].set(id, value);
  }
}
