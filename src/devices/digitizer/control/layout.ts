// Which rows of a table are points, and which of their cells hold what.
import { quote } from '../text.js';
import { joinAngles } from './angle-columns.js';
import { headingDoubts, numberingDoubts } from './doubts.js';
import { type Coordinate, findNameColumn, headingOf, isSwitchHeading } from './headings.js';
import { angleOf, countNumbers, fault, isNumber, isNumeric, type Row, widthOf } from './table.js';

export interface Layout {
  /** The column of each coordinate that was asked for. */
  columns: number[];
  /** The column of names, and that which turns a point on or off; -1 for none. */
  name: number;
  enable: number;
  width: number;
  rows: Row[];
  warnings: string[];
}

/** An x or a y that does not say whether it is the tablet's or the map's. */
const PLAIN_AXIS = /^[xy]($|\s*[([])/i;

/** The columns that could hold each coordinate. */
function candidatesIn({ cells }: Row, wanted: readonly Coordinate[]): number[][] {
  const headings = cells.map(headingOf);
  const columnsOf = (coordinate: Coordinate): number[] => {
    const found = headings.flatMap((heading, i) => (heading?.coordinate === coordinate ? i : []));
    const exact = found.filter((i) => headings[i]!.isExact);
    return exact.length > 0 ? exact : found;
  };
  // Where only map coordinates are asked for and none is named so, a plain x and y are those.
  const isPlain =
    wanted.length === 2 &&
    cells.filter((cell) => PLAIN_AXIS.test(cell)).length === 2 &&
    countNamed(headings) === 2;
  return (isPlain ? (['x', 'y'] as const) : wanted).map(columnsOf);
}

const countNamed = (headings: readonly unknown[]): number => headings.filter(Boolean).length;

export function isHeader(row: Row, wanted: readonly Coordinate[]): boolean {
  return (
    countNumbers(row) < wanted.length &&
    candidatesIn(row, wanted).every((found) => found.length > 0)
  );
}

function namedLayout(header: Row, table: readonly Row[], wanted: readonly Coordinate[]): Layout {
  const plain = table.filter(({ isComment }) => !isComment);
  const early = plain.find(
    (row) => row.line < header.line && countNumbers(row) >= Math.max(wanted.length, 3),
  );
  if (early) throw fault(early.line, `a point comes before the header on line ${header.line}`);
  const columns = candidatesIn(header, wanted).map(([column, other], i) => {
    if (other === undefined) return column!;
    throw fault(header.line, `more than one column could be ${wanted[i]!}`);
  });
  const data = plain.filter((row) => row.line > header.line && !isHeader(row, wanted));
  const rows = joinAngles(header, data, columns.slice(-2));
  return {
    columns,
    name: findNameColumn(header.cells),
    enable: header.cells.findIndex(isSwitchHeading),
    width: header.cells.length,
    rows,
    warnings: headingDoubts(header, rows, columns, wanted),
  };
}

/** Whole numbers that count up, with few gaps: the first column of an ArcGIS link file. */
export function startsWithIds(rows: readonly Row[]): boolean {
  const ids = rows.map(({ cells }) => (/^\d+$/.test(cells[0]!) ? Number(cells[0]) : NaN));
  const countsUp = ids.every((id, i) => i === 0 || id > ids[i - 1]!);
  return ids.length > 1 && countsUp && ids.at(-1)! - ids[0]! < ids.length * 3;
}

/** What the one column beside the coordinates is: a name before them, or GRASS's status after them. */
function extraColumn(
  rows: readonly Row[],
  above: readonly Row[],
  count: number,
): 'name' | 'status' | undefined {
  const mentionsStatus = above.some(({ cells }) => /\bstatus\b|1=ok/i.test(cells.join(' ')));
  const states = rows.map(({ cells }) => cells[count] ?? '');
  const hasStatus = count === 4 && states.every((state) => /^(0|-?1)(\.0+)?$/.test(state));
  // A name may look like an angle, as `1-2-3` does, where the first coordinate cannot be one.
  const isCoordinate = count === 4 ? isNumber : isNumeric;
  if (!isCoordinate(rows[0]!.cells[0]!)) return 'name';
  if (hasStatus && mentionsStatus) return 'status';
  const heading = above.at(-1)?.cells[0] ?? '';
  const hasIds = startsWithIds(rows) || findNameColumn([heading]) === 0;
  if (hasIds === hasStatus) return undefined;
  return hasIds ? 'name' : 'status';
}

/** Latitude often comes first, and then its letters say so. */
function hasLatitudeFirst({ cells }: Row, columns: readonly number[]): boolean {
  const axes = columns
    .slice(-2)
    .map((column) => angleOf(cells[column]!.replace(',', '.'), '.')?.axis);
  return axes[0] === 'y' && axes[1] === 'x';
}

/**
 * Puts the columns whose headings are known where they belong, and leaves the rest in order.
 * Undefined if the headings contradict each other, or if one alone contradicts the order.
 */
function reorder(
  { cells }: Row,
  columns: readonly number[],
  wanted: readonly Coordinate[],
): number[] | undefined {
  const headings = columns.map((column) => headingOf(cells[column]!));
  const named = headings.map((heading) => heading?.coordinate);
  const placed = wanted.map((coordinate) => columns[named.indexOf(coordinate)]);
  const known = placed.filter((column) => column !== undefined);
  // Coordinates come in pairs, so the other of a pair is the neighbour in `wanted`.
  const isAlone = (i: number): boolean => placed[i % 2 === 0 ? i + 1 : i - 1] === undefined;
  const isDoubtful = placed.some(
    (column, i) =>
      column !== undefined &&
      column !== columns[i] &&
      isAlone(i) &&
      headingOf(cells[column]!)?.isExact,
  );
  // Last in a row such as `col,row,x,y`, a plain x and y may well be those of the map.
  const hasPlainPairLast =
    wanted.length === 4 &&
    known.length === 2 &&
    columns.slice(2).every((column) => PLAIN_AXIS.test(cells[column]!)) &&
    placed[0] !== undefined;
  if (isDoubtful || hasPlainPairLast || known.length !== countNamed(headings)) return undefined;
  const others = columns.filter((column) => !known.includes(column));
  return placed.map((column) => column ?? others.shift()!);
}

/** Headings that were not all understood never pass in silence. */
function withHeadings(layout: Layout, row: Row, wanted: readonly Coordinate[]): Layout {
  const { line, cells, isComment } = row;
  if (widthOf(row) !== layout.width) {
    const known = countNamed(
      cells
        .join(' ')
        .split(/[\s,;]/)
        .map(headingOf),
    );
    const isTitle = known < 2 && (isComment === true || widthOf(row) < wanted.length);
    const warning = `line ${line}: this names no columns that are known, so they were read by position as ${wanted.join(', ')}`;
    return isTitle ? layout : { ...layout, warnings: [warning] };
  }
  // A comment may be only a sentence, so it moves nothing.
  const columns = isComment ? layout.columns : reorder(row, layout.columns, wanted);
  if (!columns) throw fault(line, `cannot tell which column is which; ${advice(wanted)}`);
  const taken = columns.map((column, i) => `${quote(cells[column]!)} as ${wanted[i]!}`);
  const warning = `line ${line}: some headings are not known, and were read by position: ${taken.join(', ')}`;
  return { ...layout, columns, warnings: [warning] };
}

const advice = (wanted: readonly Coordinate[]): string =>
  `name the columns ${wanted.join(', ')} in a header row`;

/** A row with one cell mistyped is data too, so that it is refused rather than taken for a title. */
function isData({ cells, isComment }: Row, count: number): boolean {
  const values = cells.filter((cell) => isNumeric(cell) || /^[+-]?\d+ \d\d?([.,]\d+)?$/.test(cell));
  return !isComment && values.length >= Math.max(count - 1, 2);
}

function positionalLayout(table: readonly Row[], wanted: readonly Coordinate[]): Layout {
  const count = wanted.length;
  const start = table.findIndex((row) => isData(row, count));
  const first = table[start];
  if (!first) throw fault(1, `expected rows of ${count} numbers: ${wanted.join(', ')}`);
  const rows = table.slice(start).filter(({ isComment }) => !isComment);
  const above = table.slice(0, start).filter(({ cells }) => /[a-z]/i.test(cells.join('')));
  const width = widthOf(first);
  const extra = width === count + 1 ? extraColumn(rows, above, count) : undefined;
  if (width !== count && !extra) {
    throw fault(first.line, `expected ${count} numbers, found ${width} columns; ${advice(wanted)}`);
  }
  const columns = wanted.map((_, i) => (extra === 'name' ? i + 1 : i));
  if (hasLatitudeFirst(first, columns)) columns.push(...columns.splice(-2).reverse());
  const layout: Layout = {
    columns,
    name: extra === 'name' ? 0 : -1,
    enable: extra === 'status' ? count : -1,
    width,
    rows,
    warnings: count === 4 && !extra ? numberingDoubts(rows) : [],
  };
  const headings = above.findLast(({ isComment }) => !isComment) ?? above.at(-1);
  // GRASS's own comments call both pairs of columns east and north.
  const isGrass = extra === 'status' && headings?.isComment;
  return headings && !isGrass ? withHeadings(layout, headings, wanted) : layout;
}

/** Finds the columns and the rows of data, below any title and header. */
export function findLayout(table: readonly Row[], wanted: readonly Coordinate[]): Layout {
  const headers = table.filter((row) => isHeader(row, wanted));
  // A comment can name the columns too, but may be only a sentence with their names in it.
  const first = table.find((row) => !row.isComment && countNumbers(row) >= wanted.length);
  const fitsData = (row: Row): boolean =>
    !first ||
    candidatesIn(row, wanted)
      .flat()
      .every((column) => column < widthOf(first));
  const header = headers.find(({ isComment }) => !isComment) ?? headers.find(fitsData);
  return header ? namedLayout(header, table, wanted) : positionalLayout(table, wanted);
}
