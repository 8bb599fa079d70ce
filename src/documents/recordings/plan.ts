// What the start of a recording shows about how to play it.
import type { Theme } from '../../style/index.js';
import { type Header, SCREEN_SWITCH, type ScreenSize, statedSize } from '../output/index.js';
import { DEFAULT_SIZE, drawnSize } from './drawn-size.js';
import { placesText, SAMPLE_LENGTH, splitScreens, unclosedSwitch } from './screens.js';

export interface Plan {
  size: ScreenSize;
  theme?: Theme;
  lf: 'newline' | 'down';
}

/** Output that was piped, not recorded, has missed the tty's change of LF to CR LF. */
function usualLf(output: string, isTimed: boolean): Plan['lf'] {
  const isForTty = /\x1b\[\?(1|47|1047|1049)h/.test(output);
  const addresses = isTimed || /\x1b\[[\d;]*[Hfdr]/.test(output);
  return isForTty || (addresses && output.includes('\r\n')) ? 'down' : 'newline';
}

function sizeByContent(output: string): ScreenSize {
  const drawn = (splitScreens(output)?.inside ?? output).slice(0, SAMPLE_LENGTH);
  const isPlaced =
    drawn !== output.slice(0, SAMPLE_LENGTH) || /\x1b\[[\d;]*[Hfd]|\x1b\[\?1049h/.test(drawn);
  return isPlaced ? drawnSize(drawn) : DEFAULT_SIZE;
}

export function makePlan(
  output: string,
  header: Header | undefined,
  isTimed: boolean,
  guessesSize: boolean,
): Plan {
  const stated = header?.size ?? statedSize(output.slice(0, SAMPLE_LENGTH));
  const size = stated ?? (guessesSize ? sizeByContent(output) : DEFAULT_SIZE);
  return { size, theme: header?.theme, lf: usualLf(output, isTimed) };
}

/** A killed program leaves the alternate screen on, where the lines that follow would scroll away. */
export function withoutAbandonedScreen(text: string): string {
  const entry = unclosedSwitch(text);
  if (!entry) return text;
  const after = text.slice(entry.end, entry.end + SAMPLE_LENGTH);
  // A pager also writes line by line, but it stops at its prompt, within one screen.
  const isUnpaged = after.endsWith('\n') || after.split('\n').length > DEFAULT_SIZE.rows;
  const isLog = isUnpaged && !placesText(after);
  return isLog
    ? text.slice(0, entry.start) + text.slice(entry.end).replace(SCREEN_SWITCH, '')
    : text;
}

/** `script` writes its header to the file and not through the tty, so it has no CR. */
export function withHeaderReturned(text: string): string {
  return text.replace(
    /^(Script started on .*|.* \[.*\b(COMMAND|TERM|COLUMNS)=".*\])(?=\n)/,
    '$&\r',
  );
}
