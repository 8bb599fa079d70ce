import fc from 'fast-check';
import { eastAsianWidth } from 'get-east-asian-width';
import { describe, expect, test } from 'vitest';
import { Terminal, xterm } from 'vtwire/terminal';
import { continuesCluster } from '../../../src/text/unicode/graphemes.js';
import { widthOf } from '../../../src/text/unicode/width.js';
import { problemCodes } from '../../support/streams.js';
import { cellsOf, range, screen } from './screen.js';

const CLUSTERS = '\x1b[?2027h';
const segmenter = new Intl.Segmenter();
const segments = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const written = (terminal, row = 1) =>
  cellsOf(terminal, row).flatMap(({ text, width }) => (text.trim() ? [[text, width]] : []));

test('the table gives every visible code point its East Asian width', () => {
  const wrong = range(0x110000).filter(
    (code) => widthOf(code) && widthOf(code) !== eastAsianWidth(code),
  );
  expect(wrong).toEqual([]);
});

test.each([
  ['a soft hyphen', 0xad, 1],
  ['a combining acute', 0x301, 0],
  ['a joiner', 0x200d, 0],
  ['a Hangul vowel', 0x1161, 0],
  ['a variation selector', 0xe0100, 0],
  ['an emoji new in Unicode 17', 0x1faea, 2],
  ['a mark new in Unicode 17', 0x1acf, 0],
])('%s (%i) has the width %i', (_name, code, width) => {
  expect(widthOf(code)).toBe(width);
});

test('without mode 2027 an emoji sequence takes a cell for each emoji, and loses nothing', () => {
  expect(written(screen('👩\u200d💻❤\ufe0f'))).toEqual([
    ['👩\u200d', 2],
    ['💻', 2],
    ['❤\ufe0f', 1],
  ]);
});

describe('under mode 2027', () => {
  test.each(['👩\u200d💻', '👍🏽', '🇫🇷', '❤\ufe0f', '1\ufe0f\u20e3', 'क्षि', '\u1100\u1161\u11a8'])(
    '%s is one wide cell',
    (cluster) => {
      expect(written(screen(`${CLUSTERS}${cluster}a`))).toEqual([
        [cluster, 2],
        ['a', 1],
      ]);
    },
  );

  test('a cluster that grows too wide for its row moves to the next', () => {
    expect(screen(`${CLUSTERS}abc❤\ufe0f`, { cols: 4 }).lines().slice(0, 2)).toEqual([
      'abc',
      '❤\ufe0f',
    ]);
  });

  test('cells are the grapheme clusters', () => {
    const piece = fc.constantFrom(...'aक्षिำ\u0301\u200d\ufe0f👩🏽🇫\u0d4e\u1100가');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const text = `a${pieces.join('')}`;
        const cells = written(screen(CLUSTERS + text, { cols: 40 }));
        expect(cells.map(([cluster]) => cluster)).toEqual(segments(text));
      }),
    );
  });

  test('the shortcut past the segmenter misses no character that can join', () => {
    const missed = range(0x20000 - 0xa0, 0xa0).filter((code) => {
      const character = String.fromCodePoint(code);
      return !continuesCluster(character, code) && segments(character + character).length === 1;
    });
    expect(missed.filter((code) => code >> 11 !== 0xd800 >> 11)).toEqual([]);
  });
});

test('a cell holds 32 code points, and reports once that it dropped more', () => {
  const terminal = screen();
  expect(terminal.write(`a${'\u0301'.repeat(31)}`)).toEqual([]);
  expect(problemCodes(terminal.write('\u0301\u0301b'))).toEqual(['cell-full']);
  expect(written(terminal)).toEqual([
    [`a${'\u0301'.repeat(31)}`, 1],
    ['b', 1],
  ]);
});

test.each([
  ['', 'cafe', '\u0301'],
  ['', 'abc漢', '\u0301'],
  ['\x1b[?2027h', 'a👍', '🏽'],
])('a resize between %j%s and its mark keeps them together', (modes, text, mark) => {
  for (const cols of [2, 3, 4, 5, 20]) {
    const terminal = new Terminal({ dialect: xterm, cols: 10, rows: 6 });
    terminal.write(modes + text);
    terminal.resize(cols, 7);
    terminal.write(`${mark}ok`);
    expect(terminal.text()).toBe(`${text}${mark}ok`);
  }
});
