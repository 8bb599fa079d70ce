// Names of coordinate reference systems. Nothing here reprojects.
import { invalid } from '../../../core/index.js';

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
