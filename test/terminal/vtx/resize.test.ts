import { expect, test } from 'vitest';
import { page, position } from './page.js';

test('a resize changes only the width, and hidden text comes back', () => {
  const terminal = page('abcdef\ng');
  terminal.resize(3, 50);
  expect([terminal.cols, terminal.lines()]).toEqual([3, ['abc', 'g']]);
  terminal.resize(10, 1);
  expect([terminal.cols, terminal.lines()]).toEqual([10, ['abcdef', 'g']]);
});

test('text wraps at the new width', () => {
  const terminal = page('ab', { cols: 3 });
  terminal.resize(5, 1);
  terminal.write('cdefg');
  expect(terminal.lines()).toEqual(['abcde', 'fg']);
});

test('a scaled row follows the new width', () => {
  const terminal = page('\x1b[7[');
  terminal.resize(100, 1);
  expect(terminal.row(1).width).toBe(50);
});

test('the cursor stays, even past the new edge', () => {
  const terminal = page('abcdef');
  terminal.resize(3, 1);
  expect(position(terminal)).toEqual([1, 7]);
  terminal.write('gh');
  expect(terminal.lines()).toEqual(['abc', 'h']);
});
