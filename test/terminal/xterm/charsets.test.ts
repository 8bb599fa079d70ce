import { expect, test } from 'vitest';
import { screen } from './screen.js';

test.each([
  ['G1 by SO', '\x1b-A\x0ei!\x0fi', 'é¡i'],
  ['G2 by a single shift', '\x1b.A\x1bNii', 'éi'],
  ['G3 by a locking shift', '\x1b/A\x1boDV', 'ÄÖ'],
])('the upper half of Latin-1 is invoked from %s', (_name, input, text) => {
  expect(screen(input).lines()[0]).toBe(text);
});

test('space and DEL are characters of a set of 96, and DEL of no other', () => {
  expect(screen('\x1b-A\x0e \x7f\x0f\x7f\x1b(0\x7fq').lines()[0]).toBe('\xa0ÿ─');
});

test('text beyond ASCII is not translated', () => {
  expect(screen('\x1b-A\x0eé中').lines()[0]).toBe('é中');
});

test('another set of 96 comes back as a token', () => {
  expect(screen().write('\x1b-F')).toEqual([{ type: 'esc', intermediates: '-', final: 'F' }]);
});

test("VT52 mode's graphics are entered by ESC F and left by ESC G", () => {
  expect(screen('\x1b[?2lf\x1bFf\x1bGf').lines()[0]).toBe('f°f');
});
