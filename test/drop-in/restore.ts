// Compares a vtwire terminal with a real @xterm/headless that was restored from it.
import unicode11 from '@xterm/addon-unicode11';
import { expect } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { cellsOf, linesOf, open, Original, putNow, times } from './support.js';

export function restore(terminal) {
  const copy = open({ cols: terminal.cols, rows: terminal.rows }, Original);
  copy.loadAddon(new unicode11.Unicode11Addon());
  copy.unicode.activeVersion = '11';
  return putNow(copy, serialize(terminal));
}

const colorOf = (color) =>
  typeof color === 'string' ? parseInt(color.slice(1), 16) : (color ?? -1);

const ourStyle = (style) =>
  [
    colorOf(style.fg),
    colorOf(style.bg),
    style.bold,
    style.italic,
    style.inverse,
    style.underline || style.link,
  ].map((value, i) => (i < 2 ? value : Boolean(value)));

const theirStyle = (cell) => [
  cell.getFgColor(),
  cell.getBgColor(),
  ...[cell.isBold(), cell.isItalic(), cell.isInverse(), cell.isUnderline()].map(Boolean),
];

/** Only the background of a cell with no character can be seen. */
const describe = (text, style) => (text.trim() ? `${text} ${style}` : style[1]);

function ourRows(view) {
  return times(view.scrollbackRows + view.rows, (i) => {
    const row = i + 1 - view.scrollbackRows;
    const cells = times(view.cols, (x) => view.cell(row, x + 1));
    const isWrapped = i > 0 && view.row(row - 1).wrapped;
    return [isWrapped, ...cells.map(({ text, style }) => describe(text, ourStyle(style)))].join(
      '|',
    );
  });
}

const theirRows = (buffer, cols) =>
  linesOf(buffer).map((line) =>
    [
      line.isWrapped,
      ...cellsOf(line, cols).map((cell) => describe(cell.getChars(), theirStyle(cell))),
    ].join('|'),
  );

/** `then` is written to both after the restore. */
export function expectRestored(terminal, then = '') {
  const copy = restore(terminal);
  if (then) {
    terminal.write(then);
    putNow(copy, then);
  }
  const { active, normal } = copy.buffer;
  const { cursor, modes, cols } = terminal;
  expect(active.type).toBe(modes.alternateScreen ? 'alternate' : 'normal');
  expect(theirRows(active, cols)).toEqual(ourRows(terminal));
  expect(theirRows(normal, cols)).toEqual(ourRows(terminal.mainScreen));
  expect([active.cursorY + 1, Math.min(active.cursorX + 1, cols)]).toEqual([
    cursor.row,
    cursor.col,
  ]);
  expect(theirStyle(copy._core._inputHandler._curAttrData)).toEqual(ourStyle(terminal.pen));
  expect(copy._core.coreService.isCursorHidden).toBe(!cursor.visible);
  expect(copy.modes).toMatchObject({
    applicationCursorKeysMode: modes.applicationCursor,
    applicationKeypadMode: modes.applicationKeypad,
    bracketedPasteMode: modes.bracketedPaste,
    insertMode: modes.insert,
    sendFocusMode: modes.focusEvents,
    wraparoundMode: modes.autowrap,
  });
  expect(copy.modes.mouseTrackingMode === 'none').toBe(modes.mouseTracking === 'off');
}
