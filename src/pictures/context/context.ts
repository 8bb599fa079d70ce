import {
  invalid,
  optionsOf,
  type Picture,
  type PictureStyle,
  type Problem,
} from '../../core/index.js';
import { readCssColor, spellCssColor } from '../../style/index.js';
import {
  ALIGNMENTS,
  asRectangle,
  boxAround,
  type GraphicsPoint,
  intersect,
  isConvex,
  type Polyline,
} from '../geometry.js';
import { reporter } from '../marks/picture.js';
import { BASELINES, measure, type PictureTextMetrics, readFont } from './font.js';
import { FlatGradient, type PictureGradient } from './gradient.js';
import {
  apply,
  determinant,
  IDENTITY,
  isSkewed,
  keepsCircles,
  multiply,
  type PictureTransform,
} from './matrix.js';
import { isPlace, Path, sweepOf } from './path.js';
import { Recording } from './recording.js';
import { type Effects, effectsOf, NO_EFFECTS, type Paint, State } from './state.js';

/** Options of a {@link PictureContext}. */
export interface PictureContextOptions {
  /** The width of the canvas in pixels. */
  width: number;
  /** The height of the canvas in pixels. */
  height: number;
}

/** What a {@link PictureContext} has in place of a canvas element. */
export interface PictureCanvas {
  /** Setting it resets the context, as on a real canvas. */
  width: number;
  /** Setting it resets the context, as on a real canvas. */
  height: number;
  /** Returns the context, for `'2d'`. */
  getContext(kind: string): PictureContext | null;
}

const MAX_SIDE = 100_000;

/**
 * The drawing part of a Canvas 2D context, which draws a {@link Picture} instead of pixels. Its
 * members behave as in the DOM: a setting keeps its value when it is given an invalid one, and a
 * call with NaN or an infinity does nothing. What a picture cannot hold is listed in `problems`.
 *
 * @example
 * const context = new PictureContext({ width: 800, height: 480 });
 * new Chart(context, { type: 'bar', data, options: { responsive: false } });
 * process.stdout.write(encodeSixel(pictureToPixels(context.picture)));
 */
export class PictureContext {
  /** Stands for the canvas element. */
  readonly canvas: PictureCanvas;
  /** Any operation but `source-over` is reported, and not applied. */
  globalCompositeOperation = NO_EFFECTS.globalCompositeOperation;
  /** A filter is reported, and not applied. */
  filter = NO_EFFECTS.filter;
  /** Spacing is reported, and not applied. */
  letterSpacing = NO_EFFECTS.letterSpacing;
  /** Spacing is reported, and not applied. */
  wordSpacing = NO_EFFECTS.wordSpacing;
  /** A shadow is reported, and not drawn. */
  shadowColor = NO_EFFECTS.shadowColor;
  /** A shadow is reported, and not drawn. */
  shadowBlur = NO_EFFECTS.shadowBlur;
  /** A shadow is reported, and not drawn. */
  shadowOffsetX = NO_EFFECTS.shadowOffsetX;
  /** A shadow is reported, and not drawn. */
  shadowOffsetY = NO_EFFECTS.shadowOffsetY;

  readonly #problems: Problem[] = [];
  readonly #report = reporter(this.#problems);
  #recording: Recording;
  #state = new State();
  #saved: { state: State; effects: Effects }[] = [];
  #path = new Path();

  constructor(options: PictureContextOptions) {
    const { width, height } = optionsOf(options);
    this.#recording = newRecording(width, height);
    const size = (): PictureContextOptions => this.#recording.size;
    const resize = (newWidth: number, newHeight: number): void => {
      this.#recording = newRecording(newWidth, newHeight);
      this.reset();
    };
    this.canvas = {
      get width() {
        return size().width;
      },
      set width(pixels) {
        resize(pixels, size().height);
      },
      get height() {
        return size().height;
      },
      set height(pixels) {
        resize(size().width, pixels);
      },
      getContext: (kind) => (kind === '2d' ? this : null),
    };
  }

  /** What has been drawn so far. Later drawing does not change the result. */
  get picture(): Picture {
    return this.#recording.picture;
  }

  /** One `unsupported-drawing` problem for each kind of thing that was left out or drawn otherwise. */
  get problems(): Problem[] {
    return [...this.#problems];
  }

  /** A CSS colour: a name, hexadecimal, `rgb()` or `hsl()`. */
  get fillStyle(): string | PictureGradient {
    return spellPaint(this.#state.fill);
  }
  set fillStyle(value: string | PictureGradient) {
    this.#state.fill = this.#readPaint(value) ?? this.#state.fill;
  }

  /** A CSS colour: a name, hexadecimal, `rgb()` or `hsl()`. */
  get strokeStyle(): string | PictureGradient {
    return spellPaint(this.#state.stroke);
  }
  set strokeStyle(value: string | PictureGradient) {
    this.#state.stroke = this.#readPaint(value) ?? this.#state.stroke;
  }

  /** The opacity of all that is drawn, from 0 to 1. */
  get globalAlpha(): number {
    return this.#state.alpha;
  }
  set globalAlpha(value: number) {
    const alpha = toNumber(value);
    if (alpha >= 0 && alpha <= 1) this.#state.alpha = alpha;
  }

  /** The width of lines. */
  get lineWidth(): number {
    return this.#state.lineWidth;
  }
  set lineWidth(value: number) {
    if (toNumber(value) > 0) this.#state.lineWidth = toNumber(value);
  }

  /** The ends of lines. */
  get lineCap(): 'butt' | 'round' | 'square' {
    return this.#state.lineCap;
  }
  set lineCap(value) {
    if (['butt', 'round', 'square'].includes(value)) this.#state.lineCap = value;
  }

  /** The corners between lines. */
  get lineJoin(): 'bevel' | 'miter' | 'round' {
    return this.#state.lineJoin;
  }
  set lineJoin(value) {
    if (['bevel', 'miter', 'round'].includes(value)) this.#state.lineJoin = value;
  }

  /** The longest mitre, in line widths. */
  get miterLimit(): number {
    return this.#state.miterLimit;
  }
  set miterLimit(value: number) {
    if (toNumber(value) > 0) this.#state.miterLimit = toNumber(value);
  }

  /** How far into its dashes a line starts. */
  get lineDashOffset(): number {
    return this.#state.dashOffset;
  }
  set lineDashOffset(value: number) {
    if (!Number.isNaN(toNumber(value))) this.#state.dashOffset = toNumber(value);
  }

  /** A CSS font. Its size, weight and slant are used; the family is always monospaced. */
  get font(): string {
    return this.#state.font.css;
  }
  set font(value: string) {
    const font = readFont(value);
    if (font) this.#state.font = font;
    else this.#refuse('font', value);
  }

  /** Which part of text is at its x. */
  get textAlign(): 'start' | 'end' | 'left' | 'center' | 'right' {
    return this.#state.textAlign;
  }
  set textAlign(value) {
    if (['start', 'end', ...Object.keys(ALIGNMENTS)].includes(value)) this.#state.textAlign = value;
  }

  /** Which part of text is at its y. */
  get textBaseline(): 'top' | 'hanging' | 'middle' | 'alphabetic' | 'ideographic' | 'bottom' {
    return this.#state.textBaseline;
  }
  set textBaseline(value) {
    if (Object.hasOwn(BASELINES, value)) this.#state.textBaseline = value;
  }

  /** Decides which end of text is its `start`. */
  get direction(): 'inherit' | 'ltr' | 'rtl' {
    return this.#state.direction;
  }
  set direction(value) {
    if (['inherit', 'ltr', 'rtl'].includes(value)) this.#state.direction = value;
  }

  /** Sets the lengths to draw and to skip, by turns. */
  setLineDash(segments: Iterable<number>): void {
    const dashes = Array.from(segments, toNumber);
    if (!dashes.every((length) => length >= 0)) return;
    this.#state.dashes = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  }

  /** Returns the lengths to draw and to skip. */
  getLineDash(): number[] {
    return [...this.#state.dashes];
  }

  /** Saves the settings, the transform and the clip. */
  save(): void {
    this.#saved.push({ state: this.#state.copy(), effects: effectsOf(this) });
  }

  /** Restores what was last saved. */
  restore(): void {
    const saved = this.#saved.pop();
    if (!saved) return;
    this.#state = saved.state;
    Object.assign(this, saved.effects);
  }

  /** Empties the picture, and restores every default. */
  reset(): void {
    this.#recording = new Recording(this.#recording.size);
    this.#state = new State();
    this.#saved = [];
    Object.assign(this, NO_EFFECTS);
    this.beginPath();
  }

  /** Moves the origin. */
  translate(x: number, y: number): void {
    this.transform(1, 0, 0, 1, x, y);
  }

  /** Scales each axis. */
  scale(x: number, y: number): void {
    this.transform(x, 0, 0, y, 0, 0);
  }

  /** Turns clockwise by so many radians. */
  rotate(angle: number): void {
    this.transform(Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), 0, 0);
  }

  /** Multiplies the transform by another. */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.#combine(this.#state.transform, { a, b, c, d, e, f });
  }

  /** Replaces the transform. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Replaces the transform with one such as `getTransform` returns. */
  setTransform(transform?: Partial<PictureTransform>): void;
  setTransform(first: number | Partial<PictureTransform> = {}, ...rest: number[]): void {
    const given = typeof first === 'object' ? first : { a: first };
    const { a = 1, b = rest[0], c = rest[1], d = rest[2], e = rest[3], f = rest[4] } = given;
    this.#combine(IDENTITY, { a, b: b ?? 0, c: c ?? 0, d: d ?? 1, e: e ?? 0, f: f ?? 0 });
  }

  /** Removes the transform. */
  resetTransform(): void {
    this.#state.transform = IDENTITY;
  }

  /** Returns a copy of the transform. */
  getTransform(): PictureTransform {
    return { ...this.#state.transform };
  }

  /** Empties the path. */
  beginPath(): void {
    this.#path = new Path();
  }

  /** Joins the present part of the path to its start. */
  closePath(): void {
    this.#path.close();
  }

  /** Starts a part of the path. */
  moveTo(x: number, y: number): void {
    this.#path.moveTo(this.#point(x, y));
  }

  /** Adds a line. */
  lineTo(x: number, y: number): void {
    this.#path.lineTo(this.#point(x, y));
  }

  /** Adds a curve with one control point. */
  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    this.#path.curveThrough([this.#point(controlX, controlY), this.#point(x, y)]);
  }

  /** Adds a curve with two control points. */
  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#path.curveThrough([this.#point(x1, y1), this.#point(x2, y2), this.#point(x, y)]);
  }

  /** Adds part of a circle. Angles are radians, clockwise from the x axis. */
  arc(
    x: number,
    y: number,
    radius: number,
    start: number,
    end: number,
    anticlockwise = false,
  ): void {
    this.ellipse(x, y, radius, radius, 0, start, end, anticlockwise);
  }

  /** Adds part of an ellipse. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    start: number,
    end: number,
    anticlockwise = false,
  ): void {
    if (!isPlace({ x: toNumber(start), y: toNumber(end) })) return;
    const ellipse = {
      x,
      y,
      radiusX: checkRadius(radiusX),
      radiusY: checkRadius(radiusY),
      rotation,
    };
    const sweep = sweepOf(start, end, anticlockwise);
    this.#path.arc(this.#state.transform, ellipse, toNumber(start), sweep);
  }

  /** Adds a line towards the first point, and an arc that turns from it towards the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    if (Number.isNaN(toNumber(x2) + toNumber(y2) + toNumber(radius))) return;
    const { transform } = this.#state;
    this.#path.arcTo(transform, { x: x1, y: y1 }, { x: x2, y: y2 }, checkRadius(radius));
  }

  /** Adds a rectangle. */
  rect(x: number, y: number, width: number, height: number): void {
    this.#addRectangle(this.#path, [x, y, width, height]);
  }

  /** Adds a rectangle with round corners. One to four radii are shared out as in CSS. */
  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radii: number | Partial<GraphicsPoint> | Iterable<number | Partial<GraphicsPoint>> = 0,
  ): void {
    const list = typeof radii === 'object' && Symbol.iterator in radii ? [...radii] : [radii];
    const given = list.map((radius) => {
      const both = typeof radius === 'object' ? radius : { x: radius, y: radius };
      return { x: checkRadius(both.x ?? 0), y: checkRadius(both.y ?? 0) };
    });
    const [first] = given;
    if (!first || given.length > 4) throw invalid('radii', radii, 'from one to four radii');
    const [, second = first, third = first, fourth = second] = given;
    const size = { x: toNumber(width), y: toNumber(height) };
    if (![size, ...given].every(isPlace)) return;
    const transform = multiply(this.#state.transform, { ...IDENTITY, e: x, f: y });
    this.#path.roundRect(transform, size, [first, second, third, fourth]);
  }

  /** Fills the path. A `Path2D` cannot be read, and is reported. */
  fill(rule?: 'nonzero' | 'evenodd'): void {
    if (!this.#isPath2D(rule)) this.#fill(this.#path.outlines, rule);
  }

  /** Strokes the path. A `Path2D` cannot be read, and is reported. */
  stroke(path?: never): void {
    if (!this.#isPath2D(path)) this.#stroke(this.#path.lines);
  }

  /**
   * Clips to the path. An upright rectangle clips everything, and another convex path clips fills.
   * Where the path cannot clip, the rectangle around it does, which is reported.
   */
  clip(rule?: 'nonzero' | 'evenodd'): void {
    if (this.#isPath2D(rule)) return;
    const { outlines } = this.#path;
    const [outline, another] = outlines;
    if (outline && !asRectangle(outlines)) {
      if (another || !isConvex(outline)) {
        this.#unsupported('a clip that is not convex is widened to an upright rectangle');
      } else this.#state.convexClips = [...this.#state.convexClips, outline];
    }
    const box = boxAround(outlines.flat());
    this.#state.clip = intersect(box, this.#state.clip ?? box);
  }

  /** Fills a rectangle. */
  fillRect(x: number, y: number, width: number, height: number): void {
    this.#fill(this.#addRectangle(new Path(), [x, y, width, height]).outlines);
  }

  /** Outlines a rectangle. */
  strokeRect(x: number, y: number, width: number, height: number): void {
    this.#stroke(this.#addRectangle(new Path(), [x, y, width, height]).lines);
  }

  /** Erases a rectangle. Erasing the whole canvas empties the picture. */
  clearRect(x: number, y: number, width: number, height: number): void {
    const outlines = this.#state.cut(
      this.#addRectangle(new Path(), [x, y, width, height]).outlines,
    );
    const { clip } = this.#state;
    if (this.#recording.clearIfCovered(outlines, clip)) return;
    this.#recording.addShape(outlines, { fill: 'nonzero', erases: true }, clip);
  }

  /** Writes one line of text, in any script. */
  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    this.#write(this.#state.fill, text, { x, y }, maxWidth);
  }

  /** Writes text in the colour of strokes. Its letters are solid, which is reported. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    this.#unsupported('outlined text is drawn solid');
    this.#write(this.#state.stroke, text, { x, y }, maxWidth);
  }

  /** Measures text as the outputs draw it: 0.6 em for each cell that it would take on a terminal. */
  measureText(text: string): PictureTextMetrics {
    const { font, align, textBaseline } = this.#state;
    return measure(oneLine(text), font, ALIGNMENTS[align], textBaseline);
  }

  /** Returns a stand-in that paints with one flat colour, which is reported. */
  createLinearGradient(...ends: number[]): PictureGradient;
  createLinearGradient(): PictureGradient {
    return new FlatGradient();
  }

  /** Returns a stand-in that paints with one flat colour, which is reported. */
  createRadialGradient(...circles: number[]): PictureGradient;
  createRadialGradient(): PictureGradient {
    return new FlatGradient();
  }

  /** Returns a stand-in that paints with one flat colour, which is reported. */
  createConicGradient(...start: number[]): PictureGradient;
  createConicGradient(): PictureGradient {
    return new FlatGradient();
  }

  /** Returns a stand-in that paints grey, which is reported. */
  createPattern(...image: unknown[]): PictureGradient;
  createPattern(): PictureGradient {
    return new FlatGradient();
  }

  /** Draws nothing, and reports it. */
  drawImage(...image: unknown[]): void;
  drawImage(): void {
    this.#unsupported('images are left out');
  }

  /** Draws nothing, and reports it. */
  putImageData(...image: unknown[]): void;
  putImageData(): void {
    this.drawImage();
  }

  #point(x: number, y: number): GraphicsPoint {
    return apply(this.#state.transform, x, y);
  }

  #addRectangle(path: Path, sides: readonly number[]): Path {
    const [x, y, width, height] = sides.map(toNumber);
    return path.rect(this.#state.transform, x!, y!, width!, height!);
  }

  #combine(outer: PictureTransform, inner: PictureTransform): void {
    const transform = multiply(outer, inner);
    if (Object.values(transform).every(Number.isFinite)) this.#state.transform = transform;
  }

  #fill(area: readonly Polyline[], fill: PictureStyle['fill'] = 'nonzero'): void {
    if (!['nonzero', 'evenodd'].includes(fill)) throw invalid('rule', fill, 'nonzero or evenodd');
    const { clip } = this.#state;
    const color = this.#ink(this.#state.fill);
    if (!color) return;
    const outlines = this.#state.cut(area);
    // An animation that starts each frame with its background would otherwise grow for ever.
    if (color.startsWith('#')) this.#recording.clearIfCovered(outlines, clip);
    this.#recording.addShape(outlines, { color, fill }, clip);
  }

  #stroke(paths: readonly Polyline[]): void {
    const state = this.#state;
    const color = this.#ink(state.stroke);
    if (!color) return;
    if (!keepsCircles(state.transform)) {
      this.#unsupported('a stroke under an uneven scale or a skew has one width throughout');
    }
    this.#reportConvexClips();
    const style = { color, ...state.lineStyle(this.#recording.toUnits(1)) };
    this.#recording.addShape(paths, style, state.clip);
  }

  #write(paint: Paint, given: string, place: GraphicsPoint, maxWidth = Infinity): void {
    const state = this.#state;
    const color = this.#ink(paint);
    const text = oneLine(given);
    const run = state.textRun(text, { x: place.x, y: toNumber(place.y) }, maxWidth);
    if (!color || !text.trim() || !(run.advance > 0) || !isPlace(run.origin)) return;
    if (determinant(state.transform) < 0 || isSkewed(state.transform)) {
      this.#unsupported('text is neither mirrored nor skewed');
    }
    if (parseFloat(this.letterSpacing) || parseFloat(this.wordSpacing)) {
      this.#unsupported('letterSpacing and wordSpacing are left out');
    }
    this.#reportConvexClips();
    const style: PictureStyle = { color };
    if (state.font.bold) style.bold = true;
    if (state.font.italic) style.italic = true;
    this.#recording.addText(run, style, state.clip);
  }

  #reportConvexClips(): void {
    if (!this.#state.convexClips.length) return;
    this.#unsupported('for strokes and text, a clip is widened to an upright rectangle');
  }

  /** The colour that a paint gives now, if it shows. Reports each effect that it will lack. */
  #ink(paint: Paint): string | undefined {
    if (paint instanceof FlatGradient)
      this.#unsupported('a gradient or a pattern is one flat colour');
    if (this.filter !== NO_EFFECTS.filter) this.#unsupported('filters are left out');
    if (this.globalCompositeOperation !== NO_EFFECTS.globalCompositeOperation) {
      this.#unsupported('every globalCompositeOperation is taken as source-over');
    }
    const isCast = this.shadowBlur || this.shadowOffsetX || this.shadowOffsetY;
    if (isCast && readCssColor(oneLine(this.shadowColor))?.[3] !== 0) {
      this.#unsupported('shadows are left out');
    }
    return this.#state.colorOf(paint);
  }

  #readPaint(value: unknown): Paint | undefined {
    if (value instanceof FlatGradient) return value;
    // The colour classes of d3 are objects that spell themselves.
    const color = readCssColor(String(value));
    if (!color) this.#refuse('colour', value);
    return color;
  }

  /** Libraries assign `undefined` or an empty string to mean no change. */
  #refuse(what: string, value: unknown): void {
    if (!value) return;
    const spelt = JSON.stringify(oneLine(value).slice(0, 60));
    this.#unsupported(`the ${what} ${spelt} is not understood, so the one before it stays`);
  }

  #isPath2D(argument: unknown): boolean {
    const isPath = Object(argument) === argument;
    if (isPath) {
      const advice = 'with the option "segment: {}", Chart.js draws lines without one';
      this.#unsupported(`a Path2D cannot be read, and is left out; ${advice}`);
    }
    return isPath;
  }

  #unsupported(message: string): void {
    this.#report('unsupported-drawing', message);
  }
}

function newRecording(width: number | undefined, height: number | undefined): Recording {
  const check = (name: string, pixels: number | undefined): number => {
    if (typeof pixels === 'number' && pixels >= 1 && pixels <= MAX_SIDE) return pixels;
    throw invalid(name, pixels, `a number from 1 to ${MAX_SIDE}`, 'invalid-option');
  };
  return new Recording({ width: check('width', width), height: check('height', height) });
}

/** Converts as the DOM does, so `'2'` is 2. Whatever is not finite becomes NaN. */
function toNumber(value: unknown): number {
  return Number.isFinite(Number(value)) ? Number(value) : NaN;
}

function oneLine(text: unknown): string {
  return String(text).replace(/[\t\n\f\r]/g, ' ');
}

function checkRadius(radius: number): number {
  if (toNumber(radius) < 0) throw invalid('radius', radius, '0 or more');
  return toNumber(radius);
}

function spellPaint(paint: Paint): string | PictureGradient {
  return paint instanceof FlatGradient ? paint : spellCssColor(paint);
}
