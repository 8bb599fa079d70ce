// The last word on a doubtful file: it is drawn, to see whether its lines survive.
import type { ProblemCode } from '../../core/index.js';
import { Terminal, vtx } from '../../terminal/index.js';
import { pictureIn } from '../output/index.js';
import {
  count,
  hasLostLines,
  readRecording,
  SAMPLE_LENGTH,
  splitScreens,
} from '../recordings/index.js';
import { outgrowsPage, signOfDrawing } from './habits.js';

/** A program that draws its screen places text more often than this. */
const MAX_STRAYS = 8;
/** Or more often than once in so many lines. */
const LINES_FOR_A_STRAY = 4;

const LOSSES: readonly ProblemCode[] = ['full-screen', 'lines-overwritten'];

/** Whether a file is lines of text with a few screen sequences, and loses some to this reading. */
export function losesLinesToStrays(
  text: string,
  kind: 'recording' | 'vtx',
  isCp437: boolean,
): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const strays = count(sample, /\x1b\[[\d;]*[Hfd[\\\]^_]/g);
  const isFew = strays <= Math.max(MAX_STRAYS, count(sample, /\n/g) / LINES_FOR_A_STRAY);
  // A log would leave these out in turn, so the screen stays, and its player says what is missing.
  const isScreen =
    /\x1b\[\?1h/.test(sample) ||
    pictureIn(sample) !== undefined ||
    splitScreens(sample) !== undefined;
  if (!isFew || isScreen || signOfDrawing(sample, isCp437)) return false;
  if (kind === 'recording')
    return readRecording(sample).problems.some(({ code }) => LOSSES.includes(code));
  const page = new Terminal({ dialect: vtx });
  page.write(sample);
  return outgrowsPage(text, sample) || hasLostLines(page, sample);
}
