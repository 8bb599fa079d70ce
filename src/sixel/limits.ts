import type { Problem } from '../events/index.js';
import type { SixelProblemCode } from '../events/sixel.js';

export const enum Limit {
  /** Pixels across or down one picture. */
  Side = 4096,
  /** Higher register numbers wrap. */
  Registers = 1024,
  /** Pixels that the repeats of one picture may pass over: four coats of the largest. */
  Repeated = 4 * Side * Side,
}

export function problem(code: SixelProblemCode | 'truncated-sequence', message: string): Problem {
  return { type: 'problem', code, message };
}
