// The shortcut for what most streams consist of: text and `COMMON_SEQUENCES`. It runs the same
// commands as the table does, but by name, which lets the engine inline them.
import { Byte, Id, isPrintableAscii, ParsedSequence } from '../../protocols/tokenizer/index.js';
import { designateAscii } from '../commands/vt/charsets.js';
import {
  backspace,
  carriageReturn,
  cursorBack,
  cursorColumn,
  cursorDown,
  cursorForward,
  cursorPosition,
  cursorRow,
  cursorUp,
} from '../commands/vt/cursor.js';
import { LAST_ROW_PART } from '../commands/vt/erase.js';
import { setRowMargins } from '../commands/vt/margins.js';
import type { Xterm } from '../dialects/xterm/state.js';
import { selectRendition } from '../dialects/xterm/style.js';
import { Kind } from '../dispatch.js';
import { overwritesPlainly, printAsciiRun, printUtf8Run } from './print-runs.js';
import { readColors, readPlainHeader, WINDOW } from './window.js';

/** The ids of sequences. */
const enum Common {
  CursorUp = 0x41,
  CursorDown = 0x42,
  CursorForward = 0x43,
  CursorBack = 0x44,
  CursorColumn = 0x47,
  CursorPosition = 0x48,
  EraseInLine = 0x4b,
  EraseCharacters = 0x58,
  CursorRow = 0x64,
  HorizontalAndVerticalPosition = 0x66,
  RowMargins = 0x72,
}

const enum Designation {
  G0 = 0x28,
  Ascii = 0x42,
}

/** Whether `( B` stands at `i`. Terminfo sends it with each reset of attributes, so tmux gains a fifth. */
function isAsciiDesignation(bytes: Uint8Array, i: number): boolean {
  return bytes[i] === Designation.G0 && bytes[i + 1] === Designation.Ascii;
}

/** Runs a sequence other than SGR, if it is a common one that the dialect cannot decline. */
function runOther(xterm: Xterm, sequence: ParsedSequence): boolean {
  const { id } = sequence;
  if (id === Common.CursorPosition || id === Common.HorizontalAndVerticalPosition)
    cursorPosition(xterm, sequence);
  else if (id === Common.EraseInLine && sequence.param(0) <= LAST_ROW_PART)
    xterm.eraseInLine(sequence);
  else if (id === Common.CursorForward) cursorForward(xterm, sequence);
  else if (id === Common.EraseCharacters) xterm.eraseCharacters(sequence);
  else if (id === Common.RowMargins) setRowMargins(xterm, sequence);
  else return runMove(xterm, sequence);
  return true;
}

/** The less common moves. They stand apart, so that they use up none of the room for inlining. */
function runMove(xterm: Xterm, sequence: ParsedSequence): boolean {
  const { id } = sequence;
  if (id === Common.CursorUp) cursorUp(xterm, sequence);
  else if (id === Common.CursorDown) cursorDown(xterm, sequence);
  else if (id === Common.CursorBack) cursorBack(xterm, sequence);
  else if (id === Common.CursorColumn) cursorColumn(xterm, sequence);
  else if (id === Common.CursorRow) cursorRow(xterm, sequence);
  else return false;
  return true;
}

function isOrdinary(xterm: Xterm): boolean {
  return overwritesPlainly(xterm) && !xterm.modes.vt52 && !xterm.state.address;
}

/** A closure for the reason given in `window.ts`. */
function commonRunner(bytes: Uint8Array) {
  const sequence = new ParsedSequence();
  return (xterm: Xterm, start: number, isUtf8: boolean): number => {
    const { extensions } = xterm;
    // Only a listener can change any of this, since no common sequence does.
    let { claimsCommon, notices } = extensions;
    if (!isOrdinary(xterm)) return start;
    for (let i = start | 0; ;) {
      if (notices?.hasMoves === true) {
        notices.deliverMoves();
        ({ claimsCommon, notices } = extensions);
        if (!isOrdinary(xterm)) return i;
      }
      const byte = bytes[i]!;
      if (isPrintableAscii(byte)) {
        i = printAsciiRun(xterm, i);
        continue;
      }
      if (byte > Byte.Delete && isUtf8) {
        const next = printUtf8Run(xterm, i);
        if (next === i) return i;
        i = next;
        continue;
      }
      let next = i + 1;
      if (byte !== Byte.Escape) {
        if (claimsCommon && extensions.claims(Kind.Control, byte, sequence)) return i;
        if (byte === Byte.Return) carriageReturn(xterm);
        else if (byte === Byte.LineFeed) xterm.lineFeed();
        else if (byte === Byte.Backspace) backspace(xterm);
        else return i;
      } else if (bytes[next] === Byte.Csi) {
        // Skipping the parameters' array makes a picture in direct colour a third faster.
        next =
          claimsCommon || bytes[i + 3] !== Byte.Eight ? 0 : readColors(xterm.screen.pen, i + 2);
        if (next !== 0) {
          xterm.screen.applyPen();
          xterm.justPrinted = false;
          i = next;
          continue;
        }
        next = readPlainHeader(sequence, i + 2);
        if (next === 0) return i;
        if (claimsCommon && extensions.claims(Kind.Csi, sequence.id, sequence)) return i;
        if (sequence.id === Id.Sgr) selectRendition(xterm, sequence);
        else if (!runOther(xterm, sequence)) return i;
      } else {
        if (claimsCommon || !isAsciiDesignation(bytes, next)) return i;
        designateAscii(xterm);
        next += 2;
      }
      xterm.justPrinted = false;
      i = next;
    }
  };
}

/** Acts on the parser's window from `start`. Returns the index of the first byte that is not for it. */
export const runCommon = /* @__PURE__ */ commonRunner(WINDOW);
