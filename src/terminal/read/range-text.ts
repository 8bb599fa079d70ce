import type { Place, TextSelection } from '../../core/index.js';
import type { Grid } from '../screen/grid.js';
import { lineLength, trimSpaces } from '../screen/row-length.js';
import type { Row } from '../screen/row.js';
import { checkPlace, comparePlaces } from './place.js';

/** Columns `first` to `last`, counted from 1. Either half of a wide character stands for it. */
function columnsText(row: Row, first: number, last: number, length: number): string {
  const start = Math.max(0, first - 1);
  return row.text(row.isTail(start) ? start - 1 : start, Math.min(last, length));
}

/** The first and last row, counted from 0, that the grid has between two places. */
function rowsBetween(grid: Grid, from: Place, to: Place): [top: number, bottom: number] {
  const top = from.row < 1 ? Math.max(from.row - 1, -grid.scrollback) : from.row - 1;
  return [top, Math.min(to.row, grid.height) - 1];
}

function rectangleText(grid: Grid, cols: number, { from, to, spaces }: TextSelection): string {
  const [top, bottom] = rowsBetween(grid, from, to);
  const [left, right] = [Math.min(from.col, to.col), Math.max(from.col, to.col)];
  const lines: string[] = [];
  for (let y = top; y <= bottom; y++) {
    const row = grid.row(y);
    const text = columnsText(row, left, right, lineLength(row, undefined, cols, spaces));
    lines.push(spaces ? text : trimSpaces(text));
  }
  return lines.join('\n');
}

function flowingText(grid: Grid, cols: number, { from, to, spaces }: TextSelection): string {
  const [top, bottom] = rowsBetween(grid, from, to);
  const lines: string[] = [];
  let line = '';
  for (let y = top; y <= bottom; y++) {
    const row = grid.row(y);
    const next = grid.continuation(y);
    const length = lineLength(row, next, cols, spaces);
    const last = y + 1 === to.row ? to.col : Infinity;
    line += columnsText(row, y + 1 === from.row ? from.col : 1, last, length);
    if (next && y < bottom) continue;
    lines.push(!spaces && !next && last >= length ? trimSpaces(line) : line);
    line = '';
  }
  return lines.join('\n');
}

export function readSelection(grid: Grid, cols: number, selection: TextSelection): string {
  const a = checkPlace('from', selection.from);
  const b = checkPlace('to', selection.to);
  const [from, to] = comparePlaces(a, b) <= 0 ? [a, b] : [b, a];
  return (selection.rectangle ? rectangleText : flowingText)(grid, cols, {
    ...selection,
    from,
    to,
  });
}
