import { checkInteger, optionsOf, type Picture, type PictureElement } from '../../core/index.js';
import { CHARACTER_WIDTH, CHARACTERS_PER_LINE, UNITS } from '../../protocols/rfc292/index.js';
import { shownLabels } from '../devices/labels.js';
import { outline } from '../devices/outline.js';
import { ALIGNMENTS, clamp, type GraphicsPoint } from '../geometry.js';
import {
  elementsOf,
  isPlain,
  type PictureOutputOptions,
  type Report,
  reporter,
  sidesOf,
} from '../marks/picture.js';
import { cellsOf, lengthOf, pointOf } from '../marks/text.js';
import { Viewport } from '../marks/viewport.js';
import { BrailleGrid, DOTS_ACROSS, DOTS_DOWN } from './braille-grid.js';

/** Options of {@link pictureToBraille}. */
export interface PictureBrailleOptions extends PictureOutputOptions {
  /**
   * The width in characters, from 2 to 1,000; a square has half as many rows. By default, text has
   * its true width: that takes 72 columns, or up to 178 for labels that are small or crowded.
   */
  cols?: number;
}

const MAX_COLUMNS = 1000;

/** The most that a picture with a frame takes for its text, which may be of any size. */
const MAX_FITTING_COLUMNS = 133;

/** Our rows are 2 characters' widths apart, and the lines of a Tektronix as little as 1.5. */
const ROOM_FOR_LINES = 2 / 1.5;

/**
 * A picture as text for a terminal: lines and dots in braille, and text over them as itself. Rows
 * are joined by line feeds and have no trailing spaces. There is no other control character. A label
 * for which there is no room goes on a row of its own, below the picture.
 *
 * @example
 * console.log(pictureToBraille(context.picture, { cols: 80 }));
 */
export function pictureToBraille(picture: Picture, options?: PictureBrailleOptions): string {
  elementsOf(picture);
  const { cols, problems } = optionsOf(options);
  const report = reporter(problems);
  const draw = (width: number): BrailleGrid =>
    isPlain(picture)
      ? drawPlain(picture.elements, Math.min(width, MAX_COLUMNS), report)
      : drawOutlined(picture, width, report);
  const width =
    cols === undefined
      ? columnsForText(picture)
      : checkInteger('cols', cols, 2, MAX_COLUMNS, 'invalid-option');
  let grid = draw(width);
  if (grid.isCrowded && cols === undefined) grid = draw(Math.ceil(width * ROOM_FOR_LINES));
  if (grid.isCrowded) report('dropped-text-style', 'labels that found no room are listed below');
  return grid.toString();
}

function columnsForText(picture: Picture): number {
  const { width } = sidesOf(picture);
  let cols = CHARACTERS_PER_LINE;
  for (const element of picture.elements) {
    if (element.kind !== 'text' || !element.characterWidth) continue;
    cols = Math.max(cols, Math.ceil(width / element.characterWidth));
  }
  return isPlain(picture) ? cols : Math.min(cols, MAX_FITTING_COLUMNS);
}

/** Which of `count` equal parts holds a point, given as -0.5 to 0.5 from the first to the last. */
function partAt(coordinate: number, count: number): number {
  // A point on a boundary may have been rounded to just before it.
  return clamp(Math.floor((coordinate + 0.5 + 1 / UNITS) * count), 0, count - 1);
}

/** Text that meets other text at the very same height was meant to join it, or to be written over it. */
function drawPlain(elements: readonly PictureElement[], cols: number, report: Report): BrailleGrid {
  const rows = Math.ceil(cols / 2);
  const grid = new BrailleGrid(cols, rows);
  const dotAt = (x: number, y: number): GraphicsPoint => ({
    x: partAt(x, cols * DOTS_ACROSS),
    y: partAt(-y, rows * DOTS_DOWN),
  });
  for (const element of elements) {
    if (element.kind === 'line') {
      if (element.dash)
        report('dropped-dash', 'the dashed lines of a Tektronix are solid in braille');
      grid.line(dotAt(element.x1, element.y1), dotAt(element.x2, element.y2));
    } else if (element.kind === 'dot') {
      grid.line(dotAt(element.x, element.y), dotAt(element.x, element.y));
    }
  }
  for (const element of elements) {
    if (element.kind !== 'text') continue;
    const { x, y, text, characterWidth = CHARACTER_WIDTH } = element;
    const extent = { y, left: x, right: x + cellsOf(text) * characterWidth };
    grid.text(text, partAt(x, cols), partAt(-y, rows), extent);
  }
  return grid;
}

function drawOutlined(picture: Picture, cols: number, report: Report): BrailleGrid {
  const sides = sidesOf(picture);
  const rows = Math.min(Math.ceil((cols * sides.height) / sides.width / 2), MAX_COLUMNS);
  const grid = new BrailleGrid(cols, rows);
  const viewport = new Viewport(picture, { width: cols * DOTS_ACROSS, height: rows * DOTS_DOWN });
  const dotAt = ({ x, y }: GraphicsPoint): GraphicsPoint => ({
    x: clamp(Math.floor(x), 0, viewport.width - 1),
    y: clamp(Math.floor(y), 0, viewport.height - 1),
  });
  const { marks, paths } = outline(picture, viewport, report);
  for (const path of paths) {
    path.forEach((point, i) => {
      grid.line(dotAt(path[i - 1] ?? point), dotAt(point));
    });
  }
  // Turned labels come last, since upright they take room that is another's.
  const runs = shownLabels(marks, viewport.surface).map(({ run }) => run);
  for (const run of runs.sort((a, b) => Number(a.angle !== 0) - Number(b.angle !== 0))) {
    report('dropped-text-style', 'text is upright, and has one size');
    const share = run.angle ? ALIGNMENTS.center : ALIGNMENTS[run.align];
    const anchor = pointOf(run, lengthOf(run) * share, 0);
    const column = Math.round(anchor.x / DOTS_ACROSS - cellsOf(run.text) * share);
    grid.text(run.text, column, Math.floor(dotAt(anchor).y / DOTS_DOWN));
  }
  return grid;
}
