import type { Problem, SixelProblemCode } from '../../core/index.js';

export const enum Limit {
  /** Pixels across or down one picture. */
  Side = 4096,
  /** Higher register numbers wrap. */
  Registers = 1024,
  /** Pixels that the repeats of one picture may pass over: four coats of the largest. */
  Repeated = 4 * Side * Side,
  /** Bytes of all the pictures in one terminal: as many as the largest has. */
  Memory = 4 * Side * Side,
}

export function problem(code: SixelProblemCode | 'truncated-sequence', message: string): Problem {
  return { type: 'problem', code, message };
}
