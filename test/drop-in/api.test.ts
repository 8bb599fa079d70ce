// Each check runs on the drop-in and on the real @xterm/headless, and must give the stated result on both.
import progress from '@xterm/addon-progress';
import serializer from '@xterm/addon-serialize';
import unicode11 from '@xterm/addon-unicode11';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { KittyKeyboard } from 'vtwire/extensions';
import headless, { Terminal, toVtwire } from 'vtwire/xterm-headless';
import { cellsOf, heard, numbered, open, Original, put, putNow, textOf } from './support.js';

// This addon is built for a browser.
globalThis.self = globalThis;
const { default: clipboard } = await import('@xterm/addon-clipboard');

// This one misreads its table from a Buffer that shares its memory.
Buffer.poolSize = 0;
const { default: graphemes } = await import('@xterm/addon-unicode-graphemes');

const osc = (body) => `\x1b]${body}\x07`;
const load = (terminal, addon) => (terminal.loadAddon(addon), addon);
const firstLine = (terminal) => terminal.buffer.active.getLine(0);
const text = (terminal) => textOf(terminal.buffer.active);
const later = (value) => new Promise((done) => setTimeout(done, 1, value));

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['the drop-in', Terminal],
  ['the original', Original],
])('%s', (_name, Class) => {
  const make = (options) => open(options, Class);

  test('has the same options by default', () => {
    expect({ ...new Class().options }).toEqual({ ...new Original().options });
  });

  test.each([
    ['scrollback', -1, 0],
    ['tabStopWidth', 0, 1],
    ['lineHeight', 0.5, 1],
    ['cursorWidth', 0, 1],
    ['scrollSensitivity', 0, 0.5],
    ['cursorStyle', 'beam', 'bar'],
  ])('refuses %s: %j and takes %j', (name, bad, good) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const terminal = make({ [name]: bad });
    expect([terminal.options[name], logged.mock.calls.length]).toEqual([
      new Original().options[name],
      1,
    ]);
    expect(() => (terminal.options[name] = bad)).toThrow();
    terminal.options = { [name]: good };
    expect(terminal.options[name]).toBe(good);
  });

  test('takes its size only in the constructor, and at least 2 by 1', () => {
    const terminal = make({ cols: 1, rows: 0 });
    expect([terminal.cols, terminal.rows]).toEqual([2, 1]);
    expect(() => (terminal.options.cols = 5)).toThrow('can only be set in the constructor');
    expect(() => terminal.resize(2.5, 3)).toThrow('only accepts integers');
    const sizes = heard(terminal.onResize, ({ cols, rows }) => [cols, rows]);
    terminal.resize(1200, 3);
    terminal.resize(1200, 3);
    putNow(terminal, '\x1b[1190G\tx');
    expect([sizes, terminal.buffer.active.cursorX]).toEqual([[[1200, 3]], 1193]);
  });

  test.each(['buffer', 'markers', 'parser', 'unicode'])(
    'keeps %s behind allowProposedApi',
    (name) => {
      expect(() => new Class()[name]).toThrow('allowProposedApi');
    },
  );

  test('keeps convertEol and tabStopWidth through a reset, and follows later changes', () => {
    const terminal = putNow(make({ convertEol: true, tabStopWidth: 3 }), 'old\x1bca\tb\nc');
    terminal.options = { convertEol: false, tabStopWidth: 4 };
    expect(text(putNow(terminal, '\n\td'))).toEqual(['a  b', 'c', '    d', '']);
  });

  test('parses later, in order, and calls back after each write', async () => {
    const terminal = make();
    const log = heard(terminal.onWriteParsed, () => 'parsed');
    terminal.write('a', () => log.push(text(terminal)[0]));
    log.push('returned');
    await new Promise((done) => terminal.writeln(Uint8Array.of(98), done));
    expect(log.filter((entry, i) => entry !== 'parsed' || i === log.length - 1)).toEqual([
      'returned',
      'a',
      'parsed',
    ]);
    expect([text(terminal)[0], terminal.buffer.active.cursorY]).toEqual(['ab', 1]);
  });

  test("parses the echo of the user's input at once, and only that", () => {
    const terminal = make();
    terminal.input('a');
    terminal.write('a');
    terminal.write('b');
    expect(text(terminal)[0]).toBe('a');
  });

  test('is silent under disableStdin', () => {
    const terminal = make({ disableStdin: true });
    const sent = heard(terminal.onData);
    terminal.input('a');
    putNow(terminal, '\x1b[c');
    expect(sent).toEqual([]);
  });

  test('reads columns of a line, and half of a wide character as a space', () => {
    const line = firstLine(putNow(make(), 'ab語c \x1b[44m\x1b[K'));
    const reads = [[], [true], [false, 3, 5], [true, 1, 3], [true, 8]];
    expect(reads.map((given) => line.translateToString(...given))).toEqual([
      'ab語c     ',
      'ab語c ',
      ' c',
      'b語',
      '',
    ]);
    expect([line.getCell(-1), line.getCell(10), line.length]).toEqual([undefined, undefined, 10]);
  });

  test('keeps a line on its text while older ones are trimmed', () => {
    const terminal = putNow(make({ scrollback: 1 }), numbered(5));
    const line = terminal.buffer.active.getLine(2);
    putNow(terminal, '\r\n');
    expect(line.translateToString(true)).toBe('L2');
  });

  test('tells kinds of colour apart', () => {
    const cells = cellsOf(firstLine(putNow(make(), 'a\x1b[97;48;5;16mb\x1b[38;2;0;0;0;49mc')), 3);
    const kinds = (side) =>
      cells.map((cell) =>
        ['Default', 'Palette', 'RGB'].filter((kind) => cell[`is${side}${kind}`]()).join(),
      );
    expect([kinds('Fg'), kinds('Bg')]).toEqual([
      ['Default', 'Palette', 'RGB'],
      ['Default', 'Palette', 'Default'],
    ]);
    expect([cells[1].getFgColorMode(), cells[1].getBgColorMode()]).toEqual([1 << 24, 2 << 24]);
  });

  test('tells of underlines and links through private members', () => {
    const terminal = putNow(
      make(),
      `\x1b[4ma\x1b[4:3mb\x1b[m${osc('8;id=7;http://a/')}c${osc('8;;')}d\x1b[?1016h\x1b[?25l`,
    );
    const { _oscLinkService: links, coreService, coreMouseService } = terminal._core;
    const cells = cellsOf(firstLine(terminal), 4);
    expect(cells.map((cell) => cell.extended.underlineStyle)).toEqual([1, 3, 5, 0]);
    expect(links.getLinkData(cells[2].extended.urlId)).toEqual({ id: '7', uri: 'http://a/' });
    expect([coreService.isCursorHidden, coreMouseService.activeEncoding]).toEqual([
      true,
      'SGR_PIXELS',
    ]);
  });

  test("clears all but the cursor's line", () => {
    const terminal = putNow(make(), `${numbered(6)}\x1b[A`);
    const scrolls = heard(terminal.onScroll);
    terminal.clear();
    terminal.clear();
    expect([text(putNow(terminal, '!')), scrolls]).toEqual([['L4!', '', '', ''], [0]]);
  });

  test('tells of a reset as a change of buffer', () => {
    const terminal = putNow(make(), `${numbered(6)}\x1b[?1049h`);
    const changes = heard(terminal.buffer.onBufferChange, ({ type }) => type);
    terminal.reset();
    expect([changes, terminal.buffer.active.length, terminal.buffer.alternate.length]).toEqual([
      ['normal'],
      4,
      0,
    ]);
  });

  test('moves the text to the scrollback under scrollOnEraseInDisplay', () => {
    const terminal = putNow(make({ scrollOnEraseInDisplay: true }), 'a\r\nb\x1b[2J');
    expect(text(terminal)).toEqual(['a', 'b', '', '', '', '']);
  });

  test('lets only the chosen window requests through', () => {
    const terminal = make({ windowOptions: { getWinSizeChars: true, setWinLines: true } });
    const log = heard(terminal.onData);
    terminal.parser.registerCsiHandler({ final: 't' }, (params) => (log.push(params), false));
    putNow(terminal, '\x1b[14t\x1b[18t\x1b[30tx\x1b[?3h');
    expect([log, terminal.cols, text(terminal)[0]]).toEqual([
      [[18], '\x1b[8;4;10t', [30]],
      132,
      '',
    ]);
  });

  test('gives parameters with zeros for omitted ones, and parts as arrays', () => {
    const terminal = make();
    const log = [];
    terminal.parser.registerCsiHandler(
      { prefix: '?', intermediates: ' $', final: 'm' },
      (params) => log.push(params) > 0,
    );
    terminal.parser.registerDcsHandler({ final: 'p' }, (...given) => log.push(given) > 0);
    putNow(terminal, '\x1b[? $m\x1b[?;38:2::1;7 $m\x1bP1pdata\x1b\\');
    expect(log).toEqual([[0], [0, 38, [2, -1, 1], 7], ['data', [1]]]);
  });

  test('asks the newest handler first, until one has dealt with the sequence', () => {
    const terminal = make();
    const log = [];
    const add = (name, result) =>
      terminal.parser.registerEscHandler({ final: 'E' }, () => (log.push(name), result));
    const [old, middle] = [add('old', false), add('middle', true), add('new', false)];
    putNow(terminal, '\x1bE');
    middle.dispose();
    middle.dispose();
    putNow(terminal, '\x1bE');
    old.dispose();
    expect([log, terminal.buffer.active.cursorY]).toEqual([['new', 'middle', 'new', 'old'], 1]);
  });

  test('waits for promises, and then goes on with the older handlers and the default', async () => {
    const terminal = make();
    const log = heard(terminal.onTitleChange);
    const note = (name) => log.push(`${name} ${text(terminal)[0]}`);
    terminal.parser.registerOscHandler(2, () => (note('old'), false));
    terminal.parser.registerOscHandler(2, (data) =>
      later(data === 'mine').finally(() => note('new')),
    );
    terminal.write(`a${osc('2;mine')}é\x1b]2;theirs\x1b\\c`, () => note('first'));
    await put(terminal, 'd');
    expect(log).toEqual(['new a', 'new aé', 'old aé', 'theirs', 'first aéc']);
    expect(text(terminal)[0]).toBe('aécd');
  });

  test('keeps a marker through inserted rows and reflow, and disposes it with a deleted row', () => {
    const terminal = putNow(make(), '0123456789abc\r\nhere\r\n');
    const marker = terminal.registerMarker(-1);
    const gone = heard(marker.onDispose, () => terminal.buffer.active.cursorY);
    terminal.resize(20, 4);
    const lines = [marker.line, putNow(terminal, '\x1b[H\x1b[L').markers[0].line];
    putNow(terminal, '\x1b[3H\x1b[M\x1b[H');
    expect([lines, marker.line, gone, terminal.markers]).toEqual([[1, 2], -1, [2], []]);
  });

  test('disposes each addon once, newest first', () => {
    const terminal = make();
    const log = [];
    const [, second] = ['a', 'b', 'c'].map((name) =>
      load(terminal, { activate() {}, dispose: () => log.push(name) }),
    );
    second.dispose();
    second.dispose();
    terminal.dispose();
    expect(log).toEqual(['b', 'c', 'a']);
  });

  test('runs the serialize addon', () => {
    const terminal = putNow(
      make(),
      '\x1b[1;31ma\x1b[m\x1b[?1049h\x1b[H\x1b[38;2;1;2;3mvim\x1b[?2004h',
    );
    const saved = load(terminal, new serializer.SerializeAddon()).serialize();
    const copy = putNow(open({}, Original), saved);
    expect([text(copy)[0], textOf(copy.buffer.normal)[0], copy.modes.bracketedPasteMode]).toEqual([
      'vim',
      'a',
      true,
    ]);
    expect(firstLine(copy).getCell(0).getFgColor()).toBe(0x010203);
  });

  test('runs the progress addon', () => {
    const terminal = make();
    const changes = heard(load(terminal, new progress.ProgressAddon()).onChange);
    putNow(terminal, osc('9;4;1;50'));
    expect(changes).toEqual([{ state: 1, value: 50 }]);
  });

  test("runs the clipboard addon, and keeps its answer before the next question's", async () => {
    const terminal = make();
    const written = [];
    const provider = {
      readText: () => later('hi'),
      writeText: (_, data) => void written.push(data),
    };
    load(terminal, new clipboard.ClipboardAddon(undefined, provider));
    const sent = heard(terminal.onData);
    await put(terminal, `${osc('52;c;w6k=')}${osc('52;c;?')}\x1b[c`);
    expect([written, sent]).toEqual([['é'], [osc('52;c;aGk='), '\x1b[?1;2c']]);
  });

  test.each([
    ['6', undefined, [1, 2, 1, 1, 1, 1]],
    ['11', unicode11.Unicode11Addon, [2, 2, 1, 1, 2, 2]],
    ['15-graphemes', graphemes.UnicodeGraphemesAddon, [2, 2, 2, 2]],
  ])('has the widths of Unicode %s, also after a reset', (version, Addon, widths) => {
    const terminal = make({ cols: 20 });
    expect(() => (terminal.unicode.activeVersion = '11')).toThrow('unknown Unicode version');
    if (Addon) load(terminal, new Addon());
    terminal.unicode.activeVersion = version;
    putNow(terminal, '\x1bc\x1b[?2027l🚀語🇫🇷👩\u200d💻');
    const cells = cellsOf(firstLine(terminal), 20).filter((cell) => cell.getChars());
    expect(cells.map((cell) => cell.getWidth())).toEqual(widths);
    expect(terminal.unicode.versions).toContain(version);
  });
});

test('the default export holds the class', () => {
  expect(new headless.Terminal()).toBeInstanceOf(Terminal);
});

test('toVtwire gives the terminal underneath, whose extensions answer through onData', () => {
  const terminal = open();
  const sent = heard(terminal.onData);
  toVtwire(terminal).use(new KittyKeyboard());
  putNow(terminal, 'hi\x1b[?u');
  expect([toVtwire(terminal).text(), sent]).toEqual(['hi', ['\x1b[?0u']]);
  expect(() => toVtwire(new Original())).toThrow('a Terminal of vtwire/xterm-headless');
});

test.each([
  ['a listener', (terminal, fail) => terminal.onLineFeed(fail)],
  ['a handler', (terminal, fail) => terminal.parser.registerOscHandler(7, fail)],
  ['a promise', (terminal, fail) => terminal.parser.registerOscHandler(7, async () => fail())],
  ['a callback', (terminal, fail) => terminal.write('', fail)],
])('the error of %s is thrown from a timer, and no text is lost', async (_name, plant) => {
  const errors = [];
  const { setTimeout } = globalThis;
  vi.spyOn(globalThis, 'setTimeout').mockImplementation((action) =>
    setTimeout(() => {
      try {
        action();
      } catch (error) {
        errors.push(error.message);
      }
    }),
  );
  const terminal = open();
  plant(terminal, () => {
    throw new Error('mine');
  });
  terminal.write(`a${osc('7;x')}\r\nb`);
  await put(terminal, 'c');
  await vi.waitFor(() => expect(errors).toEqual(['mine']));
  expect(text(terminal)).toEqual(['a', 'bc', '', '']);
});

test('a long queue gives other work a turn', async () => {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 5));
  const terminal = open();
  const seen = heard(terminal.onWriteParsed, () => text(terminal)[0]);
  for (const letter of 'abcde') terminal.write(letter);
  await put(terminal, 'f');
  expect(seen).toEqual(['abc', 'abcdef']);
});

test.each([
  ['rows that SU scrolls away', (terminal) => putNow(terminal, 'a\x1b[S'), ['a', '', '', '', '']],
  [
    "the cursor's line when it is narrowed",
    (terminal) => putNow(terminal, 'abcdef').resize(4, 4),
    ['abcd', 'ef', '', ''],
  ],
])('unlike the original, it keeps %s', (_name, act, lines) => {
  const terminal = open();
  act(terminal);
  expect(text(terminal)).toEqual(lines);
});

test.each(['clear', 'reset'])(
  'unlike the original, %s disposes the markers of the lines that go',
  (method) => {
    const terminal = putNow(open(), 'a\r\nb');
    const marker = terminal.registerMarker(-1);
    terminal[method]();
    expect(marker.isDisposed).toBe(true);
  },
);
