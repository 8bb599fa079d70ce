// What the SVG, canvas and pixel renderers share: their options, and the way from screen to pixels.
import {
  checkChoice,
  invalid,
  type LineDash,
  type Picture,
  type PictureElement,
} from '../../core/index.js';
import { CHARACTER_WIDTH, CHARACTERS_PER_LINE } from '../../protocols/rfc292/index.js';

export type LineElement = Extract<PictureElement, { kind: 'line' }>;
export type Label = Extract<PictureElement, { kind: 'text' }>;

/** How a picture looks as SVG, on a canvas or in pixels. Lengths are in pixels. */
export interface PictureStyleOptions {
  /** The side of the square image: by default 740, or the shorter side of a canvas. */
  size?: number;
  /**
   * The border around the screen, inside the image. By default 1/74 of the size: the width of a
   * character, which keeps text and dots on the very edge whole.
   */
  margin?: number;
  /** The CSS colour of lines, dots and text. Black by default. */
  color?: string;
  /** A CSS colour, which may be `transparent`. White by default. */
  background?: string;
  /** The width of a line, and the radius of a dot. By default 1/500 of the size, and at least 1. */
  lineWidth?: number;
}

/** With the default margin, this makes a character 10 pixels wide. */
export const DEFAULT_SIZE = 740;

const MAX_SIZE = 100_000;

/** Lengths drawn and skipped by turns, in line widths. Round ends add a width to each dash. */
const DASH_PATTERNS: Readonly<Record<LineDash, readonly number[]>> = {
  dotted: [0.25, 2.75],
  'dot-dash': [6, 3, 0.25, 3],
  'short-dash': [3, 4],
  'long-dash': [9, 4],
};

/** The usual advance of a monospaced font, and how far its baseline is below its middle, in ems. */
const FONT_ADVANCE = 0.6;
const FONT_DROP = 0.33;

export class Layout {
  readonly size: number;
  readonly color: string;
  readonly background: string;
  readonly lineWidth: number;
  readonly #scale: number;

  constructor(options: PictureStyleOptions, defaultSize: number) {
    const size = checkRange('size', options.size ?? defaultSize, 1, MAX_SIZE);
    const margin = options.margin ?? size / (CHARACTERS_PER_LINE + 2);
    this.size = size;
    this.#scale = size - 2 * checkRange('margin', margin, 0, size / 4);
    this.color = checkString('color', options.color ?? '#000');
    this.background = checkString('background', options.background ?? '#fff');
    this.lineWidth = checkRange(
      'lineWidth',
      options.lineWidth ?? Math.max(1, size / 500),
      0.01,
      size,
    );
  }

  x(x: number): number {
    return this.size / 2 + x * this.#scale;
  }

  y(y: number): number {
    return this.size / 2 - y * this.#scale;
  }

  /** The width of each character of a label, or of text with no width of its own. */
  advance(label?: Label): number {
    return this.#scale * (label?.characterWidth ?? CHARACTER_WIDTH);
  }

  fontSize(label?: Label): number {
    return this.advance(label) / FONT_ADVANCE;
  }

  baseline(label: Label): number {
    return this.y(label.y) + this.fontSize(label) * FONT_DROP;
  }

  /** Lengths to draw and to skip, by turns. Those of a hairline are kept long enough to see. */
  dashPattern(dash: LineDash): number[] {
    checkChoice<string>('dash', dash, Object.keys(DASH_PATTERNS));
    return DASH_PATTERNS[dash].map((length) => length * Math.max(1, this.lineWidth));
  }
}

function checkRange(name: string, value: number, min: number, max: number): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  throw invalid(name, value, `a number from ${min} to ${max}`, 'invalid-option');
}

export function checkString(name: string, value: string): string {
  if (typeof value === 'string') return value;
  throw invalid(name, value, 'a string', 'invalid-option');
}

export function elementsOf(picture: Picture): readonly PictureElement[] {
  if (Array.isArray((picture as Partial<Picture> | undefined)?.elements)) return picture.elements;
  throw invalid('picture', picture, 'a picture from toPictures or a GraphicsDisplay');
}

/** The lines of a picture by their dash, the solid ones first. All have one colour, so order is free. */
export function linesByDash(
  elements: readonly PictureElement[],
): Map<LineDash | undefined, LineElement[]> {
  const groups = new Map<LineDash | undefined, LineElement[]>([[undefined, []]]);
  for (const element of elements) {
    if (element.kind !== 'line') continue;
    const group = groups.get(element.dash);
    if (group) group.push(element);
    else groups.set(element.dash, [element]);
  }
  return groups;
}

/** Walks lines in pixels, lifting the pen only between those that do not meet. */
export function traceLines(
  lines: readonly LineElement[],
  layout: Layout,
  path: Record<'moveTo' | 'lineTo', (x: number, y: number) => void>,
): void {
  let last: LineElement | undefined;
  for (const line of lines) {
    const joins = last?.x2 === line.x1 && last.y2 === line.y1;
    if (!joins) path.moveTo(layout.x(line.x1), layout.y(line.y1));
    path.lineTo(layout.x(line.x2), layout.y(line.y2));
    last = line;
  }
}
