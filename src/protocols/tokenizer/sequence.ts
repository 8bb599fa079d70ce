import type { CsiToken, DcsToken, EscToken, Param } from '../../core/index.js';
import { Byte, isIntermediate, isPrefix } from './bytes.js';

/**
 * A sequence's identity in one small integer, so that dispatch is one look-up: the final in bits
 * 0-6, the prefix in bits 7-9, and up to four intermediates of five bits each above them.
 */
export const enum Id {
  FinalMask = 0x7f,
  PrefixShift = 7,
  PrefixMask = 7,
  /** A prefix is stored as its distance from this character, which leaves 0 for none. */
  PrefixBase = 0x3b,
  IntermediateShift = 10,
  IntermediateBits = 5,
  IntermediateMask = 31,
  IntermediateBase = 0x1f,
  /** An id at or above this has no room for another intermediate. */
  Full = 1 << 25,
  Sgr = 0x6d,
}

export const enum Params {
  /** The room that a new sequence has. */
  FirstCount = 16,
  MaxCount = 4096,
  MaxValue = 0x7fffffff,
  /** Stands for a parameter without digits. */
  Omitted = -1,
}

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
  /**
   * The first `length` are the parameters, with -1 for an omitted one.
   * @internal
   */
  readonly values: Int32Array;
}

export class ParsedSequence implements Sequence {
  id = 0;
  length = 0;
  hasParts = false;
  values = new Int32Array(Params.FirstCount);
  readonly #parts: boolean[] = [];

  get prefix(): string {
    const code = (this.id >> Id.PrefixShift) & Id.PrefixMask;
    return code ? String.fromCharCode(code + Id.PrefixBase) : '';
  }

  get intermediates(): string {
    let text = '';
    for (let bits = this.id >> Id.IntermediateShift; bits; bits >>= Id.IntermediateBits) {
      text = String.fromCharCode((bits & Id.IntermediateMask) + Id.IntermediateBase) + text;
    }
    return text;
  }

  get final(): string {
    return String.fromCharCode(this.id & Id.FinalMask);
  }

  param(index: number, fallback = 0): number {
    const value = index < this.length ? this.values[index]! : Params.Omitted;
    return value < 0 ? fallback : value;
  }

  isPart(index: number): boolean {
    return this.hasParts && this.#parts[index] === true;
  }

  /** A copy of a parser's sequence, which the parser's next one leaves alone. */
  static from(sequence: Sequence): ParsedSequence {
    const copy = new ParsedSequence();
    copy.id = sequence.id;
    copy.length = sequence.length;
    copy.values = sequence.values.slice(0, sequence.length || 1);
    for (let i = 0; i < sequence.length; i++) if (sequence.isPart(i)) copy.#markPart(i);
    return copy;
  }

  /**
   * Reads what follows CSI or DCS, up to the final. Returns the index after that, or 0 if the bytes
   * run out or hold anything else. With too many parameters, `length` is left above the limit.
   */
  readHeader(bytes: Uint8Array, start: number, end: number): number {
    const values = this.values;
    const hasPrefix = isPrefix(bytes[start]!);
    const id = hasPrefix ? (bytes[start]! - Id.PrefixBase) << Id.PrefixShift : 0;
    let i = hasPrefix ? start + 1 : start;
    let length = 0;
    this.hasParts = false;
    for (let byte: number = Byte.Semicolon; byte === Byte.Semicolon || byte === Byte.Colon; i++) {
      if (length === values.length) {
        this.length = length + 1;
        if (length === Params.MaxCount) return 0;
        this.values = new Int32Array(length * 16);
        return this.readHeader(bytes, start, end);
      }
      if (byte === Byte.Colon) this.#markPart(length);
      const first = i;
      let value = 0;
      // With no store in it, this loop checks the array's type only once.
      for (; i < end; i++) {
        byte = bytes[i]!;
        // Any other byte gives more than 9. A second comparison makes direct colours 7% slower.
        const digit = byte ^ Byte.Zero;
        if (digit > 9) break;
        value = value * 10 + digit;
        if (value > Params.MaxValue) value = Params.MaxValue;
      }
      if (i >= end) return 0;
      values[length++] = i > first ? value : Params.Omitted;
    }
    this.length = length > 1 || values[0]! >= 0 ? length : 0;
    return this.#readEnding(bytes, i - 1, end, id, Byte.At);
  }

  /** Likewise for what follows ESC. */
  readEscape(bytes: Uint8Array, start: number, end: number): number {
    this.length = 0;
    this.hasParts = false;
    return this.#readEnding(bytes, start, end, 0, Byte.Zero);
  }

  #readEnding(bytes: Uint8Array, i: number, end: number, id: number, firstFinal: number): number {
    while (i < end) {
      const byte = bytes[i++]!;
      if (byte >= firstFinal && byte < Byte.Delete) {
        this.id = id | byte;
        return i;
      }
      if (!isIntermediate(byte) || id >= Id.Full) break;
      id = addIntermediate(id, byte);
    }
    return 0;
  }

  #markPart(index: number): void {
    if (!this.hasParts) this.#parts.fill(false);
    this.hasParts = this.#parts[index] = true;
  }
}

export function escToken({ intermediates, final }: Sequence): EscToken {
  return { type: 'esc', intermediates, final };
}

export function csiToken(sequence: Sequence): CsiToken {
  const params: Param[] = [];
  let parts: (number | null)[] = [];
  for (let i = 0; i < sequence.length; i++) {
    const given = sequence.param(i, Params.Omitted);
    const value = given < 0 ? null : given;
    if (sequence.isPart(i)) parts.push(value);
    else params.push(sequence.isPart(i + 1) ? (parts = [value]) : value);
  }
  const { prefix, intermediates, final } = sequence;
  return { type: 'csi', prefix, params, intermediates, final };
}

export function dcsToken(sequence: Sequence, data: string): DcsToken {
  return { ...csiToken(sequence), type: 'dcs', data };
}
