import type { DigitizerErrorCode } from './events/digitizer.js';
import type { ArtErrorCode } from './events/documents.js';

/** Every kind of {@link VtwireError}. */
export type ErrorCode =
  | 'invalid-option'
  | 'invalid-argument'
  | DigitizerErrorCode
  | ArtErrorCode
  | 'wait-timed-out'
  | 'program-ended'
  | 'cannot-click';

/**
 * A caller's mistake; bad stream data gives a `problem` event instead. Test `code` rather than
 * `instanceof`, since a program can hold both the ES and the CommonJS copy of this class.
 */
export class VtwireError extends Error {
  override name = 'VtwireError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return `the function or class ${value.name}`.trimEnd();
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? {}.toString.call(value) : String(value);
}

/** The error for a value that is not what `allowed` describes. */
export function invalid(
  name: string,
  value: unknown,
  allowed: string,
  code: ErrorCode = 'invalid-argument',
): VtwireError {
  return new VtwireError(code, `${name} must be ${allowed}, not ${describe(value)}`);
}
