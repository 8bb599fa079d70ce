// Guards for what the pen, the display and the renderers take.
import { invalid } from '../events/check.js';
import type { ErrorCode, WireEvent } from '../events/index.js';

export function checkFinite(name: string, value: number, code?: ErrorCode): number {
  if (Number.isFinite(value)) return value;
  throw invalid(name, value, 'a finite number', code);
}

export function checkRange(name: string, value: number, min: number, max: number): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  throw invalid(name, value, `a number from ${min} to ${max}`, 'invalid-option');
}

/** Events of other types are ignored, so without this an array or a chunk would be too. */
export function checkEvent(event: WireEvent): void {
  if (typeof (event as Partial<WireEvent> | undefined)?.type === 'string') return;
  throw invalid('event', event, 'one event: an object with a type');
}
