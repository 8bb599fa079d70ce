import { escapeMarkup } from '../../events/markup.js';
import type { Style } from '../../terminal/index.js';
import { safeUrl } from '../links.js';
import {
  cssColor,
  effectClasses,
  fontSize,
  paintOf,
  piecesOf,
  round,
  type Piece,
} from '../paint.js';
import type { Box, Line, Scene } from '../scene.js';
import { GRID_HEIGHT, GRID_WIDTH, type Rect } from '../shapes/rect.js';
import type { Span } from '../spans.js';
import { boxAttributes } from '../sprites.js';
import type { Definitions } from './definitions.js';
import { Paths } from './paths.js';

// prettier-ignore
const UNDERLINES: Readonly<Record<NonNullable<Style['underlineStyle']> | 'plain', readonly Rect[]>> = {
  plain: [[0, 14, 8, 1]],
  double: [[0, 13, 8, 1], [0, 15, 8, 1]],
  curly: [[0, 14, 2, 1], [2, 13, 2, 1], [4, 14, 2, 1], [6, 15, 2, 1]],
  dotted: [[0, 14, 1, 1], [2, 14, 1, 1], [4, 14, 1, 1], [6, 14, 1, 1]],
  dashed: [[1, 14, 5, 1]],
};
const STRIKE: readonly Rect[] = [[0, 8, 8, 1]];
const OVERLINE: readonly Rect[] = [[0, 0, 8, 1]];

/** How far the baseline lies below the middle of a cell, in ems. */
const BASELINE = 0.34;

/** An unseen rectangle that leads to an address, if that is a safe one. */
export function linkArea(address: string | undefined, box: Box): string {
  const url = safeUrl(address);
  if (!url) return '';
  const area = `<rect ${boxAttributes(box)} fill-opacity="0"/>`;
  return `<a href="${escapeMarkup(url)}" rel="noopener noreferrer nofollow">${area}</a>\n`;
}

/** Rows of cells at the default size: their backgrounds, then their shapes, then their text. */
export class Layer {
  readonly #scene: Scene;
  readonly #definitions: Definitions;
  readonly #papers = new Paths();
  readonly #shapes = new Paths();
  readonly #texts: string[] = [];
  readonly #links: string[] = [];

  constructor(scene: Scene, definitions: Definitions) {
    this.#scene = scene;
    this.#definitions = definitions;
  }

  addLine(line: Line, top: number): void {
    for (const span of line.spans) this.#addSpan(line, span, top);
  }

  toString(): string {
    return [this.#papers, this.#shapes, this.#texts.join(''), this.#links.join('')].join('');
  }

  #addSpan(line: Line, span: Span, y: number): void {
    const { style } = span;
    const { cellWidth, cellHeight: height } = this.#scene;
    const { ink, paper } = paintOf(this.#scene, line, span);
    const [x, width] = [(span.col - 1) * cellWidth, span.width * cellWidth];
    if (paper) this.#papers.add(`fill="${paper}"`, x, y, width, height);
    if (style.link) this.#links.push(linkArea(style.link.url, { x, y, width, height }));
    if (style.hidden) return;

    const classes = effectClasses(style);
    const effects = classes && ` class="${classes}" color="${ink}"`;
    const filled = (fill: string): string => `fill="${fill}"${effects}`;
    for (const piece of piecesOf(span)) {
      const { shape, text } = piece;
      if (!shape) this.#addText(piece, y, style, ink, effects);
      else if (shape.dithered) {
        const fill = this.#definitions.shade(text, shape, ink);
        this.#addRects(piece, y, [[0, 0, GRID_WIDTH, GRID_HEIGHT]], filled(fill));
      } else this.#addRects(piece, y, shape.rects, filled(ink));
    }
    if (style.underline) {
      const color = cssColor(this.#scene, style.underlineColor ?? ink);
      this.#addRects(span, y, UNDERLINES[style.underlineStyle ?? 'plain'], filled(color));
    }
    if (style.strike) this.#addRects(span, y, STRIKE, filled(ink));
    if (style.overline) this.#addRects(span, y, OVERLINE, filled(ink));
  }

  /** Draws the same rectangles in each of these cells. */
  #addRects(cells: Piece | Span, top: number, rects: readonly Rect[], attributes: string): void {
    const { cellWidth, cellHeight } = this.#scene;
    const [across, down] = [cellWidth / GRID_WIDTH, cellHeight / GRID_HEIGHT];
    for (let col = cells.col; col < cells.col + cells.width; col++) {
      for (const [x, y, width, height] of rects) {
        const left = (col - 1) * cellWidth + x * across;
        this.#shapes.add(attributes, left, top + y * down, width * across, height * down);
      }
    }
  }

  #addText(piece: Piece, top: number, style: Style, ink: string, effects: string): void {
    const { cellWidth, cellHeight } = this.#scene;
    const text = piece.solitary ? piece.text : piece.text.trim();
    if (!text) return;
    const skipped = piece.solitary ? 0 : piece.text.length - piece.text.trimStart().length;
    const x = (piece.col - 1 + skipped) * cellWidth;
    const y = top + cellHeight / 2 + BASELINE * fontSize(this.#scene);
    const attributes = [
      piece.solitary
        ? `x="${round(x + (piece.width * cellWidth) / 2)}" text-anchor="middle"`
        : `x="${round(x)}"`,
      `y="${Math.round(y)}"`,
      // Fitting the text to its cells keeps the grid in a font of any width.
      !piece.solitary && text.length > 1 && `textLength="${round(text.length * cellWidth)}"`,
      style.outline ? `fill="none" stroke="${ink}" stroke-width=".6"` : `fill="${ink}"`,
      style.bold && 'font-weight="bold"',
      style.italic && 'font-style="italic"',
    ];
    const opening = attributes.filter(Boolean).join(' ') + effects;
    this.#texts.push(`<text ${opening}>${escapeMarkup(text)}</text>\n`);
  }
}
