// Angles that a spreadsheet spreads over several columns, as in `lat_deg,lat_min,lat_sec,NS`.
import { type AnglePart, anglePartOf, type Coordinate, isAngleHeading } from './headings.js';
import { isNumber, type Row } from './table.js';

type Parts = Partial<Record<AnglePart | 'hemisphere', number>>;

/** How many columns after this one have numbers but no heading, as under a merged cell. */
function countUnnamed(header: Row, rows: readonly Row[], column: number): number {
  const isUnnamed = (i: number): boolean =>
    header.cells[i] === '' && rows.some(({ cells }) => isNumber(cells[i] ?? ''));
  if (!isUnnamed(column + 1)) return 0;
  return isUnnamed(column + 2) ? 2 : 1;
}

/** Minutes and seconds name their coordinate, or else follow its degrees. */
function findNumbers(header: Row, column: number, coordinate: Coordinate, unnamed: number): Parts {
  const found = header.cells.map(anglePartOf);
  const parts: Parts = {};
  for (const [i, part] of (['minutes', 'seconds'] as const).entries()) {
    const named = found.findIndex((it) => it?.part === part && it.coordinate === coordinate);
    const next = found[column + i + 1];
    if (named >= 0) parts[part] = named;
    else if (i < unnamed || (next?.part === part && !next.coordinate)) parts[part] = column + i + 1;
  }
  return parts;
}

/** Its headings vary too much, so a hemisphere is known by its letters, just beside the numbers. */
function findHemisphere(
  rows: readonly Row[],
  numbers: readonly number[],
  coordinate: Coordinate,
): number | undefined {
  const letter = coordinate === 'map_x' ? /^[EW]$/i : /^[NS]$/i;
  return [Math.max(...numbers) + 1, Math.min(...numbers) - 1].find((i) =>
    rows.every(({ cells }) => letter.test(cells[i] ?? '')),
  );
}

function angleText(cells: readonly string[], column: number, parts: Parts): string {
  const [degrees = '', minutes = '', seconds = '', letter = ''] = [
    column,
    parts.minutes,
    parts.seconds,
    parts.hemisphere,
  ].map((i) => cells[i ?? -1]);
  if (!minutes && !seconds) return `${degrees} ${letter}`.trim();
  const numbers = [degrees, minutes || '0', seconds].map((text) => text.replace(/[°'"′″]$/, ''));
  return `${numbers.join(':').replace(/:$/, '')} ${letter}`.trim();
}

/** The rows with each whole angle in the column of its degrees. `columns` has map x, then map y. */
export function joinAngles(header: Row, rows: readonly Row[], columns: readonly number[]): Row[] {
  // After only one of the two, numbers with no heading are something else, such as heights.
  const unnamed = Math.min(...columns.map((column) => countUnnamed(header, rows, column)));
  const angles = new Map<number, Parts>();
  for (const [i, coordinate] of (['map_x', 'map_y'] as const).entries()) {
    const column = columns[i]!;
    if (!isAngleHeading(header.cells[column]!)) continue;
    const parts = findNumbers(header, column, coordinate, unnamed);
    const hemisphere = findHemisphere(rows, [column, ...Object.values(parts)], coordinate);
    angles.set(column, { ...parts, hemisphere });
  }
  return rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, i) => {
      const parts = angles.get(i);
      return parts ? angleText(row.cells, i, parts) : cell;
    }),
  }));
}
