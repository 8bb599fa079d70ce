import type { Polyline } from '../geometry.js';
import type { FillRule } from './marks.js';

/** Where an outline crosses a row: downwards, which counts 1, or upwards, which counts -1. */
interface Crossing {
  x: number;
  winding: number;
}

/** An edge, on its way down the rows that it crosses. */
interface Edge extends Crossing {
  lastRow: number;
  slope: number;
}

const MOST_TO_SORT = 256;

/** As fine as the samples of a pixel, so that gathering changes none. */
const STEPS_PER_PIXEL = 4;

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
  const active: Edge[] = [];
  for (let row = firstRow; row <= lastRow; row++) {
    for (const edge of starting.get(row) ?? []) active.push(edge);
    let winding = 0;
    let left = 0;
    for (const crossing of inOrder(active)) {
      const wasInside = winding & mask;
      winding += crossing.winding;
      if (!wasInside) left = crossing.x;
      else if (!(winding & mask) && crossing.x > left) onSpan(row, left, crossing.x);
    }
    let kept = 0;
    for (const edge of active) {
      edge.x += edge.slope;
      if (edge.lastRow > row) active[kept++] = edge;
    }
    active.length = kept;
  }
}

/** From left to right. A great many are gathered into steps, which takes linear time as sorting does not. */
function inOrder(crossings: Crossing[]): readonly Crossing[] {
  if (crossings.length <= MOST_TO_SORT) return crossings.sort((a, b) => a.x - b.x);
  const stepOf = (x: number): number => Math.ceil(x * STEPS_PER_PIXEL - 0.5);
  let [least, most] = [Infinity, -Infinity];
  for (const { x } of crossings) {
    if (x < least) least = x;
    if (x > most) most = x;
  }
  const first = stepOf(least);
  const windings = new Int32Array(stepOf(most) - first + 1);
  for (const { x, winding } of crossings) windings[stepOf(x) - first]! += winding;
  const gathered: Crossing[] = [];
  windings.forEach((winding, i) => {
    if (winding) gathered.push({ x: (first + i) / STEPS_PER_PIXEL, winding });
  });
  return gathered;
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
