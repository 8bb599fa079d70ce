import type { Sequence } from '../../../protocols/tokenizer/index.js';
import { moveOnPage, type Page, pageCount } from './context.js';

/**
 * Writes one cell for each code point. The cursor wraps as soon as the last column is written, or
 * else stays there.
 */
export function printOnPage(
  page: Page,
  codes: ArrayLike<number>,
  start: number,
  end: number,
  wraps = true,
): void {
  const { screen } = page;
  const { brush } = screen;
  for (let i = start; i < end;) {
    const { row, x } = screen;
    // A cursor past the edge still has room for one character, which is stored but not shown.
    const edge = Math.max(screen.widthOf(row), x + 1);
    const stop = Math.min(edge, x + end - i);
    const cells = row.begin(x, edge);
    for (let at = x; at < stop; at++) cells[at] = codes[i++]! | brush.bits;
    row.commit(x, stop, brush);
    if (stop < edge) screen.x = stop;
    else if (!wraps) screen.x = edge - 1;
    else {
      row.setWrapped(true);
      moveOnPage(page, 0, screen.y + 1);
    }
    page.lastPrinted = codes[i - 1]!;
  }
}

/** REP, `CSI n b`: repeats the last printed character n times, with the present pen. */
export function repeatCharacter(page: Page, sequence: Sequence): void {
  if (!page.lastPrinted) return;
  const codes = new Array<number>(pageCount(page, sequence)).fill(page.lastPrinted);
  printOnPage(page, codes, 0, codes.length);
}
