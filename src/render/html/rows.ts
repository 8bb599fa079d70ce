import { linkAttributes } from '../links.js';
import { gradientEnds } from '../colors.js';
import { round, rowMatrix } from '../geometry.js';
import { isDrawing } from '../pieces.js';
import type { Scene, SceneRow } from '../scene.js';
import { padRuns, type Span } from '../spans.js';
import { element } from './element.js';
import { SpanWriter } from './spans.js';
import type { Stylesheet } from './stylesheet.js';

function textHtml(scene: Scene, row: SceneRow, spans: readonly Span[], writer: SpanWriter): string {
  const parts: string[] = [];
  let open: string | undefined;
  for (const span of spans) {
    const url = scene.links.safeUrl(span.style.link?.url);
    if (url !== open) parts.push(open ? '</a>' : '', url ? `<a${linkAttributes(url)}>` : '');
    open = url;
    parts.push(writer.write(row, span));
  }
  parts.push(open ? '</a>' : '');
  return parts.join('');
}

function backgroundCss(scene: Scene, row: SceneRow): string | undefined {
  if (!row.background) return undefined;
  const { kind } = row.background;
  const ends = gradientEnds(scene, row);
  if (kind === 'solid') return `background:${ends[0]!}`;
  return `background:linear-gradient(${kind === 'vertical' ? '90deg,' : ''}${ends.join(',')})`;
}

/** The row holds the background and its child the text, so that low sprites can lie between. */
function blockRow(scene: Scene, row: SceneRow, writer: SpanWriter): string {
  const matrix = rowMatrix(row);
  const text = element(
    'div',
    ['vt-text', row.marquee && 'vt-marquee'],
    [matrix && `transform:${matrix}`],
    `${textHtml(scene, row, row.spans, writer)}\n`,
  );
  const declarations = [
    row.scale !== 1 && `height:${round(row.height)}px`,
    row.half && 'overflow:hidden',
    backgroundCss(scene, row),
  ];
  return element('div', ['vt-row'], declarations, text);
}

function inlineRow(text: string): string {
  return `<span class="vt-row"><span class="vt-text">${text}</span></span>`;
}

/** Whether a row is text that needs no box of its own. The rows of a drawing are copied as rows. */
function canFlow(row: SceneRow): boolean {
  return !row.background && !row.marquee && !rowMatrix(row) && !isDrawing(row.text);
}

/** A wrapped row's last spaces are part of its text, but not a gap left by a wide character. */
function spansBefore(row: SceneRow, next: SceneRow): readonly Span[] {
  const [first] = next.spans;
  return padRuns(row.spans, row.width - (first?.cluster && first.width === 2 ? 1 : 0));
}

function* withNext(rows: Iterable<SceneRow>): Generator<[SceneRow, SceneRow | undefined]> {
  let previous: SceneRow | undefined;
  for (const row of rows) {
    if (previous) yield [previous, row];
    previous = row;
  }
  if (previous) yield [previous, undefined];
}

/** The markup of each row. Soft-wrapped rows share a block, so that search and copy see one line. */
export function* rowsHtml(
  scene: Scene,
  rows: Iterable<SceneRow>,
  sheet: Stylesheet,
): Generator<string> {
  const writer = new SpanWriter(scene, sheet);
  let isOpen = false;
  for (const [row, next] of withNext(rows)) {
    if (row.wrapped && next && canFlow(row) && canFlow(next)) {
      const html = inlineRow(textHtml(scene, row, spansBefore(row, next), writer));
      yield isOpen ? html : `<div class="vt-wrapped">${html}`;
      isOpen = true;
    } else if (isOpen) {
      yield `${inlineRow(`${textHtml(scene, row, row.spans, writer)}\n`)}</div>`;
      isOpen = false;
    } else yield blockRow(scene, row, writer);
  }
}
