import type { DigitizerPacket } from '../../events/index.js';
import type { DgtBit, DgtByte, DgtSetup } from '../dgt/types.js';
import { Found, type PacketReader } from './reader.js';

/**
 * The table has one entry for each value of each byte of the packet: what that value adds to x, to
 * y and to the flags. Decoding is then three look-ups a byte.
 */
const enum Entry {
  X,
  Y,
  Flags,
  Size,
}

const enum Flag {
  Code = 0xff,
  Pressed = 0x100,
  /** This value cannot stand at this place. */
  OutOfSync = 0x200,
}

/** The columns of a byte that hold `bit`, as a mask. */
function columnsOf({ bits }: DgtByte, bit: DgtBit): number {
  return bits.reduce((mask, found) => (mask << 1) | Number(found === bit), 0);
}

/** The bits of a field that the format carries, as a mask. */
export function fieldMask(bytes: readonly DgtByte[], letter: string): number {
  return bytes
    .flatMap(({ bits }) => bits)
    .reduce((mask, bit) => (bit.startsWith(letter) ? mask | weightOf(bit) : mask), 0);
}

/** The value of a bit within its field; `p` is a field of one bit. */
export function weightOf(bit: DgtBit): number {
  return 1 << Number(bit.slice(1));
}

/** The weight of a field's sign bit, or 0 if it has none. */
export function signOf(mask: number, signType: DgtSetup['signType']): number {
  return mask && signType !== 'none' ? 1 << (31 - Math.clz32(mask)) : 0;
}

/**
 * As in v.digit, only columns that hold a 1 are checked, since files write 0 for bits that merely
 * tend to be. A first byte that holds every fixed bit is checked whole.
 */
function syncColumns(bytes: readonly DgtByte[]): number {
  const isHeader = !bytes.slice(1).some((byte) => columnsOf(byte, '0') | columnsOf(byte, '1'));
  const ones = bytes.reduce((mask, byte) => mask | columnsOf(byte, '1'), 0);
  return isHeader || !ones ? 0xff : ones;
}

function compile(bytes: readonly DgtByte[]): Int32Array {
  const table = new Int32Array(bytes.length * 256 * Entry.Size);
  const checked = syncColumns(bytes);
  const fixed = bytes.map((byte) => (columnsOf(byte, '0') | columnsOf(byte, '1')) & checked);
  const ones = bytes.map((byte) => columnsOf(byte, '1'));
  const fits = (place: number, value: number): boolean => (value & fixed[place]!) === ones[place];

  bytes.forEach(({ bits, optional }, place) => {
    for (let value = 0; value < 256; value++) {
      const entry = (place * 256 + value) * Entry.Size;
      const startsNext = optional && fixed[0] && fits(0, value);
      if (startsNext || !fits(place, value)) table[entry + Entry.Flags] = Flag.OutOfSync;
      bits.forEach((bit, column) => {
        if (!(value & (0x80 >> column))) return;
        const field = 'xyb'.indexOf(bit[0]!);
        if (field >= 0) table[entry + field]! |= weightOf(bit);
        else if (bit === 'p') table[entry + Entry.Flags]! |= Flag.Pressed;
      });
    }
  });
  return table;
}

export class BinaryReader implements PacketReader {
  packet: DigitizerPacket = { x: 0, y: 0 };
  readonly #table: Int32Array;
  readonly #required: number;
  readonly #length: number;
  readonly #hasPressed: boolean;
  readonly #signType: DgtSetup['signType'];
  readonly #xSign: number;
  readonly #ySign: number;

  constructor(bytes: readonly DgtByte[], { signType }: DgtSetup) {
    this.#table = compile(bytes);
    this.#required = bytes.filter(({ optional }) => !optional).length;
    this.#length = bytes.length;
    this.#hasPressed = fieldMask(bytes, 'p') > 0;
    this.#signType = signType;
    this.#xSign = signOf(fieldMask(bytes, 'x'), signType);
    this.#ySign = signOf(fieldMask(bytes, 'y'), signType);
  }

  read(data: Uint8Array, start: number, end: number, isLast: boolean): number {
    const table = this.#table;
    const available = Math.min(this.#length, end - start);
    let x = 0;
    let y = 0;
    let flags = 0;
    let length = 0;
    for (; length < available; length++) {
      const entry = (length * 256 + data[start + length]!) * Entry.Size;
      const added = table[entry + Entry.Flags]!;
      if (added & Flag.OutOfSync) break;
      x |= table[entry + Entry.X]!;
      y |= table[entry + Entry.Y]!;
      flags |= added;
    }
    const ranOut = length === available;
    if (length < this.#required) return ranOut ? Found.Incomplete : Found.Noise;
    if (ranOut && length < this.#length && !isLast) return Found.Incomplete;

    x = this.#signed(x, this.#xSign);
    y = this.#signed(y, this.#ySign);
    const code = flags & Flag.Code;
    this.packet = this.#hasPressed
      ? { x, y, code, pressed: (flags & Flag.Pressed) !== 0 }
      : { x, y, code };
    return length;
  }

  #signed(field: number, sign: number): number {
    if (!sign) return field;
    const magnitude = field & ~sign;
    if (this.#signType === '2s-complement') return magnitude - (field & sign);
    const isNegative = (field !== magnitude) === (this.#signType === '1negative');
    return isNegative ? 0 - magnitude : magnitude;
  }
}
