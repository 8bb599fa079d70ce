import { invalid, optionsOf, type Place, type TextRange } from '../../core/index.js';
import { lineLength } from '../screen/row-length.js';
import { checkPlace, hasRow } from './place.js';
import { checkView, type ScreenView } from './screen-view.js';

/** Options of {@link wordAt}. */
export interface WordOptions {
  /**
   * The characters besides white space that end a word. The default is brackets, quotes, `,`, `;`,
   * `|` and `│`, so that a path or a URL is one word.
   */
  separators?: string;
}

const SEPARATORS = '()[]{}<>\'"`,;|│';

/**
 * The word at a cell, across soft wraps, as a double click selects it. A separator is a word by
 * itself, and white space is none.
 *
 * @example
 * const word = wordAt(terminal, { row: 1, col: 5 });
 * if (word) console.log(terminal.text(word));
 */
export function wordAt(
  view: ScreenView,
  place: Place,
  options?: WordOptions,
): TextRange | undefined {
  const { grid, cols } = checkView(view);
  const { row, col } = checkPlace('place', place);
  const separators: unknown = optionsOf(options).separators ?? SEPARATORS;
  if (typeof separators !== 'string')
    throw invalid('separators', separators, 'a string', 'invalid-option');

  const lengthOf = (at: number): number =>
    lineLength(grid.row(at - 1), grid.continuation(at - 1), cols);
  const textAt = (at: Place): string => {
    const stored = grid.row(at.row - 1);
    return stored.textAt(at.col - 1) || stored.textAt(at.col - 2);
  };
  const before = (at: Place): Place | undefined => {
    if (at.col > 1) return { row: at.row, col: at.col - 1 };
    const wraps = hasRow(grid, at.row - 2) && grid.continuation(at.row - 2);
    return wraps ? { row: at.row - 1, col: lengthOf(at.row - 1) } : undefined;
  };
  const after = (at: Place): Place | undefined => {
    if (at.col < lengthOf(at.row)) return { row: at.row, col: at.col + 1 };
    return grid.continuation(at.row - 1) && { row: at.row + 1, col: 1 };
  };
  const isTail = (at: Place): boolean => grid.row(at.row - 1).isTail(at.col - 1);
  const isInWord = (at: Place): boolean =>
    textAt(at).trim() !== '' && !separators.includes(textAt(at));

  let from = { row, col };
  let to = { row, col };
  if (!hasRow(grid, row - 1) || col < 1 || col > lengthOf(row) || !textAt(from).trim())
    return undefined;
  const grows = isInWord(from);
  for (let at; (at = before(from)) && (isTail(from) || (grows && isInWord(at)));) from = at;
  for (let at; (at = after(to)) && (isTail(at) || (grows && isInWord(at)));) to = at;
  return { from, to };
}
