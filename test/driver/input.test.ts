import { describe, expect, test } from 'vitest';
import { ProgramDriver } from 'vtwire/driver';
import { ChangeReports, KittyKeyboard } from 'vtwire/extensions';
import { screen } from '../terminal/xterm/screen.js';
import { drive } from './fake-pty.js';

const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** What the pty is told by an action, once the program has printed `setup`. */
function after(setup, act, size = { cols: 20, rows: 4 }) {
  const terminal = screen('', { ...size, extensions: [new KittyKeyboard(), new ChangeReports()] });
  const { driver, pty, log } = drive({ terminal }, size);
  pty.print(setup);
  log.length = 0;
  act(driver);
  return log;
}

test.each([
  ['text, as UTF-8', '', (d) => d.type('a+É\t\x03\r\nb\n'), 'a+\xc3\x89\t\x03\rb\r'],
  [
    'text, as kitty keys',
    '\x1b[>8u',
    (d) => d.type('A\t\x1b\x7f\r'),
    '\x1b[97;2u\x1b[9u\x1b[27u\x1b[127u\x1b[13u',
  ],
  ['named keys', '\x1b[?1h', (d) => d.press('Up', 'Ctrl+C'), '\x1bOA\x03'],
  ['a release', '\x1b[>3u', (d) => d.press('Esc'), '\x1b[27u\x1b[27;1:3u'],
  ['a paste', '\x1b[?2004h', (d) => d.paste('a\nb'), '\x1b[200~a\rb\x1b[201~'],
  ['any input', '\x1b[?1004h', (d) => d.input({ type: 'focus', focused: false }), '\x1b[O'],
])('sends %s as the program has asked', (_name, setup, act, bytes) => {
  expect(after(setup, act)).toEqual([bytes]);
});

test('sends none of the keys if one has no such name', () => {
  const act = (driver) => expect(() => driver.press('a', 'Entre')).toThrow(/Entre/);
  expect(after('', act)).toEqual([]);
});

describe('a click', () => {
  const MOUSE = '\x1b[?1000;1006h';

  test('in column 100 keeps its byte, which is not UTF-8', () => {
    const log = after('\x1b[?1000h', (d) => d.click({ row: 2, col: 100 }), { cols: 120, rows: 4 });
    expect(log).toEqual(['\x1b[M \x84"\x1b[M#\x84"']);
  });

  test.each(['OK ', /o./i])('on %s goes to the topmost match on the screen', (pattern) => {
    const log = after(`${MOUSE}OK \r\n\r\n日本 OK \r\nOK \r\n`, (d) => d.click(pattern));
    expect(log).toEqual(['\x1b[<0;6;2M\x1b[<0;6;2m']);
  });

  test.each([
    [{ button: 'middle' }, 1],
    [{ button: 'right', shiftKey: true }, 6],
    [{ altKey: true, ctrlKey: true }, 24],
  ])('with %j is button %i', (options, number) => {
    const log = after(MOUSE, (d) => d.click({ row: 4, col: 20 }, options));
    expect(log).toEqual([`\x1b[<${number};20;4M\x1b[<${number};20;4m`]);
  });

  test('is in the middle of its cell', () => {
    const size = { cols: 20, rows: 4, cellWidth: 10, cellHeight: 20 };
    const log = after('\x1b[?9;1016h', (d) => d.click({ row: 2, col: 3 }), size);
    expect(log).toEqual(['\x1b[<0;26;31M']);
  });

  test.each([
    [`${MOUSE}menu`, ['Quit'], 'cannot-click', /no "Quit" on the screen[^]*1 \| menu/],
    ['menu', ['menu'], 'cannot-click', /has not asked for the mouse/],
    [MOUSE, [{ row: 5, col: 1 }], 'invalid-argument', /row must be .* 1 to 4/],
    [MOUSE, [{ row: 1, col: 21 }], 'invalid-argument', /col must be .* 1 to 20/],
    [MOUSE, [3], 'invalid-argument', /target/],
    [MOUSE, [{ row: 1, col: 1 }, { button: 2 }], 'invalid-option', /left, right, middle/],
  ])('after %j, of %j, is refused', (setup, args, code, message) => {
    const act = (driver) => expect(() => driver.click(...args)).toThrow(failure(code, message));
    expect(after(setup, act)).toEqual([]);
  });
});

describe('the size', () => {
  test("is the pty's by default", () => {
    const { driver, log } = drive({}, { cols: 33, rows: 7 });
    expect([driver.terminal.cols, driver.terminal.rows, log]).toEqual([33, 7, []]);
  });

  test.each([
    [20, 5],
    [21, 4],
  ])('of a given terminal, %i by %i, goes to the pty', (cols, rows) => {
    expect(drive({ terminal: screen('', { cols, rows }) }).log).toEqual([[cols, rows]]);
  });

  test('reaches the pty before the report of it does', () => {
    const log = after('\x1b[?2048h', (driver) => driver.resize(30, 5));
    expect(log).toEqual([[30, 5], expect.stringMatching(/^\x1b\[48;5;30;/)]);
  });

  test('follows a program that changes it', () => {
    const { pty, log } = drive();
    pty.print('\x1b[?40h\x1b[?3h');
    expect(log).toEqual([[132, 4]]);
  });
});

test('answers queries, and shows the caller every event', () => {
  const types = [];
  const { pty, log } = drive({ onEvent: ({ type }) => types.push(type) });
  pty.print('ab\x1b[6n\x07');
  expect([log, types]).toEqual([['\x1b[1;3R'], ['send', 'bell']]);
});

test('gives nothing to a program that has ended', () => {
  const { driver, pty, log } = drive();
  pty.exit({ exitCode: 3, signal: 0 });
  pty.print('\x1b[6n\x1b[?40h\x1b[?3h');
  for (const act of [() => driver.type('a'), () => driver.resize(9, 9)])
    expect(act).toThrow(failure('program-ended', /^The program ended with status 3\. The screen/));
  expect([log, driver.exit]).toEqual([[], { exitCode: 3 }]);
});

test.each([
  [() => new ProgramDriver('bash'), /pty must be an object/],
  [() => new ProgramDriver({ onData() {} }), /pty.onExit must be a function/],
  [() => drive({ terminal: {} }), /terminal must be a Terminal/],
  [() => drive({ record: 'out.cast' }), /record must be a function/],
  [() => drive({ onEvent: true }), /onEvent must be a function/],
  [() => drive({ timeout: '5' }), /timeout must be a number/],
  [() => drive({ timeout: -1 }), /timeout must be a number/],
  [() => drive().driver.type(5), /text must be a string/],
])('refuses a wrong argument, number %#', (act, message) => {
  expect(act).toThrow(message);
});
