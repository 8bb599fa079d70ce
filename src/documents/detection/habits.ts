// The habits by which artists, full-screen programs and the writers of logs give themselves away.
import {
  count,
  countAddresses,
  linesBeforeClear,
  type Screens,
  withoutSequences,
} from '../recordings/index.js';

/** A prompt and its command on either side of a program. */
const MAX_LINES_AROUND = 4;
/** Of the characters that are not spaces. Real block art has a third or more. */
const MIN_BLOCK_SHARE = 0.3;
/** In CP437 or with cursor moves, lines count too, and less is enough. */
const MIN_DRAWING_SHARE = 0.1;
const MIN_MOVES = 5;
const MIN_SENTENCES = 3;
const PAGE_COLS = 80;
const PAGE_ROWS = 20_000;

/** Sequences that Unix programs send, and that DOS and art editors do not. */
const UNIX_SEQUENCE = /\x1b(\[m\x1b\[K|\[2K|\[3J|\[\d*G|\]\d|\(B|\[\?(1|1049|2004)h)/;

/** A line that draws over itself, or that counts. */
const PROGRESS_LINE = /\r[^\r\n]|\d ?%|\d\/\d/;

export function hasUnixHabits(sample: string): boolean {
  return UNIX_SEQUENCE.test(sample);
}

/** Whether the main screen holds only what started and followed a program. */
export function isMostlyFullScreen({ inside, outside, endsInside }: Screens): boolean {
  const around = outside.join('').length;
  if (endsInside) return inside.length > around;
  const drawn = withoutSequences(inside.slice(0, 1 << 16)).length;
  return outside.length <= MAX_LINES_AROUND && drawn >= 10 * around;
}

/** Whether a screen would lose more to its first clear than a prompt and its command. */
export function clearsManyLines(sample: string): boolean {
  return linesBeforeClear(sample).length > MAX_LINES_AROUND;
}

const isLongProse = (line: string): boolean =>
  line.length > PAGE_COLS + 1 && /^[\t\r -~]*$/.test(line) && /[a-z]{3} [a-z]{2}/i.test(line);

/** Boot logs and charts skip and draw as art does, but a page would cut them. */
export function outgrowsPage(text: string, sample: string): boolean {
  if (countAddresses(sample).others) return false;
  if (text.split('\n', PAGE_ROWS + 2).length > PAGE_ROWS + 1) return true;
  const shown = withoutSequences(sample).split('\n');
  const sentences = shown.filter(
    (line) => /^[\t\r -~]*$/.test(line) && /( [a-z]{2,}){3}/.test(line),
  );
  const hasMany = sentences.length >= Math.max(MIN_SENTENCES, shown.length / 3);
  return hasMany && sentences.some(isLongProse);
}

/** What shows that a file is a picture, if anything does. */
export function signOfDrawing(sample: string, isCp437: boolean): string | undefined {
  const lines = sample.split('\n');
  const shown = lines.map(withoutSequences);
  const still = shown.filter((line) => !PROGRESS_LINE.test(line) || /[▀▄]/.test(line)).join('');
  const inked = count(shown.join(''), /[^\0- ]/g);
  const moves = count(sample, /\x1b\[\d*C/g);
  const isUnix = !isCp437 && hasUnixHabits(sample);
  const skips = !isUnix && moves >= MIN_MOVES && moves * 4 >= lines.length;
  if (skips) return 'it skips over blanks with cursor moves';

  // A banner or a code may head a log, whose long lines a page would cut.
  if (isUnix || shown.some(isLongProse)) return undefined;
  if (count(still, /[▀-▟]/g) > MIN_BLOCK_SHARE * inked) return 'it is dense with block characters';
  const isDos = moves > 0 || (isCp437 && sample.includes('\x1b['));
  const isDrawn = isDos && count(still, /[─-■]/g) > MIN_DRAWING_SHARE * inked;
  return isDrawn ? 'it draws with lines and blocks, as DOS art does' : undefined;
}
