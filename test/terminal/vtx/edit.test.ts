import { describe, expect, test } from 'vitest';
import { page, position, range, REAL_ANSI } from './page.js';

describe('with the cursor on the h of abcde, fghij, klmno', () => {
  const TEXT = 'abcde\nfghij\nklmno\x1b[2;3H';

  test.each([
    ['ICH', '\x1b[@', 'abcde|fg hij|klmno'],
    ['ICH 2', '\x1b[2@', 'abcde|fg  hij|klmno'],
    ['DCH', '\x1b[P', 'abcde|fgij|klmno'],
    ['DCH 2', '\x1b[2P', 'abcde|fgj|klmno'],
    ['DCH 9', '\x1b[9P', 'abcde|fg|klmno'],
    ['DEL', '\x7f', 'abcde|fgij|klmno'],
    ['ECH', '\x1b[X', 'abcde|fg ij|klmno'],
    ['ECH 2', '\x1b[2X', 'abcde|fg  j|klmno'],
    ['ECH 99', '\x1b[99X', 'abcde|fg|klmno'],
    ['EL', '\x1b[K', 'abcde|fg|klmno'],
    ['EL 1', '\x1b[1K', 'abcde|   ij|klmno'],
    ['EL 2', '\x1b[2K', 'abcde||klmno'],
    ['ED', '\x1b[J', 'abcde|fg'],
    ['ED 1', '\x1b[1J', '|   ij|klmno'],
    ['ED 2 in real ANSI mode', `${REAL_ANSI}\x1b[2J`, '|'],
    ['IL', '\x1b[L', 'abcde||fghij|klmno'],
    ['IL 2', '\x1b[2L', 'abcde|||fghij|klmno'],
    ['DL', '\x1b[M', 'abcde|klmno'],
    ['DL 9', '\x1b[9M', 'abcde|'],
  ])('%s (%j) leaves %s, and the cursor stays', (_name, input, lines) => {
    const terminal = page(TEXT + input);
    expect(terminal.lines().join('|')).toBe(lines);
    expect(position(terminal)).toEqual([2, 3]);
  });

  test('ED 2 in BBS mode leaves one row, and homes the cursor', () => {
    const terminal = page(`${TEXT}\x1b[2J`);
    expect([terminal.lines(), position(terminal)]).toEqual([[''], [1, 1]]);
  });

  test.each(['@', 'X', 'K', '1K', '2K', 'J', '1J', 'L'])('CSI %s leaves default cells', (edit) => {
    const terminal = page(`\x1b[4;44m${TEXT}\x1b[${edit}`);
    expect(terminal.cell(2, 3)).toEqual({ text: ' ', width: 1, style: {} });
  });
});

test('ED 2 resets the pen only in real ANSI mode', () => {
  expect(page('\x1b[31m\x1b[2Ja').cell(1, 1).style).toEqual({ fg: 1 });
  expect(page(`${REAL_ANSI}\x1b[31m\x1b[2Ja`).cell(1, 1).style).toEqual({});
});

test('DL works on row 1', () => {
  expect(page('a\nb\x1b[H\x1b[M').lines()).toEqual(['b']);
});

test.each(['@', 'P', 'X', 'K', '1K', '2K', 'J', '1J', 'M'])(
  'CSI %s works on a row never written to',
  (edit) => {
    expect(page(`\x1b[3;3H\x1b[${edit}x`).lines()).toEqual(['', '', '  x']);
  },
);

describe('cells that ICH pushes past the edge', () => {
  const PUSHED = 'abcd\r\x1b[3@';
  const narrow = (input) => page(input, { cols: 5 });

  test('are kept out of sight', () => {
    const terminal = narrow(PUSHED);
    expect(terminal.lines()).toEqual(['   ab']);
    expect(range(2, 6).map((col) => terminal.cell(1, col).text)).toEqual(['c', 'd']);
  });

  test('come back with DCH', () => {
    expect(narrow(`${PUSHED}\x1b[3P`).lines()).toEqual(['abcd']);
  });

  test('are erased by EL', () => {
    expect(narrow(`${PUSHED}\x1b[5G\x1b[K\r\x1b[3P`).lines()).toEqual(['a']);
  });
});

test('ICH and DCH move styles with their cells', () => {
  const terminal = page('a\x1b[31mb\r\x1b[3@\x1b[P');
  expect(terminal.cell(1, 4)).toMatchObject({ text: 'b', style: { fg: 1 } });
});
