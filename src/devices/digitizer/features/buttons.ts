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

/** The buttons of a {@link LayerTracer}. */
export interface LayerButtons extends TracingButtons {
  /** Ends a polygon's ring and begins a hole. The default is the fourth button: 4, or 8 in a mask. */
  hole?: number;
}

export interface Click extends DigitizerPoint {
  button: number;
  /** Undefined for a button that has no job. */
  action: keyof LayerButtons | undefined;
}

/** A pen clicks with its tip while a side switch is held, so `add` yields to the others. */
const ACTIONS = ['hole', 'undo', 'end', 'add'] as const;

export class ClickReader {
  readonly buttons: Readonly<Required<TracingButtons> & LayerButtons>;
  readonly #setup: DgtSetup;
  readonly #isMask: boolean;
  #held = 0;

  constructor(dgt: Dgt, buttons: LayerButtons = {}, hasHoles = false) {
    this.#setup = setupOf(dgt);
    this.#isMask = this.#setup.buttonType === 'mask';
    const [third, fourth] = this.#isMask ? [4, 8] : [3, 4];
    const { add = 1, end = 2, undo = third } = checkObject('buttons', buttons, 'invalid-option');
    const isFourthFree = [add, end, undo].every((it) =>
      this.#isMask ? (it & fourth) === 0 : it !== fourth,
    );
    const hole = hasHoles ? (buttons.hole ?? (isFourthFree ? fourth : undefined)) : undefined;
    this.buttons = hole === undefined ? { add, end, undo } : { add, end, undo, hole };
    for (const [action, button] of Object.entries(this.buttons))
      checkInteger(`buttons.${action}`, button, 1, MAX_INTEGER, 'invalid-option');
    const all = Object.values(this.buttons);
    if (new Set(all).size < all.length) {
      const count = new Set([add, end, undo]).size < 3 ? 'three' : 'four';
      throw invalid('buttons', all.join(', '), `${count} different ones`, 'invalid-option');
    }
  }

  /** What the buttons do, for a message. */
  get legend(): string {
    const { add, end, undo, hole } = this.buttons;
    const holes = hole === undefined ? '' : `, ${hole} begins a hole`;
    return `${add} adds a vertex${holes}, ${end} ends the feature and ${undo} takes a vertex back`;
  }

  /** Whether the button that adds was down in the last sample. */
  get isAddHeld(): boolean {
    const [held, { add }] = [Math.abs(this.#held), this.buttons];
    return (this.#isMask ? held & add : held) === add;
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
    const action = ACTIONS.find((name) => {
      const wanted = this.buttons[name] ?? 0;
      return this.#isMask
        ? (pressed & wanted) !== 0 && (held & wanted) === wanted
        : pressed === wanted;
    });
    return { x, y, button: pressed, action };
  }
}
