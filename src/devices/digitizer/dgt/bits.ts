// What the bits of a binary format stand for.
import type { DgtBit, DgtByte, DgtFormat } from './types.js';

/** A bit that carries data. The flags `p` and `n` are fields of one bit. */
export interface DataBit {
  letter: string;
  /** Its value within its field. */
  weight: number;
  isInverted: boolean;
}

/** Undefined for a sync bit or an unused one. */
export function dataBitOf(bit: DgtBit): DataBit | undefined {
  const [, mark, letter, index] = /^(!?)([a-z])(\d*)$/.exec(bit) ?? [];
  if (!letter) return undefined;
  return { letter, weight: 2 ** Number(index), isInverted: mark === '!' };
}

/** The bits of a field that the format carries, as a mask. */
export function fieldMask(bytes: readonly DgtByte[], letter: string): number {
  const bits = bytes.flatMap((byte) => byte.bits.map(dataBitOf));
  return bits.reduce((mask, bit) => (bit?.letter === letter ? mask | bit.weight : mask), 0);
}

export function hasField(format: DgtFormat, letter: string): boolean {
  return format.type === 'ascii'
    ? format.pattern.includes(letter)
    : fieldMask(format.bytes, letter) > 0;
}
