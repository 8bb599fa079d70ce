import { linkAttributes } from '../links.js';
import { gradientEnds, isDrawing, round, rowMatrix } from '../paint.js';
import type { Scene, SceneRow } from '../scene.js';
import { padRuns, type Span } from '../spans.js';
import { element } from './element.js';
import { SpanWriter } from './spans.js';
import type { Stylesheet } from './stylesheet.js';

function textHtml(
  scene: Scene,
  line: SceneRow,
  spans: readonly Span[],
  writer: SpanWriter,
): string {
  const parts: string[] = [];
  let open: string | undefined;
  for (const span of spans) {
    const url = scene.links.safeUrl(span.style.link?.url);
    if (url !== open) parts.push(open ? '</a>' : '', url ? `<a${linkAttributes(url)}>` : '');
    open = url;
    parts.push(writer.write(line, span));
  }
  parts.push(open ? '</a>' : '');
  return parts.join('');
}

function backgroundCss(scene: Scene, line: SceneRow): string | undefined {
  if (!line.background) return undefined;
  const { kind } = line.background;
  const ends = gradientEnds(scene, line);
  if (kind === 'solid') return `background:${ends[0]!}`;
  return `background:linear-gradient(${kind === 'vertical' ? '90deg,' : ''}${ends.join(',')})`;
}

/** The row holds the background and its child the text, so that low sprites can lie between. */
function blockRow(scene: Scene, line: SceneRow, writer: SpanWriter): string {
  const matrix = rowMatrix(line);
  const text = element(
    'div',
    ['vt-text', line.marquee && 'vt-marquee'],
    [matrix && `transform:${matrix}`],
    `${textHtml(scene, line, line.spans, writer)}\n`,
  );
  const declarations = [
    line.scale !== 1 && `height:${round(line.height)}px`,
    line.half && 'overflow:hidden',
    backgroundCss(scene, line),
  ];
  return element('div', ['vt-row'], declarations, text);
}

function inlineRow(text: string): string {
  return `<span class="vt-row"><span class="vt-text">${text}</span></span>`;
}

/** Whether a row is text that needs no box of its own. The rows of a picture are copied as rows. */
function canFlow(line: SceneRow): boolean {
  return !line.background && !line.marquee && !rowMatrix(line) && !isDrawing(line.text);
}

/** A wrapped row's last spaces are part of its text, but not a gap left by a wide character. */
function spansBefore(line: SceneRow, next: SceneRow): readonly Span[] {
  const [first] = next.spans;
  return padRuns(line.spans, line.width - (first?.cluster && first.width === 2 ? 1 : 0));
}

function* withNext(lines: Iterable<SceneRow>): Generator<[SceneRow, SceneRow | undefined]> {
  let previous: SceneRow | undefined;
  for (const line of lines) {
    if (previous) yield [previous, line];
    previous = line;
  }
  if (previous) yield [previous, undefined];
}

/** The markup of each row. Soft-wrapped rows share a block, so that search and copy see one line. */
export function* rowsHtml(scene: Scene, sheet: Stylesheet): Generator<string> {
  const writer = new SpanWriter(scene, sheet);
  let isOpen = false;
  for (const [line, next] of withNext(scene.lines())) {
    if (line.wrapped && next && canFlow(line) && canFlow(next)) {
      const row = inlineRow(textHtml(scene, line, spansBefore(line, next), writer));
      yield isOpen ? row : `<div class="vt-wrapped">${row}`;
      isOpen = true;
    } else if (isOpen) {
      yield `${inlineRow(`${textHtml(scene, line, line.spans, writer)}\n`)}</div>`;
      isOpen = false;
    } else yield blockRow(scene, line, writer);
  }
}
