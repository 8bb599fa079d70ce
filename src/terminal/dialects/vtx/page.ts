// Commands that bear on the whole page.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { readPageAttribute } from '../../../protocols/vtx/index.js';
import { newPen } from '../../../style/index.js';
import { moveOnPage } from '../../commands/page/context.js';
import { erasePagePart } from '../../commands/page/edit.js';
import type { Vtx } from './state.js';
import { applyVtxPen } from './style.js';

const REAL_ANSI_MODE = 50;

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
  const command = readPageAttribute(sequence);
  switch (command?.op) {
    case 'cursor-color':
      colors.cursor = command.color;
      break;
    case 'border-color':
      colors.border = command.color;
      break;
    case 'page-color':
      colors.background = command.color;
      break;
    case 'cursor-size':
      modes.cursorSize = command.size;
      break;
    case 'cursor-orientation':
      modes.cursorOrientation = command.orientation;
      break;
    case 'hover-colors':
      colors.hotspotHover = Object.freeze({ fg: command.fg, bg: command.bg });
      break;
    case 'click-colors':
      colors.hotspotClick = Object.freeze({ fg: command.fg, bg: command.bg });
      break;
    case undefined:
      vtx.decline();
  }
}
