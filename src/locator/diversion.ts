import type { Model } from './model.js';
import { collect } from './reports.js';

/**
 * Hands each of the host's bytes to `take`, until that returns true. `settle` runs at that point,
 * and after each chunk. It returns true if it has itself passed the rest of the chunk on.
 */
export function divert(
  model: Model,
  take: (byte: number) => boolean,
  settle: (rest: Uint8Array) => unknown,
): void {
  model.host.divert((bytes) => {
    let resumeAt: number | undefined;
    const events = collect(model, () => {
      const end = bytes.findIndex(take) + 1;
      if (!settle(bytes.subarray(end)) && end) resumeAt = end;
    });
    return { events, resumeAt };
  });
}
