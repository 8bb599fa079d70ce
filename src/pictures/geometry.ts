/** A point, in the coordinates of a window or of the screen. */
export interface GraphicsPoint {
  /** The horizontal coordinate. */
  x: number;
  /** The vertical coordinate. */
  y: number;
}

/** An upright rectangle, edges included. */
export type Box = Readonly<Record<'min' | 'max', GraphicsPoint>>;

type Segment = readonly [from: GraphicsPoint, to: GraphicsPoint];

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

export function contains({ min, max }: Box, { x, y }: GraphicsPoint): boolean {
  return x >= min.x && x <= max.x && y >= min.y && y <= max.y;
}

/** The part of a line that lies in a box, if any does. */
export function clipLine(box: Box, from: GraphicsPoint, to: GraphicsPoint): Segment | undefined {
  const line = clipAxis(box, [from, to], 'x');
  return line && clipAxis(box, line, 'y');
}

function clipAxis(box: Box, line: Segment, axis: 'x' | 'y'): Segment | undefined {
  const [from, to] = line;
  const min = box.min[axis];
  const max = box.max[axis];
  if (Math.max(from[axis], to[axis]) < min || Math.min(from[axis], to[axis]) > max) return;
  const pullIn = (end: GraphicsPoint): GraphicsPoint => {
    const edge = clamp(end[axis], min, max);
    return edge === end[axis] ? end : crossing(line, axis, edge);
  };
  return [pullIn(from), pullIn(to)];
}

/** Where a line crosses an edge. It stays accurate when one end is very far away. */
function crossing([from, to]: Segment, axis: 'x' | 'y', edge: number): GraphicsPoint {
  const other = axis === 'x' ? 'y' : 'x';
  // Halves cannot overflow, and a weight of its own for each end avoids the loss in `1 - t`.
  const length = to[axis] / 2 - from[axis] / 2;
  const fromWeight = (to[axis] / 2 - edge / 2) / length;
  const toWeight = (edge / 2 - from[axis] / 2) / length;
  const value = clamp(
    from[other] * fromWeight + to[other] * toWeight,
    Math.min(from[other], to[other]),
    Math.max(from[other], to[other]),
  );
  return axis === 'x' ? { x: edge, y: value } : { x: value, y: edge };
}
