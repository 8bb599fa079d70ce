import { optionsOf, type Picture } from '../../core/index.js';
import { CHARACTER_ASPECT, CHARACTER_WIDTH } from '../../protocols/rfc292/index.js';
import { escapeMarkup } from '../../text/index.js';
import { type Box, encloses, isSamePoint, type Polyline, widen } from '../geometry.js';
import { type Mark, marksOf, NO_STYLE, type StrokeMark, type TextMark } from '../marks/marks.js';
import { elementsOf, reporter } from '../marks/picture.js';
import { FONT_DROP, fontSizeOf, isPrintableAscii, lengthOf } from '../marks/text.js';
import { checkString, Layout, ownSize, type PictureStyleOptions } from './layout.js';

/** Options of {@link pictureToSvg}. */
export interface PictureSvgOptions extends PictureStyleOptions {
  /** The name of the image, for tooltips and screen readers. */
  title?: string;
}

/** XML parsers limit the length of an attribute, so a long run of lines takes several paths. */
const ELEMENTS_PER_PATH = 4096;

/** A background that hides nothing, so that painting with it does not erase. */
const SEE_THROUGH = /^(transparent|none|#(.{3}[^f]|.{6}(?!ff)..)|(rgb|hsl)a\(.*|.*\/.*)$/i;

/** One that is false or undefined is left out. */
type Attributes = Record<string, string | number | false | undefined>;

/**
 * A picture as an SVG document. Its text is in `text` elements, to be selected and searched.
 *
 * @example
 * writeFileSync('chart.svg', pictureToSvg(context.picture, { title: 'Sales' }));
 */
export function pictureToSvg(picture: Picture, options?: PictureSvgOptions): string {
  elementsOf(picture);
  const { title, problems } = optionsOf(options);
  const report = reporter(problems);
  const layout = new Layout(picture, optionsOf(options), ownSize(picture));
  const { viewport, lineWidth, color, background } = layout;
  const marks = marksOf(picture, viewport, { lineWidth, batch: ELEMENTS_PER_PATH });
  if (SEE_THROUGH.test(background) && marks.some(({ style }) => style.erases)) {
    report('dropped-fill', 'SVG cannot erase to a transparent background');
  }

  const { width, height } = viewport;
  const writer = new MarkWriter(layout);
  const strokes = tag('g', {
    fill: 'none',
    stroke: color,
    'stroke-width': lineWidth,
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });
  const others = tag('g', {
    fill: color,
    'font-family': 'monospace',
    'font-size': writer.fontSize,
  });
  const body = [strokes];
  let group = strokes;
  const enter = (next: string): void => {
    if (next !== group) body.push('</g>', (group = next));
  };
  for (const mark of marks) {
    enter(mark.kind === 'stroke' ? strokes : others);
    body.push(writer.write(mark));
  }
  enter(others);

  const viewBox = `0 0 ${format(width)} ${format(height)}`;
  return [
    tag('svg', { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox }),
    ...(title === undefined ? [] : [`<title>${escapeMarkup(checkString('title', title))}</title>`]),
    tag('rect', { width, height, fill: background }, '/>'),
    ...writer.clipPaths.values(),
    ...body,
    '</g>',
    '</svg>\n',
  ].join('\n');
}

/** Writes each mark with the attributes in which it differs from its group. */
class MarkWriter {
  readonly fontSize: number;
  /** The definitions that the marks so far refer to, by id. */
  readonly clipPaths = new Map<string, string>();
  readonly #layout: Layout;

  constructor(layout: Layout) {
    this.#layout = layout;
    const height = layout.viewport.scale * CHARACTER_WIDTH * CHARACTER_ASPECT;
    this.fontSize = fontSizeOf({ height });
  }

  write(mark: Mark): string {
    const markup = this.#markup(mark);
    const { clip } = mark;
    if (!clip || encloses(widen(clip, 0.5), this.#layout.viewport.surface)) return markup;
    // On a group, since a clip on turned text would turn with it.
    return `<g clip-path="url(#${this.#clipId(clip)})">${markup}</g>`;
  }

  #markup(mark: Mark): string {
    const ownColor = this.#layout.colorOf(mark.style);
    const color = ownColor !== this.#layout.color && ownColor;
    switch (mark.kind) {
      case 'stroke':
        return this.#stroke(mark, color);
      case 'fill': {
        const rule = mark.rule === 'evenodd' && mark.rule;
        return tag('path', { d: pathData(mark.paths, true), fill: color, 'fill-rule': rule }, '/>');
      }
      case 'dot':
        return tag(
          'circle',
          { cx: mark.center.x, cy: mark.center.y, r: mark.radius, fill: color },
          '/>',
        );
      case 'text':
        return this.#text(mark, color);
    }
  }

  #stroke({ paths, nib, style }: StrokeMark, stroke: string | false): string {
    const attributes = {
      d: pathData(paths, style !== NO_STYLE),
      stroke,
      'stroke-width': nib.width !== this.#layout.lineWidth && nib.width,
      'stroke-linecap': nib.cap !== 'round' && nib.cap,
      'stroke-linejoin': nib.join !== 'round' && nib.join,
      'stroke-miterlimit': nib.join === 'miter' && Math.max(1, nib.miterLimit),
      'stroke-dasharray': nib.dashes.length > 0 && nib.dashes.map(format).join(' '),
      'stroke-dashoffset': nib.dashOffset !== 0 && nib.dashOffset,
    };
    return tag('path', attributes, '/>');
  }

  #text({ run, style }: TextMark, fill: string | false): string {
    const { x, y } = run.origin;
    const fontSize = fontSizeOf(run);
    // Spacing alone would part the letters of a joined script.
    const stretches = run.height !== run.advance * CHARACTER_ASPECT || !isPrintableAscii(run.text);
    const turn = [(-run.angle * 180) / Math.PI, x, y].map(format).join(' ');
    const attributes = {
      x,
      y: y + fontSize * FONT_DROP,
      'font-size': fontSize !== this.fontSize && fontSize,
      textLength: lengthOf(run),
      lengthAdjust: stretches && 'spacingAndGlyphs',
      transform: run.angle !== 0 && `rotate(${turn})`,
      fill,
      'font-weight': style.bold && 'bold',
      'font-style': style.italic && 'italic',
      'xml:space': 'preserve',
    };
    return `${tag('text', attributes)}${escapeMarkup(run.text)}</text>`;
  }

  /** An id spells its rectangle, so that several pictures may share a page. */
  #clipId({ min, max }: Box): string {
    const rectangle = { x: min.x, y: min.y, width: max.x - min.x, height: max.y - min.y };
    const id = `clip_${Object.values(rectangle).map(format).join('_')}`;
    this.clipPaths.set(id, `<clipPath id="${id}">${tag('rect', rectangle, '/>')}</clipPath>`);
    return id;
  }
}

function tag(name: string, attributes: Attributes, ending = '>'): string {
  let markup = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) continue;
    markup += ` ${key}="${typeof value === 'number' ? format(value) : escapeMarkup(value)}"`;
  }
  return markup + ending;
}

function pathData(paths: readonly Polyline[], closes: boolean): string {
  const dataOf = (path: Polyline): string => {
    const points = path.map(({ x, y }) => `${format(x)} ${format(y)}`);
    const isClosed = closes && path.length > 2 && isSamePoint(path[0]!, path.at(-1)!);
    return `M${points.join('L')}${isClosed ? 'Z' : ''}`;
  };
  return paths.map(dataOf).join('');
}

/** At the default size, a hundredth of a pixel is less than half a unit of the stream. */
function format(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
