import { type Color, concatBytes } from '../../core/index.js';
import { spellCommand, SVG_URI } from '../../protocols/vtx/index.js';
import { type FlagSpellings, Ink, type Pen, spellPen } from '../../style/index.js';
import type { Vtx } from '../dialects/vtx/state.js';
import { FLAG_CODES } from '../dialects/vtx/style.js';
import type { Row } from '../screen/row.js';
import type { RowBackground } from '../screen/types.js';
import type { HotspotColors } from '../types.js';
import type { ExtensionState } from './options.js';
import { serializePage, spellCursor, spellPosition } from './page.js';

const spellMode = (realAnsi: boolean): string => `\x1b[?50${realAnsi ? 'h' : 'l'}`;

function spellBackground({ kind, from, to }: RowBackground): string {
  // Colour 0 is transparent in real ANSI mode, and black otherwise.
  const colors = { from: Number(from ?? 0), to: Number(to ?? 0) };
  return (
    spellMode(from !== 0 && to !== 0) +
    spellCommand({ type: 'vtx', op: 'row-background', kind, ...colors })
  );
}

function spellLook({ look }: Row): string {
  if (!look) return '';
  const { scale, widthScale, marquee, background } = look;
  return (
    spellCommand({ type: 'vtx', op: 'row-size', scale, widthScale }) +
    spellCommand({ type: 'vtx', op: 'marquee', on: marquee }) +
    (background ? spellBackground(background) : '')
  );
}

/** A sprite may outlive its definition, so those are made for showing, and then put right. */
function spellSprites(vtx: Vtx): string {
  const { definitions, shown } = vtx.spriteStore;
  const defined = new Map<number, string>();
  const define = (definition: number, image: string): string => {
    if (defined.get(definition) === image) return '';
    defined.set(definition, image);
    const base64 = image.slice(SVG_URI.length);
    return spellCommand({ type: 'vtx', op: 'define-sprite', definition, base64 });
  };
  let text = '';
  for (const { sprite } of shown.values()) {
    text += define(sprite.definition, sprite.image);
    text += spellPosition(vtx, sprite.col - 1, sprite.row - 1);
    text += spellCommand({ type: 'vtx', op: 'show-sprite', ...sprite });
  }
  for (const definition of defined.keys()) {
    if (definitions.has(definition)) continue;
    text += spellCommand({ type: 'vtx', op: 'clear-definition', definition });
  }
  for (const [definition, { image }] of definitions) text += define(definition, image);
  return text;
}

function spellHotspots(vtx: Vtx): string {
  let text = '';
  for (const hotspot of vtx.hotspotStore.list) {
    text += spellPosition(vtx, hotspot.col - 1, hotspot.row - 1);
    text += spellCommand({ type: 'vtx', op: 'hotspot', ...hotspot });
  }
  return text;
}

function spellPageAttributes({ colors, modes }: Vtx): string {
  // A colour that is not an index is the theme's, which the fresh terminal has too.
  const spellColor = (op: 'cursor-color' | 'border-color' | 'page-color', color?: Color): string =>
    typeof color === 'number' ? spellCommand({ type: 'vtx', op, color }) : '';
  const spellPair = (op: 'hover-colors' | 'click-colors', pair?: HotspotColors): string =>
    pair ? spellCommand({ type: 'vtx', op, fg: Number(pair.fg), bg: Number(pair.bg) }) : '';
  return (
    spellColor('cursor-color', colors.cursor) +
    spellCommand({ type: 'vtx', op: 'cursor-size', size: modes.cursorSize }) +
    spellCommand({ type: 'vtx', op: 'cursor-orientation', orientation: modes.cursorOrientation }) +
    spellColor('border-color', colors.border) +
    spellColor('page-color', colors.background) +
    spellPair('hover-colors', colors.hotspotHover) +
    spellPair('click-colors', colors.hotspotClick)
  );
}

export function serializeVtx(vtx: Vtx, { shown }: ExtensionState): Uint8Array {
  const spellings: FlagSpellings = Object.entries(FLAG_CODES).flatMap(([code, flag = 0]) =>
    flag > 0 ? [[flag, Number(code)] as const] : [],
  );
  const sgr = (pen: Pen): string => `\x1b[${spellPen(pen, spellings)}m`;
  // Only BBS mode stores an opaque black; real ANSI mode stores every other style as it is given.
  const pen = (stored: Pen): string =>
    spellMode(stored.bg !== Ink.Opaque && stored.bg !== Ink.Indexed) + sgr(stored);
  const page = serializePage(vtx, { pen, look: spellLook }, spellSprites(vtx) + spellHotspots(vtx));
  const rest =
    spellCursor(vtx) +
    spellPageAttributes(vtx) +
    spellMode(vtx.modes.realAnsi) +
    sgr(vtx.screen.pen);
  return concatBytes([vtx.encode(page), shown, vtx.encode(rest)]);
}
