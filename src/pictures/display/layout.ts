// What the SVG, canvas and pixel renderers share: their options, and the size of their image.
import { invalid, type Picture, type PictureStyle } from '../../core/index.js';
import { CHARACTERS_PER_LINE } from '../../protocols/rfc292/index.js';
import { type PictureOutputOptions, sidesOf } from '../marks/picture.js';
import { Viewport } from '../marks/viewport.js';

/** How a picture looks as SVG, on a canvas or in pixels. Lengths are in pixels. */
export interface PictureStyleOptions extends PictureOutputOptions {
  /**
   * The longer side of the image. By default it is that of the picture's frame, or 740 if there is
   * none. On a canvas, the default is as much as fits.
   */
  size?: number;
  /**
   * The border around the picture, inside the image. A picture with a frame has none by default.
   * Others have 1/74 of the size, which keeps text and dots on the very edge whole.
   */
  margin?: number;
  /** The CSS colour of elements that have none of their own. Black by default. */
  color?: string;
  /** A CSS colour, which may be `transparent`. By default the picture's own, or else white. */
  background?: string;
  /**
   * The width of a line, and the radius of a dot, that has none of its own. By default 1/500 of
   * the size, and at least 1.
   */
  lineWidth?: number;
}

/** With the default margin, this makes a character 10 pixels wide. */
const DEFAULT_SIZE = 740;

const MAX_SIZE = 100_000;

/** The size of a picture's image where none is asked for. */
export function ownSize({ frame }: Picture, max = MAX_SIZE): number {
  return Math.min(frame ? Math.ceil(Math.max(frame.width, frame.height)) : DEFAULT_SIZE, max);
}

/** The colours of an output. */
export class Inks {
  readonly color: string;
  readonly background: string;

  constructor(picture: Picture, options: Pick<PictureStyleOptions, 'color' | 'background'>) {
    this.color = checkString('color', options.color ?? '#000');
    this.background = checkString('background', options.background ?? picture.background ?? '#fff');
  }

  colorOf({ color, erases }: PictureStyle): string {
    return erases ? this.background : (color ?? this.color);
  }
}

export class Layout extends Inks {
  readonly viewport: Viewport;
  readonly lineWidth: number;

  constructor(picture: Picture, options: PictureStyleOptions, defaultSize: number) {
    super(picture, options);
    const sides = sidesOf(picture);
    const size = checkRange('size', options.size ?? defaultSize, 1, MAX_SIZE);
    const margin = options.margin ?? (picture.frame ? 0 : size / (CHARACTERS_PER_LINE + 2));
    const scale = size - 2 * checkRange('margin', margin, 0, size / 4);
    const pixels = (side: number): number =>
      side === 1 ? size : Math.max(1, Math.round(side * scale + 2 * margin));
    const image = { width: pixels(sides.width), height: pixels(sides.height) };
    this.viewport = new Viewport(picture, image, scale);
    this.lineWidth = checkRange(
      'lineWidth',
      options.lineWidth ?? Math.max(1, size / 500),
      0.01,
      size,
    );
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
