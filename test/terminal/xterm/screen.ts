// An xterm screen to test, and ways to read it.
import { Terminal, xterm } from 'vtwire/terminal';
import { sent } from '../../support/streams.js';

export function screen(input = '', options = {}) {
  const terminal = new Terminal({ dialect: xterm, cols: 10, rows: 4, ...options });
  terminal.write(input);
  return terminal;
}

export const replyTo = (input, options) => sent(screen('', options).write(input));

export const position = ({ cursor }) => [cursor.row, cursor.col];

export const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);

/** The numbers of the rows of the scrollback and the screen. */
export const rowNumbers = ({ scrollbackRows, rows }) =>
  range(scrollbackRows + rows, 1 - scrollbackRows);

export const cellsOf = (terminal, row) =>
  range(terminal.cols, 1).map((col) => terminal.cell(row, col));

/** All that can be read. A row is one string, which is quick to compare. */
export function stateOf(terminal) {
  const { cols, cursor, pen, margins, modes, title, directory, colors } = terminal;
  const rows = rowNumbers(terminal).map((row) => {
    const cells = cellsOf(terminal, row).map(({ text, style }) =>
      Object.keys(style).length ? [text, style] : text,
    );
    return JSON.stringify([terminal.row(row), cells]);
  });
  const palette = terminal.palette.slice(0, 4).join();
  const text = terminal.text({ scrollback: true });
  return { cols, cursor, pen, margins, modes, title, directory, colors, palette, rows, text };
}
