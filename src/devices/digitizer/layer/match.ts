// Whether new rows belong with a layer's old ones. Most layers do not say what units they are in, so
// their coordinates have to show it.
import type { Dgt } from '../dgt/types.js';
import { canBeDegrees, crsKey, WGS_84 } from '../map/crs.js';
import type { MapRegistration } from '../map/registration.js';
import type { DigitizerPoint } from '../map/units.js';
import { layerError, type LayerFile } from './file.js';
import { converterFrom, type LayerUnits, nameOfUnits } from './units.js';

/** Inches from a tablet's origin: the most that any reaches, and the least that a drawing does. */
const TABLET_REACH = 200;
const LEAST_REACH = 0.1;
/** Inches of paper between the sheet and a layer, beyond which no series of sheets joins them. */
const SERIES_REACH = 2000;
/** A place that a tablet gave is this close to a whole count, after rounding. */
const ROUNDING = 0.01;

/** In the order in which they are believed when several fit: the one with the coarsest steps first. */
const TABLET_UNITS = ['counts', 'mm', 'inches'] as const;

const placesOf = ({ entries }: LayerFile): DigitizerPoint[] =>
  entries.flatMap(({ figure }) => figure?.paths.flat() ?? []);

/** How places lie on the tablet, if they are in these units. */
interface Reading {
  /** Inches from the origin. */
  nearest: number;
  farthest: number;
  /** The share of the coordinates that are whole counts. Snapping and editing leave others. */
  whole: number;
}

function readAs(places: readonly DigitizerPoint[], units: LayerUnits, dgt: Dgt): Reading {
  const toCounts = converterFrom(units, dgt);
  let [nearest, farthest, whole] = [Infinity, 0, 0];
  for (const place of places) {
    const { x, y } = toCounts(place);
    const inches = Math.max(Math.abs(x), Math.abs(y)) / dgt.setup.unitsPerInch;
    [nearest, farthest] = [Math.min(nearest, inches), Math.max(farthest, inches)];
    for (const count of [x, y]) if (Math.abs(count - Math.round(count)) < ROUNDING) whole++;
  }
  return { nearest, farthest, whole: whole / (2 * places.length) };
}

const isFromTablet = ({ farthest, whole }: Reading): boolean =>
  farthest <= TABLET_REACH && whole >= 0.5;

/** The tablet's units in which the places are whole counts, if there are any. */
function guessUnits(places: readonly DigitizerPoint[], dgt: Dgt): LayerUnits | undefined {
  const fits = TABLET_UNITS.map((units) => ({ units, ...readAs(places, units, dgt) })).filter(
    isFromTablet,
  );
  const isTiny = ({ farthest }: Reading): number => Number(farthest < LEAST_REACH);
  return fits.sort((a, b) => isTiny(a) - isTiny(b) || b.whole - a.whole)[0]?.units;
}

const otherUnits = (found: string, units: LayerUnits): Error =>
  layerError(`the layer is in other units: ${found}, not ${nameOfUnits(units)}`);

function checkTabletUnits(
  places: readonly DigitizerPoint[],
  units: LayerUnits,
  dgt: Dgt,
): string[] {
  const guess = guessUnits(places, dgt);
  if (guess === units) return [];
  if (guess) throw otherUnits(`its coordinates look like ${nameOfUnits(guess)}`, units);
  // Only an ASCII packet can hold part of a count.
  const mustBeWhole = units === 'counts' && dgt.format?.type === 'binary';
  if (mustBeWhole || readAs(places, units, dgt).farthest > TABLET_REACH)
    throw otherUnits('its coordinates look like map units', units);
  return [
    `the layer's coordinates do not show their units, and were taken for ${nameOfUnits(units)}`,
  ];
}

function checkMapUnits(
  places: readonly DigitizerPoint[],
  units: MapRegistration,
  dgt: Dgt,
): string[] {
  const reading = readAs(places, units, dgt);
  if (isFromTablet(reading)) return [];
  const guess = guessUnits(places, dgt);
  const found = guess && `its coordinates look like ${nameOfUnits(guess)}`;
  if (reading.nearest <= TABLET_REACH)
    return found ? [`the layer was taken to be in map units, though ${found}`] : [];
  if (found) throw otherUnits(found, units);
  const { x, y } = places[0]!;
  const far = `the layer lies far from this sheet, at ${x}, ${y}`;
  const origin = { x: units.transform[2], y: units.transform[5] };
  if (reading.nearest > SERIES_REACH || places.every(canBeDegrees) !== canBeDegrees(origin))
    throw layerError(`${far}, so it is in other units or another CRS`);
  return [`${far}; check that both are in the same units and CRS`];
}

/** The CRS that a layer names. GDAL puts WGS 84 on any that named none, so that may mean nothing. */
export function crsOf(file: LayerFile): string | undefined {
  const key = file.crs && crsKey(file.crs);
  return key === WGS_84 && !placesOf(file).every(canBeDegrees) ? undefined : key;
}

export function checkCrs(file: LayerFile, crs: string | undefined): void {
  const own = crsOf(file);
  if (own !== undefined && crs !== undefined && own !== crsKey(crs))
    throw layerError(`the layer is in another CRS: ${own}, not ${crsKey(crs)}`);
}

/** Throws if a layer is in other units, and gives a message for each doubt that is left. */
export function checkUnits(
  file: LayerFile,
  units: LayerUnits,
  crs: string | undefined,
  dgt: Dgt,
): string[] {
  const [places, ownCrs] = [placesOf(file), crsOf(file)];
  if (file.units !== undefined && file.units !== nameOfUnits(units))
    throw otherUnits(file.units, units);
  if (typeof units === 'object') {
    const isKnown = ownCrs !== undefined && crs !== undefined;
    return isKnown || places.length === 0 ? [] : checkMapUnits(places, units, dgt);
  }
  if (ownCrs !== undefined && ownCrs !== WGS_84 && crs === undefined)
    throw otherUnits(`those of ${ownCrs}`, units);
  return file.units !== undefined || places.length === 0
    ? []
    : checkTabletUnits(places, units, dgt);
}
