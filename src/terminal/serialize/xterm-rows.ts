// Sequences that draw stored rows again, cell for cell.
import type { Bytes } from '../../core/index.js';
import { Flag, newPen, type Pen, sameLink, samePen, spellRendition } from '../../style/index.js';
import { compact, EMOJI_SELECTOR, utf8Encoder, widthOf } from '../../text/index.js';
import { ROW_LOOKS } from '../commands/vt/row-size.js';
import { Code } from '../screen/cell.js';
import type { Grid } from '../screen/grid.js';
import { spellImages } from '../screen/images.js';
import { usedLength } from '../screen/row-length.js';
import type { Row } from '../screen/row.js';
import { type Screen, styleEnd } from '../screen/screen.js';

/** Wide, so it wraps from the last column without writing there. */
const WIDE_SPACE = '\u3000';

/** DECCRA can copy long links to each cell, where spelling them all would take gigabytes. */
const MAX_SPELLED_LINK_LENGTH = 0x2000000;

/** A cluster's text, with mode 2027 on for just the code points that only join under it. */
function spellCluster(row: Row, x: number): string {
  const [base, ...rest] = row.textAt(x);
  const joined = rest.map((character) => {
    const code = character.codePointAt(0)!;
    const needsMode = widthOf(code) > 0 || (code === EMOJI_SELECTOR && row.isTail(x + 1));
    return needsMode ? `\x1b[?2027h${character}\x1b[?2027l` : character;
  });
  return base! + joined.join('');
}

/** Writes to a terminal in its default modes, and keeps track of that terminal's pen. */
export class RowSpeller {
  text = '';
  /** Whether a pen has been protected, which puts DEC's kind of protection in force. */
  hasProtected = false;
  #pen = newPen();
  #linkLength = 0;
  readonly #screen: Screen;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  moveTo(x: number, y: number): void {
    this.text += `\x1b[${y + 1};${x + 1}H`;
  }

  selectPen(pen: Pen): void {
    const old = this.#pen;
    if (samePen(pen, old)) return;
    const link = pen.extras?.link;
    if (!sameLink(link, old.extras?.link)) {
      const body = `${link?.id ? `id=${link.id}` : ''};${link?.url ?? ''}`;
      this.#linkLength += body.length;
      this.text += `\x1b]8;${this.#linkLength > MAX_SPELLED_LINK_LENGTH ? ';' : body}\x1b\\`;
    }
    if ((pen.flags ^ old.flags) & Flag.Protected) {
      this.text += `\x1b[${pen.flags & Flag.Protected ? 1 : 0}"q`;
      this.hasProtected = true;
    }
    this.text += `\x1b[${spellRendition(pen, ';')}m`;
    this.#pen = pen;
  }

  /** Writes the character at `x`, a blank as a space, where the cursor is. */
  spellCharacter(row: Row, x: number): void {
    this.selectPen(this.#screen.styles.read(row, x));
    this.text += row.codeAt(x) === Code.Cluster ? spellCluster(row, x) : row.textAt(x);
  }

  /** Draws a grid's rows from `top` up to `end` on a blank screen, from its top left. */
  spellRows(grid: Grid, top: number, end: number): void {
    for (let y = top; y < end; y++) {
      const row = grid.row(y);
      const next = y + 1 < end ? grid.row(y + 1) : undefined;
      const before = this.text;
      this.text = '';
      this.#spellCells(row);
      this.text += spellImages(row, this.#screen.cols, this);
      // The size comes last, since a row keeps the cells beyond a narrower edge.
      if (row.look)
        this.text += `\x1b#${Object.keys(ROW_LOOKS).find((n) => ROW_LOOKS[n] === row.look)!}`;
      if (next) this.#startNextRow(row, next, Math.min(y - top, grid.height - 1));
      this.text = before + compact(this.text);
    }
    this.selectPen(newPen());
  }

  /** `y` is where `row` stands on the screen that is being written. */
  #startNextRow(row: Row, next: Row, y: number): void {
    // Scrolling fills the new row with the pen's background, so that must be the default.
    if (this.#runsOn(row, next) && !this.#screen.styles.read(next, 0).bg) return;
    if (row.wrapped) this.#forceWrap(row, y);
    else {
      if (this.#pen.bg) this.selectPen(newPen());
      this.text += '\r\n';
    }
    if (row.wrapColumn) this.text += `\x1b[=${row.wrapColumn}w`;
  }

  /** Whether writing the first character of `next` wraps by itself. */
  #runsOn(row: Row, next: Row): boolean {
    if (!row.wrapped || row.look || row.images || row.wrapColumn || next.codeAt(0) === Code.Empty)
      return false;
    // Such a cluster is written with wrapping off.
    if (next.codeAt(0) === Code.Cluster && spellCluster(next, 0).includes('\x1b')) return false;
    const last = this.#screen.cols - 1;
    if (row.codeAt(last) !== Code.Empty) return true;
    // xterm.js would blank the cell that a wide character skips, and lose its colour.
    if (this.#screen.styles.read(row, last).bg) return false;
    return next.isTail(1) && row.length >= last && row.codeAt(last - 1) !== Code.Empty;
  }

  /** Wraps with a character that is then erased. EL would undo the wrap, so ECH does that. */
  #forceWrap(row: Row, y: number): void {
    const { cols, widths } = this.#screen;
    const last = cols - 1;
    if (row.codeAt(last) !== Code.Empty && !row.look && !row.images) this.text += ' ';
    else if (cols > 1 && widths.of(WIDE_SPACE.charCodeAt(0)) === 2) {
      // xterm.js blanks the cell that a wide character skips, in that character's colours.
      this.selectPen(this.#screen.styles.read(row, last));
      this.text += `\x1b[${cols}C${WIDE_SPACE}`;
    } else {
      // The last column must be written before it wraps. DECERA blanks it, and leaves the wrap pending.
      const width = this.#screen.widthOf(row);
      if (row.codeAt(width - 1) === Code.Empty) {
        this.selectPen(this.#screen.styles.read(row, width - 1));
        this.text += `\x1b[${width}G \x1b[${y + 1};${width};${y + 1};${width}$z`;
      } else if (cols > 1) {
        const x = width - (row.isTail(width - 1) ? 2 : 1);
        this.text += `\x1b[${x + 1}G`;
        this.spellCharacter(row, x);
      }
      this.text += ' ';
    }
    this.selectPen(newPen());
    this.text += `\r\x1b[${cols}X`;
  }

  /** A terminal that lacks mode 2027 gives a cluster more cells or fewer, which must move nothing else. */
  #spellClusterInPlace(row: Row, x: number): void {
    const pen = this.#pen;
    const text = spellCluster(row, x);
    const end = x + (row.isTail(x + 1) ? 2 : 1);
    if (!text.includes('\x1b') || end >= this.#screen.cols) {
      this.text += text;
      return;
    }
    this.text += `\x1b[?7l${text}\x1b[?7h\x1b[${end + 1}G`;
    this.selectPen(newPen());
    this.text += '\x1b[K';
    this.selectPen(pen);
  }

  #spellCells(row: Row): void {
    const screen = this.#screen;
    const length = usedLength(row, row.length);
    for (let x = 0; x < length;) {
      const pen = screen.styles.read(row, x);
      const end = styleEnd(screen, row, x, length, pen);
      this.selectPen(pen);
      while (x < end) {
        const start = x;
        const code = row.codeAt(x++);
        if (code === Code.Cluster) this.#spellClusterInPlace(row, start);
        else if (code === Code.Empty) {
          while (x < end && row.codeAt(x) === Code.Empty) x++;
          this.text += `${pen.bg ? `\x1b[${x - start}X` : ''}\x1b[${x - start}C`;
        } else {
          while (x < end && row.codeAt(x) !== Code.Empty && row.codeAt(x) !== Code.Cluster) x++;
          this.text += row.text(start, x);
        }
      }
    }
  }
}

/** The rows from one to another, counted as for `terminal.row`, and nothing else. */
export function serializeRows(
  screen: Screen,
  grid: Grid,
  { from, to }: { from: number; to: number },
): Bytes {
  const out = new RowSpeller(screen);
  const top = Math.max(from - 1, -grid.scrollback);
  out.spellRows(grid, top, Math.max(top, Math.min(to, grid.height)));
  return utf8Encoder.encode(out.text);
}
