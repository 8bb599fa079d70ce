// Begins a layer, or opens one to go on with it.
import { checkBytes, checkChoice } from '../../../core/index.js';
import type { Dgt } from '../dgt/types.js';
import type { FeatureGeometry } from '../features/sketch.js';
import { canBeDegrees, crsName, isGeographic } from '../map/crs.js';
import type { DigitizerPoint } from '../map/units.js';
import { decodeFile, trimFileEnd } from '../text.js';
import { openCsv } from './csv.js';
import { isSameName, layerError, type LayerFile, type LayerFormat, lineEndOf } from './file.js';
import { isJsonLines, openGeoJson, openJsonLines } from './json.js';
import { checkCrs, checkUnits, crsOf } from './match.js';
import { toMulti } from './shapes.js';
import { type Converter, converterTo, type LayerUnits, nameOfUnits } from './units.js';

/** What can be known of the rows to come before a map is registered. */
export interface LayerKind {
  existing: Uint8Array | string | undefined;
  format: LayerFormat | undefined;
  /** Undefined for features of any geometry. */
  rows: FeatureGeometry | 'samples' | undefined;
  crs: string | undefined;
  /** The properties of each new row, beside a feature's id. */
  fields: readonly string[];
}

export interface OpenLayer extends Pick<LayerFile, 'format' | 'head' | 'tail' | 'row'> {
  /** The highest id in use, or 0. */
  lastId: number;
  /** The features that it already has. A ring ends with its first vertex. */
  features: { id: number | undefined; paths: DigitizerPoint[][] }[];
  /** From counts to its units. It warns, once, of a place that readers will take wrongly. */
  place: Converter;
}

const BYTE_ORDER_MARK = '\ufeff';
const EMPTY_GEOJSON = '{"type":"FeatureCollection","features":[\n]}\n';

/** A spreadsheet takes CSV for UTF-8 only if it has the mark, so one that we recode gets it. */
function readText(existing: Uint8Array | string, warn?: (message: string) => void): string {
  if (typeof existing === 'string') return existing;
  checkBytes('existing', existing, 'a string or a Uint8Array');
  const { text, encoding } = decodeFile(existing);
  if (encoding === 'utf-8') return (existing[0] === 0xef ? BYTE_ORDER_MARK : '') + text;
  warn?.(`the layer was read as ${encoding}, and is written as UTF-8`);
  return (formatOf(text) === 'csv' ? BYTE_ORDER_MARK : '') + text;
}

function formatOf(text: string): LayerFormat {
  if (!/^[\s\x1e]*\{/.test(text)) return 'csv';
  return isJsonLines(text) ? 'jsonl' : 'geojson';
}

function readFile(source: string, kind: LayerKind, units?: string): LayerFile {
  const { format: wanted, rows, crs, fields } = kind;
  const mark = source.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const content = trimFileEnd(source.slice(mark.length));
  const text = content && content + lineEndOf(source);
  const format = text ? formatOf(text) : (wanted ?? 'geojson');
  const arePoints = rows === 'samples' || rows === 'point';
  let file: LayerFile;
  if (format === 'csv')
    file = openCsv(text || (rows === 'samples' ? 'x,y\n' : 'id,WKT\n'), fields, arePoints);
  else if (format === 'jsonl') file = openJsonLines(text, rows === 'samples');
  else file = openGeoJson(text || EMPTY_GEOJSON, { crs, units: text ? undefined : units });
  if (wanted !== undefined && format !== wanted)
    throw layerError(`the layer is ${format}, not ${wanted}`);
  return { ...file, head: mark + file.head };
}

function checkRows({ entries, names }: LayerFile, rows: LayerKind['rows']): void {
  const has = (field: string): boolean => names.some((name) => isSameName(name, field));
  const kinds = new Set<string>(entries.flatMap(({ figure }) => figure?.geometry ?? []));
  const isListing = has('button') && has('press') && !has('id');
  const held = isListing ? 'samples' : Array.from(kinds).find((kind) => kind !== rows);
  if (held === undefined || held === rows) return;
  const plural = (kind = 'feature'): string => (kind === 'samples' ? kind : `${kind}s`);
  throw layerError(`the layer has another geometry: ${plural(held)}, not ${plural(rows)}`);
}

function readLayer(kind: LayerKind, units?: string, warn?: (message: string) => void): LayerFile {
  const { existing, format, rows, crs } = kind;
  if (format !== undefined)
    checkChoice('format', format, ['csv', 'jsonl', 'geojson'], 'invalid-option');
  if (crs !== undefined) crsName(crs);
  if (existing === undefined) return readFile('', kind);
  const file = readFile(readText(existing, warn), kind, units);
  checkRows(file, rows);
  checkCrs(file, crs);
  return file;
}

/** Refuses a layer that these rows cannot join whatever their units, before anyone registers a map. */
export function checkLayerKind(kind: LayerKind): void {
  readLayer(kind);
}

/** Says why a GIS would put a place somewhere else, if it would. */
function degreesDoubt(
  { x, y }: DigitizerPoint,
  units: LayerUnits,
  format: LayerFormat,
  crs: string | undefined,
): string | undefined {
  const isLength = units === 'inches' || units === 'mm';
  if (canBeDegrees({ x, y }) && !isLength) return undefined;
  const start = `${x}, ${y} ${isLength ? `is in ${units}, not` : 'cannot be'} degrees`;
  if (format === 'jsonl')
    return `${start}, which readers take JSON Lines to be in; give them the CRS, or write GeoJSON`;
  if (crs === undefined)
    return `${start}, which readers take GeoJSON to be in; set the crs option, as in EPSG:32632`;
  return `${start}, which ${crs} is in; set the crs option to the map's own system`;
}

/** Undefined for anything but a whole number. */
function toId(value: unknown): number | undefined {
  const id = typeof value === 'string' ? Number(value.replace(',', '.') || NaN) : value;
  return Number.isSafeInteger(id) ? (id as number) : undefined;
}

/** A layer whose rows have no whole numbers for ids is counted instead. */
function lastIdOf({ entries }: LayerFile): number {
  const ids = entries.flatMap(({ id }) => toId(id) ?? []);
  return ids.length > 0 ? ids.reduce((a, b) => Math.max(a, b), 0) : entries.length;
}

/** @throws with the code `invalid-layer` if the existing one cannot be read, or these rows cannot join it. */
export function openLayer(
  dgt: Dgt,
  kind: LayerKind,
  units: LayerUnits,
  warn: ((message: string) => void) | undefined,
): OpenLayer {
  const convert = converterTo(units, dgt);
  const file = readLayer(kind, nameOfUnits(units), warn);
  for (const doubt of checkUnits(file, units, kind.crs, dgt)) warn?.(doubt);
  const { format, head, tail } = file;
  const figures = file.entries.flatMap(({ figure }) => figure ?? []);
  // A GIS wants one type of geometry in a layer.
  const isMulti = figures.length > 0 && figures.every((figure) => figure.isMulti);
  const crs = kind.crs ?? crsOf(file);
  let isReadAsDegrees =
    format === 'geojson'
      ? crs === undefined || isGeographic(crs)
      : format === 'jsonl' && kind.rows !== 'samples';
  return {
    format,
    head,
    tail,
    lastId: lastIdOf(file),
    features: file.entries.map(({ id, figure }) => ({ id: toId(id), paths: figure?.paths ?? [] })),
    row: (shape, values, index) => file.row(isMulti ? toMulti(shape) : shape, values, index),
    place(counts) {
      const place = convert(counts);
      const doubt = isReadAsDegrees ? degreesDoubt(place, units, format, crs) : undefined;
      if (doubt !== undefined) {
        isReadAsDegrees = false;
        warn?.(doubt);
      }
      return place;
    },
  };
}
