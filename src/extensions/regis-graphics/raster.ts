// Lines and areas as whole pixels. A register number cannot be blended, so nothing is smoothed.
import type { Point } from '../../protocols/regis/index.js';
import type { Size } from './tile.js';

const enum Flag {
  /** An odd number of edges cross the row just left of this pixel. */
  Crossing = 1,
  Edge = 2,
}

/**
 * Visits the pixels of a line that lie within a size, each with its share of the way. The ends are
 * whole pixels. Returns how many steps that took.
 */
export function walkLine(
  from: Point,
  to: Point,
  { width, height }: Size,
  visit: (x: number, y: number, share: number) => void,
): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  // Only the steps that are in range along the longer axis are taken.
  const [start, change, size] = steps === Math.abs(dx) ? [from.x, dx, width] : [from.y, dy, height];
  const ahead = change < 0 ? start : size - 1 - start;
  const [first, last] = [Math.max(0, ahead - size + 1), Math.min(steps, ahead)];
  for (let step = first; step <= last; step++) {
    const share = steps && step / steps;
    const x = Math.round(from.x + dx * share);
    const y = Math.round(from.y + dy * share);
    if (x >= 0 && x < width && y >= 0 && y < height) visit(x, y, share);
  }
  return Math.max(0, last - first + 1);
}

/**
 * Visits the spans of a filled outline that lie within a size, by the even-odd rule and with its
 * edge. The corners are whole pixels. Returns how many pixels it looked at, and how many steps it took.
 */
export function walkArea(
  outline: readonly Point[],
  size: Size,
  visit: (y: number, left: number, right: number) => void,
): { pixels: number; steps: number } {
  const [left, width] = extentOf(outline, 'x', size.width);
  const [top, height] = extentOf(outline, 'y', size.height);
  if (width <= 0 || height <= 0) return { pixels: 0, steps: 0 };
  const flags = new Uint8Array(width * height);
  const markEdge = (x: number, y: number): void => {
    flags[y * width + x]! |= Flag.Edge;
  };
  const corners = outline.map(({ x, y }) => ({ x: x - left, y: y - top }));
  let steps = 0;
  corners.forEach((to, i) => {
    const from = corners.at(i - 1)!;
    steps += walkLine(from, to, { width, height }, markEdge);
    const end = Math.min(Math.max(from.y, to.y), height);
    for (let y = Math.max(Math.min(from.y, to.y), 0); y < end; y++, steps++) {
      const x = Math.ceil(from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y));
      if (x < width) flags[y * width + Math.max(x, 0)]! ^= Flag.Crossing;
    }
  });
  for (let y = 0; y < height; y++) {
    walkRow(flags.subarray(y * width, (y + 1) * width), (start, end) => {
      visit(top + y, left + start, left + end);
    });
  }
  return { pixels: flags.length, steps };
}

/** The first pixel that an outline reaches along an axis, and how many it spans. */
function extentOf(outline: readonly Point[], axis: keyof Point, size: number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const point of outline) {
    least = Math.min(least, point[axis]);
    most = Math.max(most, point[axis]);
  }
  const first = Math.max(least, 0);
  return [first, Math.min(most, size - 1) - first + 1];
}

function walkRow(flags: Uint8Array, visit: (start: number, end: number) => void): void {
  let [inside, start] = [0, -1];
  for (let x = 0; x < flags.length; x++) {
    inside ^= flags[x]! & Flag.Crossing;
    const isPainted = inside || flags[x]! & Flag.Edge;
    if (isPainted && start < 0) start = x;
    else if (!isPainted && start >= 0) {
      visit(start, x - 1);
      start = -1;
    }
  }
  if (start >= 0) visit(start, flags.length - 1);
}
