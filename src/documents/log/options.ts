import { checkChoice, checkInteger, invalid, MAX_COLS, type Problem } from '../../core/index.js';
import type { TextEncoding } from '../../text/index.js';

/** How a log is read. An explicit `undefined` means the default. */
export interface LogOptions {
  /** Of bytes. By default it is found from them: UTF-8, UTF-16, Windows-1252 or CP437. */
  encoding?: TextEncoding;
  /**
   * The width of the terminal that the log was written on, up to 1,000. Nothing is wrapped, but CR
   * and cursor-up then move by that terminal's rows, as a shell expects when it edits a long line.
   * The default is what the file states, or no width.
   */
  cols?: number;
  /** What CR does. By default it returns, unless the log has no LF and does not look like a progress display. */
  cr?: 'return' | 'newline';
  /**
   * The lines above the cursor that are held back, since cursor-up may still change them: up to
   * 10,000, and 1,000 by default. With 0, a stream gives each line as soon as it ends.
   */
  reach?: number;
  /** Whether the time stamps that a CI system put before the lines stay, as they do by default. */
  stamps?: boolean;
  /** Reads sequences that were saved as text, such as `^[[32m`, `#033[32m` or `\u001b[32m`. Off by default. */
  unescape?: boolean;
  /** The text of the timing file that `script` wrote beside a typescript. */
  timing?: string;
  /** Hears of the first problem of each kind, such as a guessed encoding or a broken sequence. */
  onProblem?: (problem: Problem) => void;
}

export const DEFAULT_REACH = 1000;
export const MAX_REACH = 10_000;

export function checkOptions({ cols, cr, reach, stamps, unescape, onProblem }: LogOptions): void {
  const code = 'invalid-option';
  if (cols !== undefined) checkInteger('cols', cols, 1, MAX_COLS, code);
  if (cr !== undefined) checkChoice('cr', cr, ['return', 'newline'], code);
  if (reach !== undefined) checkInteger('reach', reach, 0, MAX_REACH, code);
  if (stamps !== undefined) checkChoice('stamps', stamps, [true, false], code);
  if (unescape !== undefined) checkChoice('unescape', unescape, [true, false], code);
  if (onProblem !== undefined && typeof onProblem !== 'function') {
    throw invalid('onProblem', onProblem, 'a function', code);
  }
}
