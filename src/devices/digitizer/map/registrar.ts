import { optionsOf, type WireEvent } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { ClickReader, type TracingButtons } from '../features/buttons.js';
import { checkMapPoints, type ControlPoint, type MapPoint } from './registration.js';

/** A click within this many inches of the last one is a bounce of the same click. */
const BOUNCE_DISTANCE = 0.02;

/** Options for {@link MapRegistrar}. */
export interface MapRegistrarOptions {
  /** `undo` takes the last click back. Any other button gives the next point. */
  buttons?: TracingButtons;
}

/**
 * Pairs the map coordinates of control points with a click on each, in turn.
 *
 * @example
 * for await (const event of digitizer) {
 *   registrar.handle(event);
 *   if (!registrar.next) break;
 * }
 * const registration = registerMap(registrar.points);
 */
export class MapRegistrar {
  readonly #targets: readonly MapPoint[];
  readonly #clicks: ClickReader;
  readonly #bounce: number;
  readonly #points: ControlPoint[] = [];

  /** @throws with the code `invalid-control-points` for fewer than three points, or collinear ones. */
  constructor(dgt: Dgt, points: readonly MapPoint[], options?: MapRegistrarOptions) {
    this.#clicks = new ClickReader(dgt, optionsOf(options).buttons);
    checkMapPoints(points);
    this.#targets = points.map((point) => ({ ...point }));
    this.#bounce = dgt.setup.unitsPerInch * BOUNCE_DISTANCE;
  }

  /** The point to click now; undefined once all have been. */
  get next(): MapPoint | undefined {
    return this.#targets[this.#points.length];
  }

  /** The points clicked so far. */
  get points(): ControlPoint[] {
    return [...this.#points];
  }

  /** Takes any event, and tells whether it was a click, after which `next` should be shown again. */
  handle(event: WireEvent): boolean {
    const click = this.#clicks.read(event);
    if (!click) return false;
    const { x, y, action } = click;
    const { next } = this;
    const last = this.#points.at(-1);
    const isBounce = last !== undefined && Math.hypot(x - last.x, y - last.y) <= this.#bounce;
    if (action === 'undo') this.#points.pop();
    else if (next && !isBounce) this.#points.push({ ...next, x, y });
    return true;
  }
}
