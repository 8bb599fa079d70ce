import { FULL_TURN } from '../draw/arc.js';
import { between, clamp, distance, type GraphicsPoint, type Polyline } from '../geometry.js';
import { apply, multiply, type PictureTransform, stretchOf, undo } from './matrix.js';

/** How many pixels a chord may lie from its curve. */
const TOLERANCE = 0.05;

const MAX_CHORDS = 4096;

/** Points closer than this many pixels are one. A line between them would point anywhere, and so would its mitre. */
const SAME_PLACE = 1e-3;

const QUARTER_TURN = 1.5707963267948966;

export interface Ellipse {
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  rotation: number;
}

/** The angle that a canvas's arc goes through. */
export function sweepOf(start: number, end: number, isAnticlockwise: boolean): number {
  const sign = isAnticlockwise ? -1 : 1;
  const ahead = (end - start) * sign;
  if (ahead >= 0) return sign * Math.min(ahead, FULL_TURN);
  return sign * (FULL_TURN - (-ahead % FULL_TURN));
}

/** A canvas's present path, in the canvas's pixels, with its curves made into lines. */
export class Path {
  readonly #parts: GraphicsPoint[][] = [];

  /** The parts that have a line. */
  get lines(): Polyline[] {
    return this.#parts.filter((part) => part.length > 1);
  }

  /** The parts that may have an area, each of them closed. */
  get outlines(): Polyline[] {
    return this.#parts.filter((part) => part.length > 2).map(closed);
  }

  get #end(): GraphicsPoint | undefined {
    return this.#parts.at(-1)?.at(-1);
  }

  moveTo(point: GraphicsPoint): void {
    if (isPlace(point)) this.#parts.push([point]);
  }

  lineTo(point: GraphicsPoint): void {
    const part = this.#parts.at(-1);
    if (!part) this.moveTo(point);
    else if (!isPlace(point)) return;
    else if (distance(part.at(-1)!, point) < SAME_PLACE) {
      // A line of no length shows its caps, if it is the only one.
      if (part.length === 1) part.push(part[0]!);
    } else if (part.length === 2 && part[0] === part[1]) part[1] = point;
    else part.push(point);
  }

  close(): void {
    const part = this.#parts.at(-1);
    if (part && part.length > 1) this.#parts.splice(-1, 1, closed(part), [part[0]!]);
  }

  /** A Bézier curve of any degree, from the end of the path. */
  curveThrough(controls: Polyline): void {
    if (!controls.every(isPlace)) return;
    if (!this.#end) this.moveTo(controls[0]!);
    const points = [this.#end!, ...controls];
    const bends = points.slice(2).map((next, i) => {
      return 2 * distance(points[i + 1]!, between(points[i]!, next, 0.5));
    });
    // Wang's bound on the chords that keep within the tolerance.
    const degree = controls.length;
    const chords = countChords(
      Math.sqrt((degree * (degree - 1) * Math.max(...bends)) / 8 / TOLERANCE),
    );
    for (let i = 1; i < chords; i++) this.lineTo(pointOnCurve(points, i / chords));
    this.lineTo(points.at(-1)!);
  }

  arc(transform: PictureTransform, ellipse: Ellipse, start: number, sweep: number): void {
    const { x, y, radiusX, radiusY, rotation } = ellipse;
    const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
    const axes = { a: radiusX * cos, b: radiusX * sin, c: -radiusY * sin, d: radiusY * cos };
    const fromCircle = multiply(transform, { ...axes, e: x, f: y });
    const stretch = stretchOf(fromCircle);
    const step = Math.sqrt((8 * TOLERANCE) / Math.max(stretch.x, stretch.y));
    const chords = countChords(Math.abs(sweep) / Math.min(step, QUARTER_TURN));
    for (let i = 0; i <= chords; i++) {
      const angle = start + (sweep * i) / chords;
      this.lineTo(apply(fromCircle, Math.cos(angle), Math.sin(angle)));
    }
  }

  /** Rounds the corner between the end of the path, `corner` and `next`. */
  arcTo(
    transform: PictureTransform,
    corner: GraphicsPoint,
    next: GraphicsPoint,
    radius: number,
  ): void {
    const end = this.#end ? undo(transform, this.#end) : corner;
    const heading = Math.atan2(corner.y - end.y, corner.x - end.x);
    const change = Math.atan2(next.y - corner.y, next.x - corner.x) - heading;
    const turn = Math.atan2(Math.sin(change), Math.cos(change));
    const shortestSide = Math.min(distance(end, corner), distance(corner, next));
    if (!(shortestSide * Math.abs(Math.sin(turn)) > 1e-9)) {
      this.lineTo(apply(transform, corner.x, corner.y));
      return;
    }
    const back = radius * Math.tan(Math.abs(turn) / 2);
    const inwards = heading + Math.sign(turn) * QUARTER_TURN;
    const x = corner.x - back * Math.cos(heading) + radius * Math.cos(inwards);
    const y = corner.y - back * Math.sin(heading) + radius * Math.sin(inwards);
    const circle = { x, y, radiusX: radius, radiusY: radius, rotation: 0 };
    this.arc(transform, circle, inwards + Math.PI, turn);
  }

  /** A rectangle from the origin, with a radius each way for each corner, clockwise from there. */
  roundRect(transform: PictureTransform, size: GraphicsPoint, radii: Polyline): void {
    const [width, height] = [Math.abs(size.x), Math.abs(size.y)];
    const mirror = { a: size.x < 0 ? -1 : 1, b: 0, c: 0, d: size.y < 0 ? -1 : 1, e: 0, f: 0 };
    const upright = multiply(transform, mirror);
    // Where two corners would overlap, all four shrink.
    const rooms = radii.map((radius, i) => {
      const next = radii[(i + 1) % 4]!;
      const [side, taken] = i % 2 ? [height, radius.y + next.y] : [width, radius.x + next.x];
      return taken > side ? side / taken : 1;
    });
    const scale = Math.min(...rooms);
    this.moveTo(apply(upright, radii[0]!.x * scale, 0));
    for (const i of [1, 2, 3, 0]) {
      const [radiusX, radiusY] = [radii[i]!.x * scale, radii[i]!.y * scale];
      const x = i === 1 || i === 2 ? width - radiusX : radiusX;
      const y = i >= 2 ? height - radiusY : radiusY;
      this.arc(
        upright,
        { x, y, radiusX, radiusY, rotation: 0 },
        (i - 2) * QUARTER_TURN,
        QUARTER_TURN,
      );
    }
    this.close();
    this.moveTo(apply(transform, 0, 0));
  }

  rect(transform: PictureTransform, x: number, y: number, width: number, height: number): this {
    if (![x, y, width, height].every(Number.isFinite)) return this;
    this.moveTo(apply(transform, x, y));
    this.lineTo(apply(transform, x + width, y));
    this.lineTo(apply(transform, x + width, y + height));
    this.lineTo(apply(transform, x, y + height));
    this.close();
    return this;
  }
}

/** A canvas ignores a point with NaN or an infinity in it. */
export function isPlace({ x, y }: GraphicsPoint): boolean {
  return Number.isFinite(x) && Number.isFinite(y);
}

function closed(part: Polyline): GraphicsPoint[] {
  const isThere = distance(part[0]!, part.at(-1)!) < SAME_PLACE;
  return [...(isThere ? part.slice(0, -1) : part), part[0]!];
}

function countChords(needed: number): number {
  return clamp(Math.ceil(needed) || 1, 1, MAX_CHORDS);
}

/** De Casteljau's construction. */
function pointOnCurve(points: Polyline, share: number): GraphicsPoint {
  if (points.length === 1) return points[0]!;
  const inner = points.slice(1).map((to, i) => between(points[i]!, to, share));
  return pointOnCurve(inner, share);
}
