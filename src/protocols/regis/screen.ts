// The VT340's screen, and the coordinates that a host lays over it.

export const SCREEN_WIDTH = 800;
export const SCREEN_HEIGHT = 480;

/** In the host's coordinates, or in the screen's pixels, where whole numbers are their centres. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The host's coordinates of the screen's corners: `S(A[left,top][right,bottom])`. */
export interface Addressing {
  readonly topLeft: Point;
  readonly bottomRight: Point;
}

/** Far beyond any terminal's range, and small enough for a report without an exponent. */
const MAX_COORDINATE = 1e15;

/** Farther than this from the screen, arithmetic would lose whole pixels. */
const MAX_PIXEL = 1e9;

/** Over a shorter span, whole numbers would be too coarse for a report. */
const WHOLE_NUMBER_SPAN = 100;

export const isInRange = ({ x, y }: Point): boolean =>
  Math.max(Math.abs(x), Math.abs(y)) <= MAX_COORDINATE;

/** Converts between a host's coordinates and the screen's pixels. */
export class Scale {
  /** What one pixel to the right, and one down, adds to a coordinate. */
  readonly step: Point;
  readonly #origin: Point;
  readonly #span: Point;

  /** A picture has the `same` scale on both axes, and so may leave the right or the bottom unused. */
  constructor({ topLeft, bottomRight }: Addressing, axes: 'same' | 'stretched' = 'same') {
    this.#origin = topLeft;
    this.#span = { x: bottomRight.x - topLeft.x, y: bottomRight.y - topLeft.y };
    const [x, y] = [this.#span.x / (SCREEN_WIDTH - 1), this.#span.y / (SCREEN_HEIGHT - 1)];
    const longer = Math.max(Math.abs(x), Math.abs(y));
    this.step =
      axes === 'same' ? { x: x < 0 ? -longer : longer, y: y < 0 ? -longer : longer } : { x, y };
  }

  toScreen({ x, y }: Point): Point {
    const toPixels = (distance: number, step: number): number =>
      step === 0 ? 0 : Math.max(-MAX_PIXEL, Math.min(distance / step, MAX_PIXEL));
    return {
      x: toPixels(x - this.#origin.x, this.step.x),
      y: toPixels(y - this.#origin.y, this.step.y),
    };
  }

  fromScreen({ x, y }: Point): Point {
    return { x: this.#origin.x + x * this.step.x, y: this.#origin.y + y * this.step.y };
  }

  /** A position as a host is told it: `[x,y]` and CR. */
  report({ x, y }: Point): string {
    const round = (value: number, span: number): number =>
      Number(value.toFixed(Math.abs(span) < WHOLE_NUMBER_SPAN ? 4 : 0));
    return `[${round(x, this.#span.x)},${round(y, this.#span.y)}]\r`;
  }
}
