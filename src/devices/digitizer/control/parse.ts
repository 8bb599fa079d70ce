import { checkChoice, optionsOf, VtwireError } from '../../../core/index.js';
import { MAX_DGT_BYTES } from '../dgt/parse.js';
import type { ControlPoint, MapPoint } from '../map/registration.js';
import { readLines } from '../text.js';
import { findCrs, type Text } from './crs-line.js';
import type { Coordinate } from './headings.js';
import { findLayout, isHeader, startsWithIds } from './layout.js';
import { detectMark, isDisabled, readRow, stateDoubts } from './rows.js';
import { countNumbers, fault, isNumber, readTable, type Row, widthOf } from './table.js';

/** Options for {@link parseControlFile} and its relatives. */
export interface ControlPointsOptions {
  /** The decimal mark, for a file in which `1,234` could be read both ways. By default, detected. */
  decimal?: '.' | ',';
}

/** What a control-point file holds. */
export interface ControlFile<Point extends MapPoint = ControlPoint> {
  /** The points that are in use. */
  points: Point[];
  /** How many the file turns off, which are left out. */
  disabled: number;
  /** From QGIS's `#CRS:` line or OpenDroneMap's first: a code such as `EPSG:32632`, or WKT if that names none. */
  crs?: string;
  /** Show these to the user: each names something in doubt, such as a heading, and how it was read. */
  warnings: string[];
}

const ALL: readonly Coordinate[] = ['x', 'y', 'map_x', 'map_y'];
const MAP_ONLY: readonly Coordinate[] = ['map_x', 'map_y'];

function textOf(source: Uint8Array | string): Text {
  const lines = readLines(source, MAX_DGT_BYTES, 'invalid-control-points');
  if (!lines[0]!.includes('\0')) return findCrs(lines);
  throw fault(1, 'this is not text in UTF-8, UTF-16 or Latin-1; save the table as CSV');
}

function parse<Point extends MapPoint>(
  { lines, crs }: Text,
  wanted: readonly Coordinate[],
  toPoint: (values: number[]) => Point,
  options: ControlPointsOptions | undefined,
): ControlFile<Point> {
  const { decimal } = optionsOf(options);
  if (decimal !== undefined) checkChoice('decimal', decimal, ['.', ','], 'invalid-option');
  const { delimiter, rows } = readTable(lines, wanted.length);
  const found = findLayout(rows, wanted);
  const layout = { ...found, rows: found.rows.filter((row) => !isDisabled(row, found)) };
  const mark = decimal ?? detectMark(layout, wanted, delimiter);
  const points = layout.rows.map((row) => {
    const { values, name } = readRow(row, layout, wanted, mark, delimiter);
    return name ? { name, ...toPoint(values) } : toPoint(values);
  });
  const warnings = [...layout.warnings, ...stateDoubts(layout)];
  const file = { points, disabled: found.rows.length - points.length, warnings };
  return crs === undefined ? file : { ...file, crs };
}

/** Whether no row has numbers enough for a place on the tablet as well as one on the map. */
function hasOnlyMapPoints(lines: readonly string[]): boolean {
  const { rows } = readTable(lines, MAP_ONLY.length);
  if (rows.some((row) => isHeader(row, ALL))) return false;
  const counts = rows.filter(({ isComment }) => !isComment).map(countNumbers);
  return (
    counts.some((count) => count >= MAP_ONLY.length) && counts.every((count) => count < ALL.length)
  );
}

/** Under a bare CRS, OpenDroneMap's rows are a name, an easting, a northing and a height. */
function withDroneHeader(text: Text): Text {
  if (text.bareLine === undefined) return text;
  const { delimiter, rows } = readTable(text.lines, ALL.length);
  const points = rows.filter(({ isComment }) => !isComment);
  const isNamed = points.some(({ cells }) => !isNumber(cells[0]!)) || startsWithIds(points);
  const isPoint = (row: Row): boolean =>
    widthOf(row) === 4 && row.cells.slice(1, 4).every(isNumber);
  if (!isNamed || !points.every(isPoint)) return text;
  const header = ['name', ...MAP_ONLY, 'height'].join(delimiter);
  return { ...text, lines: text.lines.with(text.bareLine, header) };
}

const toControlPoint = ([x = 0, y = 0, mapX = 0, mapY = 0]: number[]): ControlPoint => ({
  x,
  y,
  mapX,
  mapY,
});

/**
 * Reads a table of control points: `x`, `y`, `map_x` and `map_y`, in that order or under headings
 * known by their stems, such as `pixel_x`, `world_x`, `northing_m` and `Lat_dd`.
 *
 * It takes the files of QGIS, GRASS and ArcGIS, and what spreadsheets save: commas, semicolons,
 * tabs, bars or blanks between cells, decimal commas, grouped thousands, quotes, a title row and `#`
 * comments. A map coordinate may be an angle, as in `-122 37 30` or `122°37'30"W`, or one
 * spread over columns, as in `lat_deg,lat_min,lat_sec,NS`.
 *
 * @throws with the code `invalid-control-points` and the number of the line.
 */
export function parseControlFile(
  source: Uint8Array | string,
  options?: ControlPointsOptions,
): ControlFile {
  const text = textOf(source);
  try {
    return parse(text, ALL, toControlPoint, options);
  } catch (error) {
    const { code, message } = error as VtwireError;
    if (code !== 'invalid-control-points' || !hasOnlyMapPoints(text.lines)) throw error;
    throw new VtwireError(
      code,
      `${message}; if these are map coordinates alone, register them at the tablet`,
    );
  }
}

/** The points of {@link parseControlFile}, without its warnings. */
export function parseControlPoints(
  source: Uint8Array | string,
  options?: ControlPointsOptions,
): ControlPoint[] {
  return parseControlFile(source, options).points;
}

/**
 * Reads the map coordinates of points that are yet to be clicked: a table of `map_x` and `map_y`
 * alone, such as v.digit's `reg` file, OpenDroneMap's list or points as WKT, or any file that {@link parseControlFile} reads.
 *
 * @throws with the code `invalid-control-points` and the number of the line.
 */
export function parseMapPoints(
  source: Uint8Array | string,
  options?: ControlPointsOptions,
): ControlFile<MapPoint> {
  const text = withDroneHeader(textOf(source));
  const { lines } = text;
  const toPoint = (values: number[]): MapPoint => ({ mapX: values.at(-2)!, mapY: values.at(-1)! });
  const { rows } = readTable(lines, MAP_ONLY.length);
  const isMapOnly =
    hasOnlyMapPoints(lines) || rows.some((row) => !row.isComment && isHeader(row, MAP_ONLY));
  return parse(text, isMapOnly ? MAP_ONLY : ALL, toPoint, options);
}
