// A log's lines as the rows of cells that the renderers take.
import type { Style } from '../../style/index.js';
import type { Run } from '../../terminal/index.js';
import { widthOf } from '../../text/index.js';
import { TAB, tabWidth } from './line.js';
import { PLAIN, type TextSpan } from './span.js';

/** A longer line is wrapped. */
export const MAX_COLS = 1000;

const FIRST_BEYOND_ASCII = 0x80;

const lengthOf = (runs: readonly Run[]): number => {
  const last = runs.at(-1);
  return last ? last.col + last.width - 1 : 0;
};

function addCells(runs: Run[], text: string, width: number, style: Style, cluster: boolean): void {
  const last = runs.at(-1);
  if (last?.style === style && !last.cluster && !cluster) {
    last.text += text;
    last.width += width;
  } else runs.push({ col: lengthOf(runs) + 1, width, text, style, cluster, opaque: false });
}

/** A character with a combining mark is a run of its own. */
function addMark(runs: Run[], last: Run, base: string, mark: string): void {
  if (last.cluster || last.width === 1) {
    last.text += mark;
    last.cluster = true;
    return;
  }
  last.text = last.text.slice(0, -base.length);
  last.width--;
  addCells(runs, base + mark, 1, last.style, true);
}

function* wrapLine(spans: readonly TextSpan[]): Generator<Run[]> {
  let runs: Run[] = [];
  let previous = '';
  for (const { text, style } of spans) {
    for (const character of text) {
      const code = character.codePointAt(0)!;
      const length = lengthOf(runs);
      const width = code === TAB ? tabWidth(length) : code < FIRST_BEYOND_ASCII ? 1 : widthOf(code);
      if (!width && length) {
        addMark(runs, runs.at(-1)!, previous, character);
        continue;
      }
      if (length + width > MAX_COLS) {
        yield runs;
        runs = [];
      }
      // As on a terminal, a tab leaves the cells that it passes uncoloured.
      if (code === TAB) addCells(runs, ' '.repeat(width), width, PLAIN, false);
      else addCells(runs, character, width || 1, style, width !== 1);
      previous = code === TAB ? ' ' : character;
    }
  }
  yield runs;
}

export function* wrapLines(lines: Iterable<readonly TextSpan[]>): Generator<Run[]> {
  for (const line of lines) yield* wrapLine(line);
}

export function measureRows(rows: Iterable<readonly Run[]>): { cols: number; count: number } {
  let [cols, count] = [1, 0];
  for (const runs of rows) {
    cols = Math.max(cols, lengthOf(runs));
    count++;
  }
  return { cols, count };
}
