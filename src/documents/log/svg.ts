import { optionsOf, VtwireError } from '../../core/index.js';
import { rowsToSvg, type SvgOptions, textSource } from '../../render/index.js';
import { compact } from '../../text/index.js';
import { LOG_PADDING } from './html.js';
import type { LogOptions } from './options.js';
import { LogReader } from './reader.js';
import { MAX_COLS, measureRows, wrapLines } from './rows.js';
import { PLAIN, type TextSpan } from './span.js';

/** Far more than a viewer draws. */
const MAX_ROWS = 100_000;
/** More than fit in the longest output, and few enough to hold. */
const MAX_SPANS = 2 ** 22;

function checkCount(count: number, max: number, what: string): void {
  if (count <= max) return;
  throw new VtwireError('output-too-large', `a picture of a log may have ${max} ${what}`);
}

/** The spans of each line. It gives up as soon as the picture is sure to be too large. */
function readLines(log: Uint8Array | string, options: LogOptions): TextSpan[][] {
  const lines: TextSpan[][] = [];
  let open: TextSpan[] = [];
  let [rowCount, spanCount] = [0, 0];
  const reader = new LogReader(options, (pack, isEnded) => {
    for (const line of pack.unpack()) {
      const { stamp, length } = line;
      const spans = stamp ? [{ text: stamp, style: PLAIN }, ...line.spans()] : line.spans();
      checkCount((spanCount += spans.length), MAX_SPANS, 'changes of style');
      checkCount(
        (rowCount += Math.ceil((stamp.length + length) / MAX_COLS) || +isEnded),
        MAX_ROWS,
        'rows',
      );
      for (const { text, style } of spans) open.push({ text: compact(text), style });
      if (!isEnded) continue;
      lines.push(open);
      open = [];
    }
  });
  reader.write(log);
  reader.end();
  return open.length || !lines.length ? [...lines, open] : lines;
}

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
  const lines = readLines(log, given);
  // Laying the lines out twice spares holding their runs, of which each wide character is one.
  const source = textSource({ ...measureRows(wrapLines(lines)), runs: wrapLines(lines) });
  const { theme = 'dark', padding = LOG_PADDING } = given;
  return rowsToSvg(source, { ...given, theme, padding });
}
