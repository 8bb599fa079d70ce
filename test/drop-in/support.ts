// The drop-in beside the real @xterm/headless, and ways to read either.
import original from '@xterm/headless';
import { Terminal } from 'vtwire/xterm-headless';

export const Original = original.Terminal;

const OPTIONS = { cols: 10, rows: 4, allowProposedApi: true, logLevel: 'off' };

export const open = (options, Class = Terminal) => new Class({ ...OPTIONS, ...options });

export const put = (terminal, data) => new Promise((done) => terminal.write(data, done));

export function putNow(terminal, data) {
  terminal._core._writeBuffer.writeSync(data);
  return terminal;
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

export const numbered = (count) => times(count, (i) => `L${i}`).join('\r\n');

/** What an event gives from now on. */
export function heard(event, read = (value) => value) {
  const log = [];
  event((value) => log.push(read(value)));
  return log;
}

const FLAGS = 'Bold Dim Italic Underline Blink Inverse Invisible Strikethrough Overline'.split(' ');

export const styleOf = (cell) =>
  [
    ...FLAGS.filter((flag) => cell[`is${flag}`]()),
    cell.getFgColorMode(),
    cell.getFgColor(),
    cell.getBgColorMode(),
    cell.getBgColor(),
  ].join();

export const linesOf = (buffer) => times(buffer.length, (y) => buffer.getLine(y));

export const textOf = (buffer) => linesOf(buffer).map((line) => line.translateToString(true));

export const cellsOf = (line, cols) => times(cols, (x) => line.getCell(x));

/** All that a buffer tells. */
export function stateOf(buffer, cols, { wraps = true } = {}) {
  const { type, cursorX, cursorY, baseY, viewportY } = buffer;
  const lines = linesOf(buffer).map((line) =>
    JSON.stringify([
      line.translateToString(true, 0, cols),
      wraps && line.isWrapped,
      cellsOf(line, cols).map((cell) =>
        cell.isAttributeDefault() && cell.getWidth() === 1
          ? cell.getChars()
          : [cell.getChars(), cell.getWidth(), cell.getCode(), styleOf(cell)].join(),
      ),
    ]),
  );
  return { type, cursorX, cursorY, baseY, viewportY, lines };
}
