// The chunks of a PNG file (RFC 2083). Its pixels are written here, and never read.
import { type Bitmap, concatBytes, latin1Bytes } from '../../core/index.js';
import { type Size, tagAt } from './fields.js';
import { deflate } from './zlib.js';

export const PNG_SIGNATURE = '\x89PNG\r\n\x1a\n';
/** Eight bits a sample, RGBA, and the only compression, filtering and order that there are. */
const FORMAT = [8, 6, 0, 0, 0];
const PIXEL = 4;

/** Where the fields of a chunk start. */
const enum Chunk {
  Type = 4,
  Data = 8,
  /** Its length, type and checksum together. */
  Frame = 12,
}

const HEADER_LENGTH = 13;

let crcTable: Int32Array | undefined;

function crcOfByte(_: unknown, byte: number): number {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
  return crc;
}

function crc32(bytes: Uint8Array): number {
  const table = (crcTable ??= Int32Array.from({ length: 256 }, crcOfByte));
  return ~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 255]!, -1);
}

const bigEndian = (value: number): number[] => [24, 16, 8, 0].map((by) => (value >>> by) & 255);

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
    latin1Bytes(PNG_SIGNATURE),
    chunk('IHDR', bigEndian(width), bigEndian(height), FORMAT),
    chunk('IDAT', deflate(rows)),
    chunk('IEND'),
  ]);
}

/** A decoder may skip a chunk whose type starts with a small letter, even a damaged one. */
const isCritical = (type: string): boolean => type < 'a';

/** The size of a PNG whose chunks are all there and undamaged. */
export function pngSize(file: DataView): Size | undefined {
  const first = PNG_SIGNATURE.length;
  if (file.getUint32(first) !== HEADER_LENGTH) return undefined;
  if (tagAt(file, first + Chunk.Type, 4) !== 'IHDR') return undefined;
  let hasPixels = false;
  for (let at = first, type = ''; type !== 'IEND'; at += Chunk.Frame + file.getUint32(at)) {
    const [start, end] = [at + Chunk.Type, at + Chunk.Data + file.getUint32(at)];
    const stated = file.getInt32(end);
    type = tagAt(file, start, 4);
    hasPixels ||= type === 'IDAT';
    const body = new Uint8Array(file.buffer, file.byteOffset + start, end - start);
    if (isCritical(type) && crc32(body) !== stated) return undefined;
  }
  const header = first + Chunk.Data;
  const size = { width: file.getUint32(header), height: file.getUint32(header + 4) };
  return hasPixels ? size : undefined;
}
