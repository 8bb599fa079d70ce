// Commands that bear on the whole page.
import type { Sequence } from '../../../tokenizer/index.js';
import { moveOnPage } from '../../commands/page/context.js';
import { erasePagePart } from '../../commands/page/edit.js';
import { newPen } from '../../screen/pen.js';
import type { HotspotColors } from '../../types.js';
import type { Vtx } from './state.js';
import { applyVtxPen } from './style.js';

const REAL_ANSI_MODE = 50;

export const CURSOR_SIZES = ['none', 'thin', 'thick', 'block'] as const;
export const DEFAULT_HOVER: HotspotColors = /* @__PURE__ */ Object.freeze({ fg: 15, bg: 4 });
export const DEFAULT_CLICK: HotspotColors = /* @__PURE__ */ Object.freeze({ fg: 4, bg: 15 });

/** LF: moves down, and in BBS mode also to column 1. */
export function lineFeed(vtx: Vtx): void {
  moveOnPage(vtx, vtx.modes.realAnsi ? vtx.screen.x : 0, vtx.screen.y + 1);
}

/**
 * ED, `CSI n J`: erases to the page's end (0), from its start (1) or all of it (2). The last also
 * removes hotspots and shown sprites, and homes the cursor in BBS mode or resets the pen otherwise.
 */
export function eraseInDisplay(vtx: Vtx, sequence: Sequence): void {
  const part = sequence.param(0);
  if (part === 2) {
    if (vtx.modes.realAnsi) vtx.screen.pen = newPen();
    else moveOnPage(vtx, 0, 0);
    applyVtxPen(vtx);
    vtx.hotspotStore.clear();
    vtx.spriteStore.removeAll();
  }
  erasePagePart(vtx, part);
}

function changeMode(vtx: Vtx, sequence: Sequence, on: boolean): void {
  if (sequence.param(0) !== REAL_ANSI_MODE) {
    vtx.decline();
    return;
  }
  vtx.modes.realAnsi = on;
  applyVtxPen(vtx);
}

/** SM, `CSI ? 50 h`: selects real ANSI mode. */
export function setMode(vtx: Vtx, sequence: Sequence): void {
  changeMode(vtx, sequence, true);
}

/** RM, `CSI ? 50 l`: selects BBS mode, the default. */
export function resetMode(vtx: Vtx, sequence: Sequence): void {
  changeMode(vtx, sequence, false);
}

/** DA, `CSI c`: replies `CSI ? 50;86;84;88 c`. */
export function reportAttributes(vtx: Vtx, sequence: Sequence): void {
  if (sequence.param(0) === 0) vtx.send('\x1b[?50;86;84;88c');
  else vtx.decline();
}

/**
 * `CSI n ; value ^`: sets the cursor's colour (0), size (1) or orientation (2), the page's border (3)
 * or background (4), or the hover (5) or click (6) colours of hotspots.
 */
export function setPageAttribute(vtx: Vtx, sequence: Sequence): void {
  const { colors, modes } = vtx;
  // The original client masks values rather than clamping them.
  const value = (fallback: number, index = 1): number => sequence.param(index, fallback) & 0xff;
  const pair = ({ fg, bg }: HotspotColors): HotspotColors =>
    Object.freeze({ fg: value(Number(fg)), bg: value(Number(bg), 2) });
  const attribute = sequence.length ? sequence.param(0) : -1;
  if (attribute === 0) colors.cursor = value(7);
  else if (attribute === 1) modes.cursorSize = CURSOR_SIZES[value(2) & 3]!;
  else if (attribute === 2) modes.cursorOrientation = value(0) & 1 ? 'vertical' : 'horizontal';
  else if (attribute === 3) colors.border = value(0);
  else if (attribute === 4) colors.background = value(0);
  else if (attribute === 5) colors.hotspotHover = pair(DEFAULT_HOVER);
  else if (attribute === 6) colors.hotspotClick = pair(DEFAULT_CLICK);
  else vtx.decline();
}
