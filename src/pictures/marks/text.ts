// The metrics of a picture's text, which is monospaced so that every output agrees on its width.
import { CHARACTER_ASPECT, CHARACTER_WIDTH } from '../../protocols/rfc292/index.js';
import { widthOf } from '../../text/index.js';
import {
  ALIGNMENTS,
  type Box,
  boxAround,
  clamp,
  type GraphicsPoint,
  intersect,
} from '../geometry.js';
import type { Label } from './picture.js';
import type { Viewport } from './viewport.js';

/** The usual advance of a monospaced font, and how far its baseline is below its middle, in ems. */
export const FONT_ADVANCE = 0.6;
export const FONT_DROP = 0.33;

/** How far ink reaches from the middle of a line, as a share of the line's height. */
const INK_REACH = 0.35;

/** A line of text on a surface. */
export interface TextRun {
  text: string;
  /** The middle of its left edge. */
  origin: GraphicsPoint;
  /** The width and the height of one cell. */
  advance: number;
  height: number;
  angle: number;
  align: keyof typeof ALIGNMENTS;
}

export function isPrintableAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** The cells that text takes, as on a terminal: none for an accent, and two for an ideograph. */
export function cellsOf(text: string): number {
  let cells = 0;
  for (const character of text) {
    cells += character < '\u0300' ? 1 : widthOf(character.codePointAt(0)!);
  }
  return cells;
}

export function lengthOf({ text, advance }: TextRun): number {
  return cellsOf(text) * advance;
}

export function fontSizeOf({ height }: Pick<TextRun, 'height'>): number {
  return height / CHARACTER_ASPECT / FONT_ADVANCE;
}

/** The point so far along a run, and so far below its middle. */
export function pointOf({ origin, angle }: TextRun, along: number, down: number): GraphicsPoint {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: origin.x + along * cos + down * sin, y: origin.y - along * sin + down * cos };
}

/** The box around a run's ink, and `padding` more at each end. */
export function boxOf(run: TextRun, padding = 0): Box {
  const reach = run.height * INK_REACH;
  const ends = [-padding, lengthOf(run) + padding];
  return boxAround(ends.flatMap((end) => [pointOf(run, end, -reach), pointOf(run, end, reach)]));
}

/** A run with other text or cells, whose anchor stays where it was. */
export function resize(run: TextRun, changes: Partial<TextRun>): TextRun {
  const changed = { ...run, ...changes };
  const share = ALIGNMENTS[run.align];
  const anchor = pointOf(run, lengthOf(run) * share, 0);
  return {
    ...changed,
    origin: pointOf({ ...changed, origin: anchor }, -lengthOf(changed) * share, 0),
  };
}

/** By how much a run must be scaled to fit in a box; 1 or more if it fits. */
export function roomFor(run: TextRun, bounds: Box): number {
  const { min, max } = boxOf(run);
  const room = (axis: 'x' | 'y'): number =>
    (bounds.max[axis] - bounds.min[axis]) / (max[axis] - min[axis]);
  // Rounding must not shrink a line that fills the screen exactly.
  return Math.min(room('x'), room('y')) + 1e-9;
}

/** Moves a run as little as will bring it inside a box. */
export function moveInside(run: TextRun, bounds: Box): TextRun {
  const { min, max } = boxOf(run);
  const moved = (axis: 'x' | 'y'): number =>
    run.origin[axis] + clamp(0, bounds.min[axis] - min[axis], bounds.max[axis] - max[axis]);
  return { ...run, origin: { x: moved('x'), y: moved('y') } };
}

export function touches(run: TextRun, bounds: Box): boolean {
  const { min, max } = intersect(boxOf(run), bounds);
  return min.x <= max.x && min.y <= max.y;
}

/** Cut by an edge, -1500 would read as 500. So a label there moves in, and shrinks if it must. */
export function layOutText(label: Label, viewport: Viewport, bounds: Box): TextRun {
  const { text, characterWidth = CHARACTER_WIDTH, angle = 0, align = 'left' } = label;
  const advance = viewport.scale * characterWidth;
  const height = viewport.scale * (label.characterHeight ?? characterWidth * CHARACTER_ASPECT);
  const run = { text, origin: viewport.toSurface(label.x, label.y), advance, height, angle, align };
  if (!touches(run, bounds)) return run;
  const room = roomFor(run, bounds);
  const fitted = room < 1 ? resize(run, { advance: advance * room, height: height * room }) : run;
  return moveInside(fitted, bounds);
}
