import { ColorSpace } from './format.js';

/** Red, green and blue. */
export type Rgb = readonly [number, number, number];

/** The VT340's, in percent, from DEC's manual. The other registers start black. */
// prettier-ignore
const DEFAULT_COLORS: readonly Rgb[] = [
  [0, 0, 0], [20, 20, 80], [80, 13, 13], [20, 80, 20],
  [80, 20, 80], [20, 80, 80], [80, 80, 20], [53, 53, 53],
  [26, 26, 26], [33, 33, 60], [60, 26, 26], [33, 60, 33],
  [60, 33, 60], [33, 60, 60], [60, 60, 33], [80, 80, 80],
];

const clampPercent = (value: number): number => Math.min(value, 100);

/** In whole percent, as xterm keeps it. DEC's hue 0 is blue, 120 red and 240 green. */
function hlsToRgb(hue: number, lightness: number, saturation: number): Rgb {
  const reach = (Math.min(lightness, 100 - lightness) * saturation) / 100;
  const channel = (ownHue: number): number => {
    const degreesAway = 180 - Math.abs(((hue + 360 - ownHue) % 360) - 180);
    return Math.round(lightness + reach * Math.max(-1, Math.min(1, (90 - degreesAway) / 30)));
  };
  return [channel(120), channel(240), channel(0)];
}

/** The colours of one picture. A pixel holds an ink: 0 if unpainted, or else its register plus 1. */
export class Registers {
  readonly #colors: (Rgb | undefined)[] = [...DEFAULT_COLORS];
  readonly #count: number;
  #highest = 0;

  /** Register numbers wrap at `count`. */
  constructor(count: number) {
    this.#count = count;
  }

  /** The ink of a register. */
  select(number: number): number {
    const register = number % this.#count;
    if (register > this.#highest) this.#highest = register;
    return register + 1;
  }

  /** An unknown colour space leaves the register as it was. */
  define(number: number, space: number, x: number, y: number, z: number): void {
    const register = number % this.#count;
    if (space === ColorSpace.Rgb) {
      this.#colors[register] = [clampPercent(x), clampPercent(y), clampPercent(z)];
    } else if (space === ColorSpace.Hls) {
      this.#colors[register] = hlsToRgb(Math.min(x, 360), clampPercent(y), clampPercent(z));
    }
  }

  /** The four RGBA bytes of each ink. With no `background`, unpainted pixels are transparent. */
  toPalette(background: Rgb | undefined): Int32Array {
    const bytes = new Uint8Array((this.#highest + 2) * 4);
    if (background) bytes.set([...background, 255]);
    for (let register = 0, at = 4; register <= this.#highest; register++) {
      for (const percent of this.#colors[register] ?? DEFAULT_COLORS[0]!) {
        bytes[at++] = Math.round((percent * 255) / 100);
      }
      bytes[at++] = 255;
    }
    return new Int32Array(bytes.buffer);
  }
}
