// Guards for the numbers that the pen and the renderers take.
import { invalid } from '../events/check.js';
import type { ErrorCode } from '../events/index.js';

export function checkFinite(name: string, value: number, code?: ErrorCode): number {
  if (Number.isFinite(value)) return value;
  throw invalid(name, value, 'a finite number', code);
}

export function checkRange(name: string, value: number, min: number, max: number): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  throw invalid(name, value, `a number from ${min} to ${max}`, 'invalid-option');
}
