import { Ink, type Pen } from '../../screen/pen.js';
import type { Row } from '../../screen/row.js';
import type { Color } from '../../screen/types.js';
import { spellPen, type FlagSpellings } from '../../spell.js';
import { serializePage, spellPosition } from '../serialize-page.js';
import { CURSOR_SIZES } from './page.js';
import { BACKGROUND_KINDS } from './rows.js';
import { SVG_URI } from './sprites.js';
import type { Vtx } from './state.js';
import { FLAG_CODES } from './style.js';

const spellMode = (realAnsi: boolean): string => `\x1b[?50${realAnsi ? 'h' : 'l'}`;

function spellLook({ look }: Row): string {
  if (!look) return '';
  let text = `\x1b[${look.scale * 4 - 1};${look.widthScale * 2 - 1}[\x1b#${Number(look.marquee)}`;
  if (look.background) {
    const { kind, from, to } = look.background;
    text += spellMode(from !== 0 && to !== 0);
    text += `\x1b[${from ?? 0};${to ?? 0};${BACKGROUND_KINDS.indexOf(kind)}]`;
  }
  return text;
}

function spellRegions(vtx: Vtx): string {
  const { definitions, shown } = vtx.spriteStore;
  const defined = new Map<number, string>();
  const define = (number: number, image: string): string => {
    if (defined.get(number) === image) return '';
    defined.set(number, image);
    // With its prefix, the largest sprite would be too long for a control string.
    return `\x1b_0;${number};${image.slice(SVG_URI.length)}\x1b\\`;
  };
  let text = '';
  for (const { sprite } of shown.values()) {
    const { id, definition, width, height, plane } = sprite;
    text += define(definition, sprite.image) + spellPosition(vtx, sprite.col - 1, sprite.row - 1);
    text += `\x1b[0;${id};${definition};${width};${height};${Number(plane === 'above')}_`;
  }
  for (const number of defined.keys()) {
    if (!definitions.has(number)) text += `\x1b_0;${number}\x1b\\`;
  }
  for (const [number, { image }] of definitions) text += define(number, image);
  for (const { action, row, col, width, height, highlight, text: sent } of vtx.hotspotStore.list) {
    const codes = Array.from(sent, (character) => character.codePointAt(0));
    const params = [Number(action === 'link'), width, height, Number(highlight), ...codes];
    text += `${spellPosition(vtx, col - 1, row - 1)}\x1b[${params.join(';')}\\`;
  }
  return text;
}

function spellPageAttributes({ colors, modes }: Vtx): string {
  const { hotspotHover: hover, hotspotClick: click } = colors;
  const values: (Color | undefined)[][] = [
    [colors.cursor],
    [CURSOR_SIZES.indexOf(modes.cursorSize)],
    [Number(modes.cursorOrientation === 'vertical')],
    [colors.border],
    [colors.background],
    [hover?.fg, hover?.bg],
    [click?.fg, click?.bg],
  ];
  // A colour that is not an index is the theme's, which the fresh terminal has too.
  return values
    .map((value, n) => (typeof value[0] === 'number' ? `\x1b[${n};${value.join(';')}^` : ''))
    .join('');
}

export function serializeVtx(vtx: Vtx): Uint8Array {
  const spellings: FlagSpellings = Object.entries(FLAG_CODES).flatMap(([code, flag = 0]) =>
    flag > 0 ? [[flag, Number(code)] as const] : [],
  );
  const sgr = (pen: Pen): string => `\x1b[${spellPen(pen, spellings)}m`;
  // Only BBS mode stores an opaque black; real ANSI mode stores every other style as it is given.
  const pen = (stored: Pen): string =>
    spellMode(stored.bg !== Ink.Opaque && stored.bg !== Ink.Indexed) + sgr(stored);
  const page = serializePage(vtx, { pen, look: spellLook }, spellRegions(vtx));
  const rest = spellPageAttributes(vtx) + spellMode(vtx.modes.realAnsi) + sgr(vtx.screen.pen);
  return vtx.encode(page + rest);
}
