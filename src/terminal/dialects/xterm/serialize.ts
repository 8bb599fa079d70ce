// The order matters: each step leaves alone what the earlier ones have set.
import { utf8Encoder } from '../../../tokenizer/encoding.js';
import { DEFAULT_CHARSETS, LATIN_1, translate, VT52_CHARSETS } from '../../commands/vt/charsets.js';
import type { Charsets, SavedCursor } from '../../commands/vt/context.js';
import { isProtected } from '../../commands/vt/erase.js';
import { savedSlot } from '../../commands/vt/saved-cursor.js';
import { isTabStop } from '../../commands/vt/tabs.js';
import type { Grid } from '../../screen/grid.js';
import { Flag, newPen } from '../../screen/pen.js';
import type { Position } from '../../screen/reflow.js';
import { DYNAMIC_COLORS, spellXColor } from './colors.js';
import { ANSI_MODES, ENCODING_MODES, modeNumber, PLAIN_MODES, TRACKING_MODES } from './modes.js';
import { Painter } from './paint.js';
import { DEFAULT_MODES, type Titles, type Xterm } from './state.js';
import { cursorStyle } from './style.js';

const osc = (body: string): string => `\x1b]${body}\x1b\\`;
const privateMode = (mode: number, on: boolean): string => `\x1b[?${mode}${on ? 'h' : 'l'}`;

function spellCharsets(to: Charsets, from: Charsets): string {
  const sets = to.designated.map((set, i) => {
    if (set === from.designated[i]) return '';
    return set === LATIN_1 ? `\x1b${',-./'[i]!}A` : `\x1b${'()*+'[i]!}${set}`;
  });
  const shift = to.locked === from.locked ? '' : ['\x0f', '\x0e', '\x1bn', '\x1bo'][to.locked]!;
  return sets.join('') + shift + (['', '', '\x1bN', '\x1bO'][to.single] ?? '');
}

/** Each saved mode is set to its saved value, saved, and set back to its default. */
function spellSavedModes({ savedModes }: Xterm): string {
  return Array.from(savedModes ?? [], ([slot, value]) => {
    const name = PLAIN_MODES[slot];
    const isDefaultOn = name !== undefined && DEFAULT_MODES[name];
    const mode = value || slot;
    return `${privateMode(mode, value !== 0)}\x1b[?${mode}s${privateMode(mode, isDefaultOn)}`;
  }).join('');
}

function spellTitles({ title, iconName }: Titles): string {
  return (
    (iconName === undefined ? '' : osc(`1;${iconName}`)) +
    (title === undefined ? '' : osc(`2;${title}`))
  );
}

function spellDesktop(xterm: Xterm): string {
  let text = '';
  for (const titles of xterm.titleStack) {
    const which = titles.title === undefined ? 1 : titles.iconName === undefined ? 2 : 0;
    text += `${spellTitles(titles)}\x1b[22;${which}t`;
  }
  if (text || xterm.title || xterm.iconName) text += spellTitles(xterm);
  if (xterm.directory) text += osc(`7;${xterm.directory}`);
  for (const [index, color] of xterm.changedColors ?? [])
    text += osc(`4;${index};${spellXColor(color)}`);
  DYNAMIC_COLORS.forEach((name, i) => {
    const color = String(xterm.colors[name]);
    if (color !== xterm.defaultColors()[name]) text += osc(`${10 + i};${spellXColor(color)}`);
  });
  return text;
}

/** Setting a stop means going to its column, so those beyond the present width are lost. */
function spellTabStops(xterm: Xterm): string {
  if (!xterm.tabStops) return '';
  let text = '';
  for (let x = 0; x < xterm.screen.cols; x++)
    if (isTabStop(xterm, x)) text += `\x1b[${x + 1}G\x1bH`;
  return `\x1b[3g${text}\r`;
}

/** The modes that neither move the cursor nor bear on how the screen was drawn. */
function spellSwitches(xterm: Xterm): string {
  const { modes } = xterm;
  let text = xterm.cursorShape === 'block' ? '' : `\x1b[${cursorStyle(xterm)} q`;
  for (const [prefix, table] of [
    ['', ANSI_MODES],
    ['?', PLAIN_MODES],
  ] as const) {
    for (const [mode, name] of Object.entries(table)) {
      if (name && modes[name] !== DEFAULT_MODES[name])
        text += `\x1b[${prefix}${mode}${modes[name] ? 'h' : 'l'}`;
    }
  }
  for (const mode of [
    modeNumber(TRACKING_MODES, modes.mouseTracking),
    modeNumber(ENCODING_MODES, modes.mouseEncoding),
  ]) {
    if (mode) text += privateMode(mode, true);
  }
  if (modes.rectangularExtent) text += '\x1b[2*x';
  if (xterm.checksumBits) text += `\x1b[${xterm.checksumBits}#y`;
  if (modes.hexTitles) text += '\x1b[>0t';
  if (modes.hexTitleReports) text += '\x1b[>1t';
  return text + (modes.eightBitControls ? '\x1b G' : '');
}

function spellVt52({ modes, charsets, address }: Xterm): string {
  if (!modes.vt52) return '';
  const graphics = charsets === VT52_CHARSETS ? '\x1bF' : '';
  return (
    privateMode(2, false) + graphics + (address ? `\x1bY${String.fromCharCode(...address)}` : '')
  );
}

class Serializer extends Painter {
  readonly #xterm: Xterm;
  /** Where positions count from, and the right margin, on the terminal being written to. */
  #origin = { x: 0, y: 0 };
  #right: number;

  constructor(xterm: Xterm) {
    super(xterm.screen);
    this.#xterm = xterm;
    this.#right = xterm.screen.cols - 1;
  }

  override moveTo(x: number, y: number): void {
    super.moveTo(Math.max(0, x - this.#origin.x), Math.max(0, y - this.#origin.y));
  }

  paintScreen(grid: Grid, saved: SavedCursor | undefined): void {
    this.paintGrid(grid);
    // Only a reset leaves cells marked as protected with no kind of protection in force.
    if (!this.#xterm.protection && this.text.includes('\x1b[1"q')) this.text += '\x1b[!p';
    if (!saved) return;
    if (saved.origin) this.text += privateMode(6, true);
    this.#placeCursor(grid, saved);
    this.selectPen(saved.pen);
    this.text += `${spellCharsets(saved.charsets, DEFAULT_CHARSETS)}\x1b7`;
    this.text += spellCharsets(DEFAULT_CHARSETS, saved.charsets) + privateMode(6, false);
    this.selectPen(newPen());
  }

  setMargins(): void {
    const { screen, modes } = this.#xterm;
    if (screen.top > 0 || screen.bottom < screen.rows - 1)
      this.text += `\x1b[${screen.top + 1};${screen.bottom + 1}r`;
    if (modes.leftRightMargins) {
      // The mode takes double sizes from the screen on show, so it is set on one that has none.
      const hasSizes = screen.grid
        .all()
        .slice(-screen.rows)
        .some(({ look }) => look);
      const show = (alternate: boolean): string => (hasSizes ? privateMode(47, alternate) : '');
      this.text +=
        show(!modes.alternateScreen) + privateMode(69, true) + show(modes.alternateScreen);
      this.text += `\x1b[${screen.left + 1};${screen.right + 1}s`;
    }
    if (modes.origin) this.text += privateMode(6, true);
    if (modes.origin) this.#origin = { x: screen.left, y: screen.top };
    this.#right = screen.right;
  }

  /** Places the cursor and sets all that is left, so that REP and marks find the last character. */
  finish(): void {
    const xterm = this.#xterm;
    const { screen, modes, protection, lastPrinted } = xterm;
    const charsets = modes.vt52 ? DEFAULT_CHARSETS : xterm.charsets;
    const { row, writtenX } = screen;
    const written = writtenX < 0 ? '' : row.textAt(writtenX);
    const repeats =
      xterm.justPrinted &&
      !modes.vt52 &&
      !charsets.single &&
      written.codePointAt(0) === translate(charsets, lastPrinted);
    if (repeats) {
      this.moveTo(writtenX, screen.y);
      this.selectPen(newPen());
      if (modes.insert) this.text += `\x1b[${row.isTail(writtenX + 1) ? 2 : 1}P`;
    } else {
      // Writing a protected cell again would put protection back in force.
      const isBarred = !protection && writtenX >= 0 && isProtected(screen, row, writtenX);
      this.#placeCursor(screen.grid, screen, isBarred ? -1 : writtenX);
    }
    this.selectPen(screen.pen);
    const protects = (screen.pen.flags & Flag.Protected) !== 0;
    if (protection === 'iso') this.text += protects ? '\x1bV' : '\x1bV\x1bW';
    if (protection === 'dec') this.text += `\x1b[${Number(protects)}"q`;
    // Unlike DECSCL, the way back from VT52 mode resets no margins.
    if (modes.level === 1) this.text += `${privateMode(2, false)}\x1b<`;
    this.text += spellSwitches(xterm) + spellCharsets(charsets, DEFAULT_CHARSETS);
    this.text += repeats
      ? written.replace(/./su, () => String.fromCodePoint(lastPrinted))
      : // Any sequence leaves REP with nothing to repeat.
        privateMode(25, modes.cursorVisible);
  }

  /**
   * Only writing leaves a wrap pending or a cell open to marks, and only tabs then move without
   * clearing that. So that cell is written again, and a tab stop is borrowed for the way back.
   */
  #placeCursor(grid: Grid, { x, y, pendingWrap }: Position, writtenX = -1): void {
    const xterm = this.#xterm;
    const row = grid.row(y);
    const last = xterm.screen.widthOf(row) - 1;
    const edge = Math.max(x, writtenX) <= this.#right ? Math.min(this.#right, last) : last;
    const anchor = pendingWrap ? edge : writtenX;
    const start = anchor - Number(row.isTail(anchor));
    const end = start + (row.isTail(start + 1) ? 2 : 1);
    this.moveTo(x, y);
    if (anchor < 0 || x > last || end > edge + Number(pendingWrap)) return;
    const from = Math.min(end, edge);
    const needsStop = x !== from && !isTabStop(xterm, x);
    if (needsStop) this.text += '\x1bH';
    this.moveTo(start, y);
    this.paintCharacter(row, start);
    for (let at = x; at !== from; at += Math.sign(from - x)) {
      if (at === x || isTabStop(xterm, at)) this.text += x < from ? '\x1b[Z' : '\t';
    }
    if (needsStop) this.text += '\x1b[g';
  }
}

export function serializeXterm(xterm: Xterm): Uint8Array {
  const { screen, modes, savedCursors } = xterm;
  const out = new Serializer(xterm);
  if (modes.columns132 && screen.cols === 132) out.text += '\x1b[?40;3h\x1b[?40l';
  out.text += spellSavedModes(xterm);
  if (modes.level === 2 || modes.level === 3) out.text += `\x1b[${60 + modes.level};1"p`;
  out.text += spellDesktop(xterm) + spellTabStops(xterm);
  for (const { pen, parts } of xterm.penStack) {
    out.selectPen(pen);
    out.text += `\x1b[0;${parts.join(';')}#{`;
  }
  out.selectPen(newPen());
  out.paintScreen(screen.main, savedCursors[0]);
  if (screen.alternate) {
    out.text += `${privateMode(47, true)}\x1b[H`;
    out.paintScreen(screen.alternate, savedCursors[1]);
    if (savedSlot(xterm) === 0) out.text += privateMode(47, false);
  }
  out.setMargins();
  out.finish();
  if (xterm.settings.encoding === 'utf-8') return utf8Encoder.encode(out.text + spellVt52(xterm));
  // Cells may hold what a single-byte encoding cannot, such as line drawing, so they go as UTF-8.
  const back = xterm.parser.encoding === 'utf-8' ? '' : '\x1b%@';
  return utf8Encoder.encode(`\x1b%G${out.text}${back}${spellVt52(xterm)}`);
}
