// Shortcuts for characters that simply take the next cells, short of the last column.
import { isPrintableAscii } from '../../../tokenizer/bytes.js';
import { WINDOW } from '../../../tokenizer/window.js';
import { Code } from '../../screen/cell.js';
import type { Row } from '../../screen/row.js';
import { loneWidthTable, standsAlone } from '../../unicode/graphemes.js';
import { widthTable } from '../../unicode/width.js';
import type { Vt } from './context.js';
import { printCharacter } from './print.js';

const WORD_BYTES = 4;

/** Whether characters are neither translated nor inserted. */
export function overwritesPlainly({ modes, state }: Vt): boolean {
  return !state.translates && !modes.insert;
}

/** Whether a run can start at the cursor, on its row. */
function canStartRun({ screen, modes }: Vt, row: Row): boolean {
  if (screen.pendingWrap || screen.x >= screen.right - 1 || row.look !== undefined) return false;
  return !modes.graphemeClusters || screen.writtenX < 0 || standsAlone(row.codeAt(screen.writtenX));
}

/** Ends a run that went from the cursor to `end`. Its last character is `last`, at `lastX`. */
function endRun(vt: Vt, row: Row, end: number, last: number, lastX: number): void {
  const { screen } = vt;
  row.commit(screen.x, end, screen.brush);
  screen.x = end;
  screen.writtenX = lastX;
  vt.state.lastPrinted = last;
  vt.justPrinted = true;
}

/** Sets the top bit of each of four bytes that is below a space, is DEL, or is beyond ASCII. */
function markUnprintable(word: number): number {
  const low = word & 0x7f7f7f7f;
  return (~(low + 0x60606060) | (low + 0x01010101) | word) & 0x80808080;
}

/** A closure for the reason given in `window.ts`. */
function asciiPrinter(bytes: Uint8Array) {
  const words = new DataView(bytes.buffer);
  return (vt: Vt, start: number): number => {
    const { screen } = vt;
    const { row, x, right } = screen;
    if (!canStartRun(vt, row)) {
      printCharacter(vt, bytes[start]!);
      return start + 1;
    }
    const { bits } = screen.brush;
    const cells = row.begin(x, screen.cols);
    // Past its length a row's array may hold anything, so there a word can be stored whole.
    const isAppending = x >= row.length;
    let i = start;
    let at = x;
    // Four bytes at once make a plain log 1.4 times as fast.
    while (at + WORD_BYTES <= right) {
      const word = words.getInt32(i);
      const marks = markUnprintable(word);
      if (marks !== 0 && !isAppending) break;
      cells[at] = (word >>> 24) | bits;
      cells[at + 1] = ((word >> 16) & 0xff) | bits;
      cells[at + 2] = ((word >> 8) & 0xff) | bits;
      cells[at + 3] = (word & 0xff) | bits;
      if (marks !== 0) {
        const printable = Math.clz32(marks) >> 3;
        at += printable;
        i += printable;
        break;
      }
      at += WORD_BYTES;
      i += WORD_BYTES;
    }
    while (at < right && isPrintableAscii(bytes[i]!)) cells[at++] = bytes[i++]! | bits;
    endRun(vt, row, at, bytes[i - 1]!, at - 1);
    return i;
  };
}

/**
 * Prints the ASCII character at `start` in the parser's window, and any that can follow it in one
 * run. Returns the next index. {@link overwritesPlainly} must hold.
 */
export const printAsciiRun = /* @__PURE__ */ asciiPrinter(WINDOW);

/** Prints code points, in runs where it can. */
export function printText(vt: Vt, codes: Int32Array, length: number): void {
  const { screen } = vt;
  const widths = vt.modes.graphemeClusters ? loneWidthTable() : widthTable();
  for (let i = 0; i < length;) {
    const { row, x, right } = screen;
    if (widths[codes[i]!] === 0 || !overwritesPlainly(vt) || !canStartRun(vt, row)) {
      printCharacter(vt, codes[i++]!);
      continue;
    }
    const { bits } = screen.brush;
    const cells = row.begin(x, screen.cols);
    let lastX = x;
    let at = x;
    for (; at < right - 1 && i < length; i++) {
      const code = codes[i]!;
      const width = widths[code]!;
      if (width === 0) break;
      // A narrow character overwrites the tail, which saves a branch that is hard to predict.
      cells[at + width - 1] = Code.Tail | bits;
      cells[at] = code | bits;
      lastX = at;
      at += width;
    }
    endRun(vt, row, at, codes[i - 1]!, lastX);
  }
}
