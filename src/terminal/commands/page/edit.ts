import { MAX_COLS } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { Ink } from '../../../style/index.js';
import { type Page, pageCount, setPageHeight } from './context.js';

function eraseToRowEnd({ screen }: Page, start: number, bg: number): void {
  const { row } = screen;
  row.truncate(start);
  row.setWrapped(false);
  screen.erase(row, start, screen.widthOf(row), bg);
}

/** Erases the part of the cursor's row that the parameter of EL selects. */
export function eraseRowPart(page: Page, part: number, bg: number): void {
  const { screen } = page;
  if (part === 0) eraseToRowEnd(page, screen.x, bg);
  else if (part === 1) screen.erase(screen.row, 0, screen.x + 1, bg);
  else if (part === 2) eraseToRowEnd(page, 0, bg);
  else page.decline();
}

/** Erases the part of the page that the parameter of ED selects. The cursor stays. */
export function erasePagePart(page: Page, part: number): void {
  const { screen } = page;
  if (part > 2) {
    page.decline();
    return;
  }
  if (part !== 1) setPageHeight(page, screen.y + 1);
  if (part !== 0) screen.grid.blankRows(0, screen.y);
  if (part === 2) screen.row.clear();
  else eraseRowPart(page, part, Ink.Default);
}

/** EL, `CSI n K`: erases to the row's end (0), from its start (1) or all of it (2). */
export function eraseInLine(page: Page, sequence: Sequence): void {
  eraseRowPart(page, sequence.param(0), Ink.Default);
}

/** ECH, `CSI n X`: blanks n cells. */
export function eraseCharacters(page: Page, sequence: Sequence): void {
  const { row, x } = page.screen;
  page.screen.erase(row, x, Math.min(x + pageCount(page, sequence), row.length));
}

/** ICH, `CSI n @`: inserts n blanks. Cells pushed past the edge are kept, out of sight. */
export function insertCharacters(page: Page, sequence: Sequence): void {
  const { row, x } = page.screen;
  if (x >= row.length) return;
  const to = Math.min(x + pageCount(page, sequence), MAX_COLS);
  const end = Math.min(row.length + to - x, MAX_COLS);
  if (row.cells.subarray(x + end - to, row.length).some(Boolean)) {
    page.report('row-full', `Dropped cells: a row holds at most ${MAX_COLS}`);
  }
  row.move(row, x, to, end - to, end);
  page.screen.erase(row, x, to);
}

function pullLeft({ screen }: Page, cells: number): void {
  const { row, x } = screen;
  row.move(row, x + cells, x, row.length - x, row.length);
}

/** DCH, `CSI n P`: deletes n cells, and pulls the rest of the row left. */
export function deleteCharacters(page: Page, sequence: Sequence): void {
  pullLeft(page, pageCount(page, sequence));
}

/** DEL: deletes the cell under the cursor. */
export function deleteCharacter(page: Page): void {
  pullLeft(page, 1);
}

/** IL, `CSI n L`: inserts n rows at the cursor's. */
export function insertLines(page: Page, sequence: Sequence): void {
  page.screen.grid.splice(page.screen.y, 0, pageCount(page, sequence));
  setPageHeight(page, page.screen.rows);
}

/** DL, `CSI n M`: deletes n rows, with their attributes. */
export function deleteLines(page: Page, sequence: Sequence): void {
  const { screen } = page;
  screen.grid.splice(screen.y, pageCount(page, sequence), 0);
  setPageHeight(page, Math.max(screen.rows, screen.y + 1));
}
