// The pixels of a picture that is still arriving. They hold inks and not colours, since defining a
// register again changes what it has already painted.
//
// A band is a row of columns. A column is three 32-bit words, each with the inks of two pixels, the
// upper one in the low half. So any pattern of six bits is painted by three masked writes, and no
// branch depends on it.
import type { Bitmap } from '../../core/index.js';
import { BAND_HEIGHT } from './format.js';
import { Limit } from './limits.js';

const enum Column {
  Words = 3,
  InkBits = 16,
  InkMask = 0xffff,
}

const FIRST_CAPACITY = 64;

/** The halves of a word that the lowest two of these bits paint. */
const halvesOf = (bits: number): number =>
  Math.imul((bits & 1) | ((bits & 2) << (Column.InkBits - 1)), Column.InkMask);

/** Paints the set bits of column `x`, which is within the band. */
export function paintColumn(band: Int32Array, x: number, bits: number, ink: number): void {
  const inks = ink | (ink << Column.InkBits);
  const at = (x * Column.Words) | 0;
  band[at]! ^= (band[at]! ^ inks) & halvesOf(bits);
  band[at + 1]! ^= (band[at + 1]! ^ inks) & halvesOf(bits >> 2);
  band[at + 2]! ^= (band[at + 2]! ^ inks) & halvesOf(bits >> 4);
}

/** The columns of the band being painted, and the bands above it. */
export class Bands {
  /** Of the painted pixels in the finished bands. */
  width = 0;
  height = 0;
  /** Something was painted beyond {@link Limit.Side}, and left out. */
  isCut = false;
  /** Each is trimmed to its last painted column. */
  readonly #finished: (Int32Array | undefined)[] = [];
  /** The band being painted. {@link reserve} may replace it. */
  present = new Int32Array(FIRST_CAPACITY * Column.Words);
  /** How many columns may be painted before {@link reserve} must be asked. */
  capacity = FIRST_CAPACITY;

  /** Makes room up to column `end` for paint. Returns how far there is room. */
  reserve(end: number): number {
    const isBelowLimit = this.#finished.length * BAND_HEIGHT >= Limit.Side;
    if (isBelowLimit || end > Limit.Side) this.isCut = true;
    if (!isBelowLimit && this.capacity < Limit.Side) {
      this.capacity = Math.min(end * 2, Limit.Side);
      const words = new Int32Array(this.capacity * Column.Words);
      words.set(this.present);
      this.present = words;
    }
    return Math.min(end, this.capacity);
  }

  /** Ends the present band, which has no paint from column `reach` on. */
  finishBand(reach: number): void {
    if (!this.capacity) return;
    const words = this.present;
    let end = Math.min(reach, this.capacity) * Column.Words;
    while (end > 0 && words[end - 1] === 0) end--;
    const width = Math.ceil(end / Column.Words);
    const band = width ? words.slice(0, width * Column.Words) : undefined;
    if (band) {
      const bottom = this.#finished.length * BAND_HEIGHT + paintedRows(band);
      if (bottom > Limit.Side) this.isCut = true;
      this.width = Math.max(this.width, width);
      this.height = Math.min(bottom, Limit.Side);
      words.fill(0, 0, end);
    }
    if (this.#finished.push(band) * BAND_HEIGHT >= Limit.Side) this.capacity = 0;
  }

  /** The finished bands in colour, cut or padded to this size. */
  toPicture(width: number, height: number, palette: Int32Array): Bitmap {
    const pixels = new Int32Array(width * height);
    for (let y = 0; y < height; y++) {
      const band = this.#finished[Math.floor(y / BAND_HEIGHT)];
      const row = y * width;
      const painted = band ? colorRow(band, y % BAND_HEIGHT, palette, pixels, row, width) : 0;
      if (palette[0] && painted < width) pixels.fill(palette[0], row + painted, row + width);
    }
    return { width, height, data: new Uint8ClampedArray(pixels.buffer) };
  }
}

/** How many rows of a band reach down to its lowest painted pixel. */
function paintedRows(band: Int32Array): number {
  for (let row = BAND_HEIGHT - 1; row > 0; row--) {
    const mask = halvesOf(1 << (row & 1));
    for (let at = row >> 1; at < band.length; at += Column.Words) {
      if (band[at]! & mask) return row + 1;
    }
  }
  return 1;
}

/** Writes one row of a band to `pixels` from `start`. Returns how many pixels it had, up to `width`. */
function colorRow(
  band: Int32Array,
  row: number,
  palette: Int32Array,
  pixels: Int32Array,
  start: number,
  width: number,
): number {
  const count = Math.min(width, (band.length / Column.Words) | 0);
  const shift = (row & 1) * Column.InkBits;
  for (let x = 0, at = row >> 1; x < count; x++, at += Column.Words) {
    pixels[start + x] = palette[(band[at]! >> shift) & Column.InkMask]!;
  }
  return count;
}
