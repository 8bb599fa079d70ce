import { checkEvent, checkInteger, checkObject, invalid } from '../support/check.js';
import type { PointerInput, Sample, WireEvent } from '../events/index.js';
import { setupOf } from './dgt/check.js';
import type { Dgt } from './dgt/types.js';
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
   * Turns a sample's `button` into the DOM mask. By default a tablet's buttons 1 to 4 are left,
   * right, middle and fourth, and a relative device's number is taken to be the mask already.
   */
  buttons?: (button: number) => number;
}

const numberToMask = (button: number): number =>
  button >= 1 && button <= 4 ? 1 << (button - 1) : 0;
const keepMask = (button: number): number => Math.abs(button) & 0xf;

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
  /** In pixels, with their fractions, so that slow movement adds up. */
  #place: DigitizerPoint;
  #last: PointerInput | undefined;

  constructor(dgt: Dgt, options: PointerBridgeOptions) {
    const isRelative = setupOf(dgt).coordinates === 'relative';
    checkObject('options', options);
    const { width, height, area, buttons = isRelative ? keepMask : numberToMask } = options;
    if (typeof buttons !== 'function') {
      throw invalid('buttons', buttons, 'a function', 'invalid-option');
    }
    this.#width = checkInteger('width', width, 1, MAX_INTEGER, 'invalid-option');
    this.#height = checkInteger('height', height, 1, MAX_INTEGER, 'invalid-option');
    const screen = { left: 0, bottom: 0, right: width, top: height };
    this.#area = checkArea(isRelative ? (area ?? screen) : area);
    this.#toMask = buttons;
    this.#directions = isRelative ? directionsOf(dgt.setup) : undefined;
    this.#place = { x: width / 2, y: height / 2 };
  }

  /** Gives one event for a sample that moves the pointer or changes its buttons, else none. */
  handle(event: WireEvent): PointerInput[] {
    checkEvent(event);
    if (event.type !== 'sample') return [];
    const place = this.#placeOf(event);
    this.#place = {
      x: Math.min(Math.max(place.x, 0), this.#width - 1),
      y: Math.min(Math.max(place.y, 0), this.#height - 1),
    };
    const x = Math.floor(this.#place.x);
    const y = Math.floor(this.#place.y);
    const buttons = this.#toMask(event.button);
    const last = this.#last;
    if (last?.x === x && last.y === y && last.buttons === buttons) return [];
    this.#last = { type: 'pointer', x, y, buttons };
    return [{ ...this.#last }];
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
