import { describe, expect, test } from 'vitest';
import { position, rowNumbers, screen } from './screen.js';

const allRows = (terminal) => rowNumbers(terminal).map((row) => terminal.row(row).text);
const FIVE_LINES = '1\r\n2\r\n3\r\n4\r\n5';

describe('the scrollback', () => {
  test('keeps the newest rows up to its limit, counted back from row 0', () => {
    const terminal = screen(FIVE_LINES, { rows: 2, scrollback: 2 });
    expect([-2, -1, 0, 1].map((row) => terminal.row(row).text)).toEqual(['', '2', '3', '4']);
    expect(terminal.text()).toBe('4\n5');
    expect(terminal.text({ scrollback: true })).toBe('2\n3\n4\n5');
  });

  test.each([
    ['a region that starts at the top', '\x1b[1;2r', 3],
    ['a region lower down', '\x1b[2;3r', 0],
    ['side margins', '\x1b[?69h\x1b[1;5s', 0],
    ['the alternate screen', '\x1b[?47h', 0],
  ])('with %s (%j) gets %i rows', (_name, setup, count) => {
    const terminal = screen(`${setup}${FIVE_LINES}\x1b[?47l`, { rows: 3 });
    expect(terminal.scrollbackRows).toBe(count);
  });

  test.each(['\x1b[3J', '\x1bc'])('is emptied by %j', (input) => {
    expect(screen(FIVE_LINES + input).scrollbackRows).toBe(0);
  });
});

describe('a soft wrap', () => {
  test('is flagged, and joined in the text', () => {
    const terminal = screen('abc efgh\r\nijkl\r\nm', { cols: 4 });
    expect([1, 2, 3].map((row) => terminal.row(row).wrapped)).toEqual([true, false, false]);
    expect(terminal.text()).toBe('abc efgh\nijkl\nm');
  });

  test('leaves out the gap before a wide character', () => {
    expect(screen('abc中', { cols: 4 }).text()).toBe('abc中');
  });

  test('ends when the rest of its row is erased', () => {
    expect(screen('abcdef\x1b[1;3H\x1b[K', { cols: 4 }).text()).toBe('ab\nef');
  });

  test('ends when its second row is pushed off the screen', () => {
    expect(screen('abcdef\x1b[T\r\nx', { cols: 4, rows: 2 }).text()).toBe('abcd\nx');
  });
});

describe('resize', () => {
  function resized(input, from, cols, rows) {
    const terminal = screen(input, from);
    terminal.resize(cols, rows);
    return terminal;
  }

  test('wraps lines anew, and the cursor stays on its character', () => {
    const terminal = resized('abcdefgh\r\nij\x1b[1;6H', {}, 3, 4);
    expect(terminal.lines()).toEqual(['abc', 'def', 'gh', 'ij']);
    expect(position(terminal)).toEqual([2, 3]);
    terminal.resize(10, 4);
    expect(terminal.lines()).toEqual(['abcdefgh', 'ij', '', '']);
    expect(position(terminal)).toEqual([1, 6]);
  });

  test('moves a wide character whole', () => {
    expect(allRows(resized('a中文', {}, 2, 4))).toEqual(['a', '中', '文', '']);
  });

  test('moves a saved cursor with its text', () => {
    const terminal = resized('abcde\x1b7fgh', {}, 3, 4);
    terminal.write('\x1b8!');
    expect(terminal.text()).toBe('abcde!gh');
  });

  test('pushes rows into the scrollback, and draws them back', () => {
    const terminal = resized(FIVE_LINES, { rows: 5 }, 10, 2);
    expect([terminal.lines(), position(terminal)]).toEqual([
      ['4', '5'],
      [2, 2],
    ]);
    terminal.resize(10, 4);
    expect([terminal.lines(), position(terminal)]).toEqual([
      ['2', '3', '4', '5'],
      [4, 2],
    ]);
  });

  test('keeps the text below the cursor', () => {
    expect(resized(`${FIVE_LINES}\x1b[H`, { rows: 5 }, 10, 2).text({ scrollback: true })).toBe(
      '1\n2\n3\n4\n5',
    );
  });

  test('crops the alternate screen, and reflows the main one behind it', () => {
    const terminal = resized('abcdef\x1b[?1049h\x1b[Huvwxyz', {}, 4, 4);
    expect(terminal.text()).toBe('uvwx');
    terminal.write('\x1b[?1049l!');
    expect(terminal.lines()).toEqual(['abcd', 'ef!', '', '']);
  });

  test('resets the margins', () => {
    expect(resized('\x1b[2;3r', {}, 8, 6).margins).toEqual({
      top: 1,
      bottom: 6,
      left: 1,
      right: 8,
    });
  });
});
