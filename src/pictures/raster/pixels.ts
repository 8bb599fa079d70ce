import {
  type Bitmap,
  checkInteger,
  invalid,
  optionsOf,
  type Picture,
  type PictureElement,
} from '../../core/index.js';
import { blend, parseCssColor, type Rgba } from '../../style/index.js';
import {
  DEFAULT_SIZE,
  elementsOf,
  type Label,
  Layout,
  linesByDash,
  type PictureStyleOptions,
  traceLines,
} from '../display/layout.js';
import { Coverage, FULL_COVERAGE } from './coverage.js';
import { DashedPath } from './dashed-path.js';
import { CELL_WIDTH, strokesOf } from './font.js';

const MAX_SIZE = 4096;

/** One dash that never ends. */
const SOLID = [Infinity];

/** In widths of a character: the height of a step on the font's grid, and the width of a stroke. */
const GLYPH_STEP = 0.19;
const GLYPH_WEIGHT = 0.11;

/**
 * A picture as pixels, with smooth edges and its text in a stroke font: what `encodeSixel` takes.
 * `size` is a whole number up to 4,096. A colour is hexadecimal, `transparent`, or one of the
 * sixteen basic names of CSS.
 *
 * @example
 * process.stdout.write(encodeSixel(pictureToPixels(picture, { color: 'lime', background: 'black' })));
 */
export function pictureToPixels(picture: Picture, options?: PictureStyleOptions): Bitmap {
  const elements = elementsOf(picture);
  const { size = DEFAULT_SIZE } = optionsOf(options);
  const layout = new Layout(
    optionsOf(options),
    checkInteger('size', size, 1, MAX_SIZE, 'invalid-option'),
  );
  const ink = parseCssColor('color', layout.color);
  const paper = parseCssColor('background', layout.background);
  elements.forEach(checkNearScreen);

  const coverage = new Coverage(size);
  for (const [dash, lines] of linesByDash(elements)) {
    const path = new DashedPath(dash ? layout.dashPattern(dash) : SOLID, (from, to) => {
      coverage.stroke(from, to, layout.lineWidth / 2);
    });
    traceLines(lines, layout, path);
  }
  for (const element of elements) {
    if (element.kind === 'text') strokeLabel(element, layout, coverage);
    else if (element.kind === 'dot') {
      const centre = { x: layout.x(element.x), y: layout.y(element.y) };
      coverage.stroke(centre, centre, layout.lineWidth);
    }
  }
  return { width: size, height: size, data: shade(coverage.levels, ink, paper) };
}

/** A display clips its lines. One that was made otherwise could have endless dashes. */
function checkNearScreen(element: PictureElement, index: number): void {
  if (element.kind !== 'line' || !element.dash) return;
  const reach = Math.max(...[element.x1, element.y1, element.x2, element.y2].map(Math.abs));
  if (!(reach <= 1)) throw invalid(`a coordinate of elements[${index}]`, reach, 'from -1 to 1');
}

function strokeLabel(label: Label, layout: Layout, coverage: Coverage): void {
  const advance = layout.advance(label);
  const radius = Math.max(1, advance * GLYPH_WEIGHT) / 2;
  const baseline = layout.baseline(label);
  // Points go to the centres of pixels, which keeps the stems of small text sharp.
  const centred = (pixels: number): number => Math.floor(pixels) + 0.5;
  Array.from(label.text).forEach((character, i) => {
    const left = centred(layout.x(label.x) + i * advance);
    for (const stroke of strokesOf(character)) {
      const points = stroke.map(({ x, y }) => ({
        x: left + Math.round((x * advance) / CELL_WIDTH),
        y: centred(baseline) - Math.round(y * advance * GLYPH_STEP),
      }));
      if (points.length === 1) coverage.stroke(points[0]!, points[0]!, 1.5 * radius);
      points.slice(1).forEach((point, before) => {
        coverage.stroke(points[before]!, point, radius);
      });
    }
  });
}

function shade(levels: Uint8Array, ink: Rgba, paper: Rgba): Bitmap['data'] {
  const shades = Array.from({ length: FULL_COVERAGE + 1 }, (_, level) =>
    blend(ink, paper, level / FULL_COVERAGE),
  );
  // Four bytes read and written as one word, so the machine's byte order does not matter.
  const palette = new Uint32Array(Uint8ClampedArray.from(shades.flat()).buffer);
  const pixels = new Uint32Array(levels.length);
  for (let i = 0; i < levels.length; i++) pixels[i] = palette[levels[i]!]!;
  return new Uint8ClampedArray(pixels.buffer);
}
