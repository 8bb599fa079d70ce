// The alternate screen and the screen's size.
import { MAX_COLS, MAX_ROWS } from '../../../core/index.js';
import { clamp } from '../../commands/context.js';
import { home } from '../../commands/vt/cursor.js';
import { clearScreen } from '../../commands/vt/erase.js';
import { savedSlot } from '../../commands/vt/saved-cursor.js';
import { Grid } from '../../screen/grid.js';
import { type Position, restoreWideCharacter } from '../../screen/layout.js';
import { reflow } from '../../screen/reflow.js';
import type { Screen } from '../../screen/screen.js';
import { promptRow, setPromptRow } from './line-editor.js';
import type { Xterm } from './state.js';

export function switchScreen({ screen, modes }: Xterm, alternate: boolean): void {
  if (!alternate) screen.alternate?.dropPins();
  screen.grid = alternate ? (screen.alternate ??= new Grid(screen.rows, 0)) : screen.main;
  screen.writtenX = -1;
  modes.alternateScreen = alternate;
}

/** The program on the alternate screen redraws it, so it is only cut, keeping the cursor's row. */
function crop(grid: Grid, oldCols: number, cols: number, rows: number, cursor: Position): void {
  const top = Math.max(0, cursor.y + 1 - rows);
  const kept = grid.slice(0, grid.height);
  for (const row of kept) {
    if (oldCols === 1 && cols > 1) restoreWideCharacter(row);
    row.crop(cols);
  }
  grid.replace(kept.length, kept, top, rows);
  cursor.y -= top;
}

function resizeGrid(grid: Grid, postpones: boolean, resize: (grid: Grid) => void): void {
  if (grid.overlay)
    grid.overlay.aroundResize(() => {
      resize(grid);
    }, postpones);
  else resize(grid);
}

/** The column of the character last written, if it still stands before the cursor. Its marks may be yet to come. */
function findWritten({ row, x, pendingWrap }: Screen, text: string | undefined): number {
  const last = pendingWrap ? x : x - 1;
  if (last < 0) return -1;
  const start = row.isTail(last) ? last - 1 : last;
  return row.textAt(start) === text ? start : -1;
}

/** A host can ask for thousands of sizes in one write, so `byHost` postpones most of the reflow. */
export function resizeScreens(xterm: Xterm, cols: number, rows: number, byHost = false): void {
  const { screen } = xterm;
  if (cols === screen.cols && rows === screen.rows) return;
  const written = screen.writtenX < 0 ? undefined : screen.row.textAt(screen.writtenX);
  const [onMain, onAlternate] = xterm.state.savedCursors;
  const nowhere = { x: 0, y: 0, pendingWrap: false };
  const isMain = savedSlot(xterm) === 0;
  // Behind the alternate screen, the main one's cursor is the one that mode 1049 saved.
  const cursors = isMain ? [screen, ...(onMain ? [onMain] : [])] : [onMain ?? nowhere];
  const promptY = promptRow(xterm);
  const prompt = promptY === undefined ? undefined : { x: 0, y: promptY, pendingWrap: false };
  // Bracketed paste on the main screen tells that a line editor owns the cursor's line.
  const isEditing = isMain && xterm.modes.bracketedPaste;
  const change = {
    oldCols: screen.cols,
    cols,
    height: rows,
    positions: prompt ? [...cursors, prompt] : cursors,
    editedFrom: isEditing ? (prompt ?? screen) : undefined,
    postpones: byHost,
  };
  resizeGrid(screen.main, byHost, (grid) => {
    reflow(grid, change);
  });
  if (prompt) setPromptRow(xterm, Math.min(prompt.y, rows - 1));
  if (screen.alternate)
    resizeGrid(screen.alternate, false, (grid) => {
      crop(grid, screen.cols, cols, rows, isMain ? nowhere : screen);
    });
  for (const position of [screen, onMain, onAlternate]) {
    if (!position) continue;
    // A wrap stays pending only at the edge of the row that it belongs to.
    const isReflowed = isMain && position === screen;
    if (position.y < 0 || (cols > screen.cols && !isReflowed)) position.pendingWrap = false;
    position.x = clamp(position.x, 0, cols - 1);
    position.y = clamp(position.y, 0, rows - 1);
  }
  screen.cols = cols;
  screen.writtenX = findWritten(screen, written);
  screen.resetMargins();
  xterm.justPrinted = false;
}

/** A change of size that the host asked for. */
export function resizeForHost(xterm: Xterm, wantedCols: number, wantedRows: number): void {
  const cols = clamp(wantedCols, 1, MAX_COLS);
  const rows = clamp(wantedRows, 1, MAX_ROWS);
  if (cols === xterm.screen.cols && rows === xterm.screen.rows) return;
  xterm.changeSize(cols, rows, true);
  xterm.emit({ type: 'resize', cols, rows });
}

export function switchColumns(xterm: Xterm, wide: boolean): void {
  if (!xterm.modes.allowColumns132) return;
  xterm.modes.columns132 = wide;
  clearScreen(xterm);
  xterm.screen.resetMargins();
  home(xterm);
  resizeForHost(xterm, wide ? 132 : 80, xterm.screen.rows);
  home(xterm);
}
