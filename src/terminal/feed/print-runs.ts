// Shortcuts for characters in the parser's window that simply take the next cells, short of the last
// column. Each is made by a closure, for the reason given in `window.ts`.
import { MAX_CODE_POINTS_IN_CELL } from '../../core/index.js';
import { countPrintableAscii, isPrintableAscii, Word } from '../../protocols/tokenizer/index.js';
import { jointOf, printableAt, Unicode, utf8Length } from '../../text/index.js';
import type { Vt } from '../commands/vt/context.js';
import { printCharacter } from '../commands/vt/print.js';
import { Code } from '../screen/cell.js';
import type { Row } from '../screen/row.js';
import { Span, WINDOW } from './window.js';

/** Whether characters are neither translated nor inserted. Both shortcuts count on it. */
export function overwritesPlainly({ modes, state }: Vt): boolean {
  return !state.translates && !modes.insert;
}

/** Whether a run can start at the cursor, on its row. */
function canStartRun({ screen, modes }: Vt, row: Row): boolean {
  if (screen.pendingWrap || screen.x >= screen.right - 1 || row.look !== undefined) return false;
  return (
    !modes.graphemeClusters ||
    screen.writtenX < 0 ||
    screen.widths.standsAlone(row.codeAt(screen.writtenX))
  );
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
    let i = start | 0;
    let at = x;
    // Four bytes at once make a plain log 1.4 times as fast.
    while (at + Word.Bytes <= right) {
      const word = words.getInt32(i);
      const count = countPrintableAscii(word);
      if (count < Word.Bytes && !isAppending) break;
      cells[at] = (word >>> 24) | bits;
      cells[at + 1] = ((word >> 16) & 0xff) | bits;
      cells[at + 2] = ((word >> 8) & 0xff) | bits;
      cells[at + 3] = (word & 0xff) | bits;
      if (count < Word.Bytes) {
        at += count;
        i += count;
        break;
      }
      at += Word.Bytes;
      i += Word.Bytes;
    }
    while (at < right && isPrintableAscii(bytes[i]!)) cells[at++] = bytes[i++]! | bits;
    endRun(vt, row, at, bytes[i - 1]!, at - 1);
    return i;
  };
}

/** Prints the ASCII character at `start`, and any that can follow it in one run. Returns the next index. */
export const printAsciiRun = /* @__PURE__ */ asciiPrinter(WINDOW);

function utf8Printer(bytes: Uint8Array) {
  return (vt: Vt, start: number): number => {
    const { screen } = vt;
    const { row, x, right } = screen;
    const joinsClusters = vt.modes.graphemeClusters;
    const widths = joinsClusters ? screen.widths.loneTable : screen.widths.table;
    let last = printableAt(bytes, start, Span.End);
    if (last === Unicode.NoCharacter) return start;
    if (widths[last] === 0 || !canStartRun(vt, row)) {
      printCharacter(vt, last);
      return start + utf8Length(last);
    }
    const { bits } = screen.brush;
    const cells = row.begin(x, screen.cols);
    let i = start | 0;
    let at = x;
    let lastX = x;
    /** The text of the last cell, once that is more than one code point. */
    let cluster: string | undefined;
    while (at < right - 1) {
      const code = printableAt(bytes, i, Span.End);
      if (code === Unicode.NoCharacter) break;
      const width = widths[code]!;
      // Leaving the run for each mark or joiner makes emoji take three times as long.
      if (width === 0 || cluster !== undefined) {
        if (cluster !== undefined && cluster.length >= MAX_CODE_POINTS_IN_CELL) break;
        const joint = jointOf(cluster ?? last, code, screen.widths.of(code), joinsClusters);
        cluster = joint?.text;
        if (joint !== undefined) {
          if (joinsClusters && joint.widens && at === lastX + 1) cells[at++] = Code.Tail | bits;
          row.storeCluster(lastX, joint.text);
          vt.state.cellFull = false;
          i += utf8Length(code);
          continue;
        }
        if (width === 0) break;
      }
      // A narrow character overwrites the tail, which saves a branch that is hard to predict.
      cells[at + width - 1] = Code.Tail | bits;
      cells[at] = code | bits;
      last = code;
      lastX = at;
      at += width;
      i += utf8Length(code);
    }
    endRun(vt, row, at, last, lastX);
    return i;
  };
}

/** Likewise for UTF-8. Returns `start` if no whole printable character is there. */
export const printUtf8Run = /* @__PURE__ */ utf8Printer(WINDOW);
