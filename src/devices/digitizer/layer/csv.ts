// A layer as CSV: ours, or what GDAL, QGIS or a spreadsheet has made of it.
import { quote, quoteCell, withoutFormula } from '../text.js';
import {
  type Entry,
  isSameName,
  layerError,
  type LayerFile,
  lineEndOf,
  type Properties,
  unreadableGeometry,
} from './file.js';
import { isWkt, readShape, readWkt, type Shape, toWkt } from './shapes.js';

const DELIMITERS = [',', ';', '\t', '|'];
const WKT_HEADING = /^(wkt(_?geom)?|(the_)?geom(etry)?)$/i;
/** Rows that are searched for the header, which may have a title above it. */
const MAX_HEADER_ROW = 20;

/** Unlike a row of control points, one of a layer may span lines, and its text must be kept. */
interface Row {
  cells: string[];
  text: string;
  lineEnd: string;
}

/** The columns that hold the geometry. GDAL may have written it twice, or in both ways. */
interface Columns {
  wkt: number[];
  x: number[];
  y: number[];
}

function splitRows(text: string, delimiter: string, limit = Infinity): Row[] {
  const plain = `[^${delimiter}\\r\\n]*`;
  const cell = new RegExp(
    `(?: *"([^"]*(?:""[^"]*)*)" *|(${plain}))([${delimiter}]|\\r\\n?|\\n|$)`,
    'y',
  );
  const rows: Row[] = [];
  for (let start = 0, cells: string[] = []; start < text.length && rows.length < limit;) {
    const [, quoted, bare = '', end = ''] = cell.exec(text)!;
    cells.push(quoted?.replaceAll('""', '"') ?? bare.trim());
    if (end === delimiter) continue;
    rows.push({ cells, text: text.slice(start, cell.lastIndex - end.length), lineEnd: end });
    [start, cells] = [cell.lastIndex, []];
  }
  return rows;
}

function columnsOf({ cells }: Row, below: Row | undefined): Columns | undefined {
  const where = (test: (heading: string, i: number) => boolean): number[] =>
    cells.flatMap((heading, i) => (test(heading, i) ? i : []));
  const wkt = where(
    (name, i) => WKT_HEADING.test(name) || (!!name && isWkt(below?.cells[i] ?? '')),
  );
  const [x, y] = [where((name) => isSameName(name, 'x')), where((name) => isSameName(name, 'y'))];
  if (cells.some(isWkt)) return undefined;
  return wkt.length > 0 || (x.length > 0 && y.length > 0) ? { wkt, x, y } : undefined;
}

/** The delimiter that gives the widest header with a geometry in it. A title is narrower. */
function findHeader(text: string): { delimiter: string; index: number; columns: Columns } {
  const found = DELIMITERS.flatMap((delimiter) =>
    splitRows(text, delimiter, MAX_HEADER_ROW).flatMap((row, index, rows) => {
      const columns = columnsOf(row, rows[index + 1]);
      return columns ? { delimiter, index, columns, width: row.cells.filter(Boolean).length } : [];
    }),
  );
  if (found.length === 0)
    throw layerError('this is no layer: it is not GeoJSON, and has no column WKT, nor x and y');
  return found.reduce((best, other) => (other.width > best.width ? other : best));
}

function readEntry({ cells }: Row, line: number, { wkt, x, y }: Columns, id: number): Entry {
  const texts = (wkt.length > 0 ? wkt.slice(0, 1) : [x[0]!, y[0]!]).map((i) => cells[i] ?? '');
  if (texts.every((text) => text === '')) return { figure: undefined, id: cells[id] };
  const coordinates = texts.map((text) => Number(text.replace(',', '.') || NaN));
  const figure = wkt.length > 0 ? readWkt(texts[0]!) : readShape({ type: 'Point', coordinates });
  if (!figure) throw unreadableGeometry(`line ${line}`);
  return { figure, id: cells[id] };
}

const isBlank = ({ cells }: Row): boolean => !cells.some(Boolean);

function readEntries(rows: readonly Row[], header: number, columns: Columns, id: number): Entry[] {
  const entries: Entry[] = [];
  let line = 1;
  for (const [i, row] of rows.entries()) {
    if (i > header && !isBlank(row)) entries.push(readEntry(row, line, columns, id));
    line += row.text.split(/\r\n?|\n/).length;
  }
  return entries;
}

function toCell(value: Properties[string]): string {
  if (typeof value === 'string') return quoteCell(withoutFormula(value));
  return value === undefined || value === null ? '' : String(Number(value));
}

const toHeading = (name: string): string => (/^\w+$/.test(name) ? name : toCell(name));

/** Reads a layer, and gives it a column for each of `fields` that it lacks. */
export function openCsv(text: string, fields: readonly string[], arePoints: boolean): LayerFile {
  const { delimiter, index, columns } = findHeader(text);
  if (columns.wkt.length === 0 && !arePoints)
    throw layerError('the layer has another geometry: its columns x and y hold only points');
  const rows = splitRows(text, delimiter);
  while (isBlank(rows.at(-1)!)) rows.pop();
  const [names, data] = [rows[index]!.cells, rows.slice(index + 1)];
  const id = names.findIndex((name) => isSameName(name, 'id'));
  const entries = readEntries(rows, index, columns, id);

  const width = data.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const added = fields.filter((field) => !names.some((name) => isSameName(name, field)));
  const headings = [...names, ...Array<string>(width - names.length).fill(''), ...added];
  const lineEnd = lineEndOf(text);
  const lines = rows.map((row, i) => {
    const cells = i === index ? added.map(toHeading) : added.map(() => '');
    const isWidened = added.length > 0 && i >= index && !isBlank(row);
    const more = isWidened
      ? delimiter.repeat(width - row.cells.length + 1) + cells.join(delimiter)
      : '';
    return row.text + more + (row.lineEnd || lineEnd);
  });

  const hasDecimalComma = data.some(({ cells }) => cells[columns.x[0] ?? -1]?.includes(','));
  const writeNumber = (value: unknown): string => {
    const number = hasDecimalComma ? String(value).replace('.', ',') : String(value);
    return number.includes(delimiter) ? quoteCell(number) : number;
  };
  const writers = headings.map((heading, i): ((shape: Shape, values: Properties) => string) => {
    const field = [...fields, 'id'].find((name) => isSameName(name, heading));
    const axis = [columns.x, columns.y].findIndex((list) => list.includes(i));
    const isPlace = axis >= 0 && (columns.wkt.length === 0 || field === undefined);
    if (field !== undefined && (isPlace || columns.wkt.includes(i)))
      throw layerError(`the column ${quote(heading)} holds the geometry, so it cannot be a field`);
    if (columns.wkt.includes(i)) return (shape) => quoteCell(toWkt(shape));
    if (isPlace)
      return (shape) => (shape.type === 'Point' ? writeNumber(shape.coordinates[axis]) : '');
    return field === undefined ? () => '' : (_, values) => toCell(values[field]);
  });
  return {
    format: 'csv',
    head: lines.join(''),
    tail: '',
    entries,
    names,
    row: (shape, values) => writers.map((write) => write(shape, values)).join(delimiter) + lineEnd,
  };
}
