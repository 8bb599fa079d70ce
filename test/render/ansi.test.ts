import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toAnsi } from 'vtwire/render';
import { Tokenizer } from 'vtwire/tokenizer';
import { hyperlink, linkHotspot, page, screen, sendHotspot } from './support.js';

/** What an ordinary terminal shows for the output. */
const shown = (terminal, options) =>
  screen(toAnsi(terminal, options).replaceAll('\n', '\r\n'), { cols: terminal.cols, rows: 50 });

const styleAt = (terminal, col, options) => shown(terminal, options).cell(1, col).style;

test('plain text stays plain, without the empty rows at its end', () => {
  expect(toAnsi(screen('a\r\nb'))).toBe('a\nb\n');
  expect(toAnsi(screen(''))).toBe('');
});

test('each line ends with its attributes and its link off', () => {
  expect(toAnsi(screen('\x1b[1;31m\x1b]8;;http://example.com/\x07a'))).toBe(
    '\x1b]8;;http://example.com/\x1b\\\x1b[0;1;31ma\x1b]8;;\x1b\\\x1b[0m\n',
  );
});

test('an xterm screen comes back cell for cell', () => {
  const codes = '0 1 2 3 4 4:2 4:3 4:4 4:5 5 7 8 9 53 31 104 38;5;200 48;2;1;2;3 58;5;9 58;2;4;5;6';
  const parts = [
    ...codes.split(' ').map((code) => `\x1b[${code}m`),
    ...['ab', '漢', 'e\u0301', '─', '\r\n', '\x1b#3', '\x1b#4', '\x1b#6'],
    hyperlink('https://example.com/', 'link'),
  ];
  const rows = (terminal) =>
    [1, 2, 3].map((row) => {
      const runs = terminal.runs(row);
      return runs.length ? [runs, terminal.row(row).half, terminal.row(row).width] : [];
    });
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 25 }), (chosen) => {
      const terminal = screen(chosen.join(''), { cols: 200 });
      // Scrolling would fill a row with blanks that were erased, not written.
      fc.pre(terminal.scrollbackRows === 0);
      expect(rows(shown(terminal))).toEqual(rows(terminal));
    }),
  );
});

test.each([
  ['theme', { fg: 1 }],
  ['rgb', { fg: '#aa0000', bg: '#000000' }],
  ['256', { fg: 124, bg: 16 }],
])('colors: %s gives %j for VGA red', (colors, style) => {
  expect(styleAt(page('\x1b[31ma'), 1, { colors })).toEqual(style);
});

test('exact colours follow a changed palette', () => {
  expect(styleAt(screen('\x1b]4;1;#123456\x07\x1b[31ma'), 1, { colors: 'rgb' }).fg).toBe('#123456');
});

test('reverse video swaps the default colours across the row', () => {
  expect(styleAt(screen('\x1b[?5ha'), 20)).toEqual({ fg: '#000000', bg: '#e5e5e5' });
});

test("a row's background lies behind its text, and BBS mode's black hides it", () => {
  const terminal = page('\x1b[4;0;1]a\x1b[?50hb');
  expect([1, 2, 80].map((col) => styleAt(terminal, col).bg)).toEqual([0, 4, 4]);
});

test('a gradient runs across the row, or becomes its middle colour', () => {
  const bg = (kind, col) => styleAt(page(`\x1b[16;231;${kind}]`), col, { colors: 'rgb' }).bg;
  expect([bg(3, 1), bg(3, 80), bg(2, 1)]).toEqual(['#020202', '#fdfdfd', '#808080']);
});

test('a link hotspot covers its cells, and the oldest wins', () => {
  const terminal = page(
    `a\n${sendHotspot('x', 1)}${linkHotspot('https://example.com/', 3)}abcd\nb`,
  );
  const isLink = (row, col) => 'link' in shown(terminal).cell(row, col).style;
  expect([1, 2, 3, 4].map((col) => isLink(2, col))).toEqual([false, true, true, false]);
  expect([isLink(1, 2), isLink(3, 2)]).toEqual([false, false]);
});

test('the hotspot under the pointer has the hover colours', () => {
  const terminal = page(`${sendHotspot('x')}abc`);
  terminal.input({ type: 'pointer', x: 1, y: 1, buttons: 0 });
  expect([styleAt(terminal, 2), styleAt(terminal, 3)]).toEqual([{ fg: 15, bg: 4 }, {}]);
});

test('whatever the host sent, the output holds only text, LF, SGR, links and row sizes', () => {
  const part = fc.oneof(
    fc.string({ unit: 'binary-ascii' }),
    fc.constantFrom('\x1b[', '\x1b]52;c;YQ==\x07', '\x1b[6n', '\u009b', '\x1b#6'),
    fc.constantFrom(
      linkHotspot('http://example.com/\x1b[2J\x07\u009c'),
      '\x1b]8;;mailto:\u009b\x07',
    ),
  );
  const isHarmless = ({ type, code, final, data, intermediates }) =>
    type === 'text' ||
    code === 10 ||
    final === 'm' ||
    intermediates === '#' ||
    /^8;;[ -~]*$/.test(data);
  fc.assert(
    fc.property(fc.array(part), fc.constantFrom(page, screen), (parts, make) => {
      const tokens = new Tokenizer().write(toAnsi(make(parts.join(''))));
      expect(tokens.filter((token) => !isHarmless(token))).toEqual([]);
    }),
  );
});

test('an unknown kind of colour is refused', () => {
  expect(() => toAnsi(page(''), { colors: 16 })).toThrow(
    'colors must be one of theme, rgb, 256, not 16',
  );
});
