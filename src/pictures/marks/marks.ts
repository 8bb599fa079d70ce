// From a picture's elements to marks: whole shapes, in pixels, with every default filled in.
import {
  checkChoice,
  checkFinite,
  type LineDash,
  type Picture,
  type PictureElement,
  type PictureStyle,
} from '../../core/index.js';
import {
  type Box,
  boxAround,
  type GraphicsPoint,
  intersect,
  isEmpty,
  type Polyline,
} from '../geometry.js';
import { elementsOf, type LineElement } from './picture.js';
import { layOutText, type TextRun } from './text.js';
import type { Viewport } from './viewport.js';

/** What a stroke is drawn with. */
export interface Nib {
  width: number;
  /** Empty for a solid line; otherwise of even length. */
  dashes: readonly number[];
  dashOffset: number;
  cap: NonNullable<PictureStyle['lineCap']>;
  join: NonNullable<PictureStyle['lineJoin']>;
  miterLimit: number;
}

export type FillRule = NonNullable<PictureStyle['fill']>;

interface Ink {
  /** The element's own, which is {@link NO_STYLE} if it has none. */
  style: PictureStyle;
  clip: Box | undefined;
}

export type StrokeMark = Ink & { kind: 'stroke'; paths: Polyline[]; nib: Nib };
export type FillMark = Ink & { kind: 'fill'; paths: Polyline[]; rule: FillRule };
export type DotMark = Ink & { kind: 'dot'; center: GraphicsPoint; radius: number };
export type TextMark = Ink & { kind: 'text'; run: TextRun };
export type Mark = StrokeMark | FillMark | DotMark | TextMark;

export const NO_STYLE: PictureStyle = {};

export const DEFAULT_MITER_LIMIT = 10;

/** Lengths drawn and skipped by turns, in line widths. Round ends add a width to each dash. */
const DASH_PATTERNS: Readonly<Record<LineDash, readonly number[]>> = {
  dotted: [0.25, 2.75],
  'dot-dash': [6, 3, 0.25, 3],
  'short-dash': [3, 4],
  'long-dash': [9, 4],
};

interface MarkOptions {
  /** Of a line with no width of its own. */
  lineWidth: number;
  /** The most elements without a style that may share a mark. */
  batch?: number;
}

/** The marks of a picture in the order to paint them, less those that are clipped away. */
export function marksOf(picture: Picture, viewport: Viewport, options: MarkOptions): Mark[] {
  const { lineWidth, batch = Infinity } = options;
  const frame = picture.frame && viewport.frame;
  const marks: Mark[] = [];
  for (const group of groupsOf(elementsOf(picture), batch)) {
    const first = group[0]!;
    const style = first.style ?? NO_STYLE;
    const clip = clipOf(style, viewport, frame);
    if (clip && isEmpty(clip)) continue;
    const ownWidth = style.lineWidth === undefined ? undefined : style.lineWidth * viewport.scale;
    if (first.kind === 'text') {
      const run = layOutText(first, viewport, frame ?? viewport.surface);
      marks.push({ kind: 'text', style, clip, run });
    } else if (first.kind === 'dot') {
      const center = viewport.toSurface(first.x, first.y);
      marks.push({ kind: 'dot', style, clip, center, radius: (ownWidth ?? 2 * lineWidth) / 2 });
    } else {
      const paths = pathsOf(group as LineElement[], viewport);
      if (style.fill) {
        const rule = checkChoice<FillRule>('fill', style.fill, ['nonzero', 'evenodd']);
        marks.push({ kind: 'fill', style, clip, paths, rule });
      } else {
        const nib = nibOf(first, checkFinite('lineWidth', ownWidth ?? lineWidth), viewport.scale);
        marks.push({ kind: 'stroke', style, clip, paths, nib });
      }
    }
  }
  return marks;
}

/** Each group is one dot, one label, or the lines of one shape. */
function* groupsOf(
  elements: readonly PictureElement[],
  batch: number,
): Generator<readonly PictureElement[]> {
  for (let start = 0, end = 1; start < elements.length; start = end++) {
    const first = elements[start]!;
    const belongs = (next: PictureElement): boolean =>
      first.style ? continuesShape(first, next) : !next.style;
    while (end < elements.length && belongs(elements[end]!)) end++;
    const run = elements.slice(start, end);
    if (first.style) yield run;
    else yield* groupByDash(run, batch);
  }
}

function continuesShape(first: PictureElement, next: PictureElement): boolean {
  if (first.kind !== 'line' || next.kind !== 'line') return false;
  if (first.shape !== next.shape || first.dash !== next.dash) return false;
  // A picture that has been through JSON shares no objects.
  return first.style === next.style || JSON.stringify(first.style) === JSON.stringify(next.style);
}

/** Elements without a style all have one colour, so their order is free. Solid lines come first. */
function* groupByDash(
  elements: readonly PictureElement[],
  batch: number,
): Generator<readonly PictureElement[]> {
  for (let at = 0; at < elements.length; at += batch) {
    const groups = new Map<LineDash | undefined, LineElement[]>([[undefined, []]]);
    for (const element of elements.slice(at, at + batch)) {
      if (element.kind !== 'line') continue;
      const group = groups.get(element.dash);
      if (group) group.push(element);
      else groups.set(element.dash, [element]);
    }
    for (const lines of groups.values()) if (lines.length) yield lines;
  }
  for (const element of elements) if (element.kind !== 'line') yield [element];
}

function clipOf({ clip }: PictureStyle, viewport: Viewport, frame?: Box): Box | undefined {
  if (!clip) return frame;
  const own = boxAround([
    viewport.toSurface(clip.left, clip.top),
    viewport.toSurface(clip.right, clip.bottom),
  ]);
  return intersect(own, frame ?? viewport.surface);
}

/** Lifts the pen only between lines that do not meet. */
function pathsOf(lines: readonly LineElement[], viewport: Viewport): Polyline[] {
  const paths: GraphicsPoint[][] = [];
  let last: LineElement | undefined;
  for (const line of lines) {
    const joins = last?.x2 === line.x1 && last.y2 === line.y1;
    if (!joins) paths.push([viewport.toSurface(line.x1, line.y1)]);
    paths.at(-1)!.push(viewport.toSurface(line.x2, line.y2));
    last = line;
  }
  return paths;
}

function nibOf({ style = NO_STYLE, dash }: LineElement, width: number, scale: number): Nib {
  const { lineCap = 'round', lineJoin = 'round', miterLimit = DEFAULT_MITER_LIMIT } = style;
  const lengths = style.dashes?.map((length) => Math.abs(checkFinite('a dash', length)) * scale);
  let dashes = lengths ?? (dash ? namedDashes(dash, width) : []);
  if (!dashes.some(Boolean)) dashes = [];
  return {
    width,
    dashes: dashes.length % 2 ? [...dashes, ...dashes] : dashes,
    dashOffset: checkFinite('dashOffset', style.dashOffset ?? 0) * scale,
    cap: checkChoice<Nib['cap']>('lineCap', lineCap, ['butt', 'round', 'square']),
    join: checkChoice<Nib['join']>('lineJoin', lineJoin, ['bevel', 'miter', 'round']),
    miterLimit,
  };
}

/** Those of a hairline are kept long enough to see. */
export function namedDashes(dash: LineDash, lineWidth: number): number[] {
  checkChoice<string>('dash', dash, Object.keys(DASH_PATTERNS));
  return DASH_PATTERNS[dash].map((length) => length * Math.max(1, lineWidth));
}
