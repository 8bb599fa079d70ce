import { checkChoice } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import { countsToMap, mapToCounts, type MapRegistration } from '../map/registration.js';
import {
  countsPerMillimeter,
  countsToInches,
  countsToMillimeters,
  type DigitizerPoint,
} from '../map/units.js';

/** The units of a layer: those of the tablet, or those of a registered map. */
export type LayerUnits = 'counts' | 'inches' | 'mm' | MapRegistration;

export type Converter = (counts: DigitizerPoint) => DigitizerPoint;

/** Rounds off the noise of binary fractions, keeping a thousandth of one count's length. */
function rounded(convert: Converter): Converter {
  const origin = convert({ x: 0, y: 0 });
  const steps = [convert({ x: 1, y: 0 }), convert({ x: 0, y: 1 })];
  const roundAxis = (axis: 'x' | 'y'): ((value: number) => number) => {
    const count = Math.hypot(...steps.map((step) => step[axis] - origin[axis]));
    const places = Math.min(Math.max(Math.ceil(-Math.log10(count)) + 3, 0), 20);
    return (value) => Number(value.toFixed(places));
  };
  const [roundX, roundY] = [roundAxis('x'), roundAxis('y')];
  return (counts) => {
    const { x, y } = convert(counts);
    return { x: roundX(x), y: roundY(y) };
  };
}

export function converterTo(units: LayerUnits, dgt: Dgt): Converter {
  if (typeof units === 'object') return rounded((counts) => countsToMap(units, counts));
  if (checkChoice('units', units, ['counts', 'inches', 'mm'], 'invalid-option') === 'counts') {
    return ({ x, y }) => ({ x, y });
  }
  const convert = units === 'mm' ? countsToMillimeters : countsToInches;
  return rounded((counts) => convert(dgt, counts));
}

/** The way back, from a layer's units to counts that are not rounded. */
export function converterFrom(units: LayerUnits, dgt: Dgt): Converter {
  if (typeof units === 'object') return (place) => mapToCounts(units, place);
  const scale = { counts: 1, inches: dgt.setup.unitsPerInch, mm: countsPerMillimeter(dgt) }[units];
  return ({ x, y }) => ({ x: x * scale, y: y * scale });
}

export function nameOfUnits(units: LayerUnits): string {
  return typeof units === 'object' ? 'map units' : units;
}
