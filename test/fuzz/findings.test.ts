// Each fault that the fuzzer has found, made small.
import { expect, test } from 'vitest';
import { screen } from '../terminal/xterm/screen.js';

test('in insert mode, a run of text starts to insert where it crosses the left margin', () => {
  expect(screen('abc\x1b[4h\x1b[?69h\x1b[2sxyz').lines()[0]).toBe('xyzbc');
});
