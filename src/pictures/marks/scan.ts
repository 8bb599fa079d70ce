import type { Polyline } from '../geometry.js';
import type { FillRule } from './marks.js';

/** An edge, on its way down the rows that it crosses. */
interface Edge {
  lastRow: number;
  /** Where it crosses the present row. */
  x: number;
  slope: number;
  winding: 1 | -1;
}

/**
 * Finds the inside of an area, from the top down and from left to right. Row `n` is the line
 * y = (n + 1/2) × `pitch`. The outlines are closed, and have been clipped to a modest size.
 */
export function scanArea(
  outlines: readonly Polyline[],
  rule: FillRule,
  pitch: number,
  onSpan: (row: number, left: number, right: number) => void,
): void {
  const { starting, firstRow, lastRow } = edgesOf(outlines, pitch);
  const mask = rule === 'evenodd' ? 1 : -1;
  let active: Edge[] = [];
  for (let row = firstRow; row <= lastRow; row++) {
    active = active.filter((edge) => edge.lastRow >= row).concat(starting.get(row) ?? []);
    // They are nearly in order from the row before, which makes the sort cheap.
    active.sort((a, b) => a.x - b.x);
    let winding = 0;
    let left = 0;
    for (const edge of active) {
      if (!(winding & mask)) left = edge.x;
      winding += edge.winding;
      if (!(winding & mask) && edge.x > left) onSpan(row, left, edge.x);
      edge.x += edge.slope;
    }
  }
}

function edgesOf(
  outlines: readonly Polyline[],
  pitch: number,
): { starting: Map<number, Edge[]>; firstRow: number; lastRow: number } {
  const found = { starting: new Map<number, Edge[]>(), firstRow: Infinity, lastRow: -Infinity };
  for (const outline of outlines) {
    for (let i = 1; i < outline.length; i++) {
      const [from, to] = [outline[i - 1]!, outline[i]!];
      const firstRow = Math.ceil(Math.min(from.y, to.y) / pitch - 0.5);
      const lastRow = Math.ceil(Math.max(from.y, to.y) / pitch - 0.5) - 1;
      if (!(firstRow <= lastRow)) continue;
      const gradient = (to.x - from.x) / (to.y - from.y);
      const x = from.x + ((firstRow + 0.5) * pitch - from.y) * gradient;
      const edge: Edge = { lastRow, x, slope: gradient * pitch, winding: to.y > from.y ? 1 : -1 };
      const others = found.starting.get(firstRow);
      if (others) others.push(edge);
      else found.starting.set(firstRow, [edge]);
      found.firstRow = Math.min(found.firstRow, firstRow);
      found.lastRow = Math.max(found.lastRow, lastRow);
    }
  }
  return found;
}
