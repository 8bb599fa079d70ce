import type { DigitizerPacket, Sample } from '../../../core/index.js';
import { hasField } from '../dgt/bits.js';
import type { DgtFormat, DgtSetup } from '../dgt/types.js';
import { PEN_FIELDS } from './numbers.js';

/**
 * What has gone down since the last sample: the button's number, or the new bits of a mask. A mask
 * is negative where `buttonoffset` undoes inverted bits.
 */
export function newlyHeld({ buttonType }: DgtSetup, before: number, now: number): number {
  if (buttonType === 'mask') return Math.abs(now) & ~Math.abs(before);
  return now === before ? 0 : now;
}

/** The factors that turn a packet's x and y into right and up, and back. */
export function directionsOf({ xPositive, yPositive }: DgtSetup): [x: number, y: number] {
  return [xPositive === 'left' ? -1 : 1, yPositive === 'down' ? -1 : 1];
}

/** Gives packets their meaning: axis directions, running totals, button numbers and debounce. */
export class Sampler {
  /** In point mode a device sends a packet for each click, and none for a release. */
  isPointMode = false;
  readonly #setup: DgtSetup;
  readonly #isRelative: boolean;
  readonly #hasCode: boolean;
  readonly #hasButtons: boolean;
  readonly #penFields: readonly (typeof PEN_FIELDS)[number][0][];
  readonly #xDirection: number;
  readonly #yDirection: number;
  #x = 0;
  #y = 0;
  #button = 0;
  #isTipDown = false;
  /** Packets since the button changed. */
  #held = 0;

  constructor(setup: DgtSetup, format: DgtFormat) {
    this.#setup = setup;
    this.#isRelative = setup.coordinates === 'relative';
    this.#hasCode = hasField(format, 'b');
    this.#hasButtons = this.#hasCode || hasField(format, 'p') || setup.tipPressure !== undefined;
    this.#penFields = PEN_FIELDS.flatMap(([name, letter]) =>
      hasField(format, letter) ? name : [],
    );
    [this.#xDirection, this.#yDirection] = directionsOf(setup);
  }

  sample(packet: DigitizerPacket): Sample {
    // Adding to 0 also keeps a reversed 0 from becoming -0.
    const x = (this.#x = (this.#isRelative ? this.#x : 0) + packet.x * this.#xDirection);
    const y = (this.#y = (this.#isRelative ? this.#y : 0) + packet.y * this.#yDirection);
    const { near } = packet;
    const button = this.#buttonOf(packet);
    const press = this.#isPress(button) && near !== false;
    this.#button = button;
    const sample: Sample =
      near === undefined
        ? { type: 'sample', x, y, button, press, packet }
        : { type: 'sample', x, y, button, press, near, packet };
    for (const name of this.#penFields) sample[name] = packet[name];
    return sample;
  }

  reset(): void {
    this.#x = this.#y = this.#button = 0;
    this.#isTipDown = false;
  }

  #buttonOf({ code, pressed, near, pressure = 0 }: DigitizerPacket): number {
    const { buttonOffset, buttonType, tipPressure } = this.#setup;
    if (tipPressure !== undefined) {
      // Two thresholds, so that a hand trembling about one does not click again and again.
      const needed = this.#isTipDown ? tipPressure / 2 : tipPressure;
      this.#isTipDown = near !== false && pressure >= needed;
    }
    if (near === false) return 0;
    let button = pressed ? 1 : 0;
    if (this.#hasCode) button = pressed === false || code === undefined ? 0 : code + buttonOffset;
    if (!this.#isTipDown) return button;
    return buttonType === 'mask' ? button | 1 : button || 1;
  }

  #isPress(button: number): boolean {
    const held = (this.#held = button === this.#button ? this.#held + 1 : 0);
    if (this.isPointMode) return button !== 0 || !this.#hasButtons;
    if (button === 0) return false;
    if (held === 0) return newlyHeld(this.#setup, this.#button, button) !== 0;
    const { debounceDelay: delay, debounceRepeat: repeat } = this.#setup;
    return delay > 0 && held >= delay && (held - delay) % repeat === 0;
  }
}
