// A log's lines as flowing HTML. Every rule is in a style attribute, so a fragment brings no
// stylesheet into its page.
import { invalid } from '../../core/index.js';
import {
  FAINTNESS,
  fontFamily,
  isDrawing,
  linkAttributes,
  type LookOptions,
  outlineDeclarations,
  paddingOf,
  PAGE_END,
  pageStart,
  type Parts,
  POWERLINE,
  powerlineOutline,
  restylable,
  safeUrl,
  startTag,
} from '../../render/index.js';
import {
  type Color,
  fullTheme,
  type FullTheme,
  mix,
  readable,
  shorten,
  type Style,
} from '../../style/index.js';
import { escapeMarkup } from '../../text/index.js';
import { Folds } from './folds.js';
import { byStyle, type LogFormat } from './formats.js';
import { PLAIN, type TextSpan } from './span.js';

/** What {@link logToHtml} adds to the look. An explicit `undefined` means the default. */
export interface LogHtmlOptions extends LookOptions {
  /** Gives one element of the class `vtwire-log`, to put in another page. Off by default. */
  fragment?: boolean;
  /** The page's title. */
  title?: string;
  /** Folds the groups and sections of GitHub Actions, GitLab, Buildkite and Jenkins. Off by default. */
  fold?: boolean;
}

export const LOG_PADDING = 16;

/** With `plaintext`, each line takes the direction of its own script. */
const FLOW =
  'white-space:pre-wrap;overflow-wrap:anywhere;tab-size:8;unicode-bidi:plaintext;' +
  'text-align:left;font-variant-ligatures:none;-webkit-text-size-adjust:none;print-color-adjust:exact';

/** Text without any of these needs no escaping and holds no shape. */
const NEEDS_CARE = /[&<>"'\x7f-\uffff]/;
const CAREFUL_RUNS = /* @__PURE__ */ new RegExp(`${NEEDS_CARE.source}+`, 'g');

const MARKS = ['&', '<', '>', '"', "'"];

/** A pack is long and all ASCII, where a native search for each character beats a pattern. */
function packHtml(text: string): string {
  let html = text;
  for (const mark of MARKS) {
    if (html.includes(mark)) html = html.replaceAll(mark, escapeMarkup(mark));
  }
  return html;
}

function colorDeclarations(style: Style, theme: FullTheme, isExact: boolean): Parts {
  const { fg, bg, inverse, faint, hidden } = style;
  const rgb = (color: Color): string => (typeof color === 'number' ? theme.palette[color]! : color);
  const [front, back] = [rgb(fg ?? theme.foreground), rgb(bg ?? theme.background)];
  const [given, paper] = inverse ? [back, front] : [front, back];
  const faded = faint ? mix(given, paper, FAINTNESS) : given;
  const ink = isExact ? faded : readable(faded, paper);
  const [inkColor, paperColor] = inverse ? [bg, fg] : [fg, bg];
  const isDefaultInk = inkColor === undefined && ink === theme.foreground;
  const color = hidden ? 'transparent' : restylable(faint ? undefined : inkColor, shorten(ink));
  return [
    (hidden === true || !isDefaultInk) && `color:${color}`,
    (inverse === true || bg !== undefined) &&
      `background-color:${restylable(paperColor, shorten(paper))}`,
  ];
}

function decoration(style: Style, { palette }: FullTheme): string | undefined {
  const { underline, overline, strike, underlineStyle, underlineColor } = style;
  const parts = [
    underline && 'underline',
    overline && 'overline',
    strike && 'line-through',
    underlineStyle?.replace('curly', 'wavy'),
    typeof underlineColor === 'number' ? palette[underlineColor] : underlineColor,
  ].filter(Boolean);
  return parts.length ? `text-decoration:${parts.join(' ')}` : undefined;
}

/** What goes before and after text of a style. */
function tagsOf(style: Style, theme: FullTheme, isExact: boolean): { open: string; close: string } {
  const url = style.link && safeUrl(style.link.url);
  const declarations = [
    url && 'color:inherit',
    ...colorDeclarations(style, theme, isExact),
    style.bold && 'font-weight:bold',
    style.italic && 'font-style:italic',
    decoration(style, theme),
  ];
  if (url) return { open: startTag('a', [], declarations, linkAttributes(url)), close: '</a>' };
  if (!declarations.some(Boolean)) return { open: '', close: '' };
  return { open: startTag('span', [], declarations), close: '</span>' };
}

function separatorHtml(character: string): string {
  const paint = outlineDeclarations(powerlineOutline(character));
  return `<span style="${paint};-webkit-text-fill-color:#0000">${character}</span>`;
}

export function htmlFormat(options: LogHtmlOptions): LogFormat {
  const { fragment, title = 'Log' } = options;
  if (typeof title !== 'string') throw invalid('title', title, 'a string', 'invalid-option');
  const theme = fullTheme(options.theme);
  const background = `var(--vt-background,${theme.background})`;
  const opening = startTag(
    'div',
    ['vtwire-log'],
    [
      `${FLOW};padding:${paddingOf(options, LOG_PADDING)}px;font:.8125rem/1.3 ${fontFamily(options)}`,
      `color:var(--vt-foreground,${theme.foreground});background:${background}`,
    ],
  );
  const textTags = byStyle((style) => tagsOf(style, theme, false));
  const drawingTags = byStyle((style) => tagsOf(style, theme, true));
  const separators = new RegExp(POWERLINE, 'g');

  function spanHtml({ text, style }: TextSpan): string {
    const isPlain = !NEEDS_CARE.test(text);
    if (isPlain && style === PLAIN) return text;
    const isDrawn = !isPlain && isDrawing(text);
    const { open, close } = isDrawn ? drawingTags(style) : textTags(style);
    const content = isPlain ? text : text.replace(CAREFUL_RUNS, escapeMarkup);
    return open + (isDrawn ? content.replace(separators, separatorHtml) : content) + close;
  }

  function lineHtml(stamp: string, spans: readonly TextSpan[]): string {
    // Only the names of a job and a step, which tabs follow, can hold markup.
    let html = stamp.includes('\t') ? stamp.replace(CAREFUL_RUNS, escapeMarkup) : stamp;
    for (const span of spans) html += spanHtml(span);
    return html;
  }

  const start = (fragment ? '' : pageStart(escapeMarkup(title), background)) + opening;
  const end = `</div>${fragment ? '' : PAGE_END}`;
  if (!options.fold) {
    return {
      start,
      line: (line, isEnded) =>
        (line.packed ? packHtml(line.text) : lineHtml(line.stamp, line.spans())) +
        (isEnded ? '\n' : ''),
      end: () => end,
    };
  }
  const folds = new Folds(lineHtml);
  return {
    start,
    line: (pack, isEnded) =>
      pack.unpack().reduce((html, line) => html + folds.line(line, isEnded), ''),
    end: () => folds.end() + end,
  };
}
