import { invalid, optionsOf, type Place, type TextRange } from '../../core/index.js';
import type { Grid } from '../screen/grid.js';
import { lineLength } from '../screen/row-length.js';
import { checkPlace, comparePlaces, hasRow } from './place.js';
import { trimSpaces } from './rows.js';
import { checkView, type ScreenView } from './screen-view.js';

/** Options of {@link findText}. */
export interface FindOptions {
  /** Gives only the matches that start here or further on, in the direction of the search. */
  from?: Place;
  /** Searches from the bottom up. */
  backward?: boolean;
}

/** The rows of a soft-wrapped line, from row `top`, and how many columns each gives to it. */
interface WrappedLine {
  top: number;
  lengths: number[];
}

function lineAround(grid: Grid, cols: number, y: number): WrappedLine {
  let top = y;
  while (hasRow(grid, top - 1) && grid.continuation(top - 1)) top--;
  const lengths: number[] = [];
  for (let at = top, goesOn = true; goesOn; at++) {
    const next = grid.continuation(at);
    lengths.push(lineLength(grid.row(at), next, cols));
    goesOn = next !== undefined;
  }
  return { top, lengths };
}

/** Returns what gives the cells of the character at an index of a line's text, for rising indexes. */
function walkCells(grid: Grid, { top, lengths }: WrappedLine): (index: number) => TextRange {
  let [y, x, start] = [top, 0, 0];
  return (index) => {
    for (;;) {
      while (x >= lengths[y - top]!) [y, x] = [y + 1, 0];
      const row = grid.row(y);
      const end = start + row.textAt(x).length;
      if (index < end) {
        const col = x + 1;
        return {
          from: { row: y + 1, col },
          to: { row: y + 1, col: row.isTail(col) ? col + 1 : col },
        };
      }
      start = end;
      x++;
    }
  };
}

function matchesIn(grid: Grid, line: WrappedLine, pattern: RegExp): TextRange[] {
  const text = line.lengths.map((length, i) => grid.row(line.top + i).text(0, length)).join('');
  const cellsAt = walkCells(grid, line);
  const ranges: TextRange[] = [];
  for (const { index, 0: match } of trimSpaces(text).matchAll(pattern))
    if (match) ranges.push({ from: cellsAt(index).from, to: cellsAt(index + match.length - 1).to });
  return ranges;
}

function* search(view: ScreenView, pattern: RegExp, options: FindOptions): Generator<TextRange> {
  const { grid } = view;
  const { from, backward } = options;
  const direction = backward ? -1 : 1;
  const [oldest, newest] = [-grid.scrollback, grid.height - 1];
  let y = backward
    ? Math.min(newest, (from?.row ?? Infinity) - 1)
    : Math.max(oldest, (from?.row ?? -Infinity) - 1);
  while (hasRow(grid, y)) {
    const line = lineAround(grid, view.cols, y);
    const ranges = matchesIn(grid, line, pattern);
    for (const range of backward ? ranges.reverse() : ranges)
      if (!from || comparePlaces(range.from, from) * direction >= 0) yield range;
    y = backward ? line.top - 1 : line.top + line.lengths.length;
  }
}

function toGlobalRegExp(pattern: unknown): RegExp {
  if (typeof pattern === 'string')
    return new RegExp(pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g');
  if (pattern instanceof RegExp)
    return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
  throw invalid('pattern', pattern, 'a string or a RegExp');
}

/**
 * The matches of a string or a regular expression in the scrollback and on the screen, oldest first.
 * A match may cross a soft wrap, but not a line break. As in `text`, a line has no spaces at its
 * end. Empty matches are left out. The search goes only as far as you iterate, so take what you
 * need before the next write.
 *
 * @example
 * for (const match of findText(terminal, /error/i)) console.log(match.from.row);
 */
export function findText(
  view: ScreenView,
  pattern: string | RegExp,
  options?: FindOptions,
): Iterable<TextRange> {
  checkView(view);
  const expression = toGlobalRegExp(pattern);
  const { from: start, backward } = optionsOf(options);
  const from = start && { ...checkPlace('from', start) };
  return { [Symbol.iterator]: () => search(view, expression, { from, backward }) };
}
