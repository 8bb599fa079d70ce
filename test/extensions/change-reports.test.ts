import { expect, test } from 'vitest';
import { ChangeReports } from 'vtwire/extensions';
import { serialize } from 'vtwire/terminal';
import { sent } from '../support/streams.js';
import { screen } from '../terminal/xterm/screen.js';

const start = (input, options) => screen(input, { extensions: [new ChangeReports()], ...options });
const DARK = '\x1b[?997;1n';
const LIGHT = '\x1b[?997;2n';

test('mode 2048 reports the size each time that it is set', () => {
  expect(sent(start().write('\x1b[?2048h\x1b[?2048h'))).toBe('\x1b[48;4;10;64;80t'.repeat(2));
});

test('mode 2048 reports a resize and a new cell size, until it is reset', () => {
  const terminal = start('\x1b[?2048h');
  expect(sent(terminal.resize(20, 5))).toBe('\x1b[48;5;20;80;160t');
  expect(sent(terminal.resize(20, 5))).toBe('');
  expect(sent(terminal.configure({ cellWidth: 7.52 }))).toBe('\x1b[48;5;20;80;150t');
  expect(sent(terminal.write('\x1b[?40;3h'))).toBe('\x1b[48;5;132;80;993t');
  expect(sent([...terminal.write('\x1b[?2048l'), ...terminal.resize(9, 9)])).toBe('');
});

test.each([
  ['#000000', DARK],
  ['#0000ff', DARK],
  ['#fdf6e3', LIGHT],
])('the theme on a background of %s is reported as %j', (background, reply) => {
  expect(sent(start('', { theme: { background } }).write('\x1b[?996n'))).toBe(reply);
});

test("mode 2031 reports the user's changes of theme, and not the host's own", () => {
  const terminal = start();
  expect(sent(terminal.configure({ theme: { background: '#111111' } }))).toBe('');
  expect(sent(terminal.write('\x1b[?2031h\x1b]11;white\x07\x1b]111\x07'))).toBe('');
  expect(sent(terminal.configure({ theme: { background: '#ffffff' } }))).toBe(LIGHT);
  expect(sent(terminal.configure({ cellHeight: 20 }))).toBe('');
});

test('other requests for status still reach the dialect', () => {
  expect(sent(start().write('\x1b[?6n'))).toBe('\x1b[?1;1;1R');
});

test('the modes are unknown without the extension, outlast DECSTR and a replay, and end with RIS', () => {
  const ask = (terminal) => sent(terminal.write('\x1b[?2031$p\x1b[?2048$p'));
  const answer = (status) => `\x1b[?2031;${status}$y\x1b[?2048;${status}$y`;
  expect(ask(screen())).toBe(answer(0));
  const copy = start(serialize(start('\x1b[?2031;2048h\x1b[!p')));
  expect(ask(copy)).toBe(answer(1));
  copy.write('\x1bc');
  expect(ask(copy)).toBe(answer(2));
});
