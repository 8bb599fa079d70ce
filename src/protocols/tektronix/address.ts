// An address is up to five bytes, each a tag and five bits of data, in this order:
//
//   High Y   0x20   bits 11 to 7 of y
//   Extra    0x60   bits 1 and 0 of y, then those of x
//   Low Y    0x60   bits 6 to 2 of y
//   High X   0x20   bits 11 to 7 of x
//   Low X    0x40   bits 6 to 2 of x
//
// Low X ends it. The terminal remembers the others, which a sender may therefore leave out.
import type { Point } from './device.js';

const enum Tag {
  High = 0x20,
  LowX = 0x40,
  LowY = 0x60,
}

const DATA_BITS = 0x1f;

const highBits = (coordinate: number): number => coordinate >> 7;
const lowBits = (coordinate: number): number => (coordinate >> 2) & DATA_BITS;
const extraBits = (coordinate: number): number => coordinate & 0b11;
const join = (high: number, low: number, extra: number): number => (high << 7) | (low << 2) | extra;

/** Puts addresses together from their bytes. */
export class AddressReader {
  /** The last whole address, which supplies the bytes that the next leaves out. */
  #last: Point = { x: 0, y: 0 };
  #highY: number | undefined;
  #extra: number | undefined;
  #lowY: number | undefined;
  #highX: number | undefined;

  get last(): Point {
    return this.#last;
  }

  /** Whether an address has begun and not ended. */
  get isPartial(): boolean {
    return this.#highY !== undefined || this.#lowY !== undefined;
  }

  /** Takes a byte from 0x20 to 0x7F, and returns the address that it ends, if any. */
  read(byte: number): Point | undefined {
    const data = byte & DATA_BITS;
    if (byte >= Tag.LowY) {
      // Only a second byte with this tag shows that the first was Extra.
      this.#extra = this.#lowY;
      this.#lowY = data;
    } else if (byte >= Tag.LowX) return this.#finish(data);
    else if (this.#lowY === undefined) this.#highY = data;
    else this.#highX = data;
    return undefined;
  }

  /** Forgets the bytes of an unfinished address. */
  discard(): void {
    this.#highY = this.#extra = this.#lowY = this.#highX = undefined;
  }

  #finish(lowX: number): Point {
    const { x, y } = this.#last;
    const extra = this.#extra ?? 0;
    this.#last = {
      x: join(this.#highX ?? highBits(x), lowX, extraBits(extra)),
      y: join(this.#highY ?? highBits(y), this.#lowY ?? lowBits(y), extraBits(extra >> 2)),
    };
    this.discard();
    return this.#last;
  }
}

/**
 * The bytes of an address, less the high ones that it shares with the address before. Extra is
 * always sent: without it, tek2plot takes zero and xterm keeps the last.
 */
export function addressBytes({ x, y }: Point, before: Point | undefined): number[] {
  const bytes: number[] = [];
  if (!before || highBits(before.y) !== highBits(y)) bytes.push(Tag.High + highBits(y));
  bytes.push(Tag.LowY + (extraBits(y) << 2) + extraBits(x), Tag.LowY + lowBits(y));
  if (!before || highBits(before.x) !== highBits(x)) bytes.push(Tag.High + highBits(x));
  bytes.push(Tag.LowX + lowBits(x));
  return bytes;
}
