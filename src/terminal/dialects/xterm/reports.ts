import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Flag, Ink, newPen, type Pen, spellRendition } from '../../../style/index.js';
import { atLevel } from '../../commands/vt/context.js';
import { originX, originY } from '../../commands/vt/cursor.js';
import { readRectangle, rowsOf } from '../../commands/vt/rectangles.js';
import { styleEnd } from '../../screen/screen.js';
import { replyCsi, replyDcs } from './reply.js';
import type { Xterm } from './state.js';
import { cursorStyle } from './style.js';

/** The answers to DEC's private DSR that never change, as xterm gives them, each from its level on. */
const FIXED_STATUS: Readonly<Partial<Record<number, [level: number, answer: string]>>> = {
  15: [2, '?13n'], // No printer.
  25: [2, '?20n'], // User-defined keys are unlocked.
  53: [3, '?53n'], // No locator.
  55: [3, '?53n'],
  56: [3, '?57;0n'],
  62: [4, '0000*{'], // No space for macros.
  75: [4, '?70n'], // No communication errors.
  85: [4, '?83n'], // Not set up for several sessions.
};

/** North American, ready, an LK201. Each level from 2 on reports one more of these. */
const KEYBOARD_STATUS = [1, 0, 0];

/** What xterm has at VT420 level, such as 132 columns (1), selective erasing (6) and colour (22). */
const FEATURES = [1, 2, 6, 9, 15, 16, 17, 18, 21, 22, 28];

function featuresWith(added: readonly number[]): readonly number[] {
  if (added.length === 0) return FEATURES;
  return [...new Set([...FEATURES, ...added])].sort((a, b) => a - b);
}

function isRequest(xterm: Xterm, sequence: Sequence): boolean {
  if (sequence.param(0) !== 0) xterm.decline();
  return sequence.param(0) === 0;
}

/** DA1 and DECID, `CSI c` and `ESC Z`: reply as xterm does at VT420 level, with what extensions add. */
export function reportPrimaryAttributes(xterm: Xterm, sequence: Sequence): void {
  if (isRequest(xterm, sequence))
    replyCsi(xterm, `?64;${featuresWith(xterm.extensions.deviceAttributes).join(';')}c`);
}

/** DA2, `CSI > c`: replies as a VT420, with the xterm patch whose behaviour programs may expect. */
export function reportSecondaryAttributes(xterm: Xterm, sequence: Sequence): void {
  if (isRequest(xterm, sequence)) replyCsi(xterm, '>41;379;0c');
}

/** DA3, `CSI = c`: replies with a unit number of zeros. */
export function reportUnitId(xterm: Xterm, sequence: Sequence): void {
  if (isRequest(xterm, sequence) && atLevel(xterm, 4)) replyDcs(xterm, '!|00000000');
}

/** XTVERSION, `CSI > q`: replies with the name `vtwire`. */
export function reportVersion(xterm: Xterm, sequence: Sequence): void {
  if (isRequest(xterm, sequence)) replyDcs(xterm, '>|vtwire');
}

function position(xterm: Xterm): string {
  const { x, y } = xterm.screen;
  return `${Math.max(0, y - originY(xterm)) + 1};${Math.max(0, x - originX(xterm)) + 1}`;
}

/** DSR, `CSI n n`: replies with the status (5) or the cursor's position (6). */
export function reportStatus(xterm: Xterm, sequence: Sequence): void {
  const request = sequence.param(0);
  if (request === 5) replyCsi(xterm, '0n');
  else if (request === 6) replyCsi(xterm, `${position(xterm)}R`);
  else xterm.decline();
}

/** DSR and DECXCPR, `CSI ? n n`: replies with the position (6), or on 15, 25, 26, 53, 55, 56, 62, 63, 75 or 85. */
export function reportPrivateStatus(xterm: Xterm, sequence: Sequence): void {
  const request = sequence.param(0);
  const { level } = xterm.modes;
  const fixed = FIXED_STATUS[request];
  if (fixed) {
    if (atLevel(xterm, fixed[0])) replyCsi(xterm, fixed[1]);
  } else if (request === 6) replyCsi(xterm, `?${position(xterm)}${level >= 3 ? ';1' : ''}R`);
  else if (request === 26 && level >= 2)
    replyCsi(xterm, `?27;${KEYBOARD_STATUS.slice(0, level - 1).join(';')}n`);
  else if (request === 63 && level >= 4) replyDcs(xterm, `${sequence.param(1)}!~0000`);
  else xterm.decline();
}

/** The parameters that would restore a setting; absent for one that is not known. */
export function settingOf(xterm: Xterm, name: string): string | number | undefined {
  const { screen, modes } = xterm;
  switch (name) {
    case 'm':
      return spellRendition(screen.pen, ':');
    case 'r':
      return `${screen.top + 1};${screen.bottom + 1}`;
    case 's':
      return `${screen.left + 1};${screen.right + 1}`;
    case 't':
      return Math.max(24, screen.rows);
    case ' q':
      return cursorStyle(xterm);
    case '"p':
      return `${60 + modes.level};${modes.eightBitControls ? 0 : 1}`;
    case '"q':
      return xterm.state.protection === 'dec' && screen.pen.flags & Flag.Protected ? 1 : 0;
    case '$|':
      return modes.columns132 ? 132 : 80;
    case '*|':
      return screen.rows;
    case '*x':
      return modes.rectangularExtent ? 2 : 0;
    case '$}':
    case '$~':
      return 0; // There is no status line.
    default:
      return undefined;
  }
}

/** DECRQSS, `DCS $ q name ST`: replies with the sequence that restores a setting. */
export function reportSetting(xterm: Xterm, _sequence: Sequence, name: string): void {
  if (!atLevel(xterm, 2)) return;
  const value = settingOf(xterm, name);
  // An unknown name is never echoed, or the host could have any text typed in.
  replyDcs(xterm, value === undefined ? '0$r' : `1$r${value}${name}`);
}

/**
 * XTREPORTSGR, `CSI top ; left ; bottom ; right # |`: replies with the SGR that all cells of a
 * rectangle share. Needs `allowScreenReads`.
 */
export function reportRendition(xterm: Xterm, sequence: Sequence): void {
  const { screen, settings } = xterm;
  if (!settings.allowScreenReads) {
    xterm.decline();
    return;
  }
  const area = readRectangle(xterm, sequence, 0);
  let shared: Pen | undefined;
  for (const row of rowsOf(screen, area)) {
    for (let x = area.left; x < area.right;) {
      const pen = screen.styles.read(row, x);
      shared ??= { ...pen, extras: undefined };
      shared.flags &= pen.flags;
      if (pen.fg !== shared.fg) shared.fg = Ink.Default;
      if (pen.bg !== shared.bg) shared.bg = Ink.Default;
      x = styleEnd(screen, row, x, area.right, pen);
    }
  }
  replyCsi(xterm, `${spellRendition(shared ?? newPen(), ':')}m`);
}
