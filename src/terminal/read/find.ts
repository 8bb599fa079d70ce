import { invalid, optionsOf, type Place, type TextRange } from '../../core/index.js';
import type { Grid } from '../screen/grid.js';
import { lineLength, trimSpaces } from '../screen/row-length.js';
import { checkPlace, comparePlaces, hasRow } from './place.js';
import { checkView, type ScreenView } from './screen-view.js';

/** Options of {@link findText}. */
export interface FindOptions {
  /** Gives only the matches that start here or further on, in the direction of the search. */
  from?: Place;
  /** Searches from the bottom up. */
  backward?: boolean;
  /** Lets a match take the spaces that were written at the end of a line. */
  spaces?: boolean;
}

/** A soft-wrapped line: its text, and the way back from that to its cells. */
class WrappedLine {
  readonly top: number;
  readonly text: string;
  readonly #grid: Grid;
  /** Where each row's text ends in the line's. */
  readonly #ends: number[] = [];
  // The cell last looked up, since the next is usually near it.
  #index = 0;
  #x = 0;
  #start = 0;

  /** The line that row `y` is part of. */
  constructor(grid: Grid, cols: number, y: number, spaces: boolean) {
    let top = y;
    while (hasRow(grid, top - 1) && grid.continuation(top - 1)) top--;
    const parts: string[] = [];
    for (let at = top, end = 0, goesOn = true; goesOn; at++) {
      const [row, next] = [grid.row(at), grid.continuation(at)];
      const part = row.text(0, lineLength(row, next, cols, spaces));
      parts.push(part);
      this.#ends.push((end += part.length));
      goesOn = next !== undefined;
    }
    this.top = top;
    this.text = spaces ? parts.join('') : trimSpaces(parts.join(''));
    this.#grid = grid;
  }

  get bottom(): number {
    return this.top + this.#ends.length - 1;
  }

  /** The cells of the text from `start` up to `end`. */
  rangeOf(start: number, end: number): TextRange {
    const from = this.#placeOf(start);
    const { row, col } = this.#placeOf(end - 1);
    return { from, to: { row, col: this.#grid.row(row - 1).isTail(col) ? col + 1 : col } };
  }

  #placeOf(offset: number): Place {
    const ends = this.#ends;
    if (offset < this.#start || offset >= ends[this.#index]!) {
      while (offset >= ends[this.#index]!) this.#index++;
      while (this.#index > 0 && offset < ends[this.#index - 1]!) this.#index--;
      this.#x = 0;
      this.#start = this.#index > 0 ? ends[this.#index - 1]! : 0;
    }
    const y = this.top + this.#index;
    const row = this.#grid.row(y);
    for (let end; (end = this.#start + row.textAt(this.#x).length) <= offset; this.#x++)
      this.#start = end;
    return { row: y + 1, col: this.#x + 1 };
  }
}

/** Makes each range only when it is asked for, since one line can hold millions. */
function* matchesIn(line: WrappedLine, pattern: RegExp, backward: boolean): Generator<TextRange> {
  const bounds: number[] = [];
  for (const { index, 0: match } of line.text.matchAll(pattern)) {
    if (!match) continue;
    if (backward) bounds.push(index + match.length, index);
    else yield line.rangeOf(index, index + match.length);
  }
  while (bounds.length) yield line.rangeOf(bounds.pop()!, bounds.pop()!);
}

/** Asking the text of packed lines first saves making rows of them. */
function hasMatch(text: string, pattern: RegExp): boolean {
  return text.split('\n').some((line) => line.search(pattern) >= 0);
}

function* search(view: ScreenView, pattern: RegExp, options: FindOptions): Generator<TextRange> {
  const { grid } = view;
  const { from, backward = false, spaces = false } = options;
  const direction = backward ? -1 : 1;
  const [oldest, newest] = [-grid.scrollback, grid.height - 1];
  let y = backward
    ? Math.min(newest, (from?.row ?? Infinity) - 1)
    : Math.max(oldest, (from?.row ?? -Infinity) - 1);
  while (hasRow(grid, y)) {
    const packed = spaces ? undefined : grid.packedAround(y);
    if (
      packed &&
      y === (backward ? packed.end - 1 : packed.top) &&
      !hasMatch(packed.text(), pattern)
    ) {
      y = backward ? packed.top - 1 : packed.end;
      continue;
    }
    const line = new WrappedLine(grid, view.cols, y, spaces);
    for (const range of matchesIn(line, pattern, backward))
      if (!from || comparePlaces(range.from, from) * direction >= 0) yield range;
    y = backward ? line.top - 1 : line.bottom + 1;
  }
}

/** Unlike `instanceof`, it knows one from another realm, such as a test sandbox. */
function isRegExp(value: unknown): value is RegExp {
  return {}.toString.call(value) === '[object RegExp]';
}

function toGlobalRegExp(pattern: unknown): RegExp {
  if (typeof pattern === 'string')
    return new RegExp(pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g');
  if (isRegExp(pattern)) return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`);
  throw invalid('pattern', pattern, 'a string or a RegExp');
}

/**
 * The matches of a string or a regular expression in the scrollback and on the screen, oldest first.
 * A match may cross a soft wrap, but not a line break. As in `text`, a line has no spaces at its
 * end, unless `spaces` is set. Empty matches are left out. The search goes only as far as you
 * iterate, so take what you need before the next write.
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
  const { from: start, backward, spaces } = optionsOf(options);
  const from = start && { ...checkPlace('from', start) };
  return { [Symbol.iterator]: () => search(view, expression, { from, backward, spaces }) };
}
