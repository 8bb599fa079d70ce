// A browser's search stops at the edge of any box, so all text stays in line. What must fill whole
// cells (a background, a shape, a glyph from another font) is a `::before`, which search and copy skip.
import type { Color, Style } from '../../style/index.js';
import { escapeMarkup } from '../../text/index.js';
import { colorsOf, cssColor, restylable } from '../colors.js';
import { effectClasses } from '../effects.js';
import { isDrawing, type Piece, piecesOf } from '../pieces.js';
import type { Scene, SceneRow } from '../scene.js';
import type { Span } from '../spans.js';
import { startTag } from './element.js';
import type { Stylesheet } from './stylesheet.js';

/** The markup that all spans of one style share. */
interface Wrapper {
  /** Up to where the number of cells goes, if a background needs it. */
  start: string;
  needsWidth: boolean;
  afterWidth: string;
  end: string;
  /** For a `::before`, which the lines of the text around it do not reach. */
  decoration: string;
}

const WIDTH_MARK = '\0';

/** A screen may have another colour in each of millions of cells. */
const MAX_WRAPPERS = 4096;

function styleKey(style: Style): string {
  let key = '';
  for (const name in style) {
    if (name !== 'link') key += `${name}${String(style[name as Exclude<keyof Style, 'link'>])}`;
  }
  return key;
}

/** Writes the spans of one page. Working out each style only once makes that twice as fast. */
export class SpanWriter {
  readonly #scene: Scene;
  readonly #sheet: Stylesheet;
  readonly #wrappers = new Map<string, Wrapper>();

  constructor(scene: Scene, sheet: Stylesheet) {
    this.#scene = scene;
    this.#sheet = sheet;
  }

  write(row: SceneRow, span: Span): string {
    const setting = `${span.hotspot ?? ''}${+span.opaque}${+!row.background}${+!row.placements.length}${+isDrawing(span.text)}`;
    const key = styleKey(span.style) + ' ' + setting;
    let wrapper = this.#wrappers.get(key);
    if (!wrapper) {
      if (this.#wrappers.size === MAX_WRAPPERS) this.#wrappers.clear();
      this.#wrappers.set(key, (wrapper = this.#wrap(row, span)));
    }
    let html = wrapper.needsWidth ? wrapper.start + String(span.width) : wrapper.start;
    html += wrapper.afterWidth;
    for (const piece of piecesOf(span)) html += this.#pieceHtml(piece, wrapper.decoration);
    return html + wrapper.end;
  }

  #pieceHtml({ text, width, shape, solitary }: Piece, decoration: string): string {
    const content = escapeMarkup(text);
    if (!shape && !solitary) return content;
    const shapeClass = shape ? ` ${this.#sheet.shapeClass(shape)}` : '';
    const glyph = solitary || decoration ? ` data-glyph="${content}"` : '';
    const style = width > 1 || decoration ? ` style="--n:${width}${decoration}"` : '';
    return `<span class="vt-cells${shapeClass}"${style}${glyph}>${content}</span>`;
  }

  #wrap(row: SceneRow, span: Span): Wrapper {
    const scene = this.#scene;
    const { style, hotspot } = span;
    const { ink, paper } = colorsOf(scene, row, span);
    const css = (color: Color | undefined, value: string): string =>
      scene.isThemed && !style.inverse && !style.faint ? restylable(color, value) : value;
    const color = css(style.fg, ink);
    const lights = hotspot !== undefined && scene.hotspots[hotspot]!.highlight;
    const needsWidth = lights || paper !== undefined;
    const outer = startTag(
      'span',
      [needsWidth && 'vt-paper', lights && this.#sheet.highlightClass(hotspot)],
      [
        needsWidth && `--p:${WIDTH_MARK}`,
        paper && `--b:${css(style.bg, paper)}`,
        color !== cssColor(scene, scene.colors.foreground) && `color:${color}`,
        style.bold && 'font-weight:bold',
        style.italic && 'font-style:italic',
      ],
    );
    const { tags, ends, decoration } = this.#innerTags(style);
    const isPlain = outer === '<span>';
    const [start = '', afterWidth = ''] = ((isPlain ? '' : outer) + tags).split(WIDTH_MARK);
    return { start, needsWidth, afterWidth, end: ends + (isPlain ? '' : '</span>'), decoration };
  }

  /** An effect acts on a whole element and must spare the background; an underline has its own look. */
  #innerTags(style: Style): { tags: string; ends: string; decoration: string } {
    if (style.hidden) return { tags: '', ends: '', decoration: '' };
    const { underline, underlineStyle, underlineColor, overline, strike, outline } = style;
    const rules = [overline && 'overline', strike && 'line-through'].filter(Boolean).join(' ');
    const underlineParts = [
      'underline',
      underlineStyle?.replace('curly', 'wavy'),
      underlineColor !== undefined && cssColor(this.#scene, underlineColor),
    ];
    const under = underline ? underlineParts.filter(Boolean).join(' ') : '';
    const classes = [effectClasses(style), outline && 'vt-outline'];
    const effects = startTag('span', classes, [rules && `text-decoration:${rules}`]);
    const hasEffects = effects !== '<span>';
    return {
      tags:
        (hasEffects ? effects : '') + (under && startTag('u', [], [`text-decoration:${under}`])),
      ends: (under && '</u>') + (hasEffects ? '</span>' : ''),
      decoration: (rules || under) && `;text-decoration:${`${rules} ${under}`.trim()}`,
    };
  }
}
