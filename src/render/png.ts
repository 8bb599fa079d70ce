// A small PNG encoder (RFC 2083): RGBA with no filter, in one block of deflate's fixed codes (RFC
// 1951). It looks only for pixels that repeat the one before or the row above, which shrinks a plot
// and leaves a photograph about as large as it was.
import { type Bitmap, concatBytes, latin1Bytes } from '../core/index.js';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
/** Eight bits a sample, RGBA, and the only compression, filtering and order that there are. */
const FORMAT = [8, 6, 0, 0, 0];
const ZLIB_HEADER = [0x78, 0x01];
const PIXEL = 4;

const enum Deflate {
  /** The bits 1, for the last block, and 01, for fixed codes. */
  FixedBlock = 0b011,
  EndOfBlock = 256,
  FirstLength = 257,
  MinMatch = 3,
  /** 258 is allowed, but has a code out of the pattern. */
  MaxMatch = 257,
  MaxDistance = 32768,
}

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((by) => (value >>> by) & 255);

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
  }
  return ~crc;
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return (high << 16) | low;
}

/** Writes deflate's fixed codes. */
class CodeWriter {
  readonly #bytes: Uint8Array;
  #length = 0;
  #pending = 0;
  #pendingBits = 0;

  /** No byte of the input takes more than nine bits. */
  constructor(inputLength: number) {
    this.#bytes = new Uint8Array(Math.ceil((inputLength * 9) / 8) + 4);
    this.#bits(Deflate.FixedBlock, 3);
  }

  symbol(symbol: number): void {
    if (symbol < 144) this.#code(0x30 + symbol, 8);
    else if (symbol < 256) this.#code(0x100 + symbol, 9);
    else if (symbol < 280) this.#code(symbol - 256, 7);
    else this.#code(0xc0 + symbol - 280, 8);
  }

  /** Each number is a code for its top bits (three of a length, two of a distance), then the rest. */
  match(length: number, distance: number): void {
    const more = length - Deflate.MinMatch;
    const lengthBits = Math.max(0, 32 - Math.clz32(more) - 3);
    this.symbol(Deflate.FirstLength + 4 * lengthBits + (more >> lengthBits));
    this.#bits(more, lengthBits);
    const distanceBits = Math.max(0, 32 - Math.clz32(distance - 1) - 2);
    this.#code(2 * distanceBits + ((distance - 1) >> distanceBits), 5);
    this.#bits(distance - 1, distanceBits);
  }

  end(): Uint8Array {
    this.symbol(Deflate.EndOfBlock);
    this.#bits(0, 7);
    return this.#bytes.subarray(0, this.#length);
  }

  /** A code goes from its highest bit, unlike all else. */
  #code(code: number, count: number): void {
    let reversed = 0;
    for (let bit = 0; bit < count; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
    this.#bits(reversed, count);
  }

  #bits(value: number, count: number): void {
    this.#pending |= (value & ((1 << count) - 1)) << this.#pendingBits;
    for (this.#pendingBits += count; this.#pendingBits >= 8; this.#pendingBits -= 8) {
      this.#bytes[this.#length++] = this.#pending;
      this.#pending >>= 8;
    }
  }
}

function matchLength(bytes: Uint8Array, start: number, distance: number): number {
  if (distance > start || distance > Deflate.MaxDistance) return 0;
  const limit = Math.min(bytes.length, start + Deflate.MaxMatch);
  let end = start;
  while (end < limit && bytes[end] === bytes[end - distance]) end++;
  return end - start;
}

function deflate(bytes: Uint8Array, stride: number): Uint8Array {
  const writer = new CodeWriter(bytes.length);
  for (let at = 0; at < bytes.length;) {
    const beside = matchLength(bytes, at, PIXEL);
    const above = beside === Deflate.MaxMatch ? 0 : matchLength(bytes, at, stride);
    const length = Math.max(beside, above);
    if (length < PIXEL) writer.symbol(bytes[at++]!);
    else {
      writer.match(length, above > beside ? stride : PIXEL);
      at += length;
    }
  }
  return writer.end();
}

function chunk(type: string, ...parts: ArrayLike<number>[]): Uint8Array {
  const body = concatBytes([latin1Bytes(type), ...parts]);
  return concatBytes([bigEndian(body.length - type.length), body, bigEndian(crc32(body))]);
}

export function encodePng({ width, height, data }: Bitmap): Uint8Array {
  // Each row starts with its filter's number, 0.
  const stride = 1 + width * PIXEL;
  const rows = new Uint8Array(stride * height);
  for (let y = 0; y < height; y++) {
    rows.set(data.subarray(y * width * PIXEL, (y + 1) * width * PIXEL), y * stride + 1);
  }
  return concatBytes([
    latin1Bytes(SIGNATURE),
    chunk('IHDR', bigEndian(width), bigEndian(height), FORMAT),
    chunk('IDAT', ZLIB_HEADER, deflate(rows, stride), bigEndian(adler32(rows))),
    chunk('IEND'),
  ]);
}
