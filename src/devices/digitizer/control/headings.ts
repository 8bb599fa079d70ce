// What the heading of a column says that it holds.

export type Coordinate = 'x' | 'y' | 'map_x' | 'map_y';

export interface Heading {
  coordinate: Coordinate;
  /** An exact heading wins over one that is known by its stem. */
  isExact: boolean;
}

/** In lower case, and with only their letters. */
const EXACT: readonly (readonly [Coordinate, RegExp])[] = [
  ['x', /^(tablet|digiti[sz]er|dig|counts?|source)?x$|^x(tablet|counts?)$/],
  ['y', /^(tablet|digiti[sz]er|dig|counts?|source)?y$|^y(tablet|counts?)$/],
  ['map_x', /^(mapx|xmap|e|east|easting|lon|long|lng|longitude)$/],
  ['map_y', /^(mapy|ymap|n|north|northing|lat|latitude)$/],
];

const ON_MAP =
  'map|world|geo|ground|real|utm|proj|projected|grid|gis|crs|dest|destination|dst|target|to|ref|reference|wgs|nad|etrs|m|met(?:er|re)s?|ft|feet|km|dd|dms|deg|degrees?';
const ON_TABLET =
  'tablet|tab|digiti[sz]e[rd]|dig|counts?|source|src|from|pixels?|pix|px|image|img|raw|device|scan|puck';
const NEUTRAL = 'coord(?:inate)?s?|pos|position|dec|decimal|value';

const EAST = /^(east(ings?)?|lon(g(itude)?)?|lng|rechts(wert)?|ost(wert)?)$/;
const NORTH = /^(north(ings?)?|lat(itude)?|hoch(wert)?|nord(wert)?)$/;
const ANGLE_PART = /^(lat(?:itude)?|lon(?:g(?:itude)?)?|lng)?(m|min(?:ute)?s?|s|sec(?:ond)?s?)$/;
/** Words of a column that is about a coordinate, but is not one. */
const DERIVED =
  /^(d|err|errors?|res|resid|residuals?|delta|diff|sigma|sd|std|acc|accuracy|rms|offset|dir|hemi|hemisphere|min|minutes|sec|seconds|zone)$/;

const lettersOf = (cell: string): string => cell.toLowerCase().replace(/[([].*|[^a-z]/g, '');

const isOneOf = (words: string, word: string): boolean => new RegExp(`^(?:${words})$`).test(word);

/** `Lat_dd`, `latDD` and `LATDD` are all `lat` and `dd`. */
function wordsOf(cell: string): string[] {
  const known = `${ON_MAP}|${ON_TABLET}|${NEUTRAL}`;
  const joined = new RegExp(
    `^(${known})?(east(?:ing)?|north(?:ing)?|lat(?:itude)?|lon(?:g(?:itude)?)?|[xyen])(${known})?$`,
  );
  const words =
    cell
      .replace(/([a-z])(?=[A-Z])/g, '$1 ')
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  return words.flatMap((word) => {
    // Short words such as `me`, `ton` and `my` are not two words joined.
    const parts = /^(m.|to[en]|[en]m)$/.test(word) ? undefined : joined.exec(word);
    return parts?.slice(1).filter(Boolean) ?? word;
  });
}

export type AnglePart = 'minutes' | 'seconds';

/** What `lat_min` or `sec` holds, and of which coordinate if it says. */
export function anglePartOf(
  cell: string,
): { part: AnglePart; coordinate: Coordinate | undefined } | undefined {
  const [, axis, unit] = ANGLE_PART.exec(cell.toLowerCase().replace(/[^a-z]/g, '')) ?? [];
  if (!unit) return undefined;
  const coordinate = axis === undefined ? undefined : NORTH.test(axis) ? 'map_y' : 'map_x';
  return { part: unit.startsWith('m') ? 'minutes' : 'seconds', coordinate };
}

export const isAngleHeading = (cell: string): boolean => /lat|lon|lng/i.test(cell);

function byStem(cell: string): Coordinate | undefined {
  if (anglePartOf(cell)) return undefined;
  // After a latitude or a longitude, `d` is for degrees rather than a difference.
  const words = wordsOf(isAngleHeading(cell) ? cell.replace(/[_ ]d$/i, '') : cell);
  if (words.some((word) => DERIVED.test(word))) return undefined;
  const isOnTablet = words.some((word) => isOneOf(ON_TABLET, word));
  const isOnMap = words.some((word) => isOneOf(ON_MAP, word));
  const isEast = words.some((word) => EAST.test(word) || (word === 'e' && isOnMap));
  const isNorth = words.some((word) => NORTH.test(word) || (word === 'n' && isOnMap));
  if (isEast !== isNorth) {
    if (isOnTablet) return isEast ? 'x' : 'y';
    return isEast ? 'map_x' : 'map_y';
  }
  const [axis, other] = words.filter((word) => word === 'x' || word === 'y');
  if (!axis || other || isOnTablet === isOnMap) return undefined;
  return isOnMap ? `map_${axis}` : axis;
}

/** Longer cells are prose, not headings. */
const MAX_HEADING_LENGTH = 60;

export function headingOf(cell: string): Heading | undefined {
  const letters = lettersOf(cell);
  if (letters === '' || letters.length > MAX_HEADING_LENGTH) return undefined;
  const exact = EXACT.find(([, pattern]) => pattern.test(letters))?.[0];
  // In `x (map)`, what is in the brackets tells this x from the other.
  if (/^[xy]\s*[([]\s*(map|world|utm)/i.test(cell))
    return { coordinate: letters === 'x' ? 'map_x' : 'map_y', isExact: false };
  const coordinate = exact ?? byStem(/^p[xy]$/.test(letters) ? `pixel ${letters[1]!}` : cell);
  return coordinate && { coordinate, isExact: exact !== undefined };
}

/** In order of preference. */
const NAME_HEADINGS = [
  /^(name|id|label|point)$/,
  /^(point|pt|p|punkt|pkt|gcp|mark|station)?(name|id|label|nr|no|num|number|nummer)$|^(pt|punkt|pkt|gcp|mark|station)$/,
];

/** The column that names the points, or -1. */
export function findNameColumn(headings: readonly string[]): number {
  const columns = NAME_HEADINGS.map((name) => headings.findIndex((it) => name.test(lettersOf(it))));
  return columns.find((column) => column >= 0) ?? -1;
}

export const isSwitchHeading = (cell: string): boolean =>
  /^(enabled?|active|used?|status)$/.test(lettersOf(cell));
