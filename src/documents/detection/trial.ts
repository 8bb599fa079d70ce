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
  if (!isFew || signOfDrawing(sample, isCp437)) return false;
  const needsXterm = pictureIn(sample) !== undefined || splitScreens(sample) !== undefined;
  if (kind === 'recording') {
    // A log would leave a program's screen out in turn, so the player says what is missing.
    if (needsXterm || sample.includes('\x1b[?1h')) return false;
    return readRecording(sample).problems.some(({ code }) => LOSSES.includes(code));
  }
  const page = new Terminal({ dialect: vtx });
  page.write(sample);
  return needsXterm || outgrowsPage(text, sample) || hasLostLines(page, sample);
}
