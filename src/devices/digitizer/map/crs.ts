// Names of coordinate reference systems. Nothing here reprojects.
import { invalid } from '../../../core/index.js';
import type { DigitizerPoint } from './units.js';

/** The system of GeoJSON that names none. */
export const WGS_84 = 'EPSG:4326';

/** The code that WKT gives for the whole system is the last thing in it. */
const WKT_CODE = /\b(?:ID|AUTHORITY)\["(\w+)", ?"?(\w+)"?\]\]$/;

/** The code in WKT, or else the text itself. A spreadsheet may have padded it with empty cells. */
export function shortCrs(text: string): string {
  let end = text.length;
  while (/[\s,;]/.test(text.charAt(end - 1))) end--;
  const crs = text.slice(0, end).trim();
  const [, authority, code] = WKT_CODE.exec(crs.slice(-100)) ?? [];
  return authority && code ? `${authority}:${code}` : crs;
}

/** GDAL takes WKT and PROJ strings for a name too. */
function toName(crs: string): string | undefined {
  const text = shortCrs(crs);
  const [, authority = 'EPSG', code] = /^(?:([a-z]\w*):{1,2})?(\w+)$/i.exec(text) ?? [];
  if (code && (text.includes(':') || /^\d+$/.test(code))) {
    return `urn:ogc:def:crs:${authority.toUpperCase()}::${code}`;
  }
  return /^(urn:ogc:def:crs:|\+proj=|[A-Z_]+\[)/.test(text) ? text : undefined;
}

export const isCrs = (text: string): boolean => toName(text) !== undefined;

/** The name for GeoJSON's `crs` member. */
export function crsName(crs: string): string {
  const name = typeof crs === 'string' ? toName(crs) : undefined;
  if (name !== undefined) return name;
  const allowed = 'a code such as EPSG:32632, an OGC URN, a PROJ string or WKT';
  throw invalid('crs', crs, allowed, 'invalid-option');
}

/** One spelling for the names of a system, such as `EPSG:32632` for its URN of any version. */
export function crsKey(crs: string): string {
  const name = toName(crs) ?? crs;
  const [, authority, code] =
    /^(?:urn:ogc:def:crs:|https?:\/\/www\.opengis\.net\/def\/crs\/)(\w+)[:/](?:[\d.]*[:/])?(\w+)$/.exec(
      name,
    ) ?? [];
  const key = authority && code ? `${authority}:${code}`.toUpperCase() : name;
  // They differ only in the order of their axes, which GeoJSON fixes.
  return key === 'OGC:CRS84' ? WGS_84 : key;
}

/** Knows the common systems in degrees, without a database of them all. */
export function isGeographic(crs: string): boolean {
  const codes = /^EPSG:(41[2-9]\d|42(?!17)\d\d|43[0-2]\d|4490|461[279]|4674|4979|6318|6668|7844)$/;
  return codes.test(crsKey(crs)) || /^(GEOG|\+proj=(longlat|latlong))/.test(crs);
}

export function canBeDegrees({ x, y }: DigitizerPoint): boolean {
  return Math.abs(x) <= 360 && Math.abs(y) <= 90;
}
