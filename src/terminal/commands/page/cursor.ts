import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { moveOnPage, type Page, pageCount } from './context.js';

const TAB_WIDTH = 8;

function lastColumn({ screen }: Page): number {
  return screen.widthOf(screen.row) - 1;
}

function moveBy(page: Page, right: number, down: number): void {
  moveOnPage(page, page.screen.x + right, page.screen.y + down);
}

function tabBy(page: Page, stops: number): void {
  const { screen } = page;
  const stop = Math.min(
    Math.floor(screen.x / TAB_WIDTH) + stops,
    Math.floor(lastColumn(page) / TAB_WIDTH),
  );
  screen.x = Math.max(screen.x, stop * TAB_WIDTH);
}

/** BS: moves left, stopping at column 1. */
export function backspace(page: Page): void {
  moveBy(page, -1, 0);
}

/** HT: moves to the next tab stop. They stand at columns 9, 17, 25 and so on. */
export function tab(page: Page): void {
  tabBy(page, 1);
}

/** CR: moves to column 1. */
export function carriageReturn(page: Page): void {
  page.screen.x = 0;
}

/** LF: moves to column 1 of the next row. */
export function newLine(page: Page): void {
  moveOnPage(page, 0, page.screen.y + 1);
}

/** CUU, `CSI n A`: moves up, stopping at the top. */
export function cursorUp(page: Page, sequence: Sequence): void {
  moveBy(page, 0, -pageCount(page, sequence));
}

/** CUD, `CSI n B`: moves down, growing the page. */
export function cursorDown(page: Page, sequence: Sequence): void {
  moveBy(page, 0, pageCount(page, sequence));
}

/** CUF, `CSI n C`: moves right, stopping at the row's last column. */
export function cursorForward(page: Page, sequence: Sequence): void {
  page.screen.x = Math.min(page.screen.x + pageCount(page, sequence), lastColumn(page));
}

/** CUB, `CSI n D`: moves left, stopping at column 1. */
export function cursorBack(page: Page, sequence: Sequence): void {
  moveBy(page, -pageCount(page, sequence), 0);
}

/** CNL, `CSI n E`: moves down to column 1. */
export function cursorNextLine(page: Page, sequence: Sequence): void {
  moveOnPage(page, 0, page.screen.y + pageCount(page, sequence));
}

/** CPL, `CSI n F`: moves up to column 1. */
export function cursorPreviousLine(page: Page, sequence: Sequence): void {
  moveOnPage(page, 0, page.screen.y - pageCount(page, sequence));
}

/** CHA, `CSI col G`: moves to a column, even past the row's edge. */
export function cursorColumn(page: Page, sequence: Sequence): void {
  moveOnPage(page, pageCount(page, sequence) - 1, page.screen.y);
}

/** CUP and HVP, `CSI row ; col H` or `f`: moves to a position, counted from the top of the page. */
export function cursorPosition(page: Page, sequence: Sequence): void {
  moveOnPage(page, pageCount(page, sequence, 1) - 1, pageCount(page, sequence) - 1);
}

/** CHT, `CSI n I`: moves forward n tab stops, stopping at the last. */
export function tabForward(page: Page, sequence: Sequence): void {
  tabBy(page, pageCount(page, sequence));
}

/** CBT, `CSI n Z`: moves back n tab stops. */
export function tabBack(page: Page, sequence: Sequence): void {
  const stop = Math.ceil(page.screen.x / TAB_WIDTH) - pageCount(page, sequence);
  moveOnPage(page, stop * TAB_WIDTH, page.screen.y);
}

/** SCP, `CSI s`: saves the position, but not the pen. */
export function savePosition(page: Page): void {
  page.savedX = page.screen.x;
  page.savedY = page.screen.y;
}

/** RCP, `CSI u`: goes back to the saved position. */
export function restorePosition(page: Page): void {
  moveOnPage(page, page.savedX, page.savedY);
}

/** DSR, `CSI 6 n`: replies with the cursor's position. */
export function reportPosition(page: Page, sequence: Sequence): void {
  if (sequence.param(0) === 6) page.send(`\x1b[${page.screen.y + 1};${page.screen.x + 1}R`);
  else page.decline();
}
