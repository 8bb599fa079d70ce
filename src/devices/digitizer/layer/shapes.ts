// Geometries as GeoJSON and WKT hold them.
import type { FeatureGeometry, Paths } from '../features/sketch.js';
import { signedArea } from '../geometry/plane.js';
import type { DigitizerPoint } from '../map/units.js';

/** A position, or a list of any depth that ends in positions. */
type Coordinates = readonly number[] | readonly Coordinates[];

/** A geometry as GeoJSON has it. */
export interface Shape {
  type: string;
  coordinates: Coordinates;
}

/** A geometry that was read, with the paths of all its parts. A ring ends with its first vertex. */
export interface Figure {
  geometry: FeatureGeometry;
  isMulti: boolean;
  paths: Paths;
}

const TYPES = { point: 'Point', line: 'LineString', polygon: 'Polygon' } as const;
const GEOMETRIES = ['point', 'line', 'polygon'] as const;
/** As in `POINT (1 2)`, `MultiPolygonZ (((` and `SRID=4326;POINT EMPTY`. */
const WKT_START =
  /^\s*(?:SRID=\d+;)?((?:MULTI)?(?:POINT|LINESTRING|POLYGON))\s*Z?M?\s*(?=\(|EMPTY\s*$)/i;

const toPosition = ({ x, y }: DigitizerPoint): number[] => [x, y];

/** Closed, with an outline anticlockwise and a hole clockwise, as RFC 7946 asks. */
function toRing(ring: readonly DigitizerPoint[], index: number): Coordinates {
  const [first, ...others] = ring;
  const area = signedArea(ring);
  if (index === 0 ? area < 0 : area > 0) others.reverse();
  return [first!, ...others, first!].map(toPosition);
}

export function toShape(geometry: FeatureGeometry, paths: Paths): Shape {
  const type = TYPES[geometry];
  if (geometry === 'point') return { type, coordinates: toPosition(paths[0]![0]!) };
  return { type, coordinates: geometry === 'line' ? paths[0]!.map(toPosition) : paths.map(toRing) };
}

export function toMulti({ type, coordinates }: Shape): Shape {
  return { type: `Multi${type}`, coordinates: [coordinates] };
}

export function toWkt({ type, coordinates }: Shape): string {
  const write = (list: Coordinates): string =>
    typeof list[0] === 'number'
      ? list.join(' ')
      : `(${(list as Coordinates[]).map(write).join(', ')})`;
  return `${type.toUpperCase()} ${write(type === 'Point' ? [coordinates] : coordinates)}`;
}

const isPosition = (value: unknown): value is [number, number] =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);

/** The lists of positions in coordinates of at most this depth, or undefined if anything else is there. */
function pathsIn(value: unknown, depth: number): Paths | undefined {
  if (!Array.isArray(value) || depth === 0) return undefined;
  if (value.every(isPosition)) return [value.map(([x, y]) => ({ x, y }))];
  const parts = value.map((part) => pathsIn(part, depth - 1));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** Undefined for anything but a point, a line, a polygon or several of one kind. */
export function readShape({ type, coordinates }: Record<string, unknown>): Figure | undefined {
  const name = String(type).toLowerCase();
  const isMulti = name.startsWith('multi');
  const geometry = GEOMETRIES.find((it) => TYPES[it].toLowerCase() === name.slice(isMulti ? 5 : 0));
  const paths = pathsIn(isPosition(coordinates) ? [coordinates] : coordinates, 3);
  if (!geometry || !paths) return undefined;
  return {
    geometry,
    isMulti,
    paths: geometry === 'point' ? paths.flat().map((it) => [it]) : paths,
  };
}

export const isWkt = (text: string): boolean => WKT_START.test(text);

export function readWkt(text: string): Figure | undefined {
  const [start = '', type] = WKT_START.exec(text) ?? [];
  const json = text
    .slice(start.length)
    .replace(/^EMPTY/i, '()')
    .replace(/[^(),]+/g, (position) => {
      const numbers = position.trim();
      return numbers && JSON.stringify(numbers.split(/\s+/).map(Number));
    })
    .replaceAll('(', '[')
    .replaceAll(')', ']');
  try {
    return readShape({ type, coordinates: JSON.parse(json) });
  } catch {
    return undefined;
  }
}
