import {
  type Bytes,
  checkBytes,
  checkInteger,
  checkObject,
  concatBytes,
  invalid,
  latin1Bytes,
  optionsOf,
} from '../../core/index.js';
import type { Rgb } from '../../style/index.js';
import { BandWriter } from './band-writer.js';
import { BAND_HEIGHT, TRANSPARENT_BACKGROUND } from './format.js';
import { Limit } from './limits.js';
import { quantize } from './quantize.js';
import { spellColor } from './registers.js';

/** Options of {@link encodeSixel}. An explicit `undefined` means the default. */
export interface SixelEncodeOptions {
  /** The most colour registers to use, from 2 to 1,024. The default is 256; a VT340 has 16. */
  colors?: number;
}

const PORTABLE_COLORS = 256;
const MAX_SIDE = 65535;

function defineRegister(color: Rgb, register: number): string {
  const percents = color.map((level) => Math.round((level * 100) / 255));
  return spellColor(register, percents);
}

/**
 * RGBA pixels as a whole sixel sequence. A picture that has no more colours than registers keeps
 * them, to the nearest percent. Pixels less than half opaque are left transparent.
 *
 * @example
 * process.stdout.write(encodeSixel(context.getImageData(0, 0, 640, 480)));
 */
export function encodeSixel(
  picture: { width: number; height: number; data: Uint8Array | Uint8ClampedArray },
  options?: SixelEncodeOptions,
): Bytes {
  const { width, height, data } = checkObject('picture', picture);
  checkInteger('width', width, 0, MAX_SIDE);
  checkInteger('height', height, 0, MAX_SIDE);
  checkBytes('data', data as Uint8Array, 'a Uint8ClampedArray or a Uint8Array');
  if (data.length !== width * height * 4) {
    const allowed = `${width * height * 4}, four bytes for each of ${width} by ${height} pixels`;
    throw invalid('data.length', data.length, allowed);
  }
  const { colors: maxColors = PORTABLE_COLORS } = optionsOf(options);
  checkInteger('colors', maxColors, 2, Limit.Registers, 'invalid-option');

  const { inks, colors } = quantize(data, maxColors);
  const header = `\x1bP0;${TRANSPARENT_BACKGROUND};0q"1;1;${width};${height}`;
  const parts = [latin1Bytes(header + colors.map(defineRegister).join(''))];
  const writer = new BandWriter(inks, width, colors.length);
  for (let top = 0; top < height; top += BAND_HEIGHT) {
    parts.push(writer.write(top, Math.min(BAND_HEIGHT, height - top)));
  }
  return concatBytes([...parts, latin1Bytes('\x1b\\')]);
}
