// Faults that people have reported in other art viewers.
import { expect, test } from 'vitest';
import { readArt } from 'vtwire/art';
import { artFile, drawn, join, patchRecord } from './support.js';

test('the cursor wraps as soon as the last column is written', () => {
  expect(drawn('\x1b[78CAB\x1b[5CC').lines()).toEqual([`${' '.repeat(78)}AB`, '     C']);
});

test('a full row and CR LF leave an empty row, as under DOS', () => {
  expect(drawn(`${'x'.repeat(80)}\r\nB`).lines()).toEqual(['x'.repeat(80), '', 'B']);
});

test("wide art has SAUCE's width", () => {
  const terminal = drawn('x'.repeat(100), { width: 120 });
  expect([terminal.cols, terminal.lines()]).toEqual([120, ['x'.repeat(100)]]);
});

test('the record is not part of the picture', () => {
  expect(drawn('Hi', { title: 'Title', comments: ['note'] }).lines()).toEqual(['Hi']);
});

test('a wrong size and height in the record lose nothing', () => {
  const file = patchRecord(artFile('Hello\r\nthere', { height: 1 }), 90, '\x02');
  const { terminal, sauce } = readArt(file);
  expect([sauce.fileSize, terminal.lines()]).toEqual([2, ['Hello', 'there']]);
});

test('a record with no SUB before it loses nothing', () => {
  const file = artFile('Hi!', { title: 'T' });
  const { terminal, sauce } = readArt(join(file.subarray(0, 3), file.subarray(4)));
  expect([sauce.title, terminal.lines()]).toEqual(['T', ['Hi!']]);
});

test('SGR gives 24-bit colour', () => {
  expect(drawn('\x1b[38;2;0;255;0;48;2;1;2;3m\xdb').cell(1, 1)).toMatchObject({
    text: '█',
    style: { fg: '#00ff00', bg: '#010203' },
  });
});

test('blink is a bright background only with the iCE flag', () => {
  expect(drawn('\x1b[5;44m ', { iceColors: true }).cell(1, 1).style).toEqual({ bg: 12 });
  expect(drawn('\x1b[5;44m ', {}).cell(1, 1).style).toEqual({ bg: 4, blink: true });
});

test('control bytes are glyphs, but for CR and TAB', () => {
  expect(drawn('a\x03\x10b').lines()).toEqual(['a♥►b']);
  expect(drawn('abc\rX').lines()).toEqual(['Xbc']);
  expect(drawn('abc\tX').lines()).toEqual(['abc     X']);
});

test("EL carries a menu bar's background to the end of the row", () => {
  expect(drawn('\x1b[44mab\x1b[K').cell(1, 80).style).toEqual({ bg: 4 });
});
