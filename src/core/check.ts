// Guards for the public edge. Each message names the value and what is allowed.
import { type ErrorCode, invalid } from './error.js';
import type { WireEvent } from './events/wire-event.js';

export function checkInteger(
  name: string,
  value: number,
  min: number,
  max: number,
  code?: ErrorCode,
): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const from = min > Number.MIN_SAFE_INTEGER ? ` from ${min}` : '';
  const to = max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : from && ' up';
  throw invalid(name, value, `an integer${from}${to}`, code);
}

export function checkFinite(name: string, value: number | undefined, code?: ErrorCode): number {
  if (Number.isFinite(value)) return value!;
  throw invalid(name, value, 'a finite number', code);
}

export function checkObject<T>(name: string, value: T, code?: ErrorCode): T {
  if (Object(value) === value) return value;
  throw invalid(name, value, 'an object', code);
}

export function checkFunction(name: string, value: unknown, code?: ErrorCode): void {
  if (typeof value !== 'function') throw invalid(name, value, 'a function', code);
}

/** Without this, a bare value such as `'latin1'` would read as an object with no option set. */
export function optionsOf<T extends object>(options: T = {} as T): Partial<T> {
  if (Object(options) === options) return options;
  throw invalid('options', options, 'an object');
}

/** Events of other types are ignored, so without this an array or a chunk would be too. */
export function checkEvent(event: WireEvent): void {
  if (typeof (event as Partial<WireEvent> | undefined)?.type === 'string') return;
  throw invalid('event', event, 'one event: an object with a type');
}

export function checkChoice<T>(name: string, value: T, choices: readonly T[], code?: ErrorCode): T {
  if (choices.includes(value)) return value;
  throw invalid(name, value, `one of ${choices.join(', ')}`, code);
}

/** Avoids `instanceof`, which fails for an array from another realm, such as a test sandbox. */
export function checkBytes(name: string, value: Uint8Array, allowed = 'a Uint8Array'): Uint8Array {
  const kind: string | false = ArrayBuffer.isView(value) && value[Symbol.toStringTag];
  if (kind !== 'Uint8Array' && kind !== 'Uint8ClampedArray') throw invalid(name, value, allowed);
  if (value.length === 0 && isDetached(value.buffer))
    throw invalid(name, value, `${allowed} whose buffer has not been transferred`);
  return value;
}

function isDetached(buffer: ArrayBufferLike): boolean {
  try {
    return new Uint8Array(buffer, 0, 0).length > 0;
  } catch {
    return true;
  }
}
