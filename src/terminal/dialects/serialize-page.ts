import type { Page } from '../commands/page/context.js';
import { MAX_PAGE_ROWS } from '../screen/limits.js';
import type { Pen } from '../screen/pen.js';
import { styleEnd } from '../screen/read.js';
import type { Row } from '../screen/row.js';

/** How a page dialect spells its own parts. */
export interface PageSpelling {
  /** Sequences after which text is stored with exactly this style. */
  pen(pen: Pen): string;
  /** Sequences that give the cursor's row this row's attributes. */
  look(row: Row): string;
}

/** Moves the cursor anywhere on a page, in steps that the dialect's largest count allows. */
export function spellPosition({ maxCount }: Pick<Page, 'maxCount'>, x: number, y: number): string {
  return `\x1b[${(y % maxCount) + 1};${x + 1}H` + `\x1b[${maxCount}B`.repeat(y / maxCount);
}

function spellRow(page: Page, row: Row, spelling: PageSpelling): string {
  const { screen, maxCount } = page;
  let text = row.wrapped ? `\x1b[${screen.cols}C \x1b[A\x1b[${maxCount}P\x1b[P` : '';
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
    if (screen.cols === 1 && row.cellAt(start)) text += '\x1b[A';
    end = start;
  }
  return text + spelling.look(row);
}

/**
 * Sequences that draw a page on a fresh one, with what REP and RCP remember. `overlay` may move the
 * cursor below the page, as may RCP's position: the rows that this adds are cut off again.
 */
export function serializePage(page: Page, spelling: PageSpelling, overlay = ''): string {
  const { screen, lastPrinted } = page;
  const rows = screen.grid.all().map((row) => spellRow(page, row, spelling));
  const lastRow = screen.rows - 1;
  let text = `${rows.join('\r\n')}${overlay}${spellPosition(page, page.savedX, page.savedY)}\x1b[s`;
  if (screen.rows < MAX_PAGE_ROWS) {
    if (lastPrinted)
      text += spellPosition(page, 0, screen.rows) + String.fromCodePoint(lastPrinted);
    // CHA may go past the row's edge, where CUP need not.
    text += `${spellPosition(page, 0, lastRow)}\x1b[${screen.grid.row(lastRow).length + 1}G\x1b[J`;
  }
  return text + spellPosition(page, screen.x, screen.y);
}
