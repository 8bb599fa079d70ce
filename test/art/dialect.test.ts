import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ansiSys } from 'vtwire/art';
import { serialize, Terminal } from 'vtwire/terminal';
import { chunkSizes, latin1, problemCodes, sent, split } from '../support/streams.js';
import { allRuns } from './support.js';

function live(text = '', options = {}) {
  const terminal = new Terminal({ dialect: ansiSys, encoding: 'cp437', ...options });
  terminal.write(latin1(text));
  return terminal;
}

const styleOf = (sequences) => live(`${sequences}x`).cell(1, 1).style;

describe('colours', () => {
  test.each([
    ['bold is bright', '\x1b[1;31m', { fg: 9 }],
    ['bold alone is white', '\x1b[1m', { fg: 15 }],
    ['bold given twice is still bright', '\x1b[1;31m\x1b[1m', { fg: 9 }],
    [
      'bold stays with the glyph under reverse',
      '\x1b[1;31;44;7m',
      { fg: 1, bg: 12, inverse: true },
    ],
    ['mode 33 makes blink a bright background', '\x1b[?33h\x1b[5m', { bg: 8 }],
    ['resetting mode 33 brings blink back', '\x1b[?33h\x1b[5m\x1b[?33l', { blink: true }],
    ['there is no underline or italic', '\x1b[3;4m', {}],
    ['there are 256 colours', '\x1b[38;5;200;48;5;17m', { fg: 200, bg: 17 }],
    ["PabloDraw's 1 is the foreground", '\x1b[1;1;2;3t', { fg: '#010203' }],
    ["PabloDraw's 0 is the background", '\x1b[0;0;0;0t', { bg: '#000000' }],
    ['bold leaves a 24-bit colour alone', '\x1b[1;1;2;3t\x1b[1m', { fg: '#010203' }],
    ['an empty SGR resets', '\x1b[1;5;44m\x1b[m', {}],
  ])('%s', (_, sequences, style) => expect(styleOf(sequences)).toEqual(style));

  test('a CSI t that is no colour comes back as a token', () => {
    expect(live().write('\x1b[8;24;80t')).toMatchObject([{ type: 'csi', final: 't' }]);
  });
});

describe('the page', () => {
  test.each([
    ['LF returns', 'a\nb', ['a', 'b']],
    ['the position can be saved and restored', 'a\x1b[s\r\nb\x1b[uc', ['ac', 'b']],
    ['ED 2 clears and homes', 'a\r\nb\x1b[2Jc', ['c']],
    ['CUP stops at the last column', '\x1b[1;99Hx', ['    x', '']],
    ['CUF stops at the last column', '\x1b[99Cxy', ['    x', 'y']],
    ['wrapping can be turned off', '\x1b[=7labcdefg', ['abcdg']],
    ['BS moves left', 'ab\bc', ['ac']],
    ['NUL is a blank and DEL a house', 'a\0\x7f', ['a ⌂']],
    ['SUB hides what follows until the next sequence', 'a\x1aSAUCE\r\n\x1b[mb', ['ab']],
  ])('%s', (_, text, lines) => expect(live(text, { cols: 5 }).lines()).toEqual(lines));

  test('a count stops at 1,000', () => {
    expect([live('\x1b[1000B').rows, live('\x1b[1001B').rows]).toEqual([1001, 1001]);
  });

  test('rows past 20,000 are dropped with one problem', () => {
    const terminal = live('\n'.repeat(19_999));
    expect(terminal.rows).toBe(20_000);
    expect(problemCodes(terminal.write('\n\n'))).toEqual(['page-full']);
  });
});

describe('a live connection', () => {
  test('gets the cursor position that boards use to detect ANSI', () => {
    expect(sent(live('ab').write('\x1b[6n'))).toBe('\x1b[1;3R');
  });

  test('rings the bell', () => expect(live().write('\x07')).toEqual([{ type: 'bell' }]));

  test.each([
    [{ type: 'key', key: 'ArrowUp' }, '\x1b[A'],
    [{ type: 'key', key: 'c', ctrlKey: true }, '\x03'],
    [{ type: 'key', key: 'é' }, '\x82'],
    [{ type: 'paste', text: 'a\r\nb\n' }, 'a\rb\r'],
  ])('sends %j', (event, bytes) => expect(sent(live().input(event))).toBe(bytes));
});

describe('properties', () => {
  const parts =
    'ab \xdb \x03 \r \n \t \x1a [1m [5;44m [7m [m [K [1K [2J [J [3C [A [2B [s [u [4;9H [L [M [2@ [P [?33h [?33l [=7l [=7h [1;9;8;7t';
  const streams = fc
    .array(fc.constantFrom(...parts.replaceAll('[', '\x1b[').split(' ')), { maxLength: 40 })
    .map((chosen) => chosen.join(''));
  const state = (terminal) => [allRuns(terminal), terminal.cursor, terminal.modes, terminal.pen];

  test('any chunking gives the same screen', () => {
    fc.assert(
      fc.property(streams, chunkSizes, (text, sizes) => {
        const terminal = live('', { cols: 7 });
        for (const chunk of split(latin1(text), sizes)) terminal.write(chunk);
        expect(state(terminal)).toEqual(state(live(text, { cols: 7 })));
      }),
    );
  });

  test('a serialized terminal comes back the same', () => {
    fc.assert(
      fc.property(streams, (text) => {
        const [original, copy] = [live(text, { cols: 7 }), live('', { cols: 7 })];
        copy.write(serialize(original));
        expect(state(copy)).toEqual(state(original));
      }),
      { numRuns: 300 },
    );
  });
});
