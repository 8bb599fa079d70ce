// What the buttons of a cursor do while tracing.
import {
  checkEvent,
  checkInteger,
  checkObject,
  invalid,
  type WireEvent,
} from '../../../core/index.js';
import { setupOf } from '../dgt/check.js';
import type { Dgt, DgtSetup } from '../dgt/types.js';
import { MAX_INTEGER } from '../dgt/values.js';
import type { DigitizerPoint } from '../map/units.js';
import { newlyHeld } from '../packets/sampler.js';

/** Which button does what, each as a sample's `button` gives it while it alone is held. */
export interface TracingButtons {
  /** Adds a vertex. The default is 1. */
  add?: number;
  /** Ends the feature. The default is 2. */
  end?: number;
  /** Takes the last vertex back. The default is the third button: 3, or 4 in a mask. */
  undo?: number;
}

export interface Click extends DigitizerPoint {
  button: number;
  /** Undefined for a button that has no job. */
  action: keyof TracingButtons | undefined;
}

/** A pen clicks with its tip while a side switch is held, so `add` yields to the others. */
const ACTIONS = ['undo', 'end', 'add'] as const;

export class ClickReader {
  readonly #setup: DgtSetup;
  readonly #buttons: Required<TracingButtons>;
  #held = 0;

  constructor(dgt: Dgt, buttons: TracingButtons = {}) {
    this.#setup = setupOf(dgt);
    const third = this.#setup.buttonType === 'mask' ? 4 : 3;
    const { add = 1, end = 2, undo = third } = checkObject('buttons', buttons, 'invalid-option');
    this.#buttons = { add, end, undo };
    for (const action of ACTIONS)
      checkInteger(`buttons.${action}`, this.#buttons[action], 1, MAX_INTEGER, 'invalid-option');
    if (new Set([add, end, undo]).size < ACTIONS.length) {
      throw invalid('buttons', `${add}, ${end}, ${undo}`, 'three different ones', 'invalid-option');
    }
  }

  /** What the buttons do, for a message. */
  get legend(): string {
    const { add, end, undo } = this.#buttons;
    return `${add} adds a vertex, ${end} ends the feature and ${undo} takes a vertex back`;
  }

  read(event: WireEvent): Click | undefined {
    checkEvent(event);
    if (event.type !== 'sample') return undefined;
    const { x, y, button, press } = event;
    const before = this.#held;
    this.#held = button;
    if (!press) return undefined;
    // In point mode the same button comes again, and a format with no buttons gives 0.
    const pressed = newlyHeld(this.#setup, before, button) || Math.abs(button) || 1;
    const held = Math.abs(button) | pressed;
    const isMask = this.#setup.buttonType === 'mask';
    const action = ACTIONS.find((name) => {
      const wanted = this.#buttons[name];
      return isMask ? (pressed & wanted) !== 0 && (held & wanted) === wanted : pressed === wanted;
    });
    return { x, y, button: pressed, action };
  }
}
