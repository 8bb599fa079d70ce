import { checkFinite, invalid } from '../../../core/index.js';
import type { ControlPoint } from '../map/registration.js';

const oneLine = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

/** A spreadsheet would run a cell that starts like a formula, unless an apostrophe comes first. */
function nameCell(name: string): string {
  const text = oneLine(name)
    .trim()
    .replace(/^(?=[=+@-])/, "'");
  return /[",;|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes control points as CSV, which {@link parseControlFile} reads back. */
export function controlFileToText(file: { points: readonly ControlPoint[]; crs?: string }): string {
  const { points, crs } = { ...file };
  const given: unknown = points; // So that the test does not narrow `points` to `any[]`.
  if (!Array.isArray(given)) throw invalid('file', file, 'an object with an array of points');
  const rows = points.map((point, i) => {
    const values = (['x', 'y', 'mapX', 'mapY'] as const).map((key) =>
      checkFinite(`points[${i}].${key}`, point[key]),
    );
    return `${values.join(',')},${nameCell(point.name ?? '')}\n`;
  });
  return `${crs ? `#CRS: ${oneLine(crs)}\n` : ''}x,y,map_x,map_y,name\n${rows.join('')}`;
}
