import { checkFinite, invalid } from '../../core/index.js';
import { LAST_COORDINATE, UNITS } from '../../protocols/rfc292/index.js';
import { type Box, clamp, type GraphicsPoint } from '../geometry.js';

/**
 * The application's own coordinates at the edges of the screen. Either axis may run either way:
 * for pixels with y down, give a `top` of 0.
 */
export interface GraphicsWindow {
  /** The x of the left edge. */
  left: number;
  /** The x of the right edge. */
  right: number;
  /** The y of the bottom edge. */
  bottom: number;
  /** The y of the top edge. */
  top: number;
}

export function checkWindow(window: GraphicsWindow | undefined): GraphicsWindow {
  if (window && typeof window === 'object') return window;
  throw invalid('window', window, 'an object: { left, right, bottom, top }', 'invalid-option');
}

/** The mapping from a window to the screen. */
export class Projection {
  readonly bounds: Box;
  readonly center: GraphicsPoint;
  /** Negative if x runs to the left. */
  readonly width: number;
  /** Negative if y runs down. */
  readonly height: number;

  constructor(window: GraphicsWindow) {
    const { left, right, bottom, top } = checkWindow(window);
    this.width = span(window, 'left', 'right');
    this.height = span(window, 'bottom', 'top');
    this.center = { x: left + this.width / 2, y: bottom + this.height / 2 };
    this.bounds = {
      min: { x: Math.min(left, right), y: Math.min(bottom, top) },
      max: { x: Math.max(left, right), y: Math.max(bottom, top) },
    };
  }

  /** Where a point falls, on the screen or off it, unrounded. */
  toScreen({ x, y }: GraphicsPoint): GraphicsPoint {
    return { x: (x - this.center.x) / this.width, y: (y - this.center.y) / this.height };
  }
}

/** The nearest point of the screen that the stream can carry. */
export function snap({ x, y }: GraphicsPoint): GraphicsPoint {
  return { x: snapCoordinate(x), y: snapCoordinate(y) };
}

function snapCoordinate(value: number): number {
  return Math.floor(clamp(value, -0.5, LAST_COORDINATE) * UNITS + 0.5) / UNITS;
}

function span(
  window: GraphicsWindow,
  from: keyof GraphicsWindow,
  to: keyof GraphicsWindow,
): number {
  const start = checkFinite(`window.${from}`, window[from], 'invalid-option');
  const end = checkFinite(`window.${to}`, window[to], 'invalid-option');
  if (start === end) {
    throw invalid(`window.${to}`, end, `different from window.${from}`, 'invalid-option');
  }
  return checkFinite(`window.${to} - window.${from}`, end - start, 'invalid-option');
}
