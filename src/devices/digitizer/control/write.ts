import { checkFinite, invalid } from '../../../core/index.js';
import type { ControlPoint } from '../map/registration.js';
import { quoteCell, withoutFormula } from '../text.js';

/** In quotes if any delimiter would split it, since the rest could then start like a formula. */
function toCell(text: string): string {
  const cell = withoutFormula(text.replace(/\p{Cc}+/gu, ' ').trim());
  return /[",;|]/.test(cell) ? quoteCell(cell) : cell;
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
    return `${values.join(',')},${toCell(point.name ?? '')}\n`;
  });
  return `${crs ? `${toCell(`#CRS: ${crs}`)}\n` : ''}x,y,map_x,map_y,name\n${rows.join('')}`;
}
