import type { Style } from '../../style/index.js';
import { escapeMarkup } from '../../text/index.js';
import { concat, Output } from '../budget.js';
import { linkAttributes } from '../links.js';
import { colorsOf, cssColor } from '../colors.js';
import { effectClasses } from '../effects.js';
import { type Box, boxAttributes, fontSize, round } from '../geometry.js';
import { type Piece, piecesOf } from '../pieces.js';
import type { Scene, SceneRow } from '../scene.js';
import type { Point } from '../shapes/powerline.js';
import { GRID_HEIGHT, GRID_WIDTH, type Rect } from '../shapes/rect.js';
import type { Span } from '../spans.js';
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

const MAX_HELD_LINK_BOXES = 4096;

/** Unseen rectangles that lead to an address. */
export function linkAreas(url: string, boxes: readonly Box[]): string {
  const areas = boxes.map((box) => `<rect ${boxAttributes(box)}/>`);
  return `<a${linkAttributes(url)} fill-opacity="0">${areas.join('')}</a>\n`;
}

/** Rows of cells at the default size: their backgrounds, then their shapes, then their text. */
export class Layer {
  readonly #scene: Scene;
  readonly #definitions: Definitions;
  readonly #papers: Paths;
  readonly #shapes: Paths;
  readonly #texts: Output;
  readonly #linkAreas: Output;
  /** The boxes of each address, which are held so that it is written once for all of them. */
  readonly #links = new Map<string, Box[]>();
  #linkBoxCount = 0;

  constructor(scene: Scene, definitions: Definitions) {
    this.#scene = scene;
    this.#definitions = definitions;
    this.#texts = new Output(scene.budget);
    this.#linkAreas = new Output(scene.budget);
    this.#papers = new Paths(scene.budget);
    this.#shapes = new Paths(scene.budget);
  }

  addRow(row: SceneRow, top: number): void {
    const texts = row.spans.map((span) => this.#addSpan(row, span, top));
    this.#texts.add(texts.join(''));
    this.#papers.endRow();
    this.#shapes.endRow();
    if (this.#linkBoxCount > MAX_HELD_LINK_BOXES) this.#writeLinks();
  }

  /** `between` goes over the backgrounds and under all else. */
  markup(between = ''): string {
    this.#writeLinks();
    return concat([this.#papers, between, this.#shapes, this.#texts, this.#linkAreas]);
  }

  /** Returns the span's text elements. */
  #addSpan(row: SceneRow, span: Span, y: number): string {
    const { style } = span;
    const { cellWidth, cellHeight: height } = this.#scene;
    const { ink, paper } = colorsOf(this.#scene, row, span);
    const [x, width] = [(span.col - 1) * cellWidth, span.width * cellWidth];
    if (paper) this.#papers.add(`fill="${paper}"`, x, y, width, height);
    if (style.link) this.#addLink(style.link.url, { x, y, width, height });
    if (style.hidden) return '';

    const classes = effectClasses(style);
    const effects = classes && ` class="${classes}" color="${ink}"`;
    const filled = (fill: string): string => `fill="${fill}"${effects}`;
    let texts = '';
    for (const piece of piecesOf(span)) {
      const { shape } = piece;
      if (!shape) texts += this.#textOf(piece, y, style, ink, effects);
      else if (shape.outline) texts += this.#polygon(piece, y, shape.outline, filled(ink));
      else if (shape.dithered) {
        const fill = this.#definitions.shade(shape, ink);
        this.#addRects(piece, y, [[0, 0, GRID_WIDTH, GRID_HEIGHT]], filled(fill));
      } else this.#addRects(piece, y, shape.rects, filled(ink));
    }
    if (style.underline) {
      const color = cssColor(this.#scene, style.underlineColor ?? ink);
      this.#addRects(span, y, UNDERLINES[style.underlineStyle ?? 'plain'], filled(color));
    }
    if (style.strike) this.#addRects(span, y, STRIKE, filled(ink));
    if (style.overline) this.#addRects(span, y, OVERLINE, filled(ink));
    return texts;
  }

  #addLink(address: string, box: Box): void {
    const url = this.#scene.links.safeUrl(address);
    if (!url) return;
    if (!this.#links.has(url)) this.#links.set(url, []);
    this.#links.get(url)!.push(box);
    this.#linkBoxCount++;
  }

  #writeLinks(): void {
    for (const [url, boxes] of this.#links) this.#linkAreas.add(linkAreas(url, boxes));
    this.#links.clear();
    this.#linkBoxCount = 0;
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

  #polygon({ col }: Piece, top: number, outline: readonly Point[], attributes: string): string {
    const { cellWidth, cellHeight } = this.#scene;
    const points = outline.map(
      ([x, y]) => `${round((col - 1 + x) * cellWidth)},${round(top + y * cellHeight)}`,
    );
    return `<polygon ${attributes} shape-rendering="auto" points="${points.join(' ')}"/>\n`;
  }

  #textOf(piece: Piece, top: number, style: Style, ink: string, effects: string): string {
    const { cellWidth, cellHeight } = this.#scene;
    const text = piece.solitary ? piece.text : piece.text.trim();
    if (!text) return '';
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
    return `<text ${opening}>${escapeMarkup(text)}</text>\n`;
  }
}
