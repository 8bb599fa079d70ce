import { describe, expect, test } from 'vitest';
import { serialize } from 'vtwire/terminal';
import { latin1, sent } from '../../support/streams.js';
import { BBS, page, position, REAL_ANSI } from './page.js';

const FULL_ROW = 'x'.repeat(80);

describe('the page', () => {
  test('starts as one empty row of 80 columns, in BBS mode', () => {
    const terminal = page();
    expect([terminal.cols, terminal.lines(), position(terminal)]).toEqual([80, [''], [1, 1]]);
    expect(terminal.modes).toEqual(terminal.dialect.defaultModes);
    expect(terminal.modes.realAnsi).toBe(false);
  });

  test('grows and never scrolls, whatever rows and scrollback say', () => {
    const terminal = page(`top${'\n'.repeat(50)}`, { rows: 5, scrollback: 5 });
    expect([terminal.rows, terminal.scrollbackRows, terminal.row(1).text]).toEqual([51, 0, 'top']);
  });

  test('reads as blank below its end, and does not grow for that', () => {
    const terminal = page('a');
    expect(terminal.cell(9, 9)).toEqual({ text: ' ', width: 1, style: {} });
    expect(terminal.rows).toBe(1);
  });
});

describe('printing', () => {
  test.each([
    ['BBS', BBS],
    ['real ANSI', REAL_ANSI],
  ])('wraps as soon as the last column is written, in %s mode', (_name, mode) => {
    expect(position(page(mode + FULL_ROW.slice(1)))).toEqual([1, 80]);
    expect(page(mode + FULL_ROW).cursor).toMatchObject({ row: 2, col: 1, pendingWrap: false });
    expect(page(`${mode}${FULL_ROW}\r\ny`).lines()).toEqual([FULL_ROW, '', 'y']);
  });

  test('marks a wrapped row, which text() joins to the next', () => {
    const terminal = page(`${FULL_ROW}y\nz`);
    expect([1, 2].map((row) => terminal.row(row).wrapped)).toEqual([true, false]);
    expect(terminal.text()).toBe(`${FULL_ROW}y\nz`);
  });

  test('past the edge stores one unseen character, then wraps', () => {
    const terminal = page('\x1b[90Gab');
    expect(terminal.lines()).toEqual(['', 'b']);
    expect(terminal.cell(1, 90).text).toBe('a');
  });

  test.each(['😀', '漢', '\u0301'])('gives %j one cell', (character) => {
    const terminal = page(`e${character}x`);
    expect(terminal.cell(1, 2)).toMatchObject({ text: character, width: 1 });
    expect(position(terminal)).toEqual([1, 4]);
  });

  test('drops NUL, soft hyphens and byte order marks', () => {
    const terminal = page();
    expect(terminal.write('\ufeffa\0é\xadc')).toEqual([]);
    expect(terminal.lines()).toEqual(['aéc']);
  });

  test('decodes CP437', () => {
    expect(page(latin1('\xc9\xcd\xbb'), { encoding: 'cp437' }).lines()).toEqual(['╔═╗']);
  });
});

describe('REP', () => {
  test.each([
    ['repeats once by default', 'ab\x1b[b\x1b[0b', ['abbb']],
    ['repeats any character', '😀\x1b[2b', ['😀😀😀']],
    ['wraps', 'x\x1b[81b', [FULL_ROW, 'xx']],
    ['remembers across a line break', 'a\r\n\x1b[2b', ['a', 'aa']],
    ['does nothing before any character', '\x1b[3bx', ['x']],
  ])('%s', (_behaviour, input, lines) => {
    expect(page(input).lines()).toEqual(lines);
  });

  test('uses the present pen', () => {
    expect(page('a\x1b[31m\x1b[b').cell(1, 2).style).toEqual({ fg: 1 });
  });
});

describe('events', () => {
  test.each([
    ['\x1b[c', '\x1b[?50;86;84;88c'],
    ['\x1b[0c', '\x1b[?50;86;84;88c'],
    ['\x1b[6n', '\x1b[1;1R'],
    ['\x1b[120;90H\x1b[6n', '\x1b[120;90R'],
  ])('%j is answered with %j', (request, reply) => {
    expect(sent(page().write(request))).toBe(reply);
  });

  test('BEL rings', () => {
    expect(page().write('\x07')).toEqual([{ type: 'bell' }]);
  });

  test.each([
    ['control', ['\f', '\v', '\x1a', '\x85']],
    ['esc', ['\x1b(B', '\x1b#8', '\x1bc']],
    ['csi', ['\x1b[1c', '\x1b[n', '\x1b[5n', '\x1b[3J', '\x1b[3K', '\x1b[?2D', '\x1b[1:2D']],
    ['csi', ['\x1b[h', '\x1b[50h', '\x1b[?h', '\x1b[?25l', '\x1b[^', '\x1b[7;1^', '\x1b[1 D']],
    ['osc', ['\x1b]0;title\x07']],
    ['dcs', ['\x1bP$qm\x1b\\']],
  ])('a foreign %s comes back as a token and changes nothing: %j', (type, inputs) => {
    for (const input of inputs) {
      const terminal = page('abc');
      expect(terminal.write(input)).toMatchObject([{ type }]);
      expect(serialize(terminal)).toEqual(serialize(page('abc')));
    }
  });

  test('a broken sequence is a problem, and the next one still acts', () => {
    const terminal = page();
    expect(terminal.write('\x1b[1\x1b[32ma\x1b[')).toMatchObject([{ code: 'truncated-sequence' }]);
    expect(terminal.end()).toMatchObject([{ code: 'truncated-sequence' }]);
    expect(terminal.runs(1)).toMatchObject([{ text: 'a', style: { fg: 2 } }]);
  });
});
