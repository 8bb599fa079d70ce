// Geometries as GeoJSON and WKT write them.
import type { DigitizerPoint } from '../map/units.js';
import type { FeatureGeometry } from './builder.js';

type Position = [x: number, y: number];

export type Shape =
  | { type: 'Point'; coordinates: Position }
  | { type: 'LineString'; coordinates: Position[] }
  | { type: 'Polygon'; coordinates: [Position[]] };

/** Closed and anticlockwise, as RFC 7946 asks. */
function toRing(positions: readonly Position[]): Position[] {
  const [first, ...others] = positions as [Position, ...Position[]];
  // About the first vertex, or UTM values would swamp the sum.
  const offsets = others.map(([x, y]) => [x - first[0], y - first[1]] as const);
  const area = offsets
    .slice(1)
    .reduce((sum, [x, y], i) => sum + offsets[i]![0] * y - offsets[i]![1] * x, 0);
  return [first, ...(area < 0 ? others.reverse() : others), first];
}

export function toShape(geometry: FeatureGeometry, vertices: readonly DigitizerPoint[]): Shape {
  const positions = vertices.map(({ x, y }): Position => [x, y]);
  if (geometry === 'point') return { type: 'Point', coordinates: positions[0]! };
  if (geometry === 'line') return { type: 'LineString', coordinates: positions };
  return { type: 'Polygon', coordinates: [toRing(positions)] };
}

export function toWkt({ type, coordinates }: Shape): string {
  const list = (positions: readonly Position[]): string =>
    `(${positions.map((position) => position.join(' ')).join(', ')})`;
  if (type === 'Point') return `POINT ${list([coordinates])}`;
  return type === 'LineString'
    ? `LINESTRING ${list(coordinates)}`
    : `POLYGON (${list(coordinates[0])})`;
}
