// What the SVG and canvas renderers share: their options, and the way from screen to pixels.
import { invalid } from '../../support/check.js';
import type { Picture, PictureElement } from '../../events/index.js';
import { CHARACTERS_PER_LINE } from '../screen.js';

/** How a picture looks as SVG or on a canvas. Lengths are in pixels. */
export interface PictureStyleOptions {
  /** The side of the square image: by default 740 as SVG, and the shorter side of a canvas. */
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

const MAX_SIZE = 100_000;

/** The usual advance of a monospaced font, and how far its baseline is below its middle, in ems. */
const FONT_ADVANCE = 0.6;
const FONT_DROP = 0.33;

export class Layout {
  readonly size: number;
  readonly color: string;
  readonly background: string;
  readonly lineWidth: number;
  readonly characterWidth: number;
  readonly fontSize: number;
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
    this.characterWidth = this.#scale / CHARACTERS_PER_LINE;
    this.fontSize = this.characterWidth / FONT_ADVANCE;
  }

  x(x: number): number {
    return this.size / 2 + x * this.#scale;
  }

  y(y: number): number {
    return this.size / 2 - y * this.#scale;
  }

  /** The baseline of text whose middle is at `y`. */
  baseline(y: number): number {
    return this.y(y) + this.fontSize * FONT_DROP;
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
  throw invalid('picture', picture, 'a picture from a GraphicsDisplay');
}

/** Walks the lines of a picture in pixels, lifting the pen only between lines that do not meet. */
export function traceLines(
  elements: readonly PictureElement[],
  layout: Layout,
  path: Record<'moveTo' | 'lineTo', (x: number, y: number) => unknown>,
): void {
  let last: { x2: number; y2: number } | undefined;
  for (const line of elements) {
    if (line.kind !== 'line') continue;
    const joins = last?.x2 === line.x1 && last.y2 === line.y1;
    if (!joins) path.moveTo(layout.x(line.x1), layout.y(line.y1));
    path.lineTo(layout.x(line.x2), layout.y(line.y2));
    last = line;
  }
}
