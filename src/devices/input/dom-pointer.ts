import { invalid, type PointerInput } from '../../core/index.js';
import type { DomElement, DomMouseEvent, DomWheelEvent } from './dom-types.js';

/** One notch by `deltaMode`: in pixels, in lines and in pages. */
const NOTCH = [40, 3, 1];

/** One notch in `wheelDelta`, on every system. */
const WHEEL_DELTA_NOTCH = 120;

/** A touchpad's `wheelDelta` is its pixels times this, without the fraction. */
const TOUCHPAD_RATIO = -3;

/** A wheel's notch is 4 to 120 pixels, depending on the system, so only `wheelDelta` can count it. */
function notches(mode: number, delta: number, wheelDelta = 0): number {
  const isTouchpad = mode === 0 && Math.abs(wheelDelta / TOUCHPAD_RATIO - delta) < 1;
  if (!wheelDelta || isTouchpad) return delta / (NOTCH[mode] ?? 1);
  const count = Math.abs(wheelDelta) / WHEEL_DELTA_NOTCH;
  // The page's zoom scales it, so it is rounded. Half a notch or less is a finer wheel's step.
  return Math.sign(delta) * (Math.ceil(count - 0.5) || count);
}

/** A CSS transform scales an element's box, but not its layout. */
function unscaled(distance: number, boxSize: number, layoutSize = boxSize): number {
  // The layout's size is rounded, so a difference below 1 is no transform.
  return boxSize && Math.abs(layoutSize - boxSize) >= 1
    ? (distance * layoutSize) / boxSize
    : distance;
}

function readState(event: DomMouseEvent, given: DomElement | undefined): PointerInput {
  const { clientX, clientY, buttons, shiftKey, altKey, ctrlKey, metaKey } = event;
  const element = given ?? event.currentTarget;
  const box = element?.getBoundingClientRect?.();
  if (!box) throw invalid('element', element, 'the element that shows the text', 'invalid-option');
  const x = unscaled(clientX - box.left, box.width, element?.offsetWidth);
  const y = unscaled(clientY - box.top, box.height, element?.offsetHeight);
  return { type: 'pointer', x, y, buttons, shiftKey, altKey, ctrlKey, metaKey };
}

/** A terminal knows one pointer, so a second finger would pass for a jump of the first. */
export function readPointer(
  event: DomMouseEvent,
  element: DomElement | undefined,
): PointerInput | undefined {
  // An event that a script made is not primary either, but has no type of pointer.
  if (event.isPrimary === false && event.pointerType !== '') return undefined;
  const state = readState(event, element);
  return event.type === 'pointercancel' ? { ...state, buttons: 0, cancelled: true } : state;
}

export function readWheel(event: DomWheelEvent, element: DomElement | undefined): PointerInput {
  const { deltaMode, deltaX, deltaY, wheelDeltaX, wheelDeltaY } = event;
  return {
    ...readState(event, element),
    wheel: notches(deltaMode, deltaY, wheelDeltaY),
    wheelX: notches(deltaMode, deltaX, wheelDeltaX),
  };
}
