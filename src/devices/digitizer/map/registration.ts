import { checkFinite, invalid, VtwireError } from '../../../core/index.js';
import { checkPoint, type DigitizerPoint } from './units.js';

/** Points count as collinear when they spread across their line less than this times along it. */
const MIN_SPREAD_RATIO = 1e-3;
/** A fit is singular when it squeezes the points into less than this share of their area on the map. */
const MIN_AREA_SHARE = 1e-3;
/** A spread this small beside the coordinates themselves is only rounding. */
const ROUNDING = 1e-13;

/** A place known on the map. */
export interface MapPoint {
  /** The easting or longitude, in map units. */
  mapX: number;
  /** The northing or latitude, in map units. */
  mapY: number;
  /** A label, which the fit ignores. */
  name?: string;
}

/** A place known both on the tablet (`x` and `y`, in counts) and on the map. */
export interface ControlPoint extends DigitizerPoint, MapPoint {}

/** How far the fit puts a control point from its stated place, in map units. */
export interface MapResidual extends DigitizerPoint {
  /** The length of the error. */
  distance: number;
}

/** An affine transform from counts to map units, and how well it fits. It survives JSON. */
export interface MapRegistration {
  /** `[a, b, c, d, e, f]`, where map x is `a * x + b * y + c` and map y is `d * x + e * y + f`. */
  transform: readonly [number, number, number, number, number, number];
  /** Fitted minus stated, for each control point in order. */
  residuals: readonly MapResidual[];
  /** The root mean square of the residual distances. It is always 0 with three points. */
  rms: number;
  /**
   * Whether the fit turns the sheet over. Warn of it: the usual cause is that the map's x and y were
   * swapped, and then the residuals show nothing. {@link registerMap} always sets it.
   */
  mirrored?: boolean;
}

/** One coordinate of all the points, about its mean: UTM values would swamp the sums otherwise. */
interface Column {
  mean: number;
  offsets: number[];
}

function center(values: readonly number[]): Column {
  const first = values[0]!;
  const mean = first + values.reduce((sum, value) => sum + (value - first), 0) / values.length;
  const offsets = values.map((value) => value - mean);
  const isConstant = offsets.every((offset) => Math.abs(offset) <= Math.abs(mean) * ROUNDING);
  return { mean, offsets: isConstant ? offsets.fill(0) : offsets };
}

function dot(a: Column, b: Column): number {
  return a.offsets.reduce((sum, offset, i) => sum + offset * b.offsets[i]!, 0);
}

function determinant(x: Column, y: Column): number {
  return dot(x, x) * dot(y, y) - dot(x, y) ** 2;
}

function checkSpread(where: string, area: number, squaredLength: number): void {
  if (area > (MIN_SPREAD_RATIO * squaredLength) ** 2) return;
  throw new VtwireError(
    'invalid-control-points',
    `the control points are collinear on the ${where}; add one well away from their line`,
  );
}

/** Solves the normal equations for one map coordinate. */
function fit(x: Column, y: Column, target: Column): [number, number, number] {
  const divisor = determinant(x, y);
  const a = (dot(x, target) * dot(y, y) - dot(y, target) * dot(x, y)) / divisor;
  const b = (dot(y, target) * dot(x, x) - dot(x, target) * dot(x, y)) / divisor;
  return [a, b, target.mean - a * x.mean - b * y.mean];
}

function apply(
  [a, b, c, d, e, f]: MapRegistration['transform'],
  { x, y }: DigitizerPoint,
): DigitizerPoint {
  return { x: a * x + b * y + c, y: d * x + e * y + f };
}

function checkCount(points: readonly MapPoint[]): void {
  const given: unknown = points; // So that the test does not narrow `points` to `any[]`.
  if (!Array.isArray(given)) throw invalid('points', points, 'an array');
  if (points.length < 3) {
    throw invalid(
      'the number of control points',
      points.length,
      '3 or more',
      'invalid-control-points',
    );
  }
}

/** The axes of a chart can differ in unit, so each is measured against its own spread. */
function checkMapSpread(mapX: Column, mapY: Column): void {
  checkSpread('map', determinant(mapX, mapY), 2 * Math.sqrt(dot(mapX, mapX) * dot(mapY, mapY)));
}

function columnOf<Point>(points: readonly Point[], key: keyof Point & string): Column {
  const valueOf = (point: Point | undefined): number | undefined =>
    point?.[key] as number | undefined;
  return center(
    Array.from(points, (point, i) => checkFinite(`points[${i}].${key}`, valueOf(point))),
  );
}

/** Refuses map points that no clicks could register, before anyone makes them. */
export function checkMapPoints(points: readonly MapPoint[]): void {
  checkCount(points);
  checkMapSpread(columnOf(points, 'mapX'), columnOf(points, 'mapY'));
}

/** The least-squares fit, however bad, and the share of the points' area on the map that it keeps. */
export function fitMap(points: readonly ControlPoint[]): {
  registration: MapRegistration;
  areaShare: number;
} {
  checkCount(points);
  const [x, y] = [columnOf(points, 'x'), columnOf(points, 'y')];
  const [mapX, mapY] = [columnOf(points, 'mapX'), columnOf(points, 'mapY')];
  checkSpread('tablet', determinant(x, y), dot(x, x) + dot(y, y));
  checkMapSpread(mapX, mapY);

  const transform = [...fit(x, y, mapX), ...fit(x, y, mapY)] as const;
  const residuals = points.map((point) => {
    const fitted = apply(transform, point);
    const error = { x: fitted.x - point.mapX, y: fitted.y - point.mapY };
    return { ...error, distance: Math.hypot(error.x, error.y) };
  });
  const squares = residuals.reduce((sum, { distance }) => sum + distance ** 2, 0);
  const [a, b, , d, e] = transform;
  const rms = Math.sqrt(squares / points.length);
  return {
    registration: { transform, residuals, rms, mirrored: a * e < b * d },
    areaShare: Math.abs(a * e - b * d) * Math.sqrt(determinant(x, y) / determinant(mapX, mapY)),
  };
}

/**
 * Fits the affine transform from counts to map units that has the least squared error on the map.
 * {@link assessRegistration} also says whether the fit can be trusted.
 *
 * @throws with the code `invalid-control-points` for fewer than three points, collinear ones, or a
 * fit that puts every place on one line.
 */
export function registerMap(points: readonly ControlPoint[]): MapRegistration {
  const { registration, areaShare } = fitMap(points);
  if (areaShare >= MIN_AREA_SHARE) return registration;
  throw new VtwireError(
    'invalid-control-points',
    'the fit puts every place on one line; check that the points are in the same order on the tablet and on the map',
  );
}

/** Converts a sample, or any point in counts, to map units. */
export function countsToMap(registration: MapRegistration, point: DigitizerPoint): DigitizerPoint {
  if ((registration as Partial<MapRegistration> | undefined)?.transform?.length !== 6) {
    throw invalid('registration', registration, 'the result of registerMap');
  }
  return apply(registration.transform, checkPoint('point', point));
}

/** The inverse of {@link countsToMap}. The counts are not rounded. */
export function mapToCounts({ transform }: MapRegistration, place: DigitizerPoint): DigitizerPoint {
  const [a, b, c, d, e, f] = transform;
  const [x, y, divisor] = [place.x - c, place.y - f, a * e - b * d];
  return { x: (e * x - b * y) / divisor, y: (a * y - d * x) / divisor };
}
