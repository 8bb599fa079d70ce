// Arcs and curves as short lines, in the screen's pixels.
import { stepsBetween } from './output.js';
import type { Point } from './screen.js';

/** How far a line may stray from the arc that it stands for, in pixels. Coarser arcs look lumpy once rounded. */
const TOLERANCE = 0.05;
const MAX_LINES_IN_CIRCLE = 512;
const MAX_LINES_IN_STRETCH = 32;

/** Where `start` comes to, round `centre`: anticlockwise if `degrees` is positive. */
export function turn(centre: Point, start: Point, degrees: number): Point {
  const [dx, dy] = [start.x - centre.x, start.y - centre.y];
  // The remainder makes a whole circle end where it began.
  const angle = ((degrees % 360) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: centre.x + dx * cos + dy * sin, y: centre.y - dx * sin + dy * cos };
}

/** The points on the way of a {@link turn}. */
export function arcPoints(centre: Point, start: Point, degrees: number): Point[] {
  const radius = Math.hypot(start.x - centre.x, start.y - centre.y);
  const lines = Math.PI * Math.sqrt(radius / (2 * TOLERANCE));
  // In a multiple of four, a circle reaches its top, bottom and sides.
  const inCircle = Math.min(4 * Math.ceil(lines / 4), MAX_LINES_IN_CIRCLE);
  const count = Math.ceil((inCircle * Math.abs(degrees)) / 360);
  const points = [start];
  for (let i = 1; i <= count; i++) points.push(turn(centre, start, (degrees * i) / count));
  return points;
}

/** The stretch of a Catmull-Rom curve between the middle two of four points. */
export function stretchPoints(before: Point, from: Point, to: Point, after: Point): Point[] {
  const count = Math.min(Math.ceil(Math.sqrt(stepsBetween(from, to)) * 1.5), MAX_LINES_IN_STRETCH);
  const along = (axis: keyof Point, t: number): number => {
    const [a, b, c, d] = [before[axis], from[axis], to[axis], after[axis]];
    return b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 2;
  };
  const points = [from];
  for (let i = 1; i < count; i++)
    points.push({ x: along('x', i / count), y: along('y', i / count) });
  return [...points, to];
}
