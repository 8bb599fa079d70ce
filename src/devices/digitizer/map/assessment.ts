// Whether a fit can be trusted. Errors are measured on the sheet, where a hand's precision is known.
import { type Problem, VtwireError } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { distance } from '../geometry/plane.js';
import { type ControlPoint, fitMap, type MapRegistration, mapToCounts } from './registration.js';
import { countsPerMillimeter } from './units.js';

/** Millimetres by which a careful hand and a stable sheet may miss. */
const GOOD_ERROR = 0.5;
/** A fit is plainly wrong if its error is this share of the points' own spread on the sheet, */
const WRONG_ERROR_SHARE = 0.25;
/** or if it keeps less than this share of their area on the map. */
const WRONG_AREA_SHARE = 0.5;
/** Degrees by which the map's axes may be off a right angle. */
const MAX_SKEW = 5;
/** The ratio by which the scales of a projected map's two axes may differ. */
const MAX_STRETCH = 1.1;
/** Coordinates beyond this on both axes are taken for a projected map's, which share a unit. */
const LEAST_PROJECTED = 10_000;
/** Points that are tried as the one at fault, worst first. */
const MAX_SUSPECTS = 50;

/** What {@link assessRegistration} finds. */
export interface RegistrationAssessment {
  /** The fit, as {@link registerMap} gives it. */
  registration: MapRegistration;
  /** The largest error of a control point, in millimetres on the sheet. */
  error: number;
  /** The index of the point at fault, if the others show which one that is. */
  suspect?: number;
  /** A `doubtful-registration` for each reason to doubt the fit. Show these to the user. */
  problems: Problem[];
}

const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b));

const rootMeanSquare = (values: readonly number[]): number =>
  Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

/** In counts. The fit from the map to the sheet gives them even when the other way is singular. */
function sheetErrors(points: readonly ControlPoint[]): number[] {
  // The map's axes can differ in unit, which must not make the points look collinear.
  const [width, height] = (['mapX', 'mapY'] as const).map((axis) =>
    largest(points.map((point) => Math.abs(point[axis] - points[0]![axis]))),
  );
  const reversed = points.map(({ x, y, mapX, mapY }) => ({
    x: mapX / width!,
    y: mapY / height!,
    mapX: x,
    mapY: y,
  }));
  return fitMap(reversed).registration.residuals.map((residual) => residual.distance);
}

function spreadOf(points: readonly ControlPoint[]): number {
  const mean = (axis: 'x' | 'y'): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  const middle = { x: mean('x'), y: mean('y') };
  return rootMeanSquare(points.map((point) => distance(point, middle)));
}

/** The only point without which the rest fit. Any three fit, so four points never show one. */
function findSuspect(
  points: readonly ControlPoint[],
  errors: readonly number[],
  goodError: number,
): number | undefined {
  const restFits = (left: number): boolean => {
    try {
      return largest(sheetErrors(points.filter((_, i) => i !== left))) <= goodError;
    } catch {
      // The rest are collinear, and so say nothing against this point or for it.
      return false;
    }
  };
  const worstFirst = Array.from(errors.keys()).sort((a, b) => errors[b]! - errors[a]!);
  const suspects = points.length > 4 ? worstFirst.slice(0, MAX_SUSPECTS).filter(restFits) : [];
  return suspects.length === 1 ? suspects[0] : undefined;
}

/** Signs of points in the wrong order, which leave no residual if the figure has a symmetry. */
function shapeDoubts(registration: MapRegistration, points: readonly ControlPoint[]): string[] {
  const [a, b, , d, e] = registration.transform;
  const linear = { ...registration, transform: [a, b, 0, d, e, 0] as const };
  const [east, north] = [mapToCounts(linear, { x: 1, y: 0 }), mapToCounts(linear, { x: 0, y: 1 })];
  const [eastScale, northScale] = [Math.hypot(east.x, east.y), Math.hypot(north.x, north.y)];
  const cosine = (east.x * north.x + east.y * north.y) / (eastScale * northScale);
  const skew = Math.abs((Math.asin(cosine) * 180) / Math.PI);
  const stretch = Math.max(eastScale / northScale, northScale / eastScale);
  const isProjected = points.every(
    ({ mapX, mapY }) => Math.min(Math.abs(mapX), Math.abs(mapY)) > LEAST_PROJECTED,
  );
  const advice = 'check the order of the points';
  if (skew > MAX_SKEW)
    return [`the map's axes are ${skew.toFixed(0)} degrees off a right angle; ${advice}`];
  if (isProjected && stretch > MAX_STRETCH)
    return [`the scale of one axis is ${stretch.toFixed(2)} times that of the other; ${advice}`];
  return [];
}

/**
 * Fits control points as {@link registerMap} does, and judges the fit. It is doubtful if a point is
 * more than 0.5 mm off on the sheet, or if the map comes out mirrored, skewed or stretched.
 *
 * @throws with the code `invalid-control-points` if there is no fit, or it is plainly wrong.
 * @example
 * const { registration, problems } = assessRegistration(dgt, registrar.points);
 * for (const { message } of problems) console.warn(message);
 */
export function assessRegistration(
  dgt: Dgt,
  points: readonly ControlPoint[],
): RegistrationAssessment {
  const millimeter = countsPerMillimeter(dgt);
  const { registration, areaShare } = fitMap(points);
  const errors = sheetErrors(points);
  const error = largest(errors) / millimeter;
  const isOff = error > GOOD_ERROR;
  const suspect = isOff ? findSuspect(points, errors, GOOD_ERROR * millimeter) : undefined;
  const cause =
    suspect === undefined
      ? 'the points cannot show which of them is at fault, so check the order and the coordinates of all'
      : `the others fit without point ${points[suspect]!.name ?? suspect + 1}, so check that one`;
  const misfit = `off by up to ${error.toFixed(1)} mm on the sheet; ${cause}`;
  const isFarOff = isOff && rootMeanSquare(errors) > WRONG_ERROR_SHARE * spreadOf(points);
  if (isFarOff || areaShare < WRONG_AREA_SHARE)
    throw new VtwireError('invalid-control-points', `the fit cannot be right: it is ${misfit}`);

  const doubts = isOff ? [`the fit is ${misfit}`] : shapeDoubts(registration, points);
  if (registration.mirrored)
    doubts.push('the fit is mirrored; map_x (east) and map_y (north) are probably swapped');
  const problems = doubts.map((message): Problem => ({
    type: 'problem',
    code: 'doubtful-registration',
    message,
  }));
  return { registration, error, ...(suspect !== undefined && { suspect }), problems };
}
