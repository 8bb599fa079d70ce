// A VTX page to test, and ways to read it.
import { Terminal, vtx } from 'vtwire/terminal';

export const REAL_ANSI = '\x1b[?50h';
export const BBS = '\x1b[?50l';

export function page(input = '', options = {}) {
  const terminal = new Terminal({ dialect: vtx, ...options });
  terminal.write(input);
  return terminal;
}

export const position = ({ cursor }) => [cursor.row, cursor.col];

export const range = (length, first = 0) => Array.from({ length }, (_, i) => first + i);

/** Moves to the start of any row, although one sequence counts only to 999. */
export const toRow = (row) =>
  `\x1b[${((row - 1) % 999) + 1}H` + '\x1b[999B'.repeat(Math.floor((row - 1) / 999));

export const define = (number, data = 'AAAA') => `\x1b_0;${number};${data}\x1b\\`;

/** `head` is the type, width, height and highlight. */
export const hotspot = (head, text) =>
  `\x1b[${[head, ...Array.from(text, (c) => c.codePointAt(0))].join(';')}\\`;

/** All that can be read, with the first `cols` cells of each row, on show or not. */
export function stateOf(terminal, cols = 0) {
  const { cursor, pen, modes, colors, sprites, hotspots } = terminal;
  const rows = range(terminal.rows, 1).map((row) => ({
    ...terminal.row(row),
    runs: terminal.runs(row),
    cells: JSON.stringify(range(cols, 1).map((col) => terminal.cell(row, col))),
  }));
  return { cursor, pen, modes, colors, sprites, hotspots, rows };
}
