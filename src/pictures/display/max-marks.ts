import { checkInteger } from '../../core/index.js';

const DEFAULT_MAX_MARKS = 500_000;

/** The option `maxMarks`: the most lines, dots and characters in one picture. */
export function checkMaxMarks(maxMarks = DEFAULT_MAX_MARKS): number {
  return checkInteger('maxMarks', maxMarks, 1, 2 ** 31 - 1, 'invalid-option');
}
