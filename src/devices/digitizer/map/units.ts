import { checkFinite } from '../../../core/index.js';
import { setupOf } from '../dgt/check.js';
import type { Dgt } from '../dgt/types.js';

const MILLIMETERS_PER_INCH = 25.4;

/** A place on a tablet or on a map. Every `Sample` is one. */
export interface DigitizerPoint {
  /** Across. */
  x: number;
  /** Up. */
  y: number;
}

export function checkPoint(name: string, point: DigitizerPoint | undefined): DigitizerPoint {
  return { x: checkFinite(`${name}.x`, point?.x), y: checkFinite(`${name}.y`, point?.y) };
}

export function countsPerMillimeter(dgt: Dgt): number {
  return setupOf(dgt).unitsPerInch / MILLIMETERS_PER_INCH;
}

/** Converts by the file's `units_per_inch`. */
export function countsToInches(dgt: Dgt, point: DigitizerPoint): DigitizerPoint {
  const { unitsPerInch } = setupOf(dgt);
  const { x, y } = checkPoint('point', point);
  return { x: x / unitsPerInch, y: y / unitsPerInch };
}

/** Converts by the file's `units_per_inch`. */
export function countsToMillimeters(dgt: Dgt, point: DigitizerPoint): DigitizerPoint {
  const { x, y } = countsToInches(dgt, point);
  return { x: x * MILLIMETERS_PER_INCH, y: y * MILLIMETERS_PER_INCH };
}
