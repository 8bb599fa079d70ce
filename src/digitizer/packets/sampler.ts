import type { DigitizerPacket, Sample } from '../../events/index.js';
import type { DgtFormat, DgtSetup } from '../dgt/types.js';
import { fieldMask } from './binary.js';

export function hasField(format: DgtFormat, letter: 'b' | 'p'): boolean {
  return format.type === 'ascii'
    ? format.pattern.includes(letter)
    : fieldMask(format.bytes, letter) > 0;
}

/** The factors that turn a packet's x and y into right and up, and back. */
export function directionsOf({ xPositive, yPositive }: DgtSetup): [x: number, y: number] {
  return [xPositive === 'left' ? -1 : 1, yPositive === 'down' ? -1 : 1];
}

/** Gives packets their meaning: axis directions, running totals, button numbers and debounce. */
export class Sampler {
  readonly #setup: DgtSetup;
  readonly #isRelative: boolean;
  readonly #hasCode: boolean;
  readonly #xDirection: number;
  readonly #yDirection: number;
  #x = 0;
  #y = 0;
  #button = 0;
  /** Packets since the button changed. */
  #held = 0;

  constructor(setup: DgtSetup, format: DgtFormat) {
    this.#setup = setup;
    this.#isRelative = setup.coordinates === 'relative';
    this.#hasCode = hasField(format, 'b');
    [this.#xDirection, this.#yDirection] = directionsOf(setup);
  }

  sample(packet: DigitizerPacket): Sample {
    // Adding to 0 also keeps a reversed 0 from becoming -0.
    const x = (this.#x = (this.#isRelative ? this.#x : 0) + packet.x * this.#xDirection);
    const y = (this.#y = (this.#isRelative ? this.#y : 0) + packet.y * this.#yDirection);
    const button = this.#buttonOf(packet);
    this.#held = button === this.#button ? this.#held + 1 : 0;
    this.#button = button;
    return { type: 'sample', x, y, button, press: button !== 0 && this.#isPress(), packet };
  }

  reset(): void {
    this.#x = this.#y = this.#button = 0;
  }

  #buttonOf({ code, pressed }: DigitizerPacket): number {
    if (!this.#hasCode) return pressed ? 1 : 0;
    return pressed === false || code === undefined ? 0 : code + this.#setup.buttonOffset;
  }

  #isPress(): boolean {
    const held = this.#held;
    const { debounceDelay: delay, debounceRepeat: repeat } = this.#setup;
    return held === 0 || (delay > 0 && held >= delay && (held - delay) % repeat === 0);
  }
}
