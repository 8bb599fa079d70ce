// The line of a control-point file that names its coordinate reference system.
import { isCrs, shortCrs } from '../map/crs.js';

/** The lines of a file, with those that name its CRS made empty. */
export interface Text {
  lines: readonly string[];
  crs?: string;
  /** The index of a first line that was only a CRS. */
  bareLine?: number;
}

/** QGIS's comment, which is in quotes if it was written as one cell. */
const COMMENT = /^\s*("?)#\s*CRS:/i;
const BARE = /^\s*(?:"?(EPSG:\d+|\+proj=[^"]*)"?|WGS ?84 UTM (\d\d?) ?([NS]))[\s,;]*$/i;

function fromComment(line: string): string {
  const text = shortCrs(line.replace(COMMENT, ''));
  const isQuoted = COMMENT.exec(line)![1] !== '';
  return isQuoted ? shortCrs(text.replace(/"$/, '').replaceAll('""', '"')) : text;
}

function fromBareLine(line: string): string | undefined {
  const [, name, zone, hemisphere] = BARE.exec(shortCrs(line)) ?? [];
  if (zone === undefined) return name;
  return `EPSG:${(hemisphere!.toUpperCase() === 'N' ? 32600 : 32700) + Number(zone)}`;
}

export function findCrs(all: readonly string[]): Text {
  const comment = all.find((line) => COMMENT.test(line));
  const lines = all.map((line) => (COMMENT.test(line) ? '' : line));
  const named = fromComment(comment ?? '#CRS:');
  // A comment such as `# CRS: the old grid` is only a comment.
  if (isCrs(named)) return { lines, crs: named };
  const bareLine = lines.findIndex((line) => /^\s*[^\s#]/.test(line));
  const crs = fromBareLine(lines[bareLine] ?? '');
  return crs === undefined ? { lines } : { lines: lines.with(bareLine, ''), crs, bareLine };
}
