import { optionsOf } from '../../core/index.js';
import type { Terminal } from '../../terminal/index.js';
import { imageElements } from '../images.js';
import {
  BLOCK_CURSOR_OPACITY,
  borderWidth,
  cssColor,
  EFFECT_RULES,
  escapedTitle,
  fontSize,
  gradientEnds,
  round,
  rowMatrix,
} from '../paint.js';
import { type Box, Scene, type SceneRow, type SvgOptions } from '../scene.js';
import { boxAttributes, spritePlanes } from '../sprites.js';
import { fontFamily, paddingOf } from '../theme.js';
import { Definitions } from './definitions.js';
import { Layer, linkAreas } from './layer.js';

const TEXT_RULES = '.vt-svg text{white-space:pre;font-variant-ligatures:none}';

function rect(box: Box, fill: string, attributes = ''): string {
  return `<rect ${boxAttributes(box)} fill="${fill}"${attributes}/>\n`;
}

function rowBox({ width }: Scene, { top, height }: SceneRow): Box {
  return { x: 0, y: top, width, height };
}

function rowBackground(scene: Scene, line: SceneRow, definitions: Definitions): string {
  const kind = line.background?.kind;
  const ends = gradientEnds(scene, line);
  if (ends.every((color) => color === 'transparent')) return '';
  const fill = kind === 'solid' ? ends[0]! : definitions.gradient(ends, kind === 'horizontal');
  return rect(rowBox(scene, line), fill);
}

/** A row that is scaled or moves, in a viewport of its own. */
function separateRow(scene: Scene, line: SceneRow, definitions: Definitions): string {
  const layer = new Layer(scene, definitions);
  layer.addLine(line, 0);
  const matrix = rowMatrix(line);
  let content = layer.toString();
  if (matrix) content = `<g transform="${matrix}">${content}</g>`;
  if (line.marquee) content = `<g class="vt-marquee">${content}</g>`;
  const overflow = line.half ? '' : ' overflow="visible"';
  return `<svg ${boxAttributes(rowBox(scene, line))}${overflow}>${content}</svg>\n`;
}

function cursorSvg(scene: Scene): string {
  const cursor = scene.cursor();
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
  const backgrounds: string[] = [];
  const separateRows: string[] = [];
  for (const line of scene.lines()) {
    if (line.background) backgrounds.push(rowBackground(scene, line, definitions));
    if (!line.spans.length) continue;
    if (line.marquee || rowMatrix(line)) separateRows.push(separateRow(scene, line, definitions));
    else plainRows.addLine(line, line.top);
  }
  const sprites = spritePlanes(scene.sprites);
  return [
    definitions,
    `<rect width="100%" height="100%" fill="${cssColor(scene, scene.colors.background)}"/>\n`,
    backgrounds.join(''),
    sprites.below,
    plainRows,
    separateRows.join(''),
    imageElements(scene.images(), scene.budget),
    sprites.above,
    showsCursor ? cursorSvg(scene) : '',
    hotspotLinks(scene),
  ].join('');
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
  const scene = new Scene(terminal, optionsOf(options).scrollback, options?.theme);
  const title = escapedTitle(terminal, options);
  const border = paddingOf(options ?? {}, borderWidth(scene));
  const surround = cssColor(scene, scene.colors.border ?? scene.colors.background);
  const [width, height] = [round(scene.width + 2 * border), round(scene.height + 2 * border)];
  const page = { x: border, y: border, width: scene.width, height: scene.height };
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ` viewBox="0 0 ${width} ${height}" class="vt-svg" style="--vt-width:${round(scene.width)}px"`,
    ` font-family="${fontFamily(options ?? {})}" font-size="${fontSize(scene)}" xml:space="preserve"`,
    // Smoothed edges would let the background through between neighbours.
    ' shape-rendering="crispEdges">\n',
    title && `<title>${title}</title>\n`,
    `<style>${TEXT_RULES}${EFFECT_RULES}</style>\n`,
    border ? rect({ x: 0, y: 0, width, height }, surround) : '',
    `<svg ${boxAttributes(page)}>\n${pageContent(scene, options?.cursor !== false)}</svg>\n</svg>\n`,
  ].join('');
}
