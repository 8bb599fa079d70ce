// What an embedder can follow and change on a terminal that is in use.
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import {
  ambiguousAsWide,
  CellReader,
  ChangeTracker,
  findText,
  serialize,
  vtx,
  wordAt,
  xtermJs,
} from 'vtwire/terminal';
import { sent, utf8 } from '../support/streams.js';
import { size, stream } from './xterm/arbitraries.js';
import { position, screen, stateOf } from './xterm/screen.js';

const osc = (body) => `\x1b]${body}\x07`;

function listen(terminal, read = () => []) {
  const log = [];
  const names = ['trim', 'scroll', 'lineFeed', 'switchScreen', 'mode'];
  const note = (name) => [name, (...values) => log.push([name, ...values, ...read()].join(' '))];
  return [log, terminal.use({ listeners: Object.fromEntries(names.map(note)) })];
}

describe('written spaces', () => {
  const terminal = screen('$ \x1b[Cx  \r\n \x1b[44m\x1b[K');

  test('are told from unwritten cells', () => {
    const written = (row) => [1, 2, 3, 6, 7].map((col) => terminal.isWritten(row, col));
    expect(written(1)).toEqual([true, true, false, true, false]);
    expect(written(2)).toEqual([true, false, false, false, false]);
    expect(terminal.isWritten(0, 1)).toBe(false);
  });

  test('stay in text on request', () => {
    const range = { from: { row: 1, col: 4 }, to: { row: 2, col: 9 }, spaces: true };
    expect([terminal.text(), terminal.text({ spaces: true })]).toEqual(['$  x', '$  x  \n ']);
    expect([terminal.text(range), terminal.text({ ...range, rectangle: true })]).toEqual([
      'x  \n ',
      'x  \n',
    ]);
  });

  test('are found on request', () => {
    expect([...findText(terminal, 'x  ')]).toEqual([]);
    expect([...findText(terminal, 'x  ', { spaces: true })]).toEqual([
      { from: { row: 1, col: 4 }, to: { row: 1, col: 6 } },
    ]);
  });
});

describe('use', () => {
  const note = (log, name) => (token, next) => (log.push(`${name} ${token.data ?? ''}`), next());

  test('adds a handler before the others, until it is removed', () => {
    const log = [];
    const terminal = screen('', {
      extensions: [{ attach: () => ({ sequences: { 'CSI m': note(log, 'old') } }) }],
    });
    const remove = terminal.use({ sequences: { 'CSI m': note(log, 'new') } });
    terminal.write('\x1b[1m');
    remove();
    terminal.write('\x1b[3m');
    expect([log, terminal.pen]).toEqual([['new ', 'old ', 'old '], { bold: true, italic: true }]);
  });

  test('OSC any takes each OSC that has no handler of its own', () => {
    const log = [];
    const terminal = screen();
    terminal.use({
      sequences: {
        'OSC any': note(log, 'any'),
        'OSC 0': note(log, 'zero'),
        'OSC 1234567890': note(log, 'long'),
      },
    });
    terminal.write(['0;a', '2;b', 'L;c', '1234567890;d', '1234567891'].map(osc).join(''));
    expect(log).toEqual(['zero 0;a', 'any 2;b', 'any L;c', 'long 1234567890;d', 'any 1234567891']);
  });

  test("an extension's modes and attributes go with it", () => {
    const terminal = screen();
    const remove = terminal.use({
      deviceAttributes: [4],
      modes: { 77: { get: () => true, set: () => [] } },
    });
    const ask = () => sent(terminal.write('\x1b[?77$p\x1b[c')).replace(/;6;.*/, '');
    expect(ask()).toBe('\x1b[?77;1$y\x1b[?64;1;2;4');
    remove();
    expect(ask()).toBe('\x1b[?77;0$y\x1b[?64;1;2');
  });

  test('removing an extension ends its diversion', () => {
    const terminal = screen();
    const remove = terminal.use({
      attach: (host) => ({
        sequences: { 'ESC # 8': () => (host.divert(() => ({ events: [] })), []) },
      }),
    });
    terminal.write('a\x1b#8b');
    remove();
    terminal.write('c');
    expect(terminal.text()).toBe('ac');
  });

  test('an event of an extension comes out unchanged', () => {
    const event = { type: 'extension', name: 'ping', data: 1 };
    const terminal = screen();
    terminal.use({ sequences: { 'OSC 9': () => [event] } });
    expect(terminal.write(osc('9;'))).toEqual([event]);
  });

  test.each([
    class {},
    null,
    { listeners: { scrolled() {} } },
    { listeners: { scroll: 1 } },
    { stringWatchers: { 'DCS q'() {} } },
  ])('refuses %o', (extension) => {
    expect(() => screen().use(extension)).toThrow(expect.objectContaining({ name: 'VtwireError' }));
  });

  test.each([1, 3, 100])('a watcher sees all of its string, in chunks of %i', (step) => {
    const seen = [];
    const watch = () => (
      seen.push(''),
      (piece) => ((seen[seen.length - 1] += Buffer.from(piece).toString('latin1')), [])
    );
    const terminal = screen();
    terminal.use({ stringWatchers: { 'OSC 13': watch, APC: watch } });
    const bytes = utf8(
      `${osc('133;no')}${osc('13;yes')}${osc('1;no')}\x1b_Gdata\x1b\\\x1b^no\x1b\\`,
    );
    for (let at = 0; at < bytes.length; at += step) terminal.write(bytes.subarray(at, at + step));
    expect(seen).toEqual(['13;yes', 'Gdata']);
  });
});

describe('listeners', () => {
  test.each([
    ['\n\v', ['lineFeed', 'lineFeed']],
    [
      '\x1b[4H\n\n',
      ['scroll 1 1 4 cursor', 'lineFeed', 'trim 1', 'scroll 1 1 4 cursor', 'lineFeed'],
    ],
    ['\x1b[4;10Hab', ['scroll 1 1 4 cursor']],
    ['\x1b[4;10Hé語', ['scroll 1 1 4 cursor']],
    ['\x1b[2;3r\x1b[2H\x1bM\x1b[9S', ['scroll -1 2 3 cursor', 'scroll 2 2 3 scroll']],
    ['\x1b[2H\x1b[L\x1b[2M', ['scroll -1 2 4 edit', 'scroll 2 2 4 edit']],
    ['\x1b[S\x1b[3J', ['scroll 1 1 4 scroll', 'trim 1']],
    ['\x1b[4Hx\x1b[999b', ['trim 98', 'scroll 99 1 4 cursor']],
    [
      '\x1b[?47h\x1b[?47h\x1bc',
      [
        'switchScreen alternate',
        'mode alternateScreen true',
        'switchScreen main',
        'mode alternateScreen false',
      ],
    ],
    ['\x1b[?1002h\x1b=', ['mode mouseTracking drag', 'mode applicationKeypad true']],
  ])('hear of %j', (data, notices) => {
    const terminal = screen('', { scrollback: 1 });
    const [log] = listen(terminal);
    terminal.write(data);
    expect(log).toEqual(notices);
  });

  test('see the terminal of their moment, and nothing once they are removed', () => {
    const terminal = screen();
    const [log, remove] = listen(terminal, () => position(terminal));
    terminal.write('a\nbc\n\x1b[H');
    remove();
    terminal.write('\n');
    expect(log).toEqual(['lineFeed 2 2', 'lineFeed 3 4']);
  });

  test('hear of rows that a resize, a lower scrollback or clear drops', () => {
    const terminal = screen('1\r\n2\r\n3\r\n4\r\n5\r\n6', { scrollback: 3 });
    const [log] = listen(terminal);
    terminal.resize(10, 2);
    terminal.configure({ scrollback: 1 });
    terminal.clear();
    expect([log, terminal.lines(), position(terminal)]).toEqual([
      ['trim 1', 'trim 2', 'trim 2'],
      ['6', ''],
      [1, 2],
    ]);
  });

  test('may write, resize and change modes in the midst of a write', () => {
    const terminal = screen();
    const remove = terminal.use({
      listeners: {
        lineFeed() {
          remove();
          terminal.resize(5, 4);
          terminal.write('\x1b(0');
        },
      },
    });
    terminal.write('q\r\nqqqqqq');
    expect(terminal.lines()).toEqual(['q', '─────', '─', '']);
  });

  test("one's error is thrown after the write, which loses nothing", () => {
    const terminal = screen();
    terminal.use({ listeners: { lineFeed: () => JSON.parse('') } });
    expect(() => terminal.write('a\r\nb')).toThrow(SyntaxError);
    expect(terminal.text()).toBe('a\nb');
  });

  test('change nothing, and account for every row of the scrollback', () => {
    fc.assert(
      fc.property(stream, size, (data, options) => {
        const terminal = screen('', { ...options, scrollback: 2 });
        let trimmed = 0;
        terminal.use({ listeners: { trim: (rows) => (trimmed += rows), mode() {} } });
        terminal.write(data);
        expect(stateOf(terminal)).toEqual(stateOf(screen(data, { ...options, scrollback: 2 })));
        if (!/\x1bc|3J/.test(data))
          expect(terminal.mainScreen.scrollbackRows + trimmed).toBe(
            screen(data, options).mainScreen.scrollbackRows,
          );
      }),
    );
  });
});

describe('configure', () => {
  test('lowers and raises the scrollback, and keeps it through other changes', () => {
    const terminal = screen('1\r\n2\r\n3\r\n4\r\n5\r\n6\r\n7');
    const anchors = [-1, 0].map((row) => terminal.anchor(row, 1));
    terminal.configure({ scrollback: 1 });
    expect([terminal.text({ scrollback: true }), ...anchors.map(({ isGone }) => isGone)]).toEqual([
      '3\n4\n5\n6\n7',
      true,
      false,
    ]);
    terminal.configure({ scrollback: 2 });
    terminal.configure({ cellWidth: 9 });
    terminal.write('\n\n\n');
    expect(terminal.scrollbackRows).toBe(2);
  });

  test('takes ambiguous characters as wide, from then on', () => {
    const terminal = screen('α');
    terminal.configure({ widths: ambiguousAsWide });
    terminal.write('\u00a0¡¢α\u0301語');
    expect(terminal.runs(1).map(({ text, width }) => [text, width])).toEqual([
      ['α\u00a0', 2],
      ['¡', 2],
      ['¢', 1],
      ['α\u0301', 2],
      ['語', 2],
    ]);
  });

  test.each(['', '\x1b[?2027h'])(
    "follows the caller's widths after %j, and asks once for each character",
    (mode) => {
      const widths = vi.fn((code) => ({ 0x8a9e: 1, 0x302: 0, 0x3b1: 2 })[code]);
      const terminal = screen(`${mode}語a\u0302α日語a\u0302α\x1b[b`, { widths, cols: 20 });
      expect([terminal.cursor.col, terminal.cell(1, 2).text, widths.mock.calls.length]).toEqual([
        13,
        'a\u0302',
        4,
      ]);
    },
  );

  test.each([{ scrollback: -1 }, { scrollback: 1_000_001 }, { widths: 2 }])(
    'refuses %j',
    (options) => {
      expect(() => screen().configure(options)).toThrow(
        expect.objectContaining({ code: 'invalid-option' }),
      );
    },
  );
});

test('clear moves the row of the cursor to the top of a page', () => {
  const page = screen('a\r\nb\r\nc\x1b[A', { dialect: vtx });
  page.clear();
  expect([page.lines(), position(page)]).toEqual([
    ['b', '', ''],
    [1, 2],
  ]);
});

describe('the xtermJs dialect', () => {
  const mirror = (data) => screen(data, { dialect: xtermJs });

  test('refuses an encoding that xterm.js lacks', () => {
    expect(() => screen('', { dialect: xtermJs, encoding: 'latin1' })).toThrow(
      /encoding must be utf-8 in this dialect, not .latin1./,
    );
  });

  test('ends a string at a C1 control wherever the bytes are cut', () => {
    const bytes = utf8('\x1b]2;é\x9cab\x9b1Dc\x1b]2;t\x9b1m');
    for (let cut = 0; cut < bytes.length; cut++) {
      const terminal = mirror('');
      const events = [bytes.subarray(0, cut), bytes.subarray(cut)].flatMap((part) =>
        terminal.write(part),
      );
      expect([events.map(({ title }) => title), terminal.text(), terminal.pen]).toEqual([
        ['é', 't'],
        'ac',
        { bold: true },
      ]);
    }
  });

  test('obeys NEL in UTF-8, and not RI', () => {
    expect(mirror('a\x85\x8db').lines()).toEqual(['a', 'b', '', '']);
  });

  test('gives each screen its own margins', () => {
    const terminal = mirror('\x1b[2;3r\x1b[?1049h');
    const { top } = terminal.margins;
    terminal.write('\x1b[3;4r\x1b[?1049l');
    expect([top, terminal.margins]).toMatchObject([1, { top: 2, bottom: 3 }]);
  });

  test('resets bracketed paste and the whole pen at DECSTR', () => {
    const terminal = mirror('\x1b[?2004h\x1b[2m\x1b[!p');
    expect([terminal.modes.bracketedPaste, terminal.pen]).toEqual([false, {}]);
  });

  test('has national sets without a mode, and no rectangles', () => {
    expect(mirror('\x1b(K[\x1b[42;1;1;1;3$x').text()).toBe('Ä');
  });

  test('sets colours, and adds the attributes of extensions', () => {
    const terminal = mirror(osc('11;#102030'));
    terminal.use({ deviceAttributes: [4] });
    expect([terminal.colors.background, sent(terminal.write('\x1b[c'))]).toEqual([
      '#102030',
      '\x1b[?62;4c',
    ]);
  });
});

describe('reading', () => {
  test('a blank before a wide character outlasts a wrap between them', () => {
    const terminal = screen('1234567\t日本', { cols: 80 });
    terminal.resize(8, 4);
    expect(terminal.text()).toBe('1234567 日本');
    terminal.resize(80, 4);
    expect(terminal.lines()[0]).toBe('1234567 日本');
  });

  test('clusters are joined where the runtime has no segmenter', () => {
    vi.stubGlobal('Intl', {});
    const terminal = screen('\x1b[?2027h🇧🇷🇧🇴👨🏾\u200d🚀x');
    vi.unstubAllGlobals();
    expect(terminal.runs(1).map(({ text }) => text)).toEqual(['🇧🇷', '🇧🇴', '👨🏾\u200d🚀', 'x']);
  });

  test('a RegExp from another realm, and an undefined end, are accepted', () => {
    const terminal = screen('abc');
    expect([...findText(terminal, runInNewContext('/B/i'))]).toMatchObject([{ from: { col: 2 } }]);
    expect(terminal.text({ from: undefined })).toBe('abc');
  });

  test('an Int8Array and a transferred buffer are refused', () => {
    const transferred = utf8('abc').slice();
    structuredClone(transferred.buffer, { transfer: [transferred.buffer] });
    for (const chunk of [Int8Array.from(utf8('hé日')), transferred])
      expect(() => screen().write(chunk)).toThrow(
        expect.objectContaining({ code: 'invalid-argument' }),
      );
    expect(screen().write(new Uint8Array())).toEqual([]);
  });

  test('the anchors of an erased scrollback know at once that they are gone', () => {
    const terminal = screen('1\r\n2\r\n3\r\n4\r\n5');
    const anchors = [0, 1].map((row) => terminal.anchor(row, 1));
    terminal.write('\x1b[3J');
    expect(anchors.map(({ isGone }) => isGone)).toEqual([true, false]);
  });

  test('a word goes on past the gap that a wide character left', () => {
    const terminal = screen('a 2345678語x y');
    const word = { from: { row: 1, col: 3 }, to: { row: 2, col: 3 } };
    expect([wordAt(terminal, word.from), wordAt(terminal, word.to)]).toEqual([word, word]);
  });

  test('a CellReader tells neighbouring links apart', () => {
    const reader = new CellReader(
      screen(`${osc('8;;http://a')}12${osc('8;;http://b')}3${osc('8;;')}`),
    );
    const seen = [];
    for (reader.start(1); reader.next() && reader.col < 5;)
      seen.push([reader.styleChanged, reader.style.link?.url]);
    expect(seen).toEqual([
      [true, 'http://a'],
      [false, 'http://a'],
      [true, 'http://b'],
      [true, undefined],
    ]);
  });

  test('a CellReader copies any cell as numbers', () => {
    const reader = new CellReader(
      screen('0123456789\x1b[31;48;2;0;1;0m語\x1b[0;4:3;53me\u0301\x1b[m'),
    );
    const at = (col) => {
      const cell = {};
      reader.copyCell(col, cell);
      return [cell.code, cell.width, cell.fg, cell.bg, cell.flags];
    };
    reader.start(2);
    expect([4, 2, 3, 1].map(at)).toEqual([
      [0, 1, 0, 0, 0],
      [0, 0, 0x101, 0x1000100, 0],
      [-1, 1, 0, 0, 0x2108],
      [0x8a9e, 2, 0x101, 0x1000100, 0],
    ]);
    expect([reader.continuesLine, reader.lastWritten, reader.textBetween(0, 4)]).toEqual([
      true,
      3,
      '語e\u0301 ',
    ]);
  });

  test('a ChangeTracker takes a switch of screens for no scroll', () => {
    const terminal = screen('1\r\n2\r\n3\r\n4\r\n5\r\n6');
    const tracker = new ChangeTracker(terminal);
    tracker.take();
    terminal.write('\x1b[?1049h');
    expect(tracker.take()).toMatchObject({ scrolled: 0, rows: [1, 2, 3, 4] });
  });
});

test('an extension can change the modes that it watches', () => {
  const seen = [];
  const terminal = screen();
  terminal.use({
    attach: (host) => ({
      watchedModes: [1],
      sequences: { 'CSI ? h': ({ params }) => (seen.push(...params), host.watchModes([25]), []) },
    }),
  });
  terminal.write('\x1b[?25h\x1b[?1h\x1b[?1h\x1b[?25h');
  expect(seen).toEqual([1, 25]);
});

describe('where no character is wide', () => {
  const options = { widths: () => 1, allowResize: true };

  test.each([
    ['that ends in blanks', '0123456789ab\x1b[1;9H\x1b[2P'],
    ['of double width', '\x1b#60123456'],
  ])('a wrapped row %s is restored', (_name, input) => {
    const terminal = screen(input, options);
    expect(stateOf(screen(serialize(terminal), options))).toEqual(stateOf(terminal));
  });

  test.each([
    ['on the alternate screen', '\x1b[?1049h😀'],
    ['in the scrollback', `😀${'\n'.repeat(9)}`],
  ])('an emoji alone in its row %s stays narrow through a resize', (_name, input) => {
    const terminal = screen(`${input}\x1b[8;4;8t`, options);
    expect(terminal.cell(1 - terminal.scrollbackRows, 1)).toMatchObject({ text: '😀', width: 1 });
  });
});

describe('the scrollback option of serialize', () => {
  const terminal = screen('1\n2\n3\n4\n5\n6\n7');

  test.each([
    [undefined, 3],
    [true, 3],
    [Infinity, 3],
    [4, 3],
    [2, 2],
    [0, 0],
    [false, 0],
  ])('as %s keeps %i of three rows', (scrollback, rows) => {
    expect(screen(serialize(terminal, { scrollback })).scrollbackRows).toBe(rows);
  });

  test.each([null, '2', -1, 1.5])('refuses %j', (scrollback) => {
    expect(() => serialize(terminal, { scrollback })).toThrow(/scrollback must be an integer/);
  });
});
