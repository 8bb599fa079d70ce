import { invalid, KITTY_PLACEHOLDER } from '../core/index.js';
import type { Run, Terminal } from '../terminal/index.js';
import type { CursorBox, RowSource } from './source.js';

/** By its members, since it may come from the package's other module format. */
function checkTerminal(terminal: Terminal): void {
  const { runs, write } = Object(terminal) as Partial<Terminal>;
  if (typeof runs === 'function' && typeof write === 'function') return;
  const allowed = runs
    ? 'a whole Terminal, which has the colours that a screen lacks'
    : 'a Terminal';
  throw invalid('terminal', terminal, allowed);
}

/** A font would show each as a box. */
function withoutPlaceholders(run: Run): Run {
  if (!run.text.includes(KITTY_PLACEHOLDER)) return run;
  const text = run.cluster ? ' '.repeat(run.width) : run.text.replaceAll(KITTY_PLACEHOLDER, ' ');
  return { ...run, text, cluster: false };
}

/** `top` is that of the cursor's row. */
function cursorBox(terminal: Terminal, top: number): CursorBox | undefined {
  const { row, col, visible, shape, thick, blink } = terminal.cursor;
  const { scale, widthScale, width: cols } = terminal.row(row);
  if (!visible || col > cols) return undefined;
  const colWidth = terminal.cellWidth * scale * widthScale;
  const cellWidth = colWidth * (terminal.cell(row, col).width || 1);
  const cellHeight = terminal.cellHeight * scale;
  const share = thick ? 1 / 4 : 1 / 8;
  const height = shape === 'underline' ? cellHeight * share : cellHeight;
  return {
    x: (col - 1) * colWidth,
    y: top + cellHeight - height,
    width: shape === 'bar' ? cellWidth * share : cellWidth,
    height,
    blink,
    block: shape === 'block',
  };
}

/** The screen on show, below its scrollback if that is wanted. */
export function terminalSource(terminal: Terminal, scrollback = false): RowSource {
  checkTerminal(terminal);
  const { cols, cellWidth, cellHeight, title, colors, palette, sprites, hotspots } = terminal;
  const { modes, cursor } = terminal;
  const firstRow = scrollback ? 1 - terminal.scrollbackRows : 1;
  let [height, cursorTop] = [0, 0];
  for (let row = firstRow; row <= terminal.rows; row++) {
    if (row === cursor.row) cursorTop = height;
    height += terminal.row(row).scale * cellHeight;
  }
  return {
    cols,
    cellWidth,
    cellHeight,
    height,
    title,
    colors,
    palette,
    isReversed: 'reverseVideo' in modes && modes.reverseVideo === true,
    sprites,
    hotspots,
    cursor: cursorBox(terminal, cursorTop),
    *rows() {
      for (let row = firstRow; row <= terminal.rows; row++) {
        // The row is a copy already. Spreading it into another takes twice as long on a sparse page.
        const contents = {
          runs: terminal.runs(row).map(withoutPlaceholders),
          images: terminal.images(row),
          placements: terminal.placements(row),
        };
        yield Object.assign(terminal.row(row), contents);
      }
    },
  };
}
