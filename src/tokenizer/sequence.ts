import type { CsiToken, DcsToken, EscToken, Param } from '../events/index.js';

/**
 * A sequence's identity in one small integer, so that dispatch is one look-up: the final in bits
 * 0-6, the prefix in bits 7-9, and up to four intermediates of five bits each above them.
 */
export const enum Id {
  FinalMask = 0x7f,
  PrefixShift = 7,
  /** A prefix is stored as its distance from this character, which leaves 0 for none. */
  PrefixBase = 0x3b,
  IntermediateShift = 10,
  IntermediateBits = 5,
  IntermediateBase = 0x1f,
  /** An id at or above this has no room for another intermediate. */
  Full = 1 << 25,
}

/** Stands for an omitted parameter in {@link ParsedSequence.values}. */
export const OMITTED = -1;

export function addIntermediate(id: number, code: number): number {
  const intermediates =
    ((id >> Id.IntermediateShift) << Id.IntermediateBits) | (code - Id.IntermediateBase);
  return (intermediates << Id.IntermediateShift) | (id & ((1 << Id.IntermediateShift) - 1));
}

/**
 * The sequence that a parser has just read. The parser reuses this object, so read it before the
 * handler returns. Colon parts count as parameters here: `4:3;1` has the length 3.
 */
export interface Sequence {
  /** One of `<`, `=`, `>` and `?`, or empty. */
  readonly prefix: string;
  readonly intermediates: string;
  readonly final: string;
  /** The number of parameters, omitted ones included. */
  readonly length: number;
  /** Whether any parameter has colon parts. */
  readonly hasParts: boolean;
  /** The parameter at an index from 0, or `fallback` (0 unless given) where it is omitted. */
  param(index: number, fallback?: number): number;
  /** Whether a colon joins this parameter to the one before it. */
  isPart(index: number): boolean;
  /** @internal */
  readonly id: number;
}

export class ParsedSequence implements Sequence {
  id = 0;
  length = 0;
  hasParts = false;
  values = new Int32Array(16);
  readonly #parts: boolean[] = [];

  get prefix(): string {
    const code = (this.id >> Id.PrefixShift) & 7;
    return code ? String.fromCharCode(code + Id.PrefixBase) : '';
  }

  get intermediates(): string {
    let text = '';
    for (let bits = this.id >> Id.IntermediateShift; bits; bits >>= Id.IntermediateBits) {
      text = String.fromCharCode((bits & 31) + Id.IntermediateBase) + text;
    }
    return text;
  }

  get final(): string {
    return String.fromCharCode(this.id & Id.FinalMask);
  }

  param(index: number, fallback = 0): number {
    if (index >= this.length) return fallback;
    const value = this.values[index]!;
    return value < 0 ? fallback : value;
  }

  isPart(index: number): boolean {
    return this.hasParts && index < this.length && this.#parts[index]!;
  }

  /** Starts another parameter, omitted until it gets a digit. */
  open(isPart: boolean): void {
    if (this.length === this.values.length) {
      const values = new Int32Array(this.length * 2);
      values.set(this.values);
      this.values = values;
    }
    this.hasParts ||= isPart;
    this.#parts[this.length] = isPart;
    this.values[this.length++] = OMITTED;
  }
}

export function escToken({ intermediates, final }: Sequence): EscToken {
  return { type: 'esc', intermediates, final };
}

export function csiToken(sequence: Sequence): CsiToken {
  const params: Param[] = [];
  let parts: (number | null)[] = [];
  for (let i = 0; i < sequence.length; i++) {
    const given = sequence.param(i, OMITTED);
    const value = given === OMITTED ? null : given;
    if (sequence.isPart(i)) parts.push(value);
    else params.push(sequence.isPart(i + 1) ? (parts = [value]) : value);
  }
  const { prefix, intermediates, final } = sequence;
  return { type: 'csi', prefix, params, intermediates, final };
}

export function dcsToken(sequence: Sequence, data: string): DcsToken {
  return { ...csiToken(sequence), type: 'dcs', data };
}
