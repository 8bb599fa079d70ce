import { invalid, optionsOf, type Picture } from '../../core/index.js';
import { elementsOf, Layout, linesByDash, type PictureStyleOptions, traceLines } from './layout.js';

/**
 * The part of a Canvas 2D context that {@link paintPicture} uses. Each member is as in the DOM, so
 * the context of a canvas element, an `OffscreenCanvas` or a canvas package for Node will do.
 */
export interface PictureCanvasContext {
  /** Gives the default size. */
  readonly canvas: { readonly width: number; readonly height: number };
  /** Is set to a CSS colour. */
  fillStyle: unknown;
  /** Is set to a CSS colour. */
  strokeStyle: unknown;
  /** Is set from the options. */
  lineWidth: number;
  /** Is set to `round`. */
  lineCap: string;
  /** Is set to `round`. */
  lineJoin: string;
  /** Is set to a monospaced font. */
  font: string;
  /** Is set to `center`. */
  textAlign: string;
  /** Is set to `alphabetic`. */
  textBaseline: string;
  /** Saves the settings. */
  save(): void;
  /** Restores the settings. */
  restore(): void;
  /** Clears a rectangle. */
  clearRect(x: number, y: number, width: number, height: number): void;
  /** Fills a rectangle. */
  fillRect(x: number, y: number, width: number, height: number): void;
  /** Fills text. */
  fillText(text: string, x: number, y: number): void;
  /** Sets the dashes of lines. Without it, all are solid. */
  setLineDash?(segments: number[]): void;
  /** Empties the path. */
  beginPath(): void;
  /** Starts a part of the path. */
  moveTo(x: number, y: number): void;
  /** Adds a line to the path. */
  lineTo(x: number, y: number): void;
  /** Adds an arc to the path. */
  arc(x: number, y: number, radius: number, start: number, end: number): void;
  /** Strokes the path. */
  stroke(): void;
  /** Fills the path. */
  fill(): void;
}

/**
 * Paints a picture over a square at the context's origin, and restores the context's settings.
 *
 * @example
 * paintPicture(display.picture, canvas.getContext('2d'), { color: 'lime', background: 'black' });
 */
export function paintPicture(
  picture: Picture,
  context: PictureCanvasContext,
  options?: PictureStyleOptions,
): void {
  const elements = elementsOf(picture);
  const { width, height } = checkContext(context).canvas;
  // A canvas that the page has not laid out yet may have no area.
  const layout = new Layout(optionsOf(options), Math.max(1, Math.min(width, height)));
  context.save();
  context.clearRect(0, 0, layout.size, layout.size);
  context.fillStyle = layout.background;
  context.fillRect(0, 0, layout.size, layout.size);

  context.fillStyle = context.strokeStyle = layout.color;
  context.lineWidth = layout.lineWidth;
  context.lineCap = context.lineJoin = 'round';
  for (const [dash, lines] of linesByDash(elements)) {
    if (dash) context.setLineDash?.(layout.dashPattern(dash));
    context.beginPath();
    traceLines(lines, layout, context);
    context.stroke();
  }

  context.textAlign = 'center';
  context.textBaseline = 'alphabetic';
  for (const element of elements) {
    if (element.kind === 'dot') {
      context.beginPath();
      context.arc(layout.x(element.x), layout.y(element.y), layout.lineWidth, 0, 2 * Math.PI);
      context.fill();
    } else if (element.kind === 'text') {
      context.font = `${layout.fontSize(element)}px monospace`;
      // One at a time, so that each takes its width whatever the font's own advance.
      Array.from(element.text).forEach((character, i) => {
        const x = layout.x(element.x) + (i + 0.5) * layout.advance(element);
        context.fillText(character, x, layout.baseline(element));
      });
    }
  }
  context.restore();
}

function checkContext(context: PictureCanvasContext): PictureCanvasContext {
  if ('canvas' in Object(context)) return context;
  throw invalid('context', context, 'a Canvas 2D context');
}
