// How far a row reaches, on a screen whose rows of the default size show `cols` columns.
import { MAX_COLS } from '../../core/index.js';
import { Code } from './cell.js';
import type { Row } from './row.js';

/** The number of columns that a row shows at its size. */
export function rowWidth({ look }: Row, cols: number): number {
  if (!look) return cols;
  return Math.max(1, Math.min(MAX_COLS, Math.floor(cols / look.scale / look.widthScale)));
}

/** The columns on show, and the right half of a wide character that the edge cuts. */
function wholeWidth(row: Row, cols: number): number {
  const width = rowWidth(row, cols);
  return row.isTail(width) ? width + 1 : width;
}

/** Whether a cell is empty or a space, in the default style; or a code is either of those. */
function isBlank(cell: number): boolean {
  return cell === Code.Empty || cell === Code.Space;
}

/** Up to the last of the first `most` cells that was written or has a style. */
export function usedLength(row: Row, most: number): number {
  let length = Math.min(row.length, most);
  while (length && row.cellAt(length - 1) === 0) length--;
  return length;
}

/** Up to the last cell that can be seen. */
export function contentLength(row: Row, cols: number): number {
  let length = Math.min(row.length, wholeWidth(row, cols));
  while (length && isBlank(row.cellAt(length - 1))) length--;
  return length;
}

/** Blanks that were erased to a colour fill the row, whatever its width, and are not text. */
export function textLength(row: Row, cols: number): number {
  let length = contentLength(row, cols);
  while (length && row.codeAt(length - 1) === Code.Empty) length--;
  return length;
}

/** Up to the last character on show that is not a space. */
export function visibleLength(row: Row, cols: number): number {
  let length = Math.min(row.length, wholeWidth(row, cols));
  while (length && isBlank(row.codeAt(length - 1))) length--;
  return length;
}

/** Up to the last cell on show that was written, even with a space. */
export function writtenLength(row: Row, cols: number): number {
  let length = Math.min(row.length, wholeWidth(row, cols));
  while (length && row.codeAt(length - 1) === Code.Empty) length--;
  return length;
}

/**
 * The columns that a row gives to its line's text. `next` is the row that it wraps into, if any, and
 * `spaces` says whether those written at the line's end count.
 */
export function lineLength(row: Row, next: Row | undefined, cols: number, spaces = false): number {
  if (next) return wrappedLength(row, next, cols);
  return spaces ? writtenLength(row, cols) : visibleLength(row, cols);
}

/** The columns that a wrapped row gives to its line: not the gap that a wide character left. */
export function wrappedLength(row: Row, next: Row, cols: number): number {
  if (row.wrapColumn) return Math.max(row.wrapColumn, textLength(row, cols));
  const width = wholeWidth(row, cols);
  return row.codeAt(width - 1) === Code.Empty && next.isTail(1) ? width - 1 : width;
}

/** `trimEnd` would also take no-break spaces. */
export function trimSpaces(text: string): string {
  let end = text.length;
  while (end && text.charCodeAt(end - 1) === Code.Space) end--;
  return text.slice(0, end);
}
