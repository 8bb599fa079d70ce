// Text as strokes, for the outputs that have no font or none that will do.
import { CHARACTER_ASPECT } from '../../protocols/rfc292/index.js';
import type { Polyline } from '../geometry.js';
import { CELL_WIDTH, hasGlyph, strokesOf } from '../raster/font.js';
import type { Report } from './picture.js';
import { cellsOf, FONT_DROP, fontSizeOf, pointOf, type TextRun } from './text.js';

/** The height of a step on the font's grid, in widths of a character of the usual shape. */
const GLYPH_STEP = 0.19;

/** How far italics lean, for each unit of height. */
const SLANT = 0.2;

interface LetteringOptions {
  isItalic?: boolean;
  /** Whether points go to the centres of pixels, which keeps the stems of small text sharp. */
  snaps?: boolean;
}

/** Each character with the accents that follow it. */
export function charactersOf(text: string): string[] {
  return text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
}

/** The strokes of a run of text. A stroke of one point is a dot. */
export function* letter(
  run: TextRun,
  report: Report,
  options: LetteringOptions,
): Generator<Polyline> {
  const snaps = options.snaps && Math.abs(Math.sin(2 * run.angle)) < 1e-6;
  const round = snaps ? Math.round : (pixels: number) => pixels;
  const centre = (pixels: number): number => (snaps ? Math.floor(pixels) + 0.5 : pixels);
  const slant = options.isItalic ? SLANT : 0;
  let column = 0;
  for (const character of charactersOf(run.text)) {
    const cells = cellsOf(character);
    if (!cells) continue;
    if (!hasGlyph(character)) {
      report('dropped-character', 'characters that the stroke font lacks are drawn as boxes');
    }
    const foot = pointOf(run, column * run.advance, fontSizeOf(run) * FONT_DROP);
    const cell = { ...run, origin: { x: centre(foot.x), y: centre(foot.y) } };
    for (const stroke of strokesOf(character)) {
      yield stroke.map(({ x, y }) => {
        const up = round(y * (run.height / CHARACTER_ASPECT) * GLYPH_STEP);
        return pointOf(cell, round((x * cells * run.advance) / CELL_WIDTH) + up * slant, -up);
      });
    }
    column += cells;
  }
}
