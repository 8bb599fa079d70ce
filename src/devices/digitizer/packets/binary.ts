import type { DigitizerPacket } from '../../../core/index.js';
import { dataBitOf, fieldMask } from '../dgt/bits.js';
import type { DgtBit, DgtByte, DgtSetup } from '../dgt/types.js';
import { NumberField, PEN_FIELDS } from './numbers.js';
import { Found, type PacketReader } from './reader.js';

/**
 * The main table has one entry for each value of each byte of the packet: what that value adds to
 * x, to y and to the flags. Decoding is then three look-ups a byte.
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
  Near = 0x200,
  /** This value cannot stand at this place. */
  OutOfSync = 0x400,
  /** This first byte says only that the pen has left. */
  Leaving = 0x800,
}

/** A field that few formats have. It has a table of its own, so that the others do not pay. */
interface Extra {
  name: 'x' | 'y' | (typeof PEN_FIELDS)[number][0];
  field: NumberField;
  table: Int32Array;
  /** In the last packet. */
  value: number;
}

/** What each value of each byte adds to a field, at `place * 256 + value`. */
function fieldTable(bytes: readonly DgtByte[], letter: string): Int32Array {
  const table = new Int32Array(bytes.length * 256);
  bytes.forEach(({ bits }, place) => {
    bits.map(dataBitOf).forEach((bit, column) => {
      if (bit?.letter !== letter) return;
      for (let value = 0; value < 256; value++) {
        const isSet = (value & (0x80 >> column)) !== 0;
        if (isSet !== bit.isInverted) table[place * 256 + value]! |= bit.weight;
      }
    });
  });
  return table;
}

/** The columns of a byte that hold `bit`, as a mask. */
function columnsOf({ bits }: DgtByte, bit: DgtBit): number {
  return bits.reduce((mask, found) => (mask << 1) | Number(found === bit), 0);
}

/**
 * As in v.digit, only columns that hold a 1 are checked, since files write 0 for bits that merely
 * tend to be. A first byte that holds every fixed bit is checked whole.
 */
function syncColumns(bytes: readonly DgtByte[], { sync }: DgtSetup): number {
  const isHeader = !bytes.slice(1).some((byte) => columnsOf(byte, '0') | columnsOf(byte, '1'));
  const ones = bytes.reduce((mask, byte) => mask | columnsOf(byte, '1'), 0);
  return sync === 'all' || isHeader || ones === 0 ? 0xff : ones;
}

/** The flags for framing that a value has at a place. */
function framing(
  bytes: readonly DgtByte[],
  setup: DgtSetup,
): (place: number, value: number) => number {
  const checked = syncColumns(bytes, setup);
  const fixed = bytes.map((byte) => (columnsOf(byte, '0') | columnsOf(byte, '1')) & checked);
  const ones = bytes.map((byte) => columnsOf(byte, '1'));
  const fits = (place: number, value: number): boolean => (value & fixed[place]!) === ones[place];
  return (place, value) => {
    const isLeaving = place === 0 && setup.farChar?.includes(String.fromCharCode(value));
    if (isLeaving) return Flag.Leaving | Flag.OutOfSync;
    const startsNext = bytes[place]!.optional && fixed[0] !== 0 && fits(0, value);
    return startsNext || !fits(place, value) ? Flag.OutOfSync : 0;
  };
}

function mainTable(bytes: readonly DgtByte[], setup: DgtSetup): Int32Array {
  const x = fieldTable(bytes, 'x');
  const y = fieldTable(bytes, 'y');
  const code = fieldTable(bytes, 'b');
  const pressed = fieldTable(bytes, 'p');
  const near = fieldTable(bytes, 'n');
  const framingOf = framing(bytes, setup);
  const table = new Int32Array(x.length * Entry.Size);
  for (let i = 0; i < x.length; i++) {
    const flags = code[i]! | (pressed[i]! * Flag.Pressed) | (near[i]! * Flag.Near);
    table[i * Entry.Size + Entry.X] = x[i]!;
    table[i * Entry.Size + Entry.Y] = y[i]!;
    table[i * Entry.Size + Entry.Flags] = flags | framingOf(Math.floor(i / 256), i % 256);
  }
  return table;
}

export class BinaryReader implements PacketReader {
  readonly #table: Int32Array;
  readonly #required: number;
  readonly #length: number;
  readonly #hasPressed: boolean;
  readonly #hasNear: boolean;
  /** The flags that every packet starts with. */
  readonly #givenFlags: number;
  readonly #isRelative: boolean;
  readonly #xField: NumberField;
  readonly #yField: NumberField;
  readonly #extras: readonly Extra[];
  // The last packet, as numbers: storing a new object here each time costs a tenth, in write barriers.
  #x = 0;
  #y = 0;
  #flags = 0;

  constructor(bytes: readonly DgtByte[], setup: DgtSetup) {
    const hasNearBit = fieldMask(bytes, 'n') > 0;
    this.#table = mainTable(bytes, setup);
    this.#required = bytes.filter(({ optional }) => !optional).length;
    this.#length = bytes.length;
    this.#hasPressed = fieldMask(bytes, 'p') > 0;
    this.#hasNear = hasNearBit || Boolean(setup.farChar);
    this.#givenFlags = hasNearBit ? 0 : Flag.Near;
    this.#isRelative = setup.coordinates === 'relative';
    this.#xField = new NumberField(bytes, 'x', setup);
    this.#yField = new NumberField(bytes, 'y', setup);
    this.#extras = ([['x', 'i'], ['y', 'j'], ...PEN_FIELDS] as const).flatMap(([name, letter]) => {
      const field = new NumberField(bytes, letter, setup);
      return field.exists ? { name, field, table: fieldTable(bytes, letter), value: 0 } : [];
    });
  }

  read(data: Uint8Array, start: number, end: number, isLast: boolean): number {
    const table = this.#table;
    const available = Math.min(this.#length, end - start);
    let x = 0;
    let y = 0;
    let flags = this.#givenFlags;
    let length = 0;
    for (; length < available; length++) {
      const entry = (length * 256 + data[start + length]!) * Entry.Size;
      const added = table[entry + Entry.Flags]!;
      if (added & Flag.OutOfSync) {
        if (added & Flag.Leaving) return this.#readLeaving(data, start, end, isLast);
        break;
      }
      x |= table[entry + Entry.X]!;
      y |= table[entry + Entry.Y]!;
      flags |= added;
    }
    const ranOut = length === available;
    if (length < this.#required) return ranOut ? Found.Incomplete : Found.Noise;
    if (ranOut && length < this.#length && !isLast) return Found.Incomplete;

    this.#x = this.#xField.toValue(x);
    this.#y = this.#yField.toValue(y);
    this.#flags = flags;
    if (this.#extras.length > 0) this.#readExtras(data, start, length);
    return length;
  }

  packet(): DigitizerPacket {
    const packet = this.#toPacket(this.#x, this.#y, this.#flags);
    if (this.#extras.length > 0) this.#addExtras(packet);
    return packet;
  }

  forgetPlace(): void {
    this.#x = this.#y = 0;
  }

  #toPacket(x: number, y: number, flags: number): DigitizerPacket {
    const code = flags & Flag.Code;
    const pressed = (flags & Flag.Pressed) !== 0;
    const near = (flags & Flag.Near) !== 0;
    if (this.#hasPressed)
      return this.#hasNear ? { x, y, code, pressed, near } : { x, y, code, pressed };
    return this.#hasNear ? { x, y, code, near } : { x, y, code };
  }

  #readExtras(data: Uint8Array, start: number, length: number): void {
    for (const extra of this.#extras) {
      let bits = 0;
      for (let i = 0; i < length; i++) bits |= extra.table[i * 256 + data[start + i]!]!;
      extra.value = extra.field.toValue(bits);
      // A second step adds to the first.
      if (extra.name === 'x') this.#x += extra.value;
      else if (extra.name === 'y') this.#y += extra.value;
    }
  }

  #addExtras(packet: DigitizerPacket): void {
    for (const { name, value } of this.#extras)
      if (name !== 'x' && name !== 'y') packet[name] = value;
  }

  /** The rest of such a packet means nothing, so the pen stays where it last was. */
  #readLeaving(data: Uint8Array, start: number, end: number, isLast: boolean): number {
    let length = 1;
    for (; length < this.#required; length++) {
      if (start + length === end && !isLast) return Found.Incomplete;
      if (start + length === end || this.#canStart(data[start + length]!)) break;
    }
    if (this.#isRelative) this.forgetPlace();
    this.#flags = 0;
    this.#readExtras(data, start, 0);
    return length;
  }

  #canStart(byte: number): boolean {
    const flags = this.#table[byte * Entry.Size + Entry.Flags]!;
    return (flags & Flag.Leaving) !== 0 || (flags & Flag.OutOfSync) === 0;
  }
}
