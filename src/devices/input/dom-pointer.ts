import { invalid, type PointerInput } from '../../core/index.js';
import type { DomElement, DomMouseEvent, DomWheelEvent } from './dom-types.js';

/** One notch by `deltaMode`: in pixels, in lines and in pages. */
const NOTCH = [40, 3, 1];

/** One notch in `wheelDelta`, on every system. */
const WHEEL_DELTA_NOTCH = 120;

/** A wheel's notch is 4 to 120 pixels, depending on the system, so only `wheelDelta` can count it. */
function notches(mode: number, delta: number, wheelDelta = 0): number {
  const isWholeNotches = wheelDelta !== 0 && wheelDelta % WHEEL_DELTA_NOTCH === 0;
  if (isWholeNotches) return (Math.sign(delta) * Math.abs(wheelDelta)) / WHEEL_DELTA_NOTCH;
  return delta / (NOTCH[mode] ?? 1);
}

/** A CSS transform scales an element's box, but not its layout. */
function unscaled(distance: number, boxSize: number, layoutSize = boxSize): number {
  // The layout's size is rounded, so a difference below 1 is no transform.
  return boxSize && Math.abs(layoutSize - boxSize) >= 1
    ? (distance * layoutSize) / boxSize
    : distance;
}

export function readPointer(event: DomMouseEvent, given: DomElement | undefined): PointerInput {
  const { clientX, clientY, buttons, shiftKey, altKey, ctrlKey, metaKey } = event;
  const element = given ?? event.currentTarget;
  const box = element?.getBoundingClientRect?.();
  if (!box) throw invalid('element', element, 'the element that shows the text', 'invalid-option');
  const x = unscaled(clientX - box.left, box.width, element?.offsetWidth);
  const y = unscaled(clientY - box.top, box.height, element?.offsetHeight);
  return { type: 'pointer', x, y, buttons, shiftKey, altKey, ctrlKey, metaKey };
}

export function readWheel(event: DomWheelEvent, element: DomElement | undefined): PointerInput {
  const { deltaMode, deltaX, deltaY, wheelDeltaX, wheelDeltaY } = event;
  return {
    ...readPointer(event, element),
    wheel: notches(deltaMode, deltaY, wheelDeltaY),
    wheelX: notches(deltaMode, deltaX, wheelDeltaX),
  };
}
