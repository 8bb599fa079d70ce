// A page has no fixed height: it grows as the cursor reaches new rows, and never scrolls.
import { MAX_COLS, MAX_PAGE_ROWS } from '../../../core/index.js';
import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { type Context, count } from '../context.js';

/** The state that the commands of a page share. */
export interface Page extends Context {
  /** The largest count or coordinate that a sequence can give. */
  readonly maxCount: number;
  savedX: number;
  savedY: number;
  /** The code point last printed, or 0. */
  lastPrinted: number;
  /** The row limit has been reported, and the page has not shrunk since. */
  full: boolean;
}

export function pageCount(page: Page, sequence: Sequence, index = 0): number {
  return Math.min(count(sequence, index), page.maxCount);
}

/** Sets the height, within the row limit. */
export function setPageHeight(page: Page, height: number): void {
  if (height > MAX_PAGE_ROWS && !page.full) {
    page.report('page-full', `Dropped rows: a page holds at most ${MAX_PAGE_ROWS}`);
  }
  page.full = height > MAX_PAGE_ROWS || (page.full && height === MAX_PAGE_ROWS);
  page.screen.grid.setHeight(Math.min(height, MAX_PAGE_ROWS));
  page.screen.resetMargins();
}

/** Moves the cursor, growing the page to reach it. The column may lie past the row's edge. */
export function moveOnPage(page: Page, x: number, y: number): void {
  const { screen } = page;
  if (y >= screen.rows) setPageHeight(page, y + 1);
  screen.x = Math.max(0, Math.min(x, MAX_COLS - 1));
  screen.y = Math.max(0, Math.min(y, MAX_PAGE_ROWS - 1));
}
