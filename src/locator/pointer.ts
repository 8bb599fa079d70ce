// Where the input cursor is, and what the buttons did.
import { invalid } from '../support/check.js';
import type { Model, Pixel, Position, ViewportPointer } from './model.js';
import { BUTTON_BITS } from './wire.js';

export const screenSize = ({ host }: Model): Pixel => [
  host.cols * host.cellWidth,
  host.rows * host.cellHeight,
];

export const cursorPixel = ({ cursor, pointer }: Model): Pixel => cursor ?? [pointer.x, pointer.y];

/** The nearest whole pixel on the screen. */
export function clamp(model: Model, pixel: readonly number[] = cursorPixel(model)): Pixel {
  return screenSize(model).map((size, axis) =>
    Math.max(0, Math.floor(Math.min(pixel[axis]!, size - 1))),
  ) as [number, number];
}

function isOnScreen(model: Model): boolean {
  return cursorPixel(model).every((value, axis) => value >= 0 && value < screenSize(model)[axis]!);
}

/** The cursor's place in the units of DECELR, unless it is outside this session's coordinates. */
export function position(model: Model): Position | undefined {
  const { cellWidth, cellHeight, margins, modes } = model.host;
  const [x, y] = cursorPixel(model);
  const row = Math.floor(y / cellHeight) + 1;
  const col = Math.floor(x / cellWidth) + 1;
  const region = modes.origin && margins;
  if (!model.focused || model.pointer.inViewport === false || !isOnScreen(model)) return undefined;
  if (
    region &&
    (row < region.top || row > region.bottom || col < region.left || col > region.right)
  ) {
    return undefined;
  }
  return model.units === 'pixels' ? [Math.floor(y) + 1, Math.floor(x) + 1] : [row, col];
}

/**
 * Takes the device's new state. Returns this session's transitions in the order of reporting:
 * `2n` where button n went down, `2n + 1` where it went up.
 */
export function track(model: Model, event: ViewportPointer): number[] {
  const { x, y, buttons } = event;
  const { pointer, focused, foreign } = model;
  if (!Number.isFinite(x + y + buttons))
    throw invalid('x, y, buttons', [x, y, buttons].join(), 'numbers');
  if (x !== pointer.x || y !== pointer.y) model.cursor = undefined;
  model.pointer = { ...event };
  model.foreign = focused ? foreign & buttons : buttons;
  model.inProximity = true;
  if (!focused || !(event.inViewport ?? isOnScreen(model))) return [];
  const changed = (buttons ^ pointer.buttons) & ~foreign;
  return BUTTON_BITS.flatMap((bit, n) => (changed & bit ? 2 * n + (buttons & bit ? 0 : 1) : []));
}
