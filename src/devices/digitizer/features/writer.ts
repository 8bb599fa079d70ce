import { checkChoice, invalid, optionsOf, type Sample } from '../../../core/index.js';
import { hasField } from '../dgt/bits.js';
import { formatOf } from '../dgt/check.js';
import type { Dgt } from '../dgt/types.js';
import { crsName } from '../map/crs.js';
import type { DigitizerPoint } from '../map/units.js';
import { PEN_FIELDS } from '../packets/numbers.js';
import type { TracedFeature } from './builder.js';
import { type Shape, toShape, toWkt } from './shapes.js';
import { type Converter, converterTo, type LayerUnits } from './units.js';

/** Options for {@link LayerWriter}. */
export interface LayerWriterOptions {
  /** The default is `geojson`. */
  format?: 'csv' | 'jsonl' | 'geojson';
  /** What the layer holds. The default is `features`, which CSV gives as `id` and `WKT`. */
  rows?: 'features' | 'samples';
  /** The default is `counts`. */
  units?: LayerUnits;
  /** Labels GeoJSON: a code such as `EPSG:32632`, an OGC URN, a PROJ string or WKT. */
  crs?: string;
  /** Adds what the format has of `PenState` to each sample. CSV and JSON Lines then keep far ones. */
  pen?: boolean;
  /** Hears, once, that GeoJSON with no `crs` has coordinates which cannot be degrees. */
  onWarning?: (message: string) => void;
}

type Column = 'button' | 'press' | 'near' | (typeof PEN_FIELDS)[number][0];

function penColumns(dgt: Dgt): Column[] {
  const format = formatOf(dgt);
  const numbers = PEN_FIELDS.flatMap(([name, letter]) => (hasField(format, letter) ? name : []));
  return hasField(format, 'n') || dgt.setup.farChar ? ['near', ...numbers] : numbers;
}

const canBeDegrees = ({ x, y }: DigitizerPoint): boolean => Math.abs(x) <= 360 && Math.abs(y) <= 90;

/**
 * Writes features or samples as text, one at a time. The head, the rows so far and the tail are
 * always a whole file, so one that is kept so on disk survives a crash.
 *
 * @example
 * const layer = new LayerWriter(dgt, { units: registration, crs: 'EPSG:32632' });
 * const text = layer.head + features.map((feature) => layer.row(feature)).join('') + layer.tail;
 */
export class LayerWriter {
  /** What comes before the first row. */
  readonly head: string;
  /** What comes after the last. */
  readonly tail: string;
  readonly #format: Required<LayerWriterOptions>['format'];
  readonly #rowType: 'feature' | 'sample';
  readonly #convert: Converter;
  readonly #columns: readonly Column[];
  /** Present for as long as a warning may still be due. */
  #warn: LayerWriterOptions['onWarning'];
  #count = 0;

  constructor(dgt: Dgt, options?: LayerWriterOptions) {
    const {
      format = 'geojson',
      rows = 'features',
      units = 'counts',
      crs,
      pen,
      onWarning,
    } = optionsOf(options);
    formatOf(dgt);
    this.#format = checkChoice('format', format, ['csv', 'jsonl', 'geojson'], 'invalid-option');
    checkChoice('rows', rows, ['features', 'samples'], 'invalid-option');
    this.#rowType = rows === 'features' ? 'feature' : 'sample';
    this.#convert = converterTo(units, dgt);
    this.#columns = ['button', 'press', ...(pen ? penColumns(dgt) : [])];
    const label =
      crs === undefined
        ? ''
        : `"crs":${JSON.stringify({ type: 'name', properties: { name: crsName(crs) } })},`;
    const headings = rows === 'features' ? ['id', 'WKT'] : ['x', 'y', ...this.#columns];
    this.head = {
      csv: `${headings.join(',')}\n`,
      jsonl: '',
      geojson: `{"type":"FeatureCollection",${label}"features":[`,
    }[format];
    this.tail = format === 'geojson' ? '\n]}\n' : '';
    this.#warn = format === 'geojson' && crs === undefined ? onWarning : undefined;
  }

  /** How many rows have been written. */
  get count(): number {
    return this.#count;
  }

  /** The text of the next row. A far pen has no true place, so its sample gives none. */
  row(item: TracedFeature | Sample): string {
    if ((item as Partial<Sample> | undefined)?.type !== this.#rowType) {
      throw invalid('item', item, `a ${this.#rowType}, as the rows option says`);
    }
    return item.type === 'feature' ? this.#feature(item) : this.#sample(item);
  }

  #feature({ geometry, vertices }: TracedFeature): string {
    const shape = toShape(
      geometry,
      vertices.map((vertex) => this.#place(vertex)),
    );
    const id = ++this.#count;
    return this.#format === 'csv' ? `${id},"${toWkt(shape)}"\n` : this.#geoJson(shape, { id });
  }

  #sample(sample: Sample): string {
    const keepsFar = this.#columns.includes('near') && this.#format !== 'geojson';
    if (sample.near === false && !keepsFar) return '';
    const place = this.#place(sample);
    this.#count++;
    if (this.#format === 'csv') {
      let row = `${place.x},${place.y}`;
      for (const name of this.#columns) row += `,${Number(sample[name] ?? 0)}`;
      return `${row}\n`;
    }
    const properties = Object.fromEntries(this.#columns.map((name) => [name, sample[name]]));
    if (this.#format === 'jsonl') return `${JSON.stringify({ ...place, ...properties })}\n`;
    return this.#geoJson(toShape('point', [place]), properties);
  }

  #geoJson(geometry: Shape, properties: object): string {
    const text = JSON.stringify({ type: 'Feature', geometry, properties });
    if (this.#format === 'jsonl') return `${text}\n`;
    return `${this.#count > 1 ? ',' : ''}\n${text}`;
  }

  #place(counts: DigitizerPoint): DigitizerPoint {
    const place = this.#convert(counts);
    const warn = this.#warn;
    if (warn && !canBeDegrees(place)) {
      this.#warn = undefined;
      warn(
        `${place.x}, ${place.y} cannot be degrees, which readers take GeoJSON to be in; set the crs option, as in EPSG:32632`,
      );
    }
    return place;
  }
}
