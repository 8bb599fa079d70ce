// The way of the user's input through a locator.
import type { Input, KeyInput, WireEvent } from '../events/index.js';
import { releaseHeldData, takeGraphicsReport } from './graphics-input.js';
import { hasDevice, type Model, type ViewportPointer } from './model.js';
import { clamp, track } from './pointer.js';
import { checkFilter, collect, isEnabled, takeReport } from './reports.js';
import { admit, enqueue, isFull } from './silo.js';
import { ginButton } from './tektronix.js';
import { EventCode, send } from './wire.js';

/** Turns an input into what it would send without the locator. */
type Next = (event: Input) => WireEvent[];

/** Pixels that an arrow key moves the cross-hair. */
const enum Step {
  Plain = 1,
  Shifted = 10,
}

/** Returns whether the key has answered a request for graphics input. */
function pressKey(model: Model, event: KeyInput, next: Next): boolean {
  if (model.host.modes.keyboardLocked) return false;
  const arrow = ['ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown'].indexOf(event.key);
  if (model.graphicsInput && arrow >= 0) {
    const step = (arrow < 2 ? -1 : 1) * (event.shiftKey ? Step.Shifted : Step.Plain);
    const moved = clamp(model).map((value, axis) => (axis === arrow % 2 ? value + step : value));
    // A tablet in proximity fixes the position.
    const isFixed = model.inProximity && model.settings.device === 'tablet';
    if (!isFixed && !isFull(model)) model.cursor = clamp(model, moved);
    return false;
  }
  // A dead key or a modifier has no code, and so does not end graphics input.
  const code = next(event);
  const answers = Boolean(model.graphicsInput && code.length) && !isFull(model);
  enqueue(model, answers ? [...code, takeGraphicsReport(model)] : code);
  return answers;
}

/** Returns whether a button has answered a request for graphics input. */
function point(model: Model, event: ViewportPointer, next: Next): boolean {
  const transitions = track(model, event);
  let kind = model.graphicsInput;
  // The terminal must follow the buttons, but its own reports would garble a graphics report.
  const others = next(event);
  if (!kind) enqueue(model, others);
  for (const transition of hasDevice(model) ? transitions : []) {
    const key =
      kind && (kind === 'regis' ? model.keys[transition] : ginButton(transition, event.shiftKey));
    const isSelected = isEnabled(model) && (transition & 1 ? model.up : model.down);
    if ((key || isSelected) && admit(model)) {
      const entry = key ? [send(key), takeGraphicsReport(model)] : [];
      if (isSelected) entry.push(takeReport(model, EventCode.FirstButton + transition));
      if (key) kind = undefined;
      enqueue(model, entry);
    }
  }
  return kind !== model.graphicsInput;
}

export function input(model: Model, event: Input, next: Next): WireEvent[] {
  return collect(model, () => {
    let answered = false;
    if (event.type === 'key') answered = pressKey(model, event, next);
    else if (event.type === 'pointer') answered = point(model, event, next);
    else {
      if (event.type === 'focus') model.focused = event.focused;
      enqueue(model, next(event));
    }
    // Every report of this event comes before anything that the held data causes.
    checkFilter(model);
    if (answered && !model.requests.length) releaseHeldData(model);
  });
}
