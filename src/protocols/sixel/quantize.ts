// Chooses a picture's registers. One with few enough colours keeps them. Otherwise colour space is
// cut into boxes, the box with the greatest squared error first, across its widest channel at the
// mean. There is no dithering, which would double the size of the output.
import type { Rgb } from '../../style/index.js';

/** A picture as inks: 0 for a transparent pixel, or else 1 plus its place in `colors`. */
export interface Indexed {
  inks: Uint16Array;
  colors: Rgb[];
}

/** Reads RGBA as one number, red lowest. It is negative if at least half opaque. */
const pixelAt = (pixels: DataView, index: number): number => pixels.getInt32(index * 4, true);

const HASH_BITS = 13;

/** The picture's own colours, unless it has more than `maxColors`. */
function indexExactly(pixels: DataView, inks: Uint16Array, maxColors: number): Rgb[] | undefined {
  const colors: Rgb[] = [];
  const keys = new Int32Array(1 << HASH_BITS);
  const values = new Uint16Array(keys.length);
  let lastPixel = 0;
  let lastInk = 0;
  for (let i = 0; i < inks.length; i++) {
    const pixel = pixelAt(pixels, i);
    if (pixel === lastPixel) inks[i] = lastInk;
    if (pixel === lastPixel || pixel >= 0) continue;
    const key = pixel | 0xff000000;
    let slot = Math.imul(key, 0x9e3779b1) >>> (32 - HASH_BITS);
    while (keys[slot] !== key) {
      if (keys[slot]) slot = (slot + 1) % keys.length;
      else if (colors.length === maxColors) return undefined;
      else {
        keys[slot] = key;
        values[slot] = colors.push([key & 255, (key >> 8) & 255, (key >> 16) & 255]);
      }
    }
    lastPixel = pixel;
    inks[i] = lastInk = values[slot]!;
  }
  return colors;
}

/** A bin holds the colours that share the top six bits of each channel. */
const enum Bin {
  Bits = 6,
  Mask = (1 << Bits) - 1,
  Count = 1 << (3 * Bits),
}

const binOf = (pixel: number): number =>
  ((pixel >> 2) & 0x3f) | ((pixel >> 4) & 0xfc0) | ((pixel >> 6) & 0x3f000);

/** A range of the bins in use, with where to cut it and how much there is to gain. */
interface Box {
  start: number;
  end: number;
  error: number;
  shift: number;
  mean: number;
}

function measure(bins: Int32Array, counts: Int32Array, start: number, end: number): Box {
  const box = { start, end, error: 0, shift: 0, mean: 0 };
  if (end - start < 2) return box;
  let widest = 0;
  for (let shift = 0; shift < 3 * Bin.Bits; shift += Bin.Bits) {
    let total = 0;
    let sum = 0;
    let squares = 0;
    for (let i = start; i < end; i++) {
      const count = counts[bins[i]!]!;
      const level = (bins[i]! >> shift) & Bin.Mask;
      total += count;
      sum += count * level;
      squares += count * level * level;
    }
    const error = squares - sum * (sum / total);
    box.error += error;
    if (error > widest) [widest, box.shift, box.mean] = [error, shift, sum / total];
  }
  return box;
}

/** Moves the bins up to the mean to the front of the box. Returns where the others start. */
function partition(bins: Int32Array, { start, end, shift, mean }: Box): number {
  let middle = start;
  for (let i = start; i < end; i++) {
    const bin = bins[i]!;
    if (((bin >> shift) & Bin.Mask) > mean) continue;
    bins[i] = bins[middle]!;
    bins[middle++] = bin;
  }
  return middle;
}

function countBins(pixels: DataView, length: number): Int32Array {
  const counts = new Int32Array(Bin.Count);
  for (let i = 0; i < length; i++) {
    const pixel = pixelAt(pixels, i);
    if (pixel < 0) counts[binOf(pixel)]!++;
  }
  return counts;
}

function usedBins(counts: Int32Array): Int32Array {
  const bins = new Int32Array(counts.length);
  let length = 0;
  for (let bin = 0; bin < counts.length; bin++) if (counts[bin]) bins[length++] = bin;
  return bins.subarray(0, length);
}

/** The ink of each bin. */
function cutIntoBoxes(counts: Int32Array, maxColors: number): Uint16Array {
  const bins = usedBins(counts);
  const boxes = [measure(bins, counts, 0, bins.length)];
  while (boxes.length < maxColors) {
    const worst = boxes.reduce((a, b) => (b.error > a.error ? b : a));
    if (!worst.error) break;
    const middle = partition(bins, worst);
    boxes.push(measure(bins, counts, middle, worst.end));
    Object.assign(worst, measure(bins, counts, worst.start, middle));
  }
  const inkOfBin = new Uint16Array(Bin.Count);
  for (const [index, { start, end }] of boxes.entries()) {
    for (let i = start; i < end; i++) inkOfBin[bins[i]!] = index + 1;
  }
  return inkOfBin;
}

/** Gives each pixel its bin's ink. Returns, for each ink, the sums of its channels and its count. */
function assignInks(
  pixels: DataView,
  inks: Uint16Array,
  inkOfBin: Uint16Array,
  maxColors: number,
): Float64Array {
  const sums = new Float64Array((maxColors + 1) * 4);
  for (let i = 0; i < inks.length; i++) {
    const pixel = pixelAt(pixels, i);
    if (pixel >= 0) continue;
    const at = (inks[i] = inkOfBin[binOf(pixel)]!) * 4;
    sums[at]! += pixel & 255;
    sums[at + 1]! += (pixel >> 8) & 255;
    sums[at + 2]! += (pixel >> 16) & 255;
    sums[at + 3]!++;
  }
  return sums;
}

function indexNearly(pixels: DataView, inks: Uint16Array, maxColors: number): Rgb[] {
  const inkOfBin = cutIntoBoxes(countBins(pixels, inks.length), maxColors);
  const sums = assignInks(pixels, inks, inkOfBin, maxColors);
  const colors: Rgb[] = [];
  for (let at = 4; sums[at + 3]; at += 4) {
    const count = sums[at + 3]!;
    colors.push([sums[at]! / count, sums[at + 1]! / count, sums[at + 2]! / count]);
  }
  return colors;
}

/** Reduces RGBA pixels to at most `maxColors`. Those less than half opaque become transparent. */
export function quantize(data: Uint8Array | Uint8ClampedArray, maxColors: number): Indexed {
  const pixels = new DataView(data.buffer, data.byteOffset, data.length);
  const inks = new Uint16Array(data.length / 4);
  const colors = indexExactly(pixels, inks, maxColors) ?? indexNearly(pixels, inks, maxColors);
  return { inks, colors };
}
