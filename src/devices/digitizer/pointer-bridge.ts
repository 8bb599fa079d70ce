import {
  checkEvent,
  checkInteger,
  checkObject,
  invalid,
  type PointerInput,
  type Sample,
  type WireEvent,
} from '../../core/index.js';
import { setupOf } from './dgt/check.js';
import type { Dgt, DgtSetup } from './dgt/types.js';
import { MAX_INTEGER } from './dgt/values.js';
import type { DigitizerPoint } from './map/units.js';
import { directionsOf } from './packets/sampler.js';

/** A rectangle on a tablet, in the counts of its samples. */
export interface TabletArea {
  /** The x that stands for the screen's left edge. */
  left: number;
  /** The y for its bottom edge. */
  bottom: number;
  /** The x for its right edge. */
  right: number;
  /** The y for its top edge. */
  top: number;
}

/** Options for {@link PointerBridge}. */
export interface PointerBridgeOptions {
  /** The width of the screen's text area, in pixels. */
  width: number;
  /** The height of the screen's text area, in pixels. */
  height: number;
  /**
   * The part of the tablet that covers the screen. An absolute device needs it. For a relative one
   * only its size counts, and the default is one count for each pixel.
   */
  area?: TabletArea;
  /**
   * Turns a sample's `button` into the DOM mask. By default buttons 1 to 4, or the four low bits of
   * a mask, are left, right, middle and fourth. A relative device is taken to send a mask.
   */
  buttons?: (button: number) => number;
}

/** The bits of the DOM's `buttons`. */
const enum Dom {
  Left = 1,
  Right = 2,
  Middle = 4,
  Fourth = 8,
}

function defaultButtons(setup: DgtSetup): (button: number) => number {
  const order =
    setup.middleButton === 2
      ? [Dom.Left, Dom.Middle, Dom.Right, Dom.Fourth]
      : [Dom.Left, Dom.Right, Dom.Middle, Dom.Fourth];
  const { buttonType = setup.coordinates === 'relative' ? 'mask' : 'number' } = setup;
  if (buttonType === 'number') return (button) => order[button - 1] ?? 0;
  return (button) =>
    order.reduce((mask, bit, i) => (Math.abs(button) & (1 << i) ? mask | bit : mask), 0);
}

function checkArea(area: TabletArea | undefined): TabletArea {
  const sides = area ? [area.right - area.left, area.top - area.bottom] : [0];
  if (area && sides.every((side) => Number.isFinite(side) && side !== 0)) return { ...area };
  const allowed = '{ left, bottom, right, top } in counts, with a width and a height';
  throw invalid('area', area, allowed, 'invalid-option');
}

/**
 * Turns samples into `pointer` events, so that a tablet or a mouse drives a terminal or a locator.
 * The pointer stays on the screen; that of a relative device starts in the middle.
 *
 * @example
 * for (const pointer of bridge.handle(event)) terminal.input(pointer);
 */
export class PointerBridge {
  readonly #width: number;
  readonly #height: number;
  readonly #area: TabletArea;
  readonly #toMask: (button: number) => number;
  /** Present for a relative device. */
  readonly #directions: readonly [number, number] | undefined;
  /** Whether a held button presses again by `debounce`, which is no new click of a pointer. */
  readonly #repeats: boolean;
  /** In pixels, with their fractions, so that slow movement adds up. */
  #place: DigitizerPoint;
  #last: PointerInput | undefined;

  constructor(dgt: Dgt, options: PointerBridgeOptions) {
    const isRelative = setupOf(dgt).coordinates === 'relative';
    checkObject('options', options);
    const { width, height, area, buttons = defaultButtons(dgt.setup) } = options;
    if (typeof buttons !== 'function') {
      throw invalid('buttons', buttons, 'a function', 'invalid-option');
    }
    this.#width = checkInteger('width', width, 1, MAX_INTEGER, 'invalid-option');
    this.#height = checkInteger('height', height, 1, MAX_INTEGER, 'invalid-option');
    const screen = { left: 0, bottom: 0, right: width, top: height };
    this.#area = checkArea(isRelative ? (area ?? screen) : area);
    this.#toMask = buttons;
    this.#repeats = dgt.setup.debounceDelay > 0;
    this.#directions = isRelative ? directionsOf(dgt.setup) : undefined;
    this.#place = { x: width / 2, y: height / 2 };
  }

  /**
   * Gives an event for a sample that moves the pointer, changes its buttons or turns the wheel. A
   * far pen only lets go of its buttons. Point mode sends no release, so one is given before the next click.
   */
  handle(event: WireEvent): PointerInput[] {
    checkEvent(event);
    if (event.type !== 'sample') return [];
    const last = this.#last;
    const release = last && last.buttons !== 0 ? [{ ...last, buttons: 0 }] : [];
    if (event.near === false) {
      this.#last = last && { ...last, buttons: 0 };
      return release;
    }
    const place = this.#placeOf(event);
    this.#place = {
      x: Math.min(Math.max(place.x, 0), this.#width - 1),
      y: Math.min(Math.max(place.y, 0), this.#height - 1),
    };
    const x = Math.floor(this.#place.x);
    const y = Math.floor(this.#place.y);
    const buttons = this.#toMask(event.button);
    this.#last = { type: 'pointer', x, y, buttons };
    const { wheel = 0 } = event;
    const pointer = wheel === 0 ? { ...this.#last } : { ...this.#last, wheel };
    if (last?.buttons !== buttons) return [pointer];
    if (event.press && buttons !== 0 && !this.#repeats) return [...release, pointer];
    return last.x === x && last.y === y && wheel === 0 ? [] : [pointer];
  }

  #placeOf({ x, y, packet }: Sample): DigitizerPoint {
    const { left, bottom, right, top } = this.#area;
    const across = (counts: number): number => (counts * this.#width) / (right - left);
    const down = (counts: number): number => (counts * this.#height) / (bottom - top);
    if (!this.#directions) return { x: across(x - left), y: down(y - top) };
    // Steps rather than totals, so that the pointer leaves an edge as soon as the mouse turns.
    return {
      x: this.#place.x + across(packet.x * this.#directions[0]),
      y: this.#place.y + down(packet.y * this.#directions[1]),
    };
  }
}
