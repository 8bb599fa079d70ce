// What the readers of a layer's formats have in common. A new layer is read from an empty one's text.
import { VtwireError } from '../../../core/index.js';
import type { Figure, Shape } from './shapes.js';

export type LayerFormat = 'csv' | 'jsonl' | 'geojson';

export type Properties = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** A row that the layer already has. */
export interface Entry {
  /** Undefined for a row that has only properties. */
  figure: Figure | undefined;
  id: unknown;
}

/** The old text is kept as it is, in `head` and `tail`, so what we do not understand is not lost. */
export interface LayerFile {
  format: LayerFormat;
  head: string;
  tail: string;
  entries: readonly Entry[];
  /** The names of the properties that it had. */
  names: readonly string[];
  /** What it says of itself. Only GeoJSON has a place for these. */
  crs?: string;
  units?: string;
  /** The text of the row that has this many new ones before it. */
  row(shape: Shape, properties: Properties, index: number): string;
}

export function layerError(message: string): VtwireError {
  return new VtwireError('invalid-layer', message);
}

export function unreadableGeometry(place: string): VtwireError {
  return layerError(`${place}: the geometry is not a whole point, line or polygon`);
}

/** A GIS takes `Name` and `name` for one field, and may have saved either. */
export const isSameName = (a: string, b: string): boolean =>
  a.trim().toLowerCase() === b.trim().toLowerCase();

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
