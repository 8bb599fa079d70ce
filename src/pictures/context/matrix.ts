import type { GraphicsPoint } from '../geometry.js';

/** A transform, named as in a `DOMMatrix`: x becomes `a·x + c·y + e`, and y becomes `b·x + d·y + f`. */
export type PictureTransform = Record<'a' | 'b' | 'c' | 'd' | 'e' | 'f', number>;

export const IDENTITY: PictureTransform = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** The transform that applies `inner`, then `outer`. */
export function multiply(outer: PictureTransform, inner: PictureTransform): PictureTransform {
  const { x: e, y: f } = apply(outer, inner.e, inner.f);
  return {
    a: outer.a * inner.a + outer.c * inner.b,
    b: outer.b * inner.a + outer.d * inner.b,
    c: outer.a * inner.c + outer.c * inner.d,
    d: outer.b * inner.c + outer.d * inner.d,
    e,
    f,
  };
}

export function apply({ a, b, c, d, e, f }: PictureTransform, x: number, y: number): GraphicsPoint {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The point that a transform takes to this one. */
export function undo(transform: PictureTransform, { x, y }: GraphicsPoint): GraphicsPoint {
  const { a, b, c, d, e, f } = transform;
  const area = determinant(transform);
  return { x: (d * (x - e) - c * (y - f)) / area, y: (a * (y - f) - b * (x - e)) / area };
}

/** By how much areas grow. It is negative for a mirror image. */
export function determinant({ a, b, c, d }: PictureTransform): number {
  return a * d - b * c;
}

/** By how much each axis grows. */
export function stretchOf({ a, b, c, d }: PictureTransform): GraphicsPoint {
  return { x: Math.hypot(a, b), y: Math.hypot(c, d) };
}

/** The share by which a transform may be out of true before anyone would see it. */
const SLACK = 0.01;

export function isSkewed(transform: PictureTransform): boolean {
  const { a, b, c, d } = transform;
  return Math.abs(a * c + b * d) > SLACK * Math.abs(determinant(transform));
}

export function keepsCircles(transform: PictureTransform): boolean {
  const { x, y } = stretchOf(transform);
  return Math.abs(x - y) <= SLACK * x && !isSkewed(transform);
}
