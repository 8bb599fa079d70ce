// What `serialize` writes, played into the real @xterm/headless.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serialize, Terminal, xterm, xtermJs } from 'vtwire/terminal';
import { KittyKeyboard, PromptMarks } from 'vtwire/extensions';
import { expectRestored, restore } from './restore.js';
import { putNow, textOf } from './support.js';

function terminalOf(data, options) {
  const terminal = new Terminal({ dialect: xterm, cols: 10, rows: 4, ...options });
  terminal.write(data);
  return terminal;
}

test.each([
  ['the alternate screen', '\x1b[?1049hhello'],
  ['the alternate screen, entered by mode 47', 'main\x1b[?47h\x1b[Hhello'],
  ['a main screen with a used alternate one behind it', '\x1b[?1049hgone\x1b[?1049lmain'],
  ['history behind the alternate screen', '1\r\n2\r\n3\r\n4\r\n5\r\n$ vim\x1b[?1049h\x1b[2;3r~'],
  ['a full row that wraps into a blank', '0123456789ab\r\x1b[X'],
  ['a full row that wraps into a colour', '0123456789\x1b[44mab'],
  ['a wrap from a row that ends in erased colour', '0123456789ab\x1b[1;8H\x1b[44m\x1b[2X\x1b[2P'],
  ['a wide character that wrapped', '012345678語'],
  ['a pending wrap', '\x1b[31m0123456789'],
  ['a soft reset on the main screen', 'a\x1b[1"qb\x1b[!p\x1b[?47hvim'],
  ['a VT220', '\x1b[62;1"p$ \x1b[?1049hvim'],
  ['modes', '\x1b[?1;66;2004;1004;1002;1006;45h\x1b[4h\x1b[?7;25lx'],
])('xterm.js shows %s', (_name, data) => {
  expectRestored(terminalOf(data));
});

test('the main screen is right when the program then leaves', () => {
  const terminal = terminalOf('1\r\n2\r\n3\r\n4\r\n\x1b[32m$ vim\x1b[?1049h\x1b[m\x1b[Hvim');
  expectRestored(terminal, '\x1b[?1049l!');
});

test('no extension of ours makes xterm.js leave the alternate screen', () => {
  const extensions = [new KittyKeyboard(), new PromptMarks()];
  const data = '\x1b]133;A\x07$ \x1b[>1u\x1b]133;C\x07\x1b[?1049h\x1b[>3u\x1b[Hvim';
  expect(textOf(restore(terminalOf(data, { extensions })).buffer.active)[0]).toBe('vim');
});

test.each(['vim', 'tmux'])('a recording of %s is restored wherever it is cut', (name) => {
  const bytes = readFileSync(new URL(`../bench/recordings/${name}.bin`, import.meta.url));
  const terminal = terminalOf('$ start\r\n', { cols: 120, rows: 40 });
  for (let at = 0; at < 24_000; at += 2003) {
    terminal.write(bytes.subarray(at, at + 2003));
    expectRestored(terminal);
  }
});

const one = (...values) => fc.constantFrom(...values);
const piece = fc.oneof(
  one(
    'a',
    'xyz',
    ' ',
    'a longer run of text',
    '語',
    'e\u0301',
    '\r\n',
    '\r\n',
    '\t',
    '\b',
    '\x1bM',
    '\x1b7',
  ),
  fc
    .tuple(one('', 1, 2, 3, '2;3', '1;9'), one(...'@ABCHHJKLMPSXr'))
    .map((parts) => `\x1b[${parts.join('')}`),
  one('', 1, '4:3', 7, 31, 44, '48;2;1;2;3').map((code) => `\x1b[${code}m`),
  one('1049h', '1049l', '47h', '47l', '7l', '7h', '2004h').map((mode) => `\x1b[?${mode}`),
);

test.each([xterm, xtermJs])('any screen of the $name dialect is restored', (dialect) => {
  const size = fc.record({
    cols: fc.integer({ min: 2, max: 12 }),
    rows: fc.integer({ min: 1, max: 5 }),
  });
  fc.assert(
    fc.property(size, fc.array(piece, { maxLength: 30, size: 'max' }), (given, pieces) => {
      expectRestored(terminalOf(pieces.join(''), { dialect, ...given }));
    }),
  );
});

const SESSION =
  '1\r\n2\r\n3\r\n4\r\n5\r\n\x1b[32m$ vim\x1b[?1049h\x1b[m\x1b[2;3r\x1b[?1000h\x1b[Hvim';
const copyOf = (options, data = SESSION) => terminalOf(serialize(terminalOf(data), options));

test.each([
  [0, '3\n4\n5\n$ vim'],
  [1, '2\n3\n4\n5\n$ vim'],
  [9, '1\n2\n3\n4\n5\n$ vim'],
])('scrollback: %i keeps that many rows of history', (scrollback, text) => {
  const copy = copyOf({ scrollback });
  expect([copy.mainScreen.text({ scrollback: true }), copy.text()]).toEqual([text, 'vim']);
});

test('modes: false keeps the screens and the cursor, and no mode or margin', () => {
  const copy = copyOf({ modes: false });
  expect(copy.modes).toEqual({ ...xterm.defaultModes, alternateScreen: true });
  expect([copy.margins.top, copy.text(), copy.cursor.col]).toEqual([1, 'vim', 4]);
});

test('alternateScreen: false gives the main screen with its own cursor and pen', () => {
  const copy = copyOf({ alternateScreen: false });
  expect(copy.modes).toMatchObject({ alternateScreen: false, mouseTracking: 'click' });
  expect([copy.lines()[3], copy.cursor.row, copy.cursor.col, copy.pen]).toEqual([
    '$ vim',
    4,
    6,
    { fg: 2 },
  ]);
});

test('alternateScreen: false also leaves out one that is not on show', () => {
  const copy = copyOf({ alternateScreen: false }, '\x1b[?47hsecret\x1b[?47l');
  copy.write('\x1b[?47h');
  expect(copy.text()).toBe('');
});

test.each([
  [{ from: 0, to: 2 }, '2\r\n3\r\n4'],
  [{ from: -9, to: -1 }, '1'],
  [{ from: 4, to: 9 }, '\x1b[0;32m$ vim\x1b[0m'],
  [{ from: 5, to: 9 }, ''],
])('the range %j gives those rows and nothing else', (range, text) => {
  const bytes = serialize(terminalOf(SESSION), { range, alternateScreen: false });
  expect(Buffer.from(bytes).toString()).toBe(text);
});

test.each([
  { scrollback: -1 },
  { range: { from: 2, to: 1 } },
  { modes: 0 },
  { alternateScreen: 'no' },
])('the options %j are refused', (options) => {
  expect(() => serialize(terminalOf(''), options)).toThrow(
    expect.objectContaining({ code: 'invalid-option' }),
  );
});

test('a sequence that was cut goes on in the copy', () => {
  const copy = putNow(restore(terminalOf('\x1b[?1049h\x1b[3')), '1mx');
  expect(copy.buffer.active.getLine(0).getCell(0).getFgColor()).toBe(1);
});

test('a cluster that xterm.js cannot join moves no other text', () => {
  const { active } = restore(terminalOf('\x1b[?2027hab👨‍👩‍👧|x\r\nnext')).buffer;
  expect([active.getLine(0).getCell(4).getChars(), textOf(active)[1]]).toEqual(['|', 'next']);
});
