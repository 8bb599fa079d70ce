// A layer as GeoJSON or JSON Lines: ours, or what GDAL or QGIS has made of it.
import { crsName } from '../map/crs.js';
import {
  type Entry,
  isSameName,
  layerError,
  type LayerFile,
  lineEndOf,
  type Properties,
  unreadableGeometry,
} from './file.js';
import { readShape, type Shape } from './shapes.js';

type JsonObject = Record<string, unknown>;

/** RFC 8142 puts this before each feature. */
const RECORD_SEPARATOR = '\x1e';
const STRING_OR_BRACKET = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]/g;

const objectOf = (value: unknown): JsonObject =>
  typeof value === 'object' && value !== null ? (value as JsonObject) : {};

function parse(text: string, place: string): JsonObject {
  try {
    return objectOf(JSON.parse(text.replace(/^\ufeff?\x1e?/, '')));
  } catch (error) {
    throw layerError(`${place} is not whole JSON: ${(error as Error).message}`);
  }
}

/** A sample in JSON Lines is flat: its place and its properties side by side. */
function asFeature(item: JsonObject): JsonObject {
  const { x, y, ...properties } = item;
  if (item.type !== undefined || x === undefined) return item;
  return { type: 'Feature', geometry: { type: 'Point', coordinates: [x, y] }, properties };
}

function readEntry({ type, geometry, properties, id }: JsonObject, place: string): Entry {
  if (type !== 'Feature') throw layerError(`${place} is no GeoJSON feature`);
  const figure = geometry ? readShape(objectOf(geometry)) : undefined;
  if (geometry && !figure) throw unreadableGeometry(place);
  const own = Object.entries(objectOf(properties)).find(([name]) => isSameName(name, 'id'));
  return { figure, id: own?.[1] ?? id };
}

/** Writes features as the old ones are: with the same spelling of a name, and the same type of value. */
function writerLike(features: readonly JsonObject[]): {
  names: string[];
  write: (geometry: Shape, properties: Properties) => string;
} {
  const examples = new Map<string, unknown>();
  for (const feature of features) {
    for (const [name, value] of Object.entries(objectOf(feature.properties)))
      examples.set(name, examples.get(name) ?? value);
  }
  const names = Array.from(examples.keys());
  const hasIdMember = features.some(({ id }) => id !== undefined);
  const conform = ([field, value]: [string, Properties[string]]): [string, unknown] => {
    const name = names.find((it) => isSameName(it, field)) ?? field;
    const type = typeof examples.get(name);
    if (type === 'string' && typeof value === 'number') return [name, String(value)];
    const isNumber = type === 'number' && Number.isFinite(Number(value));
    return [name, isNumber && String(Number(value)) === value ? Number(value) : value];
  };
  const lastId = features.reduce((most, { id }) => Math.max(most, Number(id) || 0), -1);
  let shift: number | undefined;
  const write = (geometry: Shape, values: Properties): string => {
    // The member may count apart from the property, as a GeoPackage's own numbers do.
    shift ??= Math.max(lastId + 1 - Number(values.id), 0);
    const id = hasIdMember && values.id !== undefined ? Number(values.id) + shift : undefined;
    const properties = names.length
      ? Object.fromEntries(Object.entries(values).map(conform))
      : values;
    return JSON.stringify({ type: 'Feature', id, geometry, properties });
  };
  return { names, write };
}

export function openJsonLines(text: string, isFlat: boolean): LayerFile {
  const lines = text.split(/\r\n?|\n/).map((line, i) => ({ line, place: `line ${i + 1}` }));
  const items = lines.filter(({ line }) => line.trim());
  const features = items.map(({ line, place }) => asFeature(parse(line, place)));
  const { names, write } = writerLike(features);
  const [start, lineEnd] = [
    text.startsWith(RECORD_SEPARATOR) ? RECORD_SEPARATOR : '',
    lineEndOf(text),
  ];
  const writeFlat = ({ coordinates: [x, y] }: Shape, values: Properties): string =>
    JSON.stringify({ x, y, ...values });
  return {
    format: 'jsonl',
    head: items.length > 0 ? text.trimEnd() + lineEnd : '',
    tail: '',
    entries: features.map((feature, i) => readEntry(feature, items[i]!.place)),
    names,
    row: (shape, values) => start + (isFlat ? writeFlat : write)(shape, values) + lineEnd,
  };
}

/** Where an array that is a member of the outermost object lies, from its name to its last bracket. */
function findArray(json: string, name: string): { start: number; end: number } | undefined {
  let depth = 0;
  let key = { text: '', start: 0 };
  for (const { 0: token, index } of json.matchAll(STRING_OR_BRACKET)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth--;
    else if (depth === 1) key = { text: JSON.parse(token) as string, start: index };
    if (token === ']' && depth === 1 && key.text === name) return { start: key.start, end: index };
  }
  return undefined;
}

/** New features would lie outside the old box, and readers trust it. */
function withoutBoundingBox(json: string): string {
  const box = findArray(json, 'bbox');
  if (!box) return json;
  const [before, after] = [json.slice(0, box.start), json.slice(box.end + 1).trimStart()];
  return after.startsWith(',')
    ? before + after.slice(1).trimStart()
    : before.trimEnd().slice(0, -1) + after;
}

/** Reads a layer, and gives it each of the `labels` that it lacks. */
export function openGeoJson(text: string, labels: { crs?: string; units?: string }): LayerFile {
  const collection = parse(text, 'the file');
  if (collection.type !== 'FeatureCollection' || !Array.isArray(collection.features))
    throw layerError('this is JSON, but no FeatureCollection');
  const features = collection.features.map(objectOf);
  const { names, write } = writerLike(features);
  const { name, code } = objectOf(objectOf(collection.crs).properties);
  const crs = name ?? code;
  const members = {
    crs: labels.crs && { type: 'name', properties: { name: crsName(labels.crs) } },
    'vtwire:units': labels.units,
  };
  const added = Object.entries(members)
    .filter(([member, value]) => value !== undefined && !(member in collection))
    .map(([member, value]) => `"${member}":${JSON.stringify(value)},`);
  const json = 'bbox' in collection ? withoutBoundingBox(text) : text;
  const { start, end } = findArray(json, 'features')!;
  const list = json.slice(start, end).trimEnd();
  const lineEnd = lineEndOf(text);
  const units = collection['vtwire:units'];
  return {
    format: 'geojson',
    head: json.slice(0, start) + added.join('') + list,
    tail: json.slice(start + list.length),
    entries: features.map((feature, i) => readEntry(feature, `feature ${i + 1}`)),
    names,
    crs: typeof crs === 'string' || typeof crs === 'number' ? String(crs) : undefined,
    units: typeof units === 'string' ? units : undefined,
    row: (shape, values, index) =>
      (features.length + index > 0 ? ',' : '') + lineEnd + write(shape, values),
  };
}

/** JSON Lines has a whole object on its first line, and that is no collection. */
export function isJsonLines(text: string): boolean {
  try {
    return parse(/.*/.exec(text.trimStart())![0], '').type !== 'FeatureCollection';
  } catch {
    return false;
  }
}
