// The flag that answers each problem.
import type { Problem, ProblemCode } from '../../core/index.js';
import { describeProblem } from '../messages.js';
import type { Reading } from './choose.js';

type Advice = Partial<Record<ProblemCode, string>>;

const AT = '--at TIME shows the screen at any moment';

const FOR_ANY: Advice = {
  'guessed-encoding': '--encoding names another',
  'invalid-text': '--encoding names another',
  'escapes-as-text': '--unescape reads them',
  'lines-overwritten': '--as log --reach 0 keeps every line',
  'picture-left-out': '--as recording shows it',
  'scrollback-full': '--scrollback keeps more, and --as log all',
  'program-not-shown': AT,
  'full-screen': '--as log shows those',
};

const FOR_LOGS: Advice = {
  'lines-overwritten': '--reach 0 keeps every line',
  'cr-line-endings': '--cr chooses',
  'full-screen': '--as recording shows its screen',
};

export function adviceOn(problem: Problem, reading: Reading, isTimed = false): string {
  const { code } = problem;
  const forLog = isTimed && code === 'full-screen' ? AT : FOR_LOGS[code];
  const advice = (reading === 'log' ? forLog : undefined) ?? FOR_ANY[code];
  return describeProblem(problem) + (advice ? `; ${advice}` : '');
}
