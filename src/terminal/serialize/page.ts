import { MAX_PAGE_ROWS } from '../../core/index.js';
import type { Pen } from '../../style/index.js';
import { compact } from '../../text/index.js';
import type { Page } from '../commands/page/context.js';
import type { Row } from '../screen/row.js';
import { styleEnd } from '../screen/screen.js';

/** How a page dialect spells its own parts. */
export interface PageSpelling {
  /** Sequences after which text is stored with exactly this style. */
  pen(pen: Pen): string;
  /** Sequences that give the cursor's row this row's attributes. */
  look(row: Row): string;
}

/** Moves the cursor anywhere on a page, in steps that the dialect's largest count allows. */
export function spellPosition({ maxCount }: Pick<Page, 'maxCount'>, x: number, y: number): string {
  const down = `\x1b[${maxCount}B`.repeat(y / maxCount);
  // CHA may go past the row's edge, where CUP need not.
  return `\x1b[${(y % maxCount) + 1}H${down}\x1b[${x + 1}G${x < maxCount ? '' : '\x1b[C'}`;
}

function spellRow(page: Page, row: Row, y: number, spelling: PageSpelling): string {
  const { screen, maxCount } = page;
  const undoWrap = y + 1 < MAX_PAGE_ROWS ? '\x1b[A' : '';
  let text = row.wrapped ? `\x1b[${screen.cols}C ${undoWrap}\x1b[${maxCount}P\x1b[P` : '';
  // Writing the last column wraps, so the row is inserted from its end, in pieces short of that.
  for (let end = row.length; end > 0;) {
    const start = Math.max(0, end - Math.max(1, screen.cols - 1));
    text += `\r\x1b[${end - start}@`;
    for (let x = start; x < end;) {
      const pen = screen.styles.read(row, x);
      const stop = styleEnd(screen, row, x, end, pen);
      text += spelling.pen(pen);
      for (; x < stop; x++) text += row.cellAt(x) ? row.textAt(x) : '\x1b[C';
    }
    if (screen.cols === 1 && row.cellAt(start)) text += undoWrap;
    end = start;
  }
  // With one column every character wraps, which ED past the text takes back.
  if (screen.cols === 1 && !row.wrapped) text += `\x1b[${row.length + 1}G\x1b[J`;
  return compact(text + spelling.look(row));
}

/**
 * Sequences that draw a page on a fresh one, with what REP and RCP remember. `overlay` and RCP's
 * position may lie below the page, so they come first, and the rows that they add are cut off.
 */
export function serializePage(page: Page, spelling: PageSpelling, overlay = ''): string {
  const { screen, lastPrinted } = page;
  let text = `${overlay}${spellPosition(page, page.savedX, page.savedY)}\x1b[s\x1b[H\x1b[J`;
  text += screen.grid
    .slice(0, screen.rows)
    .map((row, y) => spellRow(page, row, y, spelling))
    .join('\r\n');
  // REP's character is printed on a spare row, for which a full page has no room.
  if (lastPrinted && screen.rows < MAX_PAGE_ROWS) {
    text += `\x1b[H\x1b[L${String.fromCodePoint(lastPrinted)}\x1b[H\x1b[M`;
  }
  return text;
}

export function spellCursor(page: Page): string {
  return spellPosition(page, page.screen.x, page.screen.y);
}
