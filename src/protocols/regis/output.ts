// What a reader hands to whatever draws. Places are in the screen's pixels, and are not clipped.
import type { GraphicsProblemCode, Problem } from '../../core/index.js';
import type { Point } from './screen.js';

/** What a mark does to the pixels that it covers. */
export interface Ink {
  /** The register that it paints, or that it inverts each pixel's register number. */
  readonly register: number | 'complement';
  /** The bits of a pixel's register number that may change. */
  readonly planes: number;
  /** Along a line, high bit first. */
  readonly pattern: number;
  /** Pixels for each bit of the pattern. */
  readonly bitLength: number;
  /** The register for the gaps in the pattern, unless they are left as they are. */
  readonly gap: number | undefined;
}

/** Lines through points, or a dot if there is one point. */
export interface Stroke {
  readonly points: readonly Point[];
  /** How many pixels of the pattern came before the first point. */
  readonly phase: number;
  /** Whether the last stroke has already painted the first point. */
  readonly continues: boolean;
}

/** The place of one character. */
export interface CharacterCell {
  /** The top left. */
  readonly origin: Point;
  readonly width: number;
  readonly height: number;
  /** Radians anticlockwise about the origin. */
  readonly angle: number;
}

export interface RegisOutput {
  stroke(stroke: Stroke, ink: Ink): void;
  /**
   * Fills an outline by the even-odd rule, its edge included. One that `isShading` goes from the
   * reference line to a line that never turns back, along that, and to the reference line again.
   */
  fill(outline: readonly Point[], ink: Ink, isShading?: boolean): void;
  /** Draws a character, after filling its cell if there is a `paper`. */
  character(character: string, cell: CharacterCell, ink: Ink, paper: Ink | undefined): void;
  /** Paints the whole screen. */
  erase(register: number): void;
  /** Takes the colours of the registers, whenever they change. */
  recolor(colors: readonly string[]): void;
  reply(text: string): void;
  report(problem: Problem): void;
}

/** Reports trouble in a stream. */
export type Complain = (code: GraphicsProblemCode, message: string) => void;

/** The point that lies so many pixels along a cell's top edge, and so many down from it. */
export function inCell({ origin, angle }: CharacterCell, along: number, down: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: origin.x + along * cos + down * sin, y: origin.y - along * sin + down * cos };
}

/** The pixels at the corners of a cell. */
export function outlineOfCell(cell: CharacterCell): Point[] {
  const [right, bottom] = [cell.width - 1, cell.height - 1];
  return [
    cell.origin,
    inCell(cell, right, 0),
    inCell(cell, right, bottom),
    inCell(cell, 0, bottom),
  ];
}

/** The length of a line as a pattern counts it: a diagonal step is one pixel. */
export const stepsBetween = (from: Point, to: Point): number =>
  Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
