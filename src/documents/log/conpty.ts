// Windows's ConPTY does not pass a program's output on. It repaints its own screen, and so moves to
// numbered rows where the program wrote plain lines.
import type { LogLines } from './lines.js';

/** win32-input-mode, which ConPTY asks for as it starts. */
export const CONPTY_MODE = 9001;

/** Reads ConPTY's moves to a numbered row. */
export class ConPtyRows {
  /** The last row that was addressed, and its line. */
  #known: { row: number; lineNumber: number } | undefined;

  moveTo(lines: LogLines, row: number, column: number): void {
    // At the foot of the screen it scrolls, goes back to the row's last column and writes that again.
    if (!lines.resumeWrappedLine(column)) {
      const known = this.#known;
      const down = known ? row - (known.row + lines.lineNumber - known.lineNumber) : -1;
      if (down < 0 || (row === 1 && column === 1)) lines.moveToRow(row);
      else lines.moveDown(down);
      lines.moveToColumn(column - 1);
    }
    this.#known = { row, lineNumber: lines.lineNumber };
  }
}
