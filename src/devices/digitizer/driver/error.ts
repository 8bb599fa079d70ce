import { invalid, VtwireError } from '../../../core/index.js';
import type { DgtActionGroup } from '../dgt/types.js';

/** A device fell silent (`device-silent`) or went away (`device-lost`). */
export class DigitizerError extends VtwireError {
  override name = 'DigitizerError';
  /** The group that was running, or the last to have run. */
  readonly group: DgtActionGroup;
  /** The action that failed, counted from 1; undefined if the wait for a packet did. */
  readonly step: number | undefined;

  constructor(
    code: 'device-silent' | 'device-lost',
    message: string,
    options: { group: DgtActionGroup; step?: number; cause?: unknown },
  ) {
    super(code, message, options);
    this.group = options.group;
    this.step = options.step;
  }
}

/** A port or a device did not respond in time. */
export class Silence extends Error {}

export function checkSignal(signal: AbortSignal | undefined): void {
  if (
    signal !== undefined &&
    typeof (signal as Partial<AbortSignal> | null)?.aborted !== 'boolean'
  ) {
    throw invalid('signal', signal, 'an AbortSignal', 'invalid-option');
  }
  signal?.throwIfAborted();
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Restates a failure on the line with the place where it happened. */
export function deviceError(
  cause: unknown,
  place: string,
  group: DgtActionGroup,
  step?: number,
): DigitizerError {
  if (cause instanceof Silence) {
    return new DigitizerError('device-silent', `${place}: ${cause.message}`, { group, step });
  }
  const message = `${place}: lost the device (${reasonOf(cause)})`;
  return new DigitizerError('device-lost', message, { group, step, cause });
}
