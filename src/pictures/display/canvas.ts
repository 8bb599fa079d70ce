import { invalid, optionsOf, type Picture } from '../../core/index.js';
import { CHARACTER_ASPECT } from '../../protocols/rfc292/index.js';
import { type Box, cornersOf, isSamePoint, type Polyline } from '../geometry.js';
import { type Mark, marksOf, NO_STYLE, type StrokeMark, type TextMark } from '../marks/marks.js';
import { elementsOf, type Report, reporter, sidesOf } from '../marks/picture.js';
import { FONT_DROP, fontSizeOf, isPrintableAscii, lengthOf, type TextRun } from '../marks/text.js';
import { Layout, type PictureStyleOptions } from './layout.js';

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
  /** Is set for each line. */
  lineWidth: number;
  /** Is set for each line. */
  lineCap: string;
  /** Is set for each line. */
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
  fillText(text: string, x: number, y: number, maxWidth?: number): void;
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
  fill(rule?: 'nonzero' | 'evenodd'): void;
  /** Is set for dashed lines. */
  lineDashOffset?: number;
  /** Is set for mitred corners. */
  miterLimit?: number;
  /** Closes a part of the path. */
  closePath?(): void;
  /** Clips to the path. Without it, nothing is clipped. */
  clip?(rule?: 'nonzero' | 'evenodd'): void;
  /** Multiplies the transform. Without it, text is neither turned nor stretched. */
  transform?(a: number, b: number, c: number, d: number, e: number, f: number): void;
}

/**
 * Paints a picture, with its background, at the context's origin, and restores the context's
 * settings.
 *
 * @example
 * paintPicture(display.picture, canvas.getContext('2d'), { color: 'lime', background: 'black' });
 */
export function paintPicture(
  picture: Picture,
  context: PictureCanvasContext,
  options?: PictureStyleOptions,
): void {
  elementsOf(picture);
  const { canvas } = checkContext(context);
  const sides = sidesOf(picture);
  const fitting = Math.min(canvas.width / sides.width, canvas.height / sides.height);
  // A canvas that the page has not laid out yet may have no area.
  const layout = new Layout(picture, optionsOf(options), Math.max(1, fitting));
  const painter = new Painter(context, layout, reporter(options?.problems));
  const marks = marksOf(picture, layout.viewport, layout);
  context.save();
  painter.paintBackground();
  for (const mark of marks) painter.paint(mark);
  painter.clipTo(undefined);
  context.restore();
}

function checkContext(context: PictureCanvasContext): PictureCanvasContext {
  if ('canvas' in Object(context)) return context;
  throw invalid('context', context, 'a Canvas 2D context');
}

class Painter {
  readonly #context: PictureCanvasContext;
  readonly #layout: Layout;
  readonly #report: Report;
  #clip: Box | undefined;
  /** Whether the context may have dashes set. */
  #wasDashed = false;

  constructor(context: PictureCanvasContext, layout: Layout, report: Report) {
    this.#context = context;
    this.#layout = layout;
    this.#report = report;
  }

  paintBackground(): void {
    const { width, height } = this.#layout.viewport;
    this.#context.clearRect(0, 0, width, height);
    this.#context.fillStyle = this.#layout.background;
    this.#context.fillRect(0, 0, width, height);
  }

  paint(mark: Mark): void {
    const context = this.#context;
    this.clipTo(mark.clip);
    context.fillStyle = context.strokeStyle = this.#layout.colorOf(mark.style);
    if (mark.kind === 'text') this.#text(mark);
    else if (mark.kind === 'stroke') this.#stroke(mark);
    else if (mark.kind === 'dot') {
      context.beginPath();
      context.arc(mark.center.x, mark.center.y, mark.radius, 0, 2 * Math.PI);
      context.fill();
    } else if (mark.style.erases && context.clip) {
      // Painting would leave what lies beneath a background that is not opaque.
      this.#trace(mark.paths, true);
      context.save();
      context.clip(mark.rule);
      this.paintBackground();
      context.restore();
    } else {
      this.#trace(mark.paths, true);
      context.fill(mark.rule);
    }
  }

  clipTo(clip: Box | undefined): void {
    const context = this.#context;
    if (clip === this.#clip) return;
    if (!context.clip) {
      this.#report('unsupported-drawing', 'the context has no clip(), so nothing is clipped');
      return;
    }
    if (this.#clip) context.restore();
    this.#clip = clip;
    if (!clip) return;
    context.save();
    this.#trace([cornersOf(clip)], false);
    context.clip();
  }

  #trace(paths: readonly Polyline[], closes: boolean): void {
    const context = this.#context;
    context.beginPath();
    for (const path of paths) {
      path.forEach(({ x, y }, i) => {
        if (i) context.lineTo(x, y);
        else context.moveTo(x, y);
      });
      if (closes && path.length > 2 && isSamePoint(path[0]!, path.at(-1)!)) context.closePath?.();
    }
  }

  #stroke({ paths, nib, style }: StrokeMark): void {
    const context = this.#context;
    context.lineWidth = nib.width;
    context.lineCap = nib.cap;
    context.lineJoin = nib.join;
    if (nib.join === 'miter') context.miterLimit = nib.miterLimit;
    if (nib.dashes.length && !context.setLineDash) {
      this.#report('dropped-dash', 'the context has no setLineDash(), so lines are solid');
    } else if (nib.dashes.length || this.#wasDashed) {
      context.setLineDash?.([...nib.dashes]);
      context.lineDashOffset = nib.dashOffset;
      this.#wasDashed = true;
    }
    this.#trace(paths, style !== NO_STYLE);
    context.stroke();
  }

  #text({ run, style }: TextMark): void {
    const context = this.#context;
    const face = `${style.italic ? 'italic ' : ''}${style.bold ? 'bold ' : ''}`;
    context.font = `${face}${fontSizeOf(run)}px monospace`;
    context.textAlign = 'center';
    context.textBaseline = 'alphabetic';
    const stretch = (run.advance * CHARACTER_ASPECT) / run.height;
    const isUpright = run.angle === 0 && stretch === 1;
    if (isUpright || !context.transform) {
      if (!isUpright) {
        this.#report('dropped-text-style', 'the context has no transform(), so text is upright');
      }
      this.#write(run);
      return;
    }
    const [cos, sin] = [Math.cos(run.angle), Math.sin(run.angle)];
    context.save();
    context.transform(cos * stretch, -sin * stretch, sin, cos, run.origin.x, run.origin.y);
    this.#write({ ...run, origin: { x: 0, y: 0 }, advance: run.advance / stretch });
    context.restore();
  }

  #write(run: TextRun): void {
    const { text, origin, advance } = run;
    const baseline = origin.y + fontSizeOf(run) * FONT_DROP;
    if (isPrintableAscii(text.replaceAll('\ufffd', ''))) {
      // One at a time, so that each takes its width whatever the font's own advance.
      Array.from(text).forEach((character, i) => {
        this.#context.fillText(character, origin.x + (i + 0.5) * advance, baseline);
      });
    } else {
      // Other scripts join their letters, or run from right to left.
      this.#context.fillText(text, origin.x + lengthOf(run) / 2, baseline, lengthOf(run));
    }
  }
}
