import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findText, wordAt } from 'vtwire/terminal';
import { prose, size } from '../xterm/arbitraries.js';
import { screen } from '../xterm/screen.js';

const span = (a, b, c, d) => ({ from: { row: a, col: b }, to: { row: c, col: d } });

describe('the text of a range', () => {
  const terminal = screen('old\r\none two  3\r\na中b  \r\nend', { cols: 6 });

  test.each([
    ['includes both ends', span(1, 2, 1, 3), 'ne'],
    ['joins a soft wrap', span(1, 5, 2, 4), 'two  3'],
    ['keeps spaces inside a line', span(2, 1, 2, 3), 'o  '],
    ['drops spaces at the end of a line', span(3, 4, 4, 1), 'b\ne'],
    ['takes its ends in either order', span(4, 1, 3, 4), 'b\ne'],
    ['takes a wide character by its right half', span(3, 3, 3, 4), '中b'],
    ['takes a wide character by its left half', span(3, 1, 3, 2), 'a中'],
    ['reaches the scrollback', span(0, 2, 1, 1), 'ld\no'],
    ['stops where the rows do', span(-9, 9, 99, -1), 'old\none two  3\na中b\nend'],
    ['is empty off the screen', span(7, 1, 9, 1), ''],
    ['cuts a rectangle', { ...span(1, 4, 4, 3), rectangle: true }, 'e\n 3\n中b\nd'],
  ])('%s', (_name, selection, text) => {
    expect(terminal.text(selection)).toBe(text);
  });

  test('names a missing or bad end', () => {
    expect(() => terminal.text({ from: { row: 1, col: 1 } })).toThrow(/to must be/);
    expect(() => terminal.text(span(1.5, 1, 2, 2))).toThrow(/from.row must be/);
  });
});

test('the main screen can be read behind the alternate one', () => {
  const { mainScreen } = screen('1\r\n2\r\n3\x1b[?1049hvim', { rows: 2 });
  expect([mainScreen.lines(), mainScreen.scrollbackRows]).toEqual([['2', '3'], 1]);
  expect([...findText(mainScreen, '1')]).toEqual([span(0, 1, 0, 1)]);
});

describe('wordAt', () => {
  const terminal = screen('ls (/a/b.c) 漢字\r\nx', { cols: 7, rows: 4 });

  test.each([
    [1, 2, 'ls'],
    [1, 6, '/a/b.c'],
    [2, 1, '/a/b.c'],
    [1, 4, '('],
    [2, 7, '漢字'],
    [3, 2, '漢字'],
    [1, 3, undefined],
    [4, 5, undefined],
    [9, 1, undefined],
  ])('at %i;%i is %s', (row, col, text) => {
    const word = wordAt(terminal, { row, col });
    expect(word && terminal.text(word)).toBe(text);
  });

  test('takes other separators', () => {
    expect(wordAt(terminal, { row: 2, col: 1 }, { separators: '/)' })).toEqual(span(2, 1, 2, 3));
  });
});

describe('findText', () => {
  const terminal = screen('a.b\r\nxxa.b axb\r\n😀e\u0301中', { cols: 4, rows: 4 });
  const found = (...rest) => [...findText(terminal, ...rest)];

  test('takes a string as it is, in the scrollback and across a soft wrap', () => {
    expect(found('a.b')).toEqual([span(-1, 1, -1, 3), span(0, 3, 1, 1)]);
  });

  test('takes an expression with any flags, and anchors it to lines', () => {
    expect(found(/A.B$/iy)).toEqual([span(-1, 1, -1, 3), span(1, 3, 2, 1)]);
  });

  test('covers wide characters and clusters whole', () => {
    expect(found('😀')).toEqual([span(3, 1, 3, 2)]);
    expect(found('\u0301中')).toEqual([span(3, 3, 4, 2)]);
  });

  test('leaves out empty matches', () => {
    expect([found(''), found(/q*/)]).toEqual([[], []]);
  });

  test('starts at a place, in either direction', () => {
    const [first, second, third] = found(/a.b/);
    expect(found(/a.b/, { from: { row: 1, col: 1 } })).toEqual([third]);
    expect(found(/a.b/, { from: { row: 1, col: 1 }, backward: true })).toEqual([second, first]);
  });

  test('names a bad argument at once', () => {
    expect(() => findText(terminal, 7)).toThrow(/pattern must be a string or a RegExp/);
    expect(() => findText('text', 'x')).toThrow(/terminal must be a Terminal/);
  });

  test('gives ranges whose text is the match, for any output', () => {
    fc.assert(
      fc.property(prose, size, (input, size) => {
        const each = screen(input, size);
        const lines = each.text({ scrollback: true }).split('\n').filter(Boolean);
        expect(Array.from(findText(each, /.+/), (range) => each.text(range))).toEqual(lines);
      }),
    );
  });
});

test('a bare value in place of options is refused', () => {
  const terminal = screen('a');
  expect(() => findText(terminal, 'a', true)).toThrow(/options must be an object/);
  expect(() => wordAt(terminal, { row: 1, col: 1 }, '/')).toThrow(/options must be an object/);
  expect(() => terminal.anchor(1, 1, 'place')).toThrow(/options must be an object/);
});

test('a word does not go back over a line break', () => {
  expect(wordAt(screen('one\r\ntwo'), { row: 2, col: 2 })).toEqual(span(2, 1, 2, 3));
});
