import { optionsOf } from '../../core/index.js';
import type { Terminal } from '../../terminal/index.js';
import { concat, Output } from '../budget.js';
import { Bitmaps } from '../bitmaps.js';
import { Placements } from '../placements.js';
import type { RowSource } from '../source.js';
import { terminalSource } from '../terminal-source.js';
import { cssColor, gradientEnds } from '../colors.js';
import { BLOCK_CURSOR_OPACITY, EFFECT_RULES } from '../effects.js';
import { type Box, boxAttributes, fontSize, round, rowMatrix } from '../geometry.js';
import { borderWidth, escapedTitle, fontFamily, paddingOf, type SvgOptions } from '../options.js';
import { Scene, type SceneRow } from '../scene.js';
import { spritePlanes } from '../sprites.js';
import { Definitions } from './definitions.js';
import { Layer, linkAreas } from './layer.js';

const TEXT_RULES = '.vt-svg text{white-space:pre;font-variant-ligatures:none}';

function rect(box: Box, fill: string, attributes = ''): string {
  return `<rect ${boxAttributes(box)} fill="${fill}"${attributes}/>\n`;
}

function rowBox({ width }: Scene, { top, height }: SceneRow): Box {
  return { x: 0, y: top, width, height };
}

function rowBackground(scene: Scene, row: SceneRow, definitions: Definitions): string {
  const kind = row.background?.kind;
  const ends = gradientEnds(scene, row);
  if (ends.every((color) => color === 'transparent')) return '';
  const fill = kind === 'solid' ? ends[0]! : definitions.gradient(ends, kind === 'horizontal');
  return rect(rowBox(scene, row), fill);
}

/** A row that is scaled or moves, in a viewport of its own. */
function separateRow(scene: Scene, row: SceneRow, definitions: Definitions): string {
  const layer = new Layer(scene, definitions);
  layer.addRow(row, 0);
  const matrix = rowMatrix(row);
  let content = layer.markup();
  if (matrix) content = `<g transform="${matrix}">${content}</g>`;
  if (row.marquee) content = `<g class="vt-marquee">${content}</g>`;
  const overflow = row.half ? '' : ' overflow="visible"';
  return `<svg ${boxAttributes(rowBox(scene, row))}${overflow}>${content}</svg>\n`;
}

function cursorSvg(scene: Scene): string {
  const { cursor } = scene;
  if (!cursor) return '';
  const blink = cursor.blink ? ' class="vt-blink"' : '';
  const opacity = cursor.block ? ` fill-opacity="${BLOCK_CURSOR_OPACITY}"` : '';
  return rect(cursor, cssColor(scene, scene.colors.cursor), blink + opacity);
}

/** Where hotspots overlap, the oldest is on top. */
function hotspotLinks({ hotspots, links }: Scene): string {
  const areas = hotspots.map(({ action, text, box }) => {
    const url = action === 'link' && links.safeUrl(text);
    return url ? linkAreas(url, [box]) : '';
  });
  return areas.reverse().join('');
}

/** Everything inside the border, from back to front. */
function pageContent(scene: Scene, showsCursor: boolean): string {
  const definitions = new Definitions();
  const plainRows = new Layer(scene, definitions);
  const backgrounds = new Output(scene.budget);
  const separateRows: string[] = [];
  const [bitmaps, placements] = [new Bitmaps(scene), new Placements(scene)];
  for (const row of scene.rows()) {
    if (row.background) backgrounds.add(rowBackground(scene, row, definitions));
    bitmaps.addRow(row);
    placements.addRow(row);
    if (!row.spans.length) continue;
    if (row.marquee || rowMatrix(row)) separateRows.push(separateRow(scene, row, definitions));
    else plainRows.addRow(row, row.top);
  }
  const sprites = spritePlanes(scene.sprites);
  return concat([
    definitions,
    placements.definitions(),
    `<rect width="100%" height="100%" fill="${cssColor(scene, scene.colors.background)}"/>\n`,
    backgrounds,
    sprites.below,
    placements.plane('under-backgrounds'),
    plainRows.markup(placements.plane('under-text')),
    separateRows.join(''),
    bitmaps,
    placements.plane('over-text'),
    sprites.above,
    showsCursor ? cursorSvg(scene) : '',
    hotspotLinks(scene),
  ]);
}

/**
 * A terminal as a self-contained SVG picture, with no script and no outside resource. Block, shade
 * and box characters are shapes, and other characters are text.
 *
 * @throws `output-too-large` where the rows need more than 2^27 characters.
 * @example
 * writeFileSync('screen.svg', toSvg(terminal, { cursor: false }));
 */
export function toSvg(terminal: Terminal, options?: SvgOptions): string {
  const given = optionsOf(options);
  return rowsToSvg(terminalSource(terminal, given.scrollback), given);
}

/** {@link toSvg}, for rows from anywhere. */
export function rowsToSvg(source: RowSource, options: SvgOptions): string {
  const scene = new Scene(source, options.theme);
  const title = escapedTitle(options, source);
  const border = paddingOf(options, borderWidth(source));
  const surround = cssColor(scene, scene.colors.border ?? scene.colors.background);
  const [width, height] = [round(scene.width + 2 * border), round(scene.height + 2 * border)];
  const page = { x: border, y: border, width: scene.width, height: scene.height };
  return concat([
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ` viewBox="0 0 ${width} ${height}" class="vt-svg" style="--vt-width:${round(scene.width)}px"`,
    ` font-family="${fontFamily(options)}" font-size="${fontSize(scene)}" xml:space="preserve"`,
    // Smoothed edges would let the background through between neighbours.
    ' shape-rendering="crispEdges">\n',
    title && `<title>${title}</title>\n`,
    `<style>${TEXT_RULES}${EFFECT_RULES}</style>\n`,
    border ? rect({ x: 0, y: 0, width, height }, surround) : '',
    `<svg ${boxAttributes(page)}>\n${pageContent(scene, options.cursor !== false)}</svg>\n</svg>\n`,
  ]);
}
