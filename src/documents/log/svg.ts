import { optionsOf, VtwireError } from '../../core/index.js';
import { Budget, type SvgOptions, toSvg } from '../../render/index.js';
import { Terminal, xterm } from '../../terminal/index.js';
import { ansiFormat } from './formats.js';
import { LOG_PADDING } from './html.js';
import { type LogOptions, LogReader } from './reader.js';

/** The most that a terminal takes. */
const MAX_COLS = 1000;
/** Far more than a viewer draws, and few enough to hold as cells. */
const MAX_ROWS = 100_000;

/**
 * A log as a picture, as wide as its longest line. Only lines of over 1,000 columns are wrapped.
 *
 * @throws `output-too-large` beyond 100,000 rows.
 */
export function logToSvg(
  log: Uint8Array | string,
  options?: LogOptions & Omit<SvgOptions, 'scrollback' | 'cursor'>,
): string {
  const given = optionsOf(options);
  const format = ansiFormat({});
  const budget = new Budget();
  let [text, cols, rows] = ['', 1, 0];
  const reader = new LogReader(given, (lines, isEnded) => {
    for (const line of lines.unpack()) {
      text += budget.spend(format.line(line.spans()) + (isEnded ? '\r\n' : ''));
      cols = Math.min(Math.max(cols, line.length), MAX_COLS);
      rows += Math.ceil(line.length / MAX_COLS) || Number(isEnded);
    }
    if (rows <= MAX_ROWS) return;
    throw new VtwireError('output-too-large', `a picture of a log may have ${MAX_ROWS} rows`);
  });
  reader.write(log);
  reader.end();
  // A wide character that does not fit its row can make a wrapped line longer than it was counted.
  const terminal = new Terminal({ dialect: xterm, cols, rows: 1, scrollback: 2 * rows });
  terminal.write(text.replace(/\r\n$/, ''));
  const { theme = 'dark', padding = LOG_PADDING } = given;
  return toSvg(terminal, { ...given, theme, padding, scrollback: true, cursor: false });
}
