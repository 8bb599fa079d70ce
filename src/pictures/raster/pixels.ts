import {
  type Bitmap,
  checkInteger,
  invalid,
  optionsOf,
  type Picture,
  type PictureElement,
} from '../../core/index.js';
import { blend, parseCssColor, type Rgba } from '../../style/index.js';
import { Layout, ownSize, type PictureStyleOptions } from '../display/layout.js';
import { type Box, clamp, clipOutline, widen } from '../geometry.js';
import { cutDashes } from '../marks/dashes.js';
import { letter } from '../marks/lettering.js';
import { type Mark, marksOf, NO_STYLE, type TextMark } from '../marks/marks.js';
import { elementsOf, type Report, reporter } from '../marks/picture.js';
import { scanArea } from '../marks/scan.js';
import { Coverage, FULL_COVERAGE, SAMPLES } from './coverage.js';
import { inkStroke } from './stroke.js';

const MAX_SIZE = 4096;

/** The width of a letter's stroke, in widths of a character, and how much wider it is in bold. */
const GLYPH_WEIGHT = 0.11;
const BOLDNESS = 1.6;

/**
 * A picture as pixels, with smooth edges and its text in a stroke font: what `encodeSixel` takes.
 * `size` is a whole number up to 4,096. A colour is a name of CSS, hexadecimal, `rgb()` or `hsl()`.
 *
 * @example
 * process.stdout.write(encodeSixel(pictureToPixels(picture, { color: 'lime', background: 'black' })));
 */
export function pictureToPixels(picture: Picture, options?: PictureStyleOptions): Bitmap {
  const elements = elementsOf(picture);
  const { size = ownSize(picture, MAX_SIZE), problems } = optionsOf(options);
  checkInteger('size', size, 1, MAX_SIZE, 'invalid-option');
  const layout = new Layout(picture, optionsOf(options), size);
  const report = reporter(problems);
  const { width, height, surface } = layout.viewport;
  const defaultInk = parseCssColor('color', layout.color);
  const image = new Image(width, height, parseCssColor('background', layout.background));
  elements.forEach(checkNearScreen);

  const coverage = new Coverage(width, height);
  const marks = marksOf(picture, layout.viewport, layout);
  marks.forEach((mark, i) => {
    const { style, clip } = mark;
    const strength = cover(coverage, mark, surface, report);
    // Marks without a style are one ink, which is no darker where they cross.
    if (style === NO_STYLE && marks[i + 1]?.style === NO_STYLE) return;
    const ink = style.color === undefined ? defaultInk : parseCssColor('a colour', style.color);
    image.paint(coverage, style.erases ? undefined : ink, strength, clip);
  });
  return { width, height, data: image.data };
}

/** A display clips its lines, so a dashed one that is far off its screen is a mistake. */
function checkNearScreen(element: PictureElement, index: number): void {
  if (element.kind !== 'line' || !element.dash || element.style) return;
  const reach = Math.max(...[element.x1, element.y1, element.x2, element.y2].map(Math.abs));
  if (!(reach <= 1)) throw invalid(`a coordinate of elements[${index}]`, reach, 'from -1 to 1');
}

/** Adds a mark to the coverage, and returns the share of its ink that is to be used. */
function cover(coverage: Coverage, mark: Mark, surface: Box, report: Report): number {
  if (mark.kind === 'text') coverText(coverage, mark, report);
  else if (mark.kind === 'dot') coverage.stroke(mark.center, mark.center, mark.radius);
  else if (mark.kind === 'fill') {
    const outlines = mark.paths.map((path) => clipOutline(surface, path));
    scanArea(outlines, mark.rule, 1 / SAMPLES, (row, left, right) => {
      coverage.span(row, left, right);
    });
  } else {
    // As in a browser, a hairline is one pixel wide and paler, since it could miss every sample.
    const isHairline = mark.nib.width < 1 && mark.style !== NO_STYLE;
    const nib = isHairline ? { ...mark.nib, width: 1 } : mark.nib;
    const bounds = widen(surface, Math.min(nib.width, MAX_SIZE) + surface.max.x);
    for (const path of mark.paths) {
      for (const dash of cutDashes(path, nib, bounds)) inkStroke(coverage, dash, nib);
    }
    if (isHairline) return mark.nib.width;
  }
  return 1;
}

function coverText(coverage: Coverage, { run, style }: TextMark, report: Report): void {
  const radius = (Math.max(1, run.advance * GLYPH_WEIGHT) * (style.bold ? BOLDNESS : 1)) / 2;
  for (const points of letter(run, report, { isItalic: style.italic, snaps: true })) {
    if (points.length === 1) coverage.stroke(points[0]!, points[0]!, 1.5 * radius);
    for (let i = 1; i < points.length; i++) coverage.stroke(points[i - 1]!, points[i]!, radius);
  }
}

/** The share of a row or column of pixels that lies between two edges. */
function shareBetween(index: number, min: number, max: number): number {
  return clamp(Math.min(index + 1, max) - Math.max(index, min), 0, 1);
}

class Image {
  readonly data: Bitmap['data'];
  /** Four bytes read and written as one word, so the machine's byte order does not matter. */
  readonly #words: Uint32Array;
  readonly #width: number;
  readonly #paper: Rgba;

  constructor(width: number, height: number, paper: Rgba) {
    this.data = new Uint8ClampedArray(width * height * 4);
    this.#words = new Uint32Array(this.data.buffer);
    this.#width = width;
    this.#paper = paper;
    this.data.set(blend(paper, paper, 0));
    this.#words.fill(this.#words[0]!);
  }

  /** Paints what is covered. With no ink it goes back to the paper, even to a transparent one. */
  paint(coverage: Coverage, ink: Rgba | undefined, strength: number, clip: Box | undefined): void {
    const { data } = this;
    const words = this.#words;
    // Most pixels of a shape are like the one before.
    const last = { level: 0, under: 0, result: 0 };
    coverage.drain((column, row, covered) => {
      const inside = clip
        ? shareBetween(column, clip.min.x, clip.max.x) * shareBetween(row, clip.min.y, clip.max.y)
        : 1;
      const level = Math.round(covered * inside);
      if (!level) return;
      const at = row * this.#width + column;
      if (level !== last.level || words[at] !== last.under) {
        last.level = level;
        last.under = words[at]!;
        const i = at * 4;
        const under: Rgba = [data[i]!, data[i + 1]!, data[i + 2]!, data[i + 3]!];
        const share = (level / FULL_COVERAGE) * strength;
        data.set(!ink && share === 1 ? this.#paper : blend(ink ?? this.#paper, under, share), i);
        last.result = words[at]!;
      }
      words[at] = last.result;
    });
  }
}
