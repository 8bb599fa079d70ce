import { optionsOf } from '../../core/index.js';
import type { Hotspot, HotspotColors, Terminal } from '../../terminal/index.js';
import { escapeMarkup } from '../../text/index.js';
import { concat, Output } from '../budget.js';
import { Bitmaps } from '../bitmaps.js';
import { Placements } from '../placements.js';
import { terminalSource } from '../terminal-source.js';
import { linkAttributes } from '../links.js';
import { cssColor } from '../colors.js';
import { BLOCK_CURSOR_OPACITY } from '../effects.js';
import { type Box, fontSize, round } from '../geometry.js';
import { borderWidth, escapedTitle, fontFamily, paddingOf, type SvgOptions } from '../options.js';
import { Scene, type SceneRow } from '../scene.js';
import { spritePlanes } from '../sprites.js';
import { element, type Parts } from './element.js';
import { PAGE_END, pageStart } from './page.js';
import { rowsHtml } from './rows.js';
import { Stylesheet } from './stylesheet.js';

/** Options of {@link toHtml}. An explicit `undefined` means the default. */
export interface HtmlOptions extends SvgOptions {
  /** Gives one element with its own styles, to put in another page. Off by default. */
  fragment?: boolean;
}

function place({ x, y, width, height }: Box): string {
  return `left:${round(x)}px;top:${round(y)}px;width:${round(width)}px;height:${round(height)}px`;
}

function hotspotHtml(scene: Scene, hotspot: Hotspot, index: number): string {
  const { action, text, box } = hotspot;
  const url = action === 'link' ? scene.links.safeUrl(text) : undefined;
  // Where hotspots overlap, the oldest is on top.
  const declarations = [place(box), `z-index:${scene.hotspots.length - index}`];
  const tag = (name: string, attributes: string): string =>
    element(name, ['vt-hotspot'], declarations, '', ` data-hotspot="${index}"${attributes}`);
  if (url) return tag('a', `${linkAttributes(url)} title="${escapeMarkup(url)}"`);
  if (action === 'link') return tag('span', '');
  const label = `Send ${text.replace(/\p{Cc}/gu, ' ')}`.trim();
  return tag('button', ` type="button" title="${escapeMarkup(label)}"`);
}

function cursorHtml(scene: Scene): string {
  const { cursor } = scene;
  if (!cursor) return '';
  const declarations = [
    place(cursor),
    `background:${cssColor(scene, scene.colors.cursor)}`,
    cursor.block && `opacity:${BLOCK_CURSOR_OPACITY}`,
  ];
  return element('div', ['vt-cursor', cursor.blink && 'vt-blink'], declarations);
}

/** Under a theme, a custom property of the surrounding page comes first. */
function defaultColor(scene: Scene, name: 'foreground' | 'background'): string {
  const color = cssColor(scene, scene.colors[name]);
  return scene.isThemed && !scene.isReversed ? `var(--vt-${name},${color})` : color;
}

function pageDeclarations(scene: Scene, font: string): Parts {
  const { hotspotHover, hotspotClick } = scene.colors;
  const pair = (name: string, colors: HotspotColors | undefined): string | undefined =>
    colors &&
    `--vt-${name}-fg:${cssColor(scene, colors.fg)};--vt-${name}-bg:${cssColor(scene, colors.bg)}`;
  return [
    `--vt-w:${scene.cellWidth}px;--vt-h:${scene.cellHeight}px;--vt-font:${fontSize(scene)}px`,
    `--vt-width:${round(scene.width)}px;height:${round(scene.height)}px`,
    `--vt-family:${font}`,
    `color:${defaultColor(scene, 'foreground')};background:${defaultColor(scene, 'background')}`,
    pair('hover', hotspotHover),
    pair('click', hotspotClick),
  ];
}

function plane(markup: string, ...classes: Parts): string {
  return markup && element('svg', ['vt-sprites', ...classes], [], markup, ' aria-hidden="true"');
}

/** Everything inside the border, from back to front. */
function pageContent(scene: Scene, sheet: Stylesheet, showsCursor: boolean): string {
  const [bitmaps, placements] = [new Bitmaps(scene), new Placements(scene)];
  function* gatherImages(): Generator<SceneRow> {
    for (const row of scene.rows()) {
      bitmaps.addRow(row);
      placements.addRow(row);
      yield row;
    }
  }
  const rows = new Output(scene.budget);
  for (const row of rowsHtml(scene, gatherImages(), sheet)) rows.add(row);
  const sprites = spritePlanes(scene.sprites);
  const under = (name: 'under-backgrounds' | 'under-text'): string => {
    const markup = placements.plane(name);
    return markup && plane(markup, sheet.planeClass(name));
  };
  return concat([
    // Before the rows, whose cells the stylesheet reaches from them as later siblings.
    scene.hotspots.map((hotspot, i) => hotspotHtml(scene, hotspot, i)).join(''),
    plane(sprites.below),
    under('under-backgrounds'),
    under('under-text'),
    rows,
    plane(
      concat([placements.definitions(), bitmaps, placements.plane('over-text'), sprites.above]),
    ),
    showsCursor ? cursorHtml(scene) : '',
  ]);
}

/**
 * A terminal as a self-contained page or fragment, with no script and no outside resource.
 *
 * @throws `output-too-large` where the rows need more than 2^27 characters.
 * @example
 * writeFileSync('screen.html', toHtml(terminal));
 * viewer.innerHTML = toHtml(terminal, { fragment: true });
 */
export function toHtml(terminal: Terminal, options?: HtmlOptions): string {
  const given = optionsOf(options);
  const source = terminalSource(terminal, given.scrollback);
  const scene = new Scene(source, given.theme);
  const title = escapedTitle(given, source);
  const sheet = new Stylesheet();
  const content = pageContent(scene, sheet, given.cursor !== false);
  const { border } = scene.colors;
  const surround =
    border === undefined ? defaultColor(scene, 'background') : cssColor(scene, border);
  const fragment = element(
    'div',
    ['vtwire'],
    [`padding:${paddingOf(given, borderWidth(source))}px;background:${surround}`],
    `<style>${sheet.toString()}</style>` +
      element('div', ['vt-page'], pageDeclarations(scene, fontFamily(given)), content),
  );
  return given.fragment ? fragment : pageStart(title || 'Terminal', surround) + fragment + PAGE_END;
}
