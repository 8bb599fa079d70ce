import { checkChoice, invalid, optionsOf, type Sample } from '../../../core/index.js';
import { hasField } from '../dgt/bits.js';
import { formatOf } from '../dgt/check.js';
import type { Dgt } from '../dgt/types.js';
import type { TracedFeature } from '../features/builder.js';
import { PEN_FIELDS } from '../packets/numbers.js';
import { type OpenLayer, openLayer } from './open.js';
import { toShape } from './shapes.js';
import type { LayerUnits } from './units.js';

/** Options for {@link LayerWriter}. */
export interface LayerWriterOptions {
  /** The default is that of `existing`, or else `geojson`. */
  format?: 'csv' | 'jsonl' | 'geojson';
  /** What the layer holds. The default is `features`, which CSV gives as `id` and `WKT`. */
  rows?: 'features' | 'samples';
  /** The default is `counts`. */
  units?: LayerUnits;
  /** Labels GeoJSON: a code such as `EPSG:32632`, an OGC URN, a PROJ string or WKT. */
  crs?: string;
  /** Adds what the format has of `PenState` to each sample. CSV and JSON Lines then keep far ones. */
  pen?: boolean;
  /** The content of a layer of samples to go on with, which `head` then holds. For features, use {@link LayerTracer}. */
  existing?: Uint8Array | string;
  /** Hears, once, that readers will take the coordinates for degrees, and any doubt about `existing`. */
  onWarning?: (message: string) => void;
}

type Column = 'button' | 'press' | 'near' | (typeof PEN_FIELDS)[number][0];

function penColumns(dgt: Dgt): Column[] {
  const format = formatOf(dgt);
  const numbers = PEN_FIELDS.flatMap(([name, letter]) => (hasField(format, letter) ? name : []));
  return hasField(format, 'n') || dgt.setup.farChar ? ['near', ...numbers] : numbers;
}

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
  readonly #layer: OpenLayer;
  readonly #rowType: 'feature' | 'sample';
  readonly #columns: readonly Column[];
  #count = 0;

  /** @throws with the code `invalid-layer` if `existing` cannot be read, or samples cannot join it. */
  constructor(dgt: Dgt, options?: LayerWriterOptions) {
    const given = optionsOf(options);
    const { format, rows = 'features', units = 'counts', crs, pen, existing, onWarning } = given;
    formatOf(dgt);
    checkChoice('rows', rows, ['features', 'samples'], 'invalid-option');
    if (rows === 'features' && existing !== undefined)
      throw invalid('rows', rows, 'samples, to go on with a layer', 'invalid-option');
    this.#rowType = rows === 'features' ? 'feature' : 'sample';
    this.#columns = rows === 'features' ? [] : ['button', 'press', ...(pen ? penColumns(dgt) : [])];
    const kind = { existing, format, crs, fields: this.#columns };
    this.#layer = openLayer(
      dgt,
      { ...kind, rows: rows === 'samples' ? rows : undefined },
      units,
      onWarning,
    );
    this.head = this.#layer.head;
    this.tail = this.#layer.tail;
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
    const shape = toShape(geometry, [vertices.map(this.#layer.place)]);
    return this.#layer.row(shape, { id: this.#count + 1 }, this.#count++);
  }

  #sample(sample: Sample): string {
    const { format, place } = this.#layer;
    const keepsFar = this.#columns.includes('near') && format !== 'geojson';
    if (sample.near === false && !keepsFar) return '';
    const values: Record<string, number | boolean | undefined> = {};
    for (const name of this.#columns)
      values[name] = sample[name] ?? (format === 'csv' ? 0 : undefined);
    return this.#layer.row(toShape('point', [[place(sample)]]), values, this.#count++);
  }
}
