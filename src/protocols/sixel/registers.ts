import { hlsToRgb, type Rgb, VT340_COLORS } from '../../style/index.js';
import { ColorSpace } from './format.js';

const clampPercent = (value: number): number => Math.min(value, 100);

/** The colours that have been defined, in percent, by register. Pictures may share them. */
export type DefinedColors = Map<number, Rgb>;

/** `# n ; 2 ; r ; g ; b`, in percent. */
export function spellColor(register: number, percents: readonly number[]): string {
  return `#${register};${ColorSpace.Rgb};${percents.join(';')}`;
}

/** A sequence that defines these colours, and paints nothing. */
export function spellColors(colors: DefinedColors): string {
  return `\x1bPq${Array.from(colors, (color) => spellColor(...color)).join('')}\x1b\\`;
}

/** The colours of one picture. A pixel holds an ink: 0 if unpainted, or else its register plus 1. */
export class Registers {
  readonly #colors: DefinedColors;
  readonly #count: number;
  #highest = 0;

  /** Register numbers wrap at `count`. */
  constructor(count: number, colors: DefinedColors) {
    this.#colors = colors;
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
      this.#colors.set(register, [clampPercent(x), clampPercent(y), clampPercent(z)]);
    } else if (space === ColorSpace.Hls) {
      this.#colors.set(register, hlsToRgb(Math.min(x, 360), clampPercent(y), clampPercent(z)));
    }
  }

  /** The four RGBA bytes of each ink. With no `background`, unpainted pixels are transparent. */
  toPalette(background: Rgb | undefined): Int32Array {
    const bytes = new Uint8Array((this.#highest + 2) * 4);
    if (background) bytes.set([...background, 255]);
    for (let register = 0, at = 4; register <= this.#highest; register++) {
      for (const percent of this.#colors.get(register) ??
        VT340_COLORS[register] ??
        VT340_COLORS[0]!) {
        bytes[at++] = Math.round((percent * 255) / 100);
      }
      bytes[at++] = 255;
    }
    return new Int32Array(bytes.buffer);
  }
}
