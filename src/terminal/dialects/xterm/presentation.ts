// The presentation state: what a host saves and restores around its own output.
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Flag, setUnderline, Underline } from '../../../style/index.js';
import { type CharacterSet, LATIN_1 } from '../../commands/vt/charsets-table.js';
import { findCharset, setCharsets } from '../../commands/vt/charsets.js';
import { atLevel } from '../../commands/vt/context.js';
import { moveWithinBounds } from '../../commands/vt/cursor.js';
import { replaceTabStops, tabColumns } from '../../commands/vt/tabs.js';
import { replyDcs } from './reply.js';
import type { Xterm } from './state.js';

const CURSOR_REPORT = 1;
const TAB_STOPS_REPORT = 2;

/** A field of flags is one character, whose low bits they are. */
const FLAGS_BASE = 0x40;

/** The attributes in DECCIR's field of renditions, lowest bit first. */
const RENDITIONS = [Flag.Bold, Flag.Underline, Flag.Blink, Flag.Inverse];

export function spellFlags(flags: readonly boolean[]): string {
  return String.fromCharCode(
    flags.reduce((code, on, bit) => (on ? code | (1 << bit) : code), FLAGS_BASE),
  );
}

/** Absent for a field that is not one of flags. */
function readFlags(field = ''): boolean[] | undefined {
  if (!/^[@-O]$/.test(field)) return undefined;
  return [0, 1, 2, 3].map((bit) => (field.charCodeAt(0) & (1 << bit)) !== 0);
}

/** Absent for a field that is not a number within the limits. */
function readNumber(field = '', min: number, max: number): number | undefined {
  const value = /^\d+$/.test(field) ? Number(field) : NaN;
  return value >= min && value <= max ? value : undefined;
}

/** The fields of DECCIR. */
function describeCursor({ screen, modes, state }: Xterm): string {
  const { designated, left, right, single } = state.charsets;
  const has = (flag: number): boolean => (screen.pen.flags & flag) !== 0;
  return [
    screen.y + 1,
    screen.x + 1,
    1, // The page.
    spellFlags(RENDITIONS.map(has)),
    spellFlags([has(Flag.Protected) && state.protection !== 'iso']),
    spellFlags([modes.origin, single === 2, single === 3, screen.pendingWrap]),
    left,
    right,
    'O', // Which sets have 96 characters; xterm always says that all do.
    designated.map(({ name }) => name).join(''),
  ].join(';');
}

/** DECRQPSR, `CSI n $ w`: replies with the cursor's state (1, DECCIR) or the tab stops (2, DECTABSR). */
export function reportPresentation(xterm: Xterm, sequence: Sequence): void {
  const report = sequence.param(0);
  if (!atLevel(xterm, 3)) return;
  if (report === CURSOR_REPORT) replyDcs(xterm, `1$u${describeCursor(xterm)}`);
  else if (report === TAB_STOPS_REPORT)
    replyDcs(xterm, `2$u${tabColumns(xterm, xterm.screen.cols).join('/')}`);
  else xterm.decline();
}

function restorePosition(xterm: Xterm, [row, col, page]: string[]): boolean {
  const { screen } = xterm;
  const y = readNumber(row, 1, screen.rows);
  const x = readNumber(col, 1, screen.cols);
  if (y === undefined) return false;
  screen.moveTo(x === undefined ? screen.x : x - 1, y - 1);
  return x !== undefined && page === '1';
}

function restorePen(
  { screen, state }: Xterm,
  [renditionField, protectionField]: string[],
): boolean {
  const { pen } = screen;
  const renditions = readFlags(renditionField);
  if (!renditions) return false;
  const protects = readFlags(protectionField)?.[0];
  const select = (flag: number, on: boolean): void => {
    pen.flags = on ? pen.flags | flag : pen.flags & ~flag;
  };
  RENDITIONS.forEach((flag, bit) => {
    select(flag, renditions[bit]!);
  });
  if (!(pen.flags & Flag.Underline)) setUnderline(pen, Underline.None);
  if (protects !== undefined) select(Flag.Protected, protects);
  if (protects) state.protection ??= 'dec';
  screen.applyPen();
  return protects !== undefined;
}

function restoreSwitches(xterm: Xterm, field: string | undefined): boolean {
  const { screen, modes, state } = xterm;
  const flags = readFlags(field);
  if (!flags) return false;
  const [origin = false, shifts2, shifts3, pendingWrap = false] = flags;
  modes.origin = origin;
  moveWithinBounds(xterm, screen.x, screen.y);
  screen.pendingWrap = pendingWrap;
  setCharsets(xterm, { ...state.charsets, single: shifts3 ? 3 : shifts2 ? 2 : 0 });
  return true;
}

function restoreCharsets(
  xterm: Xterm,
  [leftField, rightField, sizeField, names = '']: string[],
): void {
  const { charsets } = xterm.state;
  const left = readNumber(leftField, 0, 3);
  const right = readNumber(rightField, 0, 3);
  if (left === undefined) return;
  const areLarge = readFlags(sizeField);
  const listed = areLarge && right !== undefined ? names.match(/[ -/]*[0-~]/g) : undefined;
  const designated = charsets.designated.map((old, slot): CharacterSet => {
    const name = listed?.[slot] ?? '';
    // British and Latin-1 share a name, and our report does not tell their sizes.
    const isLatin1 = name === 'A' && slot > 0 && areLarge?.[slot] && !xterm.modes.nationalCharsets;
    return isLatin1 ? LATIN_1 : (findCharset(xterm, name) ?? old);
  });
  // G0 cannot stand in the upper half.
  const upper = right === undefined || right === 0 ? charsets.right : right;
  setCharsets(xterm, { ...charsets, designated, left, right: upper });
}

/** As on DEC's terminals, the fields before a bad one take effect. */
function restoreCursorState(xterm: Xterm, data: string): void {
  const fields = data.split(';', 10);
  if (
    restorePosition(xterm, fields) &&
    restorePen(xterm, fields.slice(3)) &&
    restoreSwitches(xterm, fields[5])
  )
    restoreCharsets(xterm, fields.slice(6));
}

function restoreTabStops(xterm: Xterm, data: string): void {
  const columns: number[] = [];
  for (const [digits] of data.matchAll(/\d+\/?/gy)) {
    const column = parseInt(digits, 10);
    if (column === 0) break;
    columns.push(column);
  }
  replaceTabStops(xterm, columns);
}

/** DECRSPS, `DCS n $ t report ST`: restores the cursor's state (1) or the tab stops (2) from a report. */
export function restorePresentation(xterm: Xterm, sequence: Sequence, data: string): void {
  const report = sequence.param(0);
  if (!atLevel(xterm, 3)) return;
  if (report === CURSOR_REPORT) restoreCursorState(xterm, data);
  else if (report === TAB_STOPS_REPORT) restoreTabStops(xterm, data);
  else xterm.decline();
}
