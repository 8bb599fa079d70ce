import { checkChoice, invalid } from '../../core/index.js';
import type { Theme } from '../../style/index.js';
import type { TerminalOptions } from '../../terminal/index.js';
import type { TextEncoding } from '../../text/index.js';

export const DEFAULT_SCROLLBACK = 100_000;

/** Options of {@link readRecording} and {@link RecordingPlayer}. An explicit `undefined` means the default. */
export interface ReadRecordingOptions extends Pick<TerminalOptions, 'extensions'> {
  /** Of bytes; the default is found from them. */
  encoding?: TextEncoding;
  /** The width throughout. The default is what the file states, or else what its drawing needs. */
  cols?: number;
  /** The height, likewise. */
  rows?: number;
  /** Rows kept above the screen; the default is 100,000. */
  scrollback?: number;
  /** Whether LF also returns. By default it does, unless the output came through a terminal. */
  lf?: 'newline' | 'down';
  /** The terminal's colours, whose background fills opaque pictures. By default, an asciicast's. */
  theme?: Theme;
  /** The moment to show, in seconds from the start. The file must have times. */
  at?: number;
  /** The text of the timing file that `script` wrote beside a typescript, which gives that its times. */
  timing?: string;
  /**
   * Plays all of the output as a live terminal would, and guesses no size.
   * @internal
   */
  asIs?: boolean;
}

export function checkOptions(options: ReadRecordingOptions): ReadRecordingOptions {
  const { lf, at } = options;
  if (lf !== undefined) checkChoice('lf', lf, ['newline', 'down'], 'invalid-option');
  if (at !== undefined && !(typeof at === 'number' && at >= 0)) {
    throw invalid('at', at, 'a number of seconds from 0 up', 'invalid-option');
  }
  return options;
}
