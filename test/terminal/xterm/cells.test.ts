// What the recordings cannot show: blank cells, the newer styles, links and row sizes.
import { describe, expect, test } from 'vitest';
import { problemCodes } from '../../support/streams.js';
import { cellsOf, position, range, screen } from './screen.js';

const backgrounds = (terminal) =>
  range(terminal.rows, 1).map((row) =>
    cellsOf(terminal, row)
      .map(({ style }) => style.bg ?? '.')
      .join(''),
  );

describe('blanks take the background colour', () => {
  test.each([
    ['EL', '\x1b[K', ['....', '.444', '....']],
    ['EL 1', '\x1b[1K', ['....', '44..', '....']],
    ['ED', '\x1b[J', ['....', '.444', '4444']],
    ['ECH', '\x1b[2X', ['....', '.44.', '....']],
    ['ICH', '\x1b[@', ['....', '.4..', '....']],
    ['DCH', '\x1b[P', ['....', '...4', '....']],
    ['IL', '\x1b[L', ['....', '4444', '....']],
    ['DL', '\x1b[M', ['....', '....', '4444']],
    ['LF', '\n\n', ['....', '....', '4444']],
    ['RI', '\x1bM\x1bM', ['4444', '....', '....']],
    ['DECIC', "\x1b['}", ['.4..', '.4..', '.4..']],
    ['DECERA', '\x1b[1;3;2;4$z', ['..44', '..44', '....']],
    ['SU between side margins', '\x1b[?69h\x1b[2;3s\x1b[S', ['....', '....', '.44.']],
    ['mode 1049', '\x1b[?1049h', ['4444', '4444', '4444']],
  ])('after %s', (_name, input, expected) => {
    expect(backgrounds(screen(`\x1b[2;2H\x1b[44m${input}`, { cols: 4, rows: 3 }))).toEqual(
      expected,
    );
  });

  test('and no other part of the pen', () => {
    expect(screen('\x1b[1;4;7;31;44m\x1b[K').cell(1, 1).style).toEqual({ bg: 4 });
  });
});

test.each([
  ['4:3', { underline: true, underlineStyle: 'curly' }],
  ['21', { underline: true, underlineStyle: 'double' }],
  ['4:5;4', { underline: true }],
  ['4:4;4:0', {}],
  ['4:9', {}],
  ['4;58;5;9', { underline: true, underlineColor: 9 }],
  ['58:2::1:2:3', { underlineColor: '#010203' }],
  ['58:5:9;59', {}],
  ['53', { overline: true }],
  ['53;55', {}],
  ['38:2:1:2:3;48;2;4;5;6', { fg: '#010203', bg: '#040506' }],
])('SGR %s gives %j', (codes, style) => {
  expect(screen(`\x1b[${codes}ma`).cell(1, 1).style).toEqual(style);
});

test('a hidden cell keeps its text', () => {
  expect(screen('\x1b[8ma').cell(1, 1)).toEqual({ text: 'a', width: 1, style: { hidden: true } });
});

test('XTPOPSGR restores only the parts that were pushed, and the stack holds 10', () => {
  const partly = screen('\x1b[1;4;31;42m\x1b[30;1#{\x1b[0;3;33;44m\x1b[#}');
  expect(partly.pen).toEqual({ fg: 1, bg: 4, bold: true, italic: true });
  const pushes = range(11, 1).map((n) => `\x1b[38;5;${n}m\x1b[#{`);
  expect(screen(`${pushes.join('')}\x1b[#}`).pen).toEqual({ fg: 10 });
});

test('more styles than the table has slots all read back, also after moving', () => {
  const color = (n) => `#00${n.toString(16).padStart(4, '0')}`;
  const cells = range(60_000).map((n) => `\x1b[38;2;0;${n >> 8};${n & 255}mx`);
  const terminal = screen(`${cells.join('')}\x1b[H\x1b[P`, { cols: 100, rows: 50, scrollback: 0 });
  const read = range(50, 1).flatMap((row) => cellsOf(terminal, row).map(({ style }) => style.fg));
  expect(read).toEqual([
    ...range(99, 55_001).map(color),
    undefined,
    ...range(4900, 55_100).map(color),
  ]);
});

describe('links', () => {
  const link = (url, params = '') => `\x1b]8;${params};${url}\x1b\\`;
  const links = (terminal, row = 1) => cellsOf(terminal, row).map(({ style }) => style.link);

  test('are read from their cells, with their id', () => {
    const terminal = screen(`a${link('http://x/;1', 'k=v:id=7')}b\x1b[mc${link('')}d`, { cols: 4 });
    const target = { url: 'http://x/;1', id: '7' };
    expect(links(terminal)).toEqual([undefined, target, target, undefined]);
  });

  test('move with their cells, and end when those are overwritten or erased', () => {
    const terminal = screen(`${link('u')}abc${link('')}\rx\r\x1b[@\x1b[4G\x1b[X`, { cols: 4 });
    expect(links(terminal).map((each) => each?.url)).toEqual([
      undefined,
      undefined,
      'u',
      undefined,
    ]);
  });

  test('survive scrollback and reflow', () => {
    const terminal = screen(`ab${link('u')}cd${link('')}\r\n\n`, { cols: 4, rows: 2 });
    terminal.resize(2, 2);
    expect(terminal.runs(0)).toMatchObject([{ text: 'cd', style: { link: { url: 'u' } } }]);
  });

  test('hold 4,096 characters', () => {
    const terminal = screen(`${link('u'.repeat(4095))}a`);
    expect(problemCodes(terminal.write(`${link('u'.repeat(4096))}b`))).toEqual(['text-too-long']);
    expect(
      links(terminal)
        .map((each) => each?.url.length)
        .slice(0, 2),
    ).toEqual([4095, undefined]);
  });
});

describe('a row of double size', () => {
  test.each([
    ['3', { width: 5, widthScale: 2, half: 'top' }],
    ['4', { width: 5, widthScale: 2, half: 'bottom' }],
    ['6', { width: 5, widthScale: 2 }],
    ['6\x1b#5', { width: 10, widthScale: 1 }],
    ['6\x1b[2J', { width: 10, widthScale: 1 }],
  ])('after ESC # %j is %j', (input, look) => {
    expect(screen(`\x1b#${input}`).row(1)).toMatchObject(look);
  });

  test('wraps at half the width', () => {
    const terminal = screen('\x1b#6abcdefg');
    expect(terminal.lines().slice(0, 2)).toEqual(['abcde', 'fg']);
    expect(position(terminal)).toEqual([2, 3]);
  });
});

test('runs group cells of one style, and set wide characters apart', () => {
  const runs = screen('ab\x1b[1mc中d').runs(1);
  expect(runs.map(({ col, width, text, cluster }) => [col, width, text, cluster])).toEqual([
    [1, 2, 'ab', false],
    [3, 1, 'c', false],
    [4, 2, '中', true],
    [6, 1, 'd', false],
  ]);
});

test('takeChangedRows gives all rows at first, and then only those that changed', () => {
  const terminal = screen();
  expect(terminal.takeChangedRows()).toEqual([1, 2, 3, 4]);
  terminal.write('\x1b[3Ha\x1b[H');
  expect(terminal.takeChangedRows()).toEqual([3]);
  expect(terminal.takeChangedRows()).toEqual([]);
});

test('RIS empties the alternate screen too', () => {
  expect(screen('\x1b[?47hold\x1bc\x1b[?47h').lines()).toEqual(['', '', '', '']);
});
