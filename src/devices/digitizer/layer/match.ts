// Whether new rows belong with a layer's old ones. Most layers do not say what units they are in, so
// their coordinates have to show it.
import type { Dgt } from '../dgt/types.js';
import { distance } from '../geometry/plane.js';
import { canBeDegrees, crsKey, WGS_84 } from '../map/crs.js';
import type { MapRegistration } from '../map/registration.js';
import type { DigitizerPoint } from '../map/units.js';
import { layerError, type LayerFile } from './file.js';
import { converterFrom, type LayerUnits, nameOfUnits } from './units.js';

/** Inches from a tablet's origin: the most that any reaches, and the least that a drawing does. */
const TABLET_REACH = 200;
const LEAST_REACH = 0.1;
/** Inches from the origin between which a drawing's far corner is usually found. */
const USUAL_REACH = { least: 0.5, most: 60 };
/** Inches of paper between the sheet and a layer, beyond which no series of sheets joins them. */
const SERIES_REACH = 2000;
/** A place that a tablet gave is this close to a whole count, after rounding. */
const ROUNDING = 0.001;

/** In the order in which they are believed when several fit: the one with the coarsest steps first. */
const TABLET_UNITS = ['counts', 'mm', 'inches'] as const;

const placesOf = ({ entries }: LayerFile): DigitizerPoint[] =>
  entries.flatMap(({ figure }) => figure?.paths.flat() ?? []);

/** How places lie on the tablet, if they are in these units. */
interface Reading {
  /** Inches from the origin. */
  nearest: number;
  farthest: number;
  /** Inches from the first place to the one that is farthest from it. */
  spread: number;
  /** The share of the coordinates that are whole counts. Snapping and editing leave others. */
  whole: number;
}

function readAs(places: readonly DigitizerPoint[], units: LayerUnits, dgt: Dgt): Reading {
  const toCounts = converterFrom(units, dgt);
  const first = toCounts(places[0]!);
  let [nearest, farthest, spread, whole] = [Infinity, 0, 0, 0];
  for (const place of places) {
    const { x, y } = toCounts(place);
    const inches = Math.max(Math.abs(x), Math.abs(y)) / dgt.setup.unitsPerInch;
    [nearest, farthest] = [Math.min(nearest, inches), Math.max(farthest, inches)];
    spread = Math.max(spread, distance(first, { x, y }) / dgt.setup.unitsPerInch);
    for (const count of [x, y]) if (Math.abs(count - Math.round(count)) < ROUNDING) whole++;
  }
  return { nearest, farthest, spread, whole: whole / (2 * places.length) };
}

const isFromTablet = ({ farthest, whole }: Reading): boolean =>
  farthest <= TABLET_REACH && whole >= 0.5;

/** The tablet's units in which the places are whole counts, if there are any. */
function guessUnits(places: readonly DigitizerPoint[], dgt: Dgt): LayerUnits | undefined {
  const fits = TABLET_UNITS.map((units) => ({ units, ...readAs(places, units, dgt) })).filter(
    isFromTablet,
  );
  // A mouse starts at the origin.
  const least = dgt.setup.coordinates === 'relative' ? 0 : LEAST_REACH;
  const isTiny = ({ farthest }: Reading): number => Number(farthest < least);
  return fits.sort((a, b) => isTiny(a) - isTiny(b) || b.whole - a.whole)[0]?.units;
}

const otherUnits = (found: string, units: LayerUnits): Error =>
  layerError(`the layer is in other units: ${found}, not ${nameOfUnits(units)}`);

/** The first line or polygon had no edge to be snapped to, however many of the later ones were. */
function unsnappedPlacesOf({ entries }: LayerFile): DigitizerPoint[] | undefined {
  const places = entries.find(({ figure }) => figure)?.figure?.paths.flat();
  return places && places.length > 1 ? places : undefined;
}

function checkTabletUnits(file: LayerFile, units: LayerUnits, dgt: Dgt): string[] {
  const places = placesOf(file);
  const guesses = [unsnappedPlacesOf(file), places].map((some) => some && guessUnits(some, dgt));
  if (guesses.includes(units)) return [];
  const guess = guesses.find(Boolean);
  const { farthest, spread, whole } = readAs(places, units, dgt);
  const doubt = `the layer's coordinates do not show their units, and were taken for ${nameOfUnits(units)}`;
  if (guess) {
    // Round numbers are whole counts in several units, and then the size of the drawing has a say.
    const isUsual = whole === 1 && farthest >= USUAL_REACH.least && farthest <= USUAL_REACH.most;
    if (isUsual && readAs(places, guess, dgt).farthest < USUAL_REACH.least) return [doubt];
    throw otherUnits(`its coordinates look like ${nameOfUnits(guess)}`, units);
  }
  // Only an ASCII packet can hold part of a count.
  const mustBeWhole = units === 'counts' && dgt.format?.type === 'binary';
  // Degrees make a whole map a speck.
  const isSpeck = spread > 0 && spread < LEAST_REACH && places.every(canBeDegrees);
  if (mustBeWhole || isSpeck || farthest > TABLET_REACH)
    throw otherUnits('its coordinates look like map units', units);
  return [doubt];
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
  return file.units !== undefined || places.length === 0 ? [] : checkTabletUnits(file, units, dgt);
}
