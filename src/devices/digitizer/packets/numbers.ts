// Signed numbers in bit fields, both ways.
import { checkInteger, invalid } from '../../../core/index.js';
import { fieldMask } from '../dgt/bits.js';
import type { DgtByte, DgtSetup } from '../dgt/types.js';

type SignType = DgtSetup['signType'];

/** The file's `sign_type` is for places and steps; the other fields have a fixed one. */
function signTypeOf(letter: string, { signType }: DgtSetup): SignType {
  if ('xyij'.includes(letter)) return signType;
  return 'uvw'.includes(letter) ? '2s-complement' : 'none';
}

function highestBit(mask: number): number {
  return 1 << (31 - Math.clz32(mask));
}

/** One numeric field of a binary format. */
export class NumberField {
  /** Whether the format has any bit of it. */
  readonly exists: boolean;
  readonly min: number;
  readonly max: number;
  readonly #mask: number;
  readonly #signType: SignType;
  /** The weight of the sign bit, or 0 if there is none. */
  readonly #sign: number;

  constructor(bytes: readonly DgtByte[], letter: string, setup: DgtSetup) {
    this.#mask = fieldMask(bytes, letter);
    this.exists = this.#mask !== 0;
    this.#signType = this.exists ? signTypeOf(letter, setup) : 'none';
    this.#sign = this.#signType === 'none' ? 0 : highestBit(this.#mask);
    this.max = this.#mask & ~this.#sign;
    if (this.#signType === 'none') this.min = 0;
    else this.min = this.#signType === '2s-complement' ? -this.#sign : -this.max;
  }

  toValue(bits: number): number {
    const sign = this.#sign;
    if (sign === 0) return bits;
    const magnitude = bits & ~sign;
    if (this.#signType === '2s-complement') return magnitude - (bits & sign);
    const isNegative = (bits !== magnitude) === (this.#signType === '1negative');
    // Subtracting from 0 never gives -0.
    return isNegative ? 0 - magnitude : magnitude;
  }

  toBits(name: string, value: number): number {
    checkInteger(name, value, this.min, this.max);
    const isNegative = value < 0;
    const hasSignBit = this.#signType === '0negative' ? !isNegative : isNegative;
    const isComplement = isNegative && this.#signType === '2s-complement';
    const low = isComplement ? value + this.#sign : Math.abs(value);
    const bits = hasSignBit ? low | this.#sign : low;
    if ((bits & ~this.#mask) === 0) return bits;
    throw invalid(name, value, 'a value that needs no bit which the format lacks');
  }
}

/** The numbers of a `PenState`, each with its letter in a format. */
export const PEN_FIELDS = [
  ['pressure', 'z'],
  ['tiltX', 'u'],
  ['tiltY', 'v'],
  ['wheel', 'w'],
] as const;
