import { channels, fromChannels, hlsToRgb, type Rgb, VT340_COLORS } from '../../style/index.js';

export const REGISTER_COUNT = 16;

const fromPercent = (color: Rgb): string =>
  fromChannels(color.map((percent) => Math.round((percent * 255) / 100)));

/** What the registers hold at first, as `#rrggbb`. */
export const DEFAULT_COLORS: readonly string[] = /* @__PURE__ */ VT340_COLORS.map(fromPercent);

const LETTERS: Readonly<Partial<Record<string, string>>> = {
  D: '#000000',
  R: '#ff0000',
  G: '#00ff00',
  B: '#0000ff',
  C: '#00ffff',
  M: '#ff00ff',
  Y: '#ffff00',
  W: '#ffffff',
};

/** How much a difference in red, in green and in blue strikes the eye. */
const WEIGHTS = [2, 3, 1] as const;

/** The register whose colour looks most like this one; of equals, the first. */
export function nearestRegister(colors: readonly string[], color: string): number {
  const wanted = channels(color);
  const distances = colors.map((each) =>
    channels(each).reduce((sum, value, i) => sum + ((value - wanted[i]!) * WEIGHTS[i]!) ** 2, 0),
  );
  return distances.indexOf(Math.min(...distances));
}

/** A colour, and how ReGIS names it. */
export interface NamedColor {
  readonly color: string;
  readonly name: string;
}

const toPercent = (value: number): number => Math.max(0, Math.min(value, 100));

/** Reads what stands in a colour's parentheses: a letter, or `H120L50S100`. */
export class ColorReader {
  #letter = '';
  #numbers: Partial<Record<string, number>> = {};

  letter(letter: string): void {
    if (LETTERS[letter]) this.#letter = letter;
  }

  number(letter: string, value: number): void {
    if (!/^[HLS]$/.test(letter)) return;
    this.#letter = '';
    this.#numbers[letter] = value;
  }

  /** Returns the colour, if one was named, and is then ready for another. */
  take(): NamedColor | undefined {
    const [letter, { H, L, S }] = [this.#letter, this.#numbers];
    this.#letter = '';
    this.#numbers = {};
    if (letter) return { color: LETTERS[letter]!, name: letter };
    if ((H ?? L ?? S) === undefined) return undefined;
    const hue = ((Math.round(H ?? 0) % 360) + 360) % 360;
    const lightness = Math.round(toPercent(L ?? 50));
    // A lightness alone is a grey, which is how programs address a monochrome screen.
    const saturation = Math.round(toPercent(S ?? (H === undefined ? 0 : 100)));
    const color = fromPercent(hlsToRgb(hue, lightness, saturation));
    return { color, name: `H${hue}L${lightness}S${saturation}` };
  }
}
