// Two canvases: the text, of which only changed rows are painted, and the marks over it.
import { CellReader, ChangeTracker } from 'vtwire';
import { readable } from './colors.js';
import { ImagePainter, PLACEHOLDER } from './images.js';

export const FONT = '15px "DejaVu Sans Mono", Menlo, Consolas, monospace';

const css = (rgb) => (rgb === undefined ? undefined : `#${rgb.toString(16).padStart(6, '0')}`);

/** Blocks, box lines and their kin make drawings, in which a colour must stay as it is. */
const DRAWING = /[\u2500-\u259f\u2800-\u28ff\ue0b0-\ue0d4\u{1fb00}-\u{1fbff}]/u;

/** By the style of an underline: how far up from the cell's bottom it is at `x`, once for each stroke. */
const UNDERLINES = {
  single: () => [2],
  double: () => [1, 3],
  curly: (x) => [2.5 + 1.5 * Math.sin(x * 0.8)],
  dotted: (x) => (x % 2 < 1 ? [2] : []),
  dashed: (x) => (x % 6 < 4 ? [2] : []),
};

/** The size of a cell in CSS pixels. It is whole device pixels, so that no seam shows. */
export function measureCell() {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.font = FONT;
  const { width, fontBoundingBoxAscent, fontBoundingBoxDescent } = context.measureText('M');
  const snap = (size) => Math.round(size * devicePixelRatio) / devicePixelRatio;
  return {
    cellWidth: snap(width),
    cellHeight: snap(fontBoundingBoxAscent + fontBoundingBoxDescent),
  };
}

export class Painter {
  #terminal;
  #text;
  #marks;
  #tracker;
  #cells;
  #palette;
  #images;

  constructor(terminal, textCanvas, marksCanvas, repaint) {
    this.#terminal = terminal;
    this.#text = textCanvas.getContext('2d', { alpha: false });
    this.#marks = marksCanvas.getContext('2d');
    this.#tracker = new ChangeTracker(terminal);
    this.#cells = new CellReader(terminal);
    this.#images = new ImagePainter(terminal, this.#text, () => {
      // A new tracker lists every row.
      this.#tracker = new ChangeTracker(terminal);
      repaint();
    });
  }

  /** `top` is the first row on show. */
  paint(top, selection, hasFocus) {
    const { cols, rows, cellWidth, cellHeight } = this.#terminal;
    const [width, height] = [cols * cellWidth, rows * cellHeight];
    const changes = this.#tracker.take({ top });
    if (changes.resized) this.#resize(width, height);
    if (changes.colors) this.#palette = this.#terminal.palette;
    if (changes.scrolled) {
      this.#text.drawImage(this.#text.canvas, 0, -changes.scrolled * cellHeight, width, height);
    }
    for (const row of changes.rows) this.#paintRow(row, (row - top) * cellHeight);
    this.#marks.clearRect(0, 0, width, height);
    if (selection) this.#paintSelection(selection, top);
    this.#paintCursor(top, hasFocus);
  }

  #resize(width, height) {
    for (const context of [this.#text, this.#marks]) {
      const { canvas } = context;
      canvas.width = Math.round(width * devicePixelRatio);
      canvas.height = Math.round(height * devicePixelRatio);
      canvas.style.width = `${width}px`;
      context.scale(devicePixelRatio, devicePixelRatio);
    }
  }

  #paintRow(row, y) {
    const { cols, cellWidth, cellHeight, colors, modes } = this.#terminal;
    const { widthScale, half } = this.#terminal.row(row);
    const [context, images] = [this.#text, this.#images];
    const defaults = [colors.foreground, colors.background];
    const [ink, paper] = modes.reverseVideo ? defaults.reverse() : defaults;

    // A glyph must not spill into a row that the next frame may leave alone.
    context.save();
    context.beginPath();
    context.rect(0, y, cols * cellWidth, cellHeight);
    context.clip();
    context.fillStyle = paper;
    context.fill();
    context.translate(0, half === 'bottom' ? y - cellHeight : y);
    context.scale(widthScale, half ? 2 : 1);
    images.paintPlane(row, 'under-backgrounds');
    this.#paintBackgrounds(row, ink);
    images.paintPlane(row, 'under-text');
    this.#paintText(row, ink, paper);
    images.paintCells(row);
    images.paintPlane(row, 'over-text');
    context.restore();
  }

  #paintBackgrounds(row, ink) {
    const { cellWidth, cellHeight } = this.#terminal;
    const [context, cells] = [this.#text, this.#cells];
    for (cells.start(row); cells.next();) {
      if (!cells.inverse && cells.bg === undefined) continue;
      if (cells.styleChanged) context.fillStyle = css(cells.inverse ? cells.fg : cells.bg) ?? ink;
      context.fillRect((cells.col - 1) * cellWidth, 0, cells.width * cellWidth, cellHeight);
    }
  }

  #paintText(row, defaultInk, defaultPaper) {
    const [context, cells] = [this.#text, this.#cells];
    let look;
    for (cells.start(row); cells.next();) {
      if (cells.styleChanged) {
        const colors = [css(cells.fg) ?? defaultInk, css(cells.bg) ?? defaultPaper];
        const [ink, paper] = cells.inverse ? colors.reverse() : colors;
        look = { ...cells.style, ink, textInk: readable(ink, paper) };
        context.font = `${cells.italic ? 'italic ' : ''}${cells.bold ? 'bold ' : ''}${FONT}`;
        context.globalAlpha = cells.faint ? 0.6 : 1;
      }
      if (!cells.hidden && !cells.text.startsWith(PLACEHOLDER)) this.#paintCell(look);
    }
    context.globalAlpha = 1;
  }

  #paintCell({ ink, textInk, strike, overline, underline, underlineStyle, underlineColor, link }) {
    const { cellWidth, cellHeight } = this.#terminal;
    const [context, { text, col, width: cols }] = [this.#text, this.#cells];
    const [x, width] = [(col - 1) * cellWidth, cols * cellWidth];
    context.fillStyle = DRAWING.test(text) ? ink : textInk;
    // A glyph that is wider than its cells, as ⚠️ is, is squeezed into them.
    if (text !== ' ') context.fillText(text, x, Math.round(cellHeight * 0.8), width + 0.5);
    if (strike) context.fillRect(x, Math.round(cellHeight / 2), width, 1);
    if (overline) context.fillRect(x, 0, width, 1);
    if (!underline && !link) return;
    const heightsAt = UNDERLINES[underline ? (underlineStyle ?? 'single') : 'dotted'];
    const color =
      typeof underlineColor === 'number' ? this.#palette[underlineColor] : underlineColor;
    context.fillStyle = color ?? textInk;
    for (let at = x; at < x + width; at++) {
      for (const height of heightsAt(at)) context.fillRect(at, cellHeight - height, 1, 1);
    }
  }

  /** The box of a row's cells from `first` to `last`. */
  #box(row, first, last, top) {
    const { cellWidth, cellHeight } = this.#terminal;
    const width = cellWidth * this.#terminal.row(row).widthScale;
    return [(first - 1) * width, (row - top) * cellHeight, (last - first + 1) * width, cellHeight];
  }

  #paintSelection({ from, to, rectangle }, top) {
    const { cols, rows } = this.#terminal;
    this.#marks.fillStyle = '#3d8bff66';
    for (let row = Math.max(from.row, top); row <= Math.min(to.row, top + rows - 1); row++) {
      const [first, last] = rectangle
        ? [Math.min(from.col, to.col), Math.max(from.col, to.col)]
        : [row === from.row ? from.col : 1, row === to.row ? to.col : cols];
      this.#marks.fillRect(...this.#box(row, first, last, top));
    }
  }

  #paintCursor(top, hasFocus) {
    const { row, col, visible, shape } = this.#terminal.cursor;
    if (!visible) return;
    const last = this.#terminal.cell(row, col).width === 2 ? col + 1 : col;
    const [x, y, width, height] = this.#box(row, col, last, top);
    const context = this.#marks;
    context.fillStyle = context.strokeStyle = `${this.#terminal.colors.cursor}99`;
    if (!hasFocus) context.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
    else if (shape === 'bar') context.fillRect(x, y, 2, height);
    else if (shape === 'underline') context.fillRect(x, y + height - 2, width, 2);
    else context.fillRect(x, y, width, height);
  }
}
