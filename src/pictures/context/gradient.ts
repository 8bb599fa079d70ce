import { readCssColor, type Rgba } from '../../style/index.js';

/** What a {@link PictureContext} gives for a gradient or a pattern. It paints with one flat colour. */
export interface PictureGradient {
  /** Adds a colour. The flat colour is the mean of all that were added. */
  addColorStop(offset: number, color: string): void;
}

const GREY: Rgba = [128, 128, 128, 255];

export class FlatGradient implements PictureGradient {
  readonly #stops: Rgba[] = [];

  addColorStop(_offset: number, color: string): void {
    this.#stops.push(readCssColor(color) ?? GREY);
  }

  /** A stop counts for as much as it is opaque, so that `transparent` does not darken the rest. */
  get color(): Rgba {
    const stops = this.#stops.length ? this.#stops : [GREY];
    const total = (valueOf: (stop: Rgba) => number): number =>
      stops.reduce((sum, stop) => sum + valueOf(stop), 0);
    const alpha = total((stop) => stop[3]);
    const channel = (i: 0 | 1 | 2): number =>
      Math.round(total((stop) => stop[i] * stop[3]) / alpha) || 0;
    return [channel(0), channel(1), channel(2), alpha / stops.length];
  }
}
