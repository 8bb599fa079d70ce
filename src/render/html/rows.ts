import { escapeMarkup } from '../../support/markup.js';
import type { Style } from '../../terminal/index.js';
import { linkAttributes } from '../links.js';
import {
  cssColor,
  effectClasses,
  gradientEnds,
  paintOf,
  piecesOf,
  round,
  rowMatrix,
} from '../paint.js';
import type { Line, Scene } from '../scene.js';
import type { Span } from '../spans.js';
import { element } from './element.js';
import type { Stylesheet } from './stylesheet.js';

/** An element of its own, so that its style and colour do not pass to a strike or an overline. */
function underlined(scene: Scene, { underlineStyle, underlineColor }: Style, text: string): string {
  const declarations = [
    underlineStyle && `text-decoration-style:${underlineStyle.replace('curly', 'wavy')}`,
    underlineColor !== undefined && `text-decoration-color:${cssColor(scene, underlineColor)}`,
  ];
  return element('u', [], declarations, text);
}

function spanHtml(scene: Scene, line: Line, span: Span, sheet: Stylesheet): string {
  const { style, hotspot } = span;
  const { ink, paper } = paintOf(scene, line, span);
  const effects = effectClasses(style);
  const rules = [style.overline && 'overline', style.strike && 'line-through'].filter(Boolean);
  const lights = hotspot !== undefined && scene.hotspots[hotspot]!.highlight;
  const boxClass = lights && sheet.highlightClass(hotspot);
  const colors = [
    ink !== cssColor(scene, scene.colors.foreground) && `color:${ink}`,
    paper && `background-color:${paper}`,
  ];
  const font = [
    style.bold && 'font-weight:bold',
    style.italic && 'font-style:italic',
    rules.length > 0 && !style.hidden && `text-decoration:${rules.join(' ')}`,
  ];
  const pieces = piecesOf(span).map(({ text, width, shape, solitary }) => {
    const size = width > 1 && `--n:${width}`;
    const classes = [
      shape && sheet.shapeClass(shape),
      solitary && 'vt-solitary',
      style.outline && 'vt-outline',
    ];
    let content = escapeMarkup(text);
    if (style.underline && !style.hidden) content = underlined(scene, style, content);
    if (!effects)
      return element('span', [boxClass, ...classes], [size, ...colors, ...font], content);
    // An effect acts on a whole element, so the background needs another around it.
    const glyphs = element('span', [effects, ...classes], font, content);
    return element('span', [boxClass], [size, ...colors], glyphs);
  });
  return pieces.join('');
}

function textHtml(scene: Scene, line: Line, sheet: Stylesheet): string {
  const parts: string[] = [];
  let open: string | undefined;
  for (const span of line.spans) {
    const url = scene.links.safeUrl(span.style.link?.url);
    if (url !== open) parts.push(open ? '</a>' : '', url ? `<a${linkAttributes(url)}>` : '');
    open = url;
    parts.push(spanHtml(scene, line, span, sheet));
  }
  parts.push(open ? '</a>\n' : '\n');
  return parts.join('');
}

function backgroundCss(scene: Scene, line: Line): string | undefined {
  if (!line.background) return undefined;
  const { kind } = line.background;
  const ends = gradientEnds(scene, line);
  if (kind === 'solid') return `background:${ends[0]!}`;
  return `background:linear-gradient(${kind === 'vertical' ? '90deg,' : ''}${ends.join(',')})`;
}

/** The row holds the background and its child the text, so that low sprites can lie between. */
export function rowHtml(scene: Scene, line: Line, sheet: Stylesheet): string {
  const matrix = rowMatrix(line);
  const text = element(
    'div',
    ['vt-text', line.marquee && 'vt-marquee'],
    [matrix && `transform:${matrix}`],
    textHtml(scene, line, sheet),
  );
  const declarations = [
    line.scale !== 1 && `height:${round(line.height)}px`,
    line.half && 'overflow:hidden',
    backgroundCss(scene, line),
  ];
  return element('div', ['vt-row'], declarations, text);
}
