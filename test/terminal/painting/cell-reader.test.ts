import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CellReader } from 'vtwire/terminal';
import { size, stream } from '../xterm/arbitraries.js';
import { range, screen } from '../xterm/screen.js';

const FLAGS = 'bold faint italic underline blink inverse hidden strike overline'.split(' ');

function readAll(reader, row, read) {
  const cells = [];
  for (reader.start(row); reader.next();) cells.push(read(reader));
  return cells;
}

function expectSameAsCells(terminal) {
  const { palette } = terminal;
  const rgb = (color) =>
    color === undefined ? color : parseInt((palette[color] ?? color).slice(1), 16);
  const reader = new CellReader(terminal);
  for (const row of range(terminal.rows + 2)) {
    const expected = range(terminal.row(row).width, 1).flatMap((col) => {
      const { text, width, style } = terminal.cell(row, col);
      const flags = FLAGS.filter((flag) => style[flag]);
      return width ? [[col, text, width, style, rgb(style.fg), rgb(style.bg), flags]] : [];
    });
    let style;
    const cells = readAll(reader, row, ({ col, text, width, fg, bg, styleChanged }) => {
      if (styleChanged) style = reader.style;
      return [col, text, width, style, fg, bg, FLAGS.filter((flag) => reader[flag])];
    });
    expect(cells).toEqual(expected);
  }
}

test('a reader gives what cell() gives, for any output', () => {
  fc.assert(fc.property(stream, size, (input, size) => expectSameAsCells(screen(input, size))));
});

test('a reader gives every attribute, and styles that found no slot in the table', () => {
  const cell = (i) => `\x1b[0;${[1, 2, 3, 4, 5, 7, 8, 9, 53][i % 9]};38;2;1;${i >> 8};${i & 255}mx`;
  expectSameAsCells(screen(range(3000).map(cell).join(''), { cols: 100, rows: 30 }));
});

test('a style changes once for each run', () => {
  const reader = new CellReader(screen('a\x1b[4:3mb中\x1b[mc', { cols: 6 }));
  expect(readAll(reader, 1, (cell) => +cell.styleChanged)).toEqual([1, 1, 0, 1, 0]);
});

test('colours follow the theme and the host', () => {
  const terminal = screen('\x1b[31mx');
  const reader = new CellReader(terminal);
  const first = () => readAll(reader, 1, ({ fg }) => fg)[0];
  expect(first()).toBe(0xcd0000);
  terminal.configure({ theme: { palette: ['#000000', '#111111'] } });
  expect(first()).toBe(0x111111);
  terminal.write('\x1b]4;1;#222222\x07');
  expect(first()).toBe(0x222222);
});
