// The order matters: each step leaves alone what the earlier ones have set.
import { concatBytes } from '../../core/index.js';
import { Flag, newPen } from '../../style/index.js';
import { utf8Encoder } from '../../text/index.js';
import { DEFAULT_CHARSETS, printedCode, VT52_CHARSETS } from '../commands/vt/charsets.js';
import { isProtected } from '../commands/vt/erase.js';
import { isTabStop } from '../commands/vt/tabs.js';
import { spellFlags } from '../dialects/xterm/presentation.js';
import type { Xterm } from '../dialects/xterm/state.js';
import { Code } from '../screen/cell.js';
import type { Grid } from '../screen/grid.js';
import type { Position } from '../screen/layout.js';
import type { Row } from '../screen/row.js';
import type { ExtensionState, Extent } from './options.js';
import { RowSpeller } from './xterm-rows.js';
import { privateMode } from './xterm-state.js';
import * as spell from './xterm-state.js';

const TO_UTF_8 = '\x1b%G';
const TO_OWN_ENCODING = '\x1b%@';

class Serializer extends RowSpeller {
  readonly #xterm: Xterm;
  // These describe the terminal that is being written to.
  #showsAlternate = false;
  /** Where positions count from, in origin mode. */
  #origin: { x: number; y: number } | undefined;
  #right: number;
  #hasDrawn = false;
  #hasLevel = false;

  constructor(xterm: Xterm) {
    super(xterm.screen);
    this.#xterm = xterm;
    this.#right = xterm.screen.cols - 1;
  }

  override moveTo(x: number, y: number): void {
    const origin = this.#origin ?? { x: 0, y: 0 };
    super.moveTo(Math.max(0, x - origin.x), Math.max(0, y - origin.y));
  }

  /** Returns what has been written so far, and starts afresh. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }

  stackPens(): void {
    for (const { pen, parts } of this.#xterm.lasting.penStack) {
      // A pop leaves protection alone, and selecting it here would put it in force.
      this.selectPen({ ...pen, flags: pen.flags & ~Flag.Protected });
      this.text += `\x1b[0;${parts.join(';')}#{`;
    }
    this.selectPen(newPen());
  }

  /** Draws a screen's contents, and saves its cursor. */
  spellScreen(grid: Grid, scrollback: number, resets: boolean): void {
    this.#show(grid !== this.#xterm.screen.main);
    if (this.#hasDrawn) this.moveTo(0, 0);
    this.#hasDrawn = true;
    this.spellRows(grid, -Math.min(scrollback, grid.scrollback), grid.height);
    if (resets) this.#reset();
    this.#saveCursor(grid);
  }

  /** For cells that only the other screen's reset can have left protected. No real program needs it. */
  resetFrom(hidden: Grid): void {
    if (!this.#needsReset()) return;
    const showsAlternate = this.#showsAlternate;
    this.#show(!showsAlternate);
    this.#reset();
    this.#saveCursor(hidden);
    this.#show(showsAlternate);
  }

  /** Puts the cursor and the pen where a program that left the alternate screen would find them. */
  restoreMainCursor(): void {
    this.text += '\x1b8';
  }

  setMargins(): void {
    const { screen, modes } = this.#xterm;
    if (screen.top > 0 || screen.bottom < screen.rows - 1)
      this.text += `\x1b[${screen.top + 1};${screen.bottom + 1}r`;
    if (modes.leftRightMargins) {
      // The mode takes double sizes from the screen on show, so it is set on one that has none.
      const rows = screen.grid.slice(0, screen.rows);
      if (rows.some(({ look }) => look)) this.#show(!modes.alternateScreen);
      this.text += privateMode(69, true);
      this.#show(modes.alternateScreen);
      this.text += `\x1b[${screen.left + 1};${screen.right + 1}s`;
    }
    if (!modes.allowAlternateScreen) this.text += privateMode(1046, false);
    if (modes.origin) {
      this.text += privateMode(6, true);
      this.#origin = { x: screen.left, y: screen.top };
    }
    this.#right = screen.right;
  }

  /** Places the cursor and sets all that is left. `repeated` is the text that is still to follow. */
  finish(repeated: string, withModes: boolean): void {
    const xterm = this.#xterm;
    const { screen, modes, state } = xterm;
    const { row, writtenX } = screen;
    if (repeated) {
      this.moveTo(writtenX, screen.y);
      this.selectPen(newPen());
      if (modes.insert) this.text += `\x1b[${row.isTail(writtenX + 1) ? 2 : 1}P`;
    } else this.#placeCursor(screen.grid, screen, writtenX);
    this.selectPen(screen.pen);
    if (!withModes) return;
    const protects = (screen.pen.flags & Flag.Protected) !== 0;
    if (state.protection === 'iso') this.text += protects ? '\x1bV' : '\x1bV\x1bW';
    if (state.protection === 'dec') this.text += `\x1b[${Number(protects)}"q`;
    // Unlike DECSCL, the way back from VT52 mode resets no margins.
    if (modes.level === 1) this.text += `${privateMode(2, false)}\x1b<`;
    if (!modes.vt52) this.text += spell.spellCharsets(state.charsets, DEFAULT_CHARSETS);
    this.text += spell.spellSwitches(xterm);
    // Any sequence leaves REP with nothing to repeat.
    if (!repeated) this.text += privateMode(25, modes.cursorVisible);
  }

  #show(alternate: boolean): void {
    if (alternate !== this.#showsAlternate) this.text += privateMode(47, alternate);
    this.#showsAlternate = alternate;
  }

  /** Only a reset selects a level, or leaves cells marked as protected with no protection in force. */
  #needsReset(): boolean {
    return this.#lacksLevel() || (this.hasProtected && !this.#xterm.state.protection);
  }

  #lacksLevel(): boolean {
    const { level } = this.#xterm.modes;
    return (level === 2 || level === 3) && !this.#hasLevel;
  }

  /** A reset also saves the cursor, so it belongs on a screen that has a saved one. */
  #reset(): void {
    if (!this.#needsReset()) return;
    this.text += this.#lacksLevel() ? `\x1b[${60 + this.#xterm.modes.level};1"p` : '\x1b[!p';
    this.#hasLevel = true;
    this.hasProtected = false;
  }

  #saveCursor(grid: Grid): void {
    const { screen, state } = this.#xterm;
    const saved = state.savedCursors[grid === screen.main ? 0 : 1];
    if (!saved) return;
    if (saved.origin) {
      this.text += privateMode(6, true);
      this.#origin = { x: 0, y: 0 };
    }
    this.#placeCursor(grid, saved);
    this.selectPen(saved.pen);
    this.text += `${spell.spellCharsets(saved.charsets, DEFAULT_CHARSETS)}\x1b7`;
    this.text += spell.spellCharsets(DEFAULT_CHARSETS, saved.charsets) + privateMode(6, false);
    this.#origin = undefined;
    this.selectPen(newPen());
  }

  /** Writing a blank would make it a space, and a protected cell would put protection in force. */
  #canWriteAgain(row: Row, x: number): boolean {
    const { screen, state } = this.#xterm;
    if (row.codeAt(x) === Code.Empty) return false;
    // Writing takes a cell from its picture.
    if (row.images?.slice(x, row.isTail(x + 1) ? x + 2 : x + 1).some(Boolean)) return false;
    return state.protection !== undefined || !isProtected(screen, row, x);
  }

  /**
   * Writing leaves a wrap pending or a cell open to marks, and tabs then move without clearing
   * that. So that cell is written again, and a tab stop is borrowed for the way back. Every
   * terminal follows this; DECRSPS, which few know, is the last resort.
   */
  #placeCursor(grid: Grid, { x, y, pendingWrap }: Position, writtenX = -1): void {
    const xterm = this.#xterm;
    const row = grid.row(y);
    const last = xterm.screen.widthOf(row) - 1;
    const edge = Math.max(x, writtenX) <= this.#right ? Math.min(this.#right, last) : last;
    const written = pendingWrap ? edge : writtenX;
    this.moveTo(x, y);
    if (written < 0) return;
    const start = row.isTail(written) ? written - 1 : written;
    const end = start + (row.isTail(start + 1) ? 2 : 1);
    const fits = x <= last && end <= (pendingWrap ? edge + 1 : edge);
    // A VT220 lacks DECRSPS, and there a space does less harm than a wrap that is lost.
    const mustWrite = pendingWrap && xterm.modes.level === 2;
    if (fits && (mustWrite || this.#canWriteAgain(row, start))) {
      const from = Math.min(end, edge);
      const needsStop = x !== from && !isTabStop(xterm, x);
      if (needsStop) this.text += '\x1bH';
      this.moveTo(start, y);
      this.spellCharacter(row, start);
      for (let at = x; at !== from; at += Math.sign(from - x)) {
        if (at === x || isTabStop(xterm, at)) this.text += x < from ? '\x1b[Z' : '\t';
      }
      if (needsStop) this.text += '\x1b[g';
    } else if (pendingWrap) {
      const switches = spellFlags([this.#origin !== undefined, false, false, true]);
      this.selectPen(newPen());
      this.text += `\x1bP1$t${y + 1};${x + 1};1;@;@;${switches};0;2;@;BBBB\x1b\\`;
    }
  }
}

/** The last character as the host sent it, with its marks, if REP would repeat it. */
function repeatedText(xterm: Xterm): string {
  const { screen, modes, state } = xterm;
  if (!xterm.justPrinted || screen.writtenX < 0 || modes.vt52 || state.charsets.single) return '';
  // Writing takes a cell from its image.
  if (screen.row.images?.[screen.writtenX]) return '';
  const [base = '', ...marks] = screen.row.textAt(screen.writtenX);
  if (base.codePointAt(0) !== printedCode(xterm, state.lastPrinted)) return '';
  const text = String.fromCodePoint(state.lastPrinted) + marks.join('');
  const isEncodable = text === '?' || !xterm.encode(text).includes('?'.charCodeAt(0));
  return isEncodable ? text : '';
}

function spellVt52({ modes, state }: Xterm): string {
  if (!modes.vt52) return '';
  const graphics = state.charsets === VT52_CHARSETS ? '\x1bF' : '';
  const address = state.address ? `\x1bY${String.fromCharCode(...state.address)}` : '';
  return privateMode(2, false) + graphics + address;
}

/** Cells may hold what a single-byte encoding cannot, such as line drawing, so they go as UTF-8. */
function inUtf8({ settings, encoding }: Xterm, text: string): Uint8Array {
  const before = settings.encoding === 'utf-8' ? '' : TO_UTF_8;
  return utf8Encoder.encode(before + text + (encoding === 'utf-8' ? '' : TO_OWN_ENCODING));
}

/**
 * The screen on show comes last and is never left again, since xterm.js empties the alternate one
 * as it is left.
 */
export function serializeXterm(
  xterm: Xterm,
  extensions: ExtensionState,
  extent: Extent,
): Uint8Array {
  const { screen, state } = xterm;
  const { scrollback, modes, alternateScreen } = extent;
  const out = new Serializer(xterm);
  const parts: Uint8Array[] = [];
  const flush = (next: Uint8Array): void => void parts.push(inUtf8(xterm, out.take()), next);
  if (modes) out.text += spell.spellColumnMode(xterm) + spell.spellSavedModes(xterm);
  out.text += spell.spellDesktop(xterm) + spell.spellColors(xterm) + spell.spellTabStops(xterm);
  out.stackPens();

  const isMainShown = screen.grid === screen.main;
  const keepsShown = isMainShown || alternateScreen;
  const hidden = !isMainShown ? screen.main : alternateScreen ? screen.alternate : undefined;
  const resetsOnShown = !hidden || state.savedCursors[isMainShown ? 0 : 1] !== undefined;
  if (hidden) {
    out.spellScreen(hidden, scrollback, modes && !resetsOnShown);
    flush(extensions.hidden());
  }
  if (keepsShown) out.spellScreen(screen.grid, scrollback, modes && resetsOnShown);
  if (keepsShown && hidden && modes) out.resetFrom(hidden);
  flush(extensions.shown);

  if (!keepsShown) {
    out.restoreMainCursor();
    if (modes) out.text += spell.spellSwitches(xterm);
    flush(new Uint8Array());
    return concatBytes(parts);
  }
  const repeated = modes ? repeatedText(xterm) : '';
  if (modes) out.setMargins();
  out.finish(repeated, modes);
  flush(xterm.encode(modes ? repeated + spellVt52(xterm) : ''));
  return concatBytes(parts);
}
