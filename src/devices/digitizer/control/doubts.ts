// Signs that a table which can be read does not mean what it is read as.
import { quote } from '../text.js';
import type { Coordinate } from './headings.js';
import type { Row } from './table.js';

const LENGTH_UNIT = /[^a-z](mm|cm|in|inch(es)?)\W*$/i;
const WEST_OR_SOUTH = /[^a-z](w|west|s|south)\W*$/i;

/** A warning for each heading that says more of its numbers than is heeded. */
export function headingDoubts(
  { line, cells }: Row,
  rows: readonly Row[],
  columns: readonly number[],
  wanted: readonly Coordinate[],
): string[] {
  return columns.flatMap((column, i) => {
    const heading = cells[column]!;
    const place = `line ${line}: ${quote(heading)}`;
    if (!wanted[i]!.startsWith('map')) {
      return LENGTH_UNIT.test(heading) ? `${place} was read as counts, not as a length` : [];
    }
    const isPositive = rows.every((row) => !/^[-\u2212]|[WS]/.test(row.cells[column] ?? ''));
    return WEST_OR_SOUTH.test(heading) && isPositive
      ? `${place} was read as it stands; west and south need a minus or a letter in each cell`
      : [];
  });
}

/** A surveyor's `point, northing, easting, height` has four numbers too. */
export function numberingDoubts(rows: readonly Row[]): string[] {
  const start = Number(rows[0]!.cells[0]);
  if (rows.length < 3 || rows.some(({ cells }, i) => Number(cells[0]) !== start + i)) return [];
  return [
    `line ${rows[0]!.line}: the first column counts the rows, but was read as x; name the columns in a header row`,
  ];
}
