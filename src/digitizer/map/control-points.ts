import { checkChoice, optionsOf } from '../../support/check.js';
import { VtwireError } from '../../events/error.js';
import { MAX_DGT_BYTES } from '../dgt/parse.js';
import { quote, readLines } from '../text.js';
import type { ControlPoint } from './registration.js';
import { countNumbers, readTable, toNumber, type DecimalMark, type Row } from './table.js';

/** Options for {@link parseControlPoints}. */
export interface ControlPointsOptions {
  /** The decimal mark, for a file in which `1,234` could be read both ways. By default, detected. */
  decimal?: '.' | ',';
}

/** The headings of each coordinate, in lower case and with only their letters. */
const HEADINGS = [
  /^(tablet|digiti[sz]er|dig|counts?|source)?x$|^x(tablet|counts?)$/,
  /^(tablet|digiti[sz]er|dig|counts?|source)?y$|^y(tablet|counts?)$/,
  /^(mapx|xmap|e|east|easting|lon|long|lng|longitude)$/,
  /^(mapy|ymap|n|north|northing|lat|latitude)$/,
];
const NAME_HEADING = /^(name|id|label|point)$/;
/** A spreadsheet's row of sums would pass for a point, and spoil the fit. */
const TOTAL = /^(totals?|sum):?$/i;
const COORDINATES = ['x', 'y', 'map_x', 'map_y'];

/** Which cells of a row hold what. */
interface Layout {
  coordinates: number[];
  /** -1 for none. */
  name: number;
  width: number;
}

function fault(line: number, message: string): VtwireError {
  return new VtwireError('invalid-control-points', `line ${line}: ${message}`);
}

function headingsOf({ cells }: Row): string[] {
  return cells.map((cell) => cell.toLowerCase().replace(/[([].*|[^a-z]/g, ''));
}

function columnsOf(row: Row): number[] {
  const headings = headingsOf(row);
  return HEADINGS.map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
}

const isHeader = (row: Row): boolean => !columnsOf(row).includes(-1);
const isComment = ({ cells }: Row): boolean => cells[0]!.startsWith('#');
const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;

function namedLayout(header: Row): Layout {
  const headings = headingsOf(header);
  HEADINGS.forEach((pattern, i) => {
    if (headings.filter((heading) => pattern.test(heading)).length === 1) return;
    throw fault(header.line, `more than one column could be ${COORDINATES[i]!}`);
  });
  const name = headings.findIndex((heading) => NAME_HEADING.test(heading));
  return { coordinates: columnsOf(header), name, width: header.cells.length };
}

/** Four numbers, perhaps after a name. Headings that are only partly known must not disagree. */
function positionalLayout(first: Row, above: Row | undefined): Layout {
  const width = widthOf(first);
  const hasName = width === 5 && countNumbers({ ...first, cells: [first.cells[0]!] }) === 0;
  const coordinates = COORDINATES.map((_, i) => i + Number(hasName));
  const advice = `name the columns ${COORDINATES.join(', ')} in a header row`;
  if (width !== 4 && !hasName) {
    throw fault(first.line, `expected 4 numbers, found ${width} columns; ${advice}`);
  }
  if (above && widthOf(above) === width) {
    const disagrees = headingsOf(above).some((heading, column) =>
      HEADINGS.some((pattern, i) => pattern.test(heading) && column !== coordinates[i]),
    );
    if (disagrees) throw fault(above.line, `cannot tell which column is which; ${advice}`);
  }
  return { coordinates, name: hasName ? 0 : -1, width };
}

/** Finds the columns and the rows of data, below any title and header. */
function findData(rows: readonly Row[]): { layout: Layout; data: Row[] } {
  const header = rows.find(isHeader);
  const plain = rows.filter((row) => !isComment(row));
  if (header) {
    const early = plain.find((row) => row.line < header.line && countNumbers(row) >= 4);
    if (early) throw fault(early.line, `a point comes before the header on line ${header.line}`);
    const data = plain.filter((row) => row.line > header.line && !isHeader(row));
    return { layout: namedLayout(header), data };
  }
  const start = plain.findIndex((row) => countNumbers(row) >= 3);
  if (start < 0) throw fault(1, `expected rows of 4 numbers: ${COORDINATES.join(', ')}`);
  return { layout: positionalLayout(plain[start]!, plain[start - 1]), data: plain.slice(start) };
}

/** The mark that reads more of the numbers. Where both read all, they must agree. */
function detectMark(numbers: readonly Row[], delimiter: string): DecimalMark {
  const cells = numbers.flatMap(({ line, cells }) =>
    cells.map((text) => ({ line, text, point: toNumber(text, '.'), comma: toNumber(text, ',') })),
  );
  const points = cells.filter(({ point }) => point !== undefined).length;
  const commas = cells.filter(({ comma }) => comma !== undefined).length;
  if (points !== commas || points < cells.length) return commas > points ? ',' : '.';
  // A point groups thousands only where commas are decimal, and such files use semicolons.
  const unclear = cells.find(
    ({ text, point, comma }) => point !== comma && (text.includes(',') || delimiter === ';'),
  );
  if (!unclear) return '.';
  throw fault(
    unclear.line,
    `${quote(unclear.text)} could be ${unclear.point!} or ${unclear.comma!}; ` +
      'set the decimal option to say which mark is decimal',
  );
}

function readPoint(row: Row, layout: Layout, mark: DecimalMark): ControlPoint {
  if (row.hasOpenQuote) throw fault(row.line, 'a quote is not closed; keep each cell on one line');
  if (widthOf(row) > layout.width) {
    throw fault(
      row.line,
      `expected ${layout.width} columns, found ${widthOf(row)}; decimal commas need semicolons`,
    );
  }
  const [x = 0, y = 0, mapX = 0, mapY = 0] = layout.coordinates.map((column, i) => {
    const text = row.cells[column] ?? '';
    const value = toNumber(text, mark);
    if (value !== undefined) return value;
    throw fault(
      row.line,
      `${COORDINATES[i]!} must be a number such as 12${mark}5, not ${quote(text)}`,
    );
  });
  const name = row.cells[layout.name];
  if (name && TOTAL.test(name))
    throw fault(row.line, `${quote(name)} is no point; remove this row`);
  return name ? { name, x, y, mapX, mapY } : { x, y, mapX, mapY };
}

/**
 * Reads a table of control points: `x`, `y`, `map_x` and `map_y`, in that order or under a header
 * that names them. It takes what spreadsheets save: commas, semicolons, tabs or blanks between
 * cells, decimal commas, quotes, a title row and `#` comments.
 *
 * @throws with the code `invalid-control-points` and the number of the line.
 */
export function parseControlPoints(
  source: Uint8Array | string,
  options?: ControlPointsOptions,
): ControlPoint[] {
  const { decimal } = optionsOf(options);
  if (decimal !== undefined) checkChoice('decimal', decimal, ['.', ','], 'invalid-option');
  const lines = readLines(source, MAX_DGT_BYTES, 'invalid-control-points');
  if (lines[0]!.includes('\0')) {
    throw fault(1, 'this is not text in UTF-8, UTF-16 or Latin-1; save the table as CSV');
  }
  const { delimiter, rows } = readTable(lines, COORDINATES.length);
  const { layout, data } = findData(rows);
  const numbers = data.map(({ line, cells }) => ({
    line,
    cells: layout.coordinates.map((column) => cells[column] ?? ''),
  }));
  const mark = decimal ?? detectMark(numbers, delimiter);
  return data.map((row) => readPoint(row, layout, mark));
}
