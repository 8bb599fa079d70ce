// The part of a ReGIS picture that one cell holds. It keeps a register number for each pixel, since
// later commands can invert those numbers and change the registers' colours.
import type { Bitmap } from '../../core/index.js';
import { ALL_PLANES } from '../../protocols/regis/index.js';
import { channels } from '../../style/index.js';

/** Set in a pixel beside its register number. A pixel of 0 is clear, and text shows through it. */
export const PAINTED = 0x10;
const PIXEL_VALUES = 2 * PAINTED;
const OPAQUE = 0xff;

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A grid of pixels, stretched over a cell. */
export interface Pixels extends Size {
  readonly values: Uint8Array;
}

/** The colours of the registers. */
export class Palette {
  readonly colors: readonly string[];
  /** Red, green, blue and alpha, for each value of a pixel. */
  readonly words = new Uint32Array(PIXEL_VALUES);

  constructor(colors: readonly string[]) {
    this.colors = colors;
    const bytes = new Uint8Array(this.words.buffer);
    for (let value = 1; value < PIXEL_VALUES; value++) {
      bytes.set([...channels(colors[value & ALL_PLANES]!), OPAQUE], value * 4);
    }
  }
}

/** A copy of the pixels' values, at this size. */
export function resample(pixels: Pixels, { width, height }: Size): Uint8Array {
  const { values } = pixels;
  if (pixels.width === width && pixels.height === height) return values.slice();
  const copy = new Uint8Array(width * height);
  if (values.length === 1) return copy.fill(values[0]!);
  for (let y = 0; y < height; y++) {
    const row = Math.floor((y * pixels.height) / height) * pixels.width;
    for (let x = 0; x < width; x++) {
      copy[y * width + x] = values[row + Math.floor((x * pixels.width) / width)]!;
    }
  }
  return copy;
}

/** A bitmap that remembers its registers. It never changes: drawing makes a new one. */
export class Tile implements Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Bitmap['data'];
  readonly #pixels: Pixels;
  readonly #palette: Palette;
  readonly #backdrop: Bitmap | undefined;
  /** A bit for each value that some pixel has. */
  readonly #used: number;

  /**
   * `pixels` has this size, or is one pixel that fills it. `backdrop` has this size too: it is
   * what the cell showed of some other image.
   */
  constructor(size: Size, pixels: Pixels, palette: Palette, backdrop?: Bitmap) {
    this.width = size.width;
    this.height = size.height;
    this.data = backdrop?.data.slice() ?? new Uint8ClampedArray(size.width * size.height * 4);
    this.#pixels = pixels;
    this.#palette = palette;
    this.#backdrop = backdrop;
    const [{ values }, { words }] = [pixels, palette];
    const target = new Uint32Array(this.data.buffer);
    if (values.length < target.length) target.fill(words[values[0]!]!);
    let used = 0;
    for (let i = 0; i < values.length; i++) {
      const value = values[i]!;
      used |= 1 << value;
      if (value) target[i] = words[value]!;
    }
    this.#used = used;
  }

  get pixels(): Pixels {
    return this.#pixels;
  }

  get palette(): Palette {
    return this.#palette;
  }

  get backdrop(): Bitmap | undefined {
    return this.#backdrop;
  }

  uses(register: number): boolean {
    return (this.#used & ~1 & ((1 << register) | (1 << (register | PAINTED)))) !== 0;
  }
}
