import { expect, test } from 'vitest';
import { serialize, Terminal, xterm } from 'vtwire/terminal';
import { screen } from './xterm/screen.js';

const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

test('an explicit undefined means the default', () => {
  const terminal = new Terminal({
    dialect: xterm,
    cols: undefined,
    rows: undefined,
    theme: undefined,
  });
  expect(terminal).toMatchObject({ cols: 80, rows: 24, cellWidth: 8, cellHeight: 16 });
  terminal.write('\n'.repeat(2000));
  expect(terminal.scrollbackRows).toBe(1000);
});

test('a screen can be 1,000 by 1,000', () => {
  expect(screen('\x1b[9999;9999H', { cols: 1000, rows: 1000 }).cursor).toMatchObject({
    row: 1000,
    col: 1000,
  });
});

test.each([
  [{ dialect: 'xterm' }, /dialect must be an imported dialect.*"xterm"/],
  [{ cols: 1001 }, /cols must be an integer from 1 to 1000, not 1001/],
  [{ rows: 0 }, /rows .* not 0/],
  [{ scrollback: 1_000_001 }, /scrollback .* 1000000, not 1000001/],
  [{ encoding: 'utf8' }, /one of utf-8, cp437, latin1/],
  [{ cellWidth: NaN }, /cellWidth .* not NaN/],
  [{ theme: { foreground: 0 } }, /#rrggbb.* not 0/],
  [{ theme: { palette: ['red'] } }, /#rrggbb.* not "red"/],
])('the option %j is refused', (options, message) => {
  expect(() => screen('', options)).toThrow(failure('invalid-option', message));
});

test.each([
  ['write', (terminal) => terminal.write(5), /Uint8Array or a string, not 5/],
  ['resize', (terminal) => terminal.resize(1.5, 2), /cols .* not 1.5/],
  ['cell', (terminal) => terminal.cell(1, 0), /col .* not 0/],
  ['input', (terminal) => terminal.input({ type: 'keydown' }), /key, pointer, paste, focus/],
  ['input', (terminal) => terminal.input({ type: 'pointer', x: 1 }), /y of a pointer event/],
  ['serialize', () => serialize(undefined), /terminal must be a Terminal/],
])('%s names a bad argument', (_name, call, message) => {
  expect(() => call(screen())).toThrow(failure('invalid-argument', message));
});

test('what was read is a copy', () => {
  const terminal = screen('\x1b[1ma');
  const { modes, cursor } = terminal;
  terminal.cell(1, 1).style.bold = false;
  terminal.write('\x1b[4hb');
  expect([modes.insert, cursor.col, terminal.cell(1, 1).style.bold]).toEqual([false, 2, true]);
});
