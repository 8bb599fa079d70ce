// Each fault that the fuzzer has found, made small.
import { expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { screen, stateOf } from '../terminal/xterm/screen.js';

test('in insert mode, a run of text starts to insert where it crosses the left margin', () => {
  expect(screen('abc\x1b[4h\x1b[?69h\x1b[2sxyz').lines()[0]).toBe('xyzbc');
});

test.each([
  ['a screen of one column', '', 1],
  ['the last column without autowrap', '\x1b[?7l\x1b[3G', 3],
])('a cluster that has no room to widen in %s survives a replay', (_, start, cols) => {
  const original = screen(`\x1b[?2027h${start}\u0600q\r\n`, { cols });
  original.resize(5, 4);
  expect(stateOf(screen(serialize(original), { cols: 5 }))).toEqual(stateOf(original));
});

test.each([
  ['DECALN on the pen', '\x1b[21m\x1b#8', '\x1bP1$t1;1;1;B;@;@\x1b\\x'],
  ['DECCARA on a cell', '\x1b[4:3mx\x1b[;;;;24$r', '\x1b[;;;;4$r'],
])('an underline that %s has ended leaves no style behind', (_, ending, underlining) => {
  expect(screen(ending + underlining).cell(1, 1).style).toEqual({ underline: true });
});
