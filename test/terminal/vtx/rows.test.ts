import { describe, expect, test } from 'vitest';
import { page, position, range, REAL_ANSI } from './page.js';

const PLAIN = { text: '', width: 80, wrapped: false, scale: 1, widthScale: 1, marquee: false };
const DECORATED = '\x1b[7;3[\x1b[1;2;2]\x1b#1';

describe('row size', () => {
  /** Columns, by overall scale and then width scale. */
  const WIDTHS = [
    [640, 320, 213, 160],
    [320, 160, 106, 80],
    [213, 106, 71, 53],
    [160, 80, 53, 40],
    [128, 64, 42, 32],
    [106, 53, 35, 26],
    [91, 45, 30, 22],
    [80, 40, 26, 20],
  ];

  test.each(WIDTHS.flatMap((widths, s) => widths.map((width, w) => [s, w, width])))(
    'CSI %i;%i [ gives %i columns, where text wraps and CUF stops',
    (s, w, width) => {
      const size = `\x1b[${s};${w}[`;
      const terminal = page(size + 'x'.repeat(width + 1));
      expect(terminal.row(1)).toMatchObject({ width, scale: (s + 1) / 4, widthScale: (w + 1) / 2 });
      expect(terminal.row(1).text).toHaveLength(width);
      expect(terminal.row(2)).toEqual({ ...PLAIN, text: 'x' });
      expect(position(page(`${size}\x1b[999C`))).toEqual([1, width]);
    },
  );

  test.each([
    ['', 1, 1],
    ['0', 0.25, 1],
    [';0', 1, 0.5],
    ['8;4', 1, 1],
  ])('CSI %s [ has the scales %d and %d', (params, scale, widthScale) => {
    expect(page(`\x1b[7;3[\x1b[${params}[`).row(1)).toMatchObject({ scale, widthScale });
  });

  test('text past a new edge is kept', () => {
    const terminal = page(`${'x'.repeat(30)}\x1b[7;3[`);
    expect(terminal.lines()).toEqual(['x'.repeat(20)]);
    terminal.write('\x1b[[');
    expect(terminal.lines()).toEqual(['x'.repeat(30)]);
  });

  test('tab stops end with the row', () => {
    expect(position(page('\x1b[7;3[\x1b[99I'))).toEqual([1, 17]);
    expect(position(page('\x1b[3;0[\x1b[99I'))).toEqual([1, 153]);
  });
});

describe('row background', () => {
  test.each([
    ['4;9;1', { kind: 'solid', from: 4 }],
    ['4;255;2', { kind: 'horizontal', from: 4, to: 255 }],
    ['4;9;3', { kind: 'vertical', from: 4, to: 9 }],
    [';;2', { kind: 'horizontal', from: 0, to: 0 }],
    ['300;0;1', { kind: 'solid', from: 44 }],
    ['4;9;0', undefined],
    ['4;9;4', undefined],
    ['4;9', undefined],
  ])('CSI %s ] replaces it with %j', (params, background) => {
    expect(page(`\x1b[1;2;3]\x1b[${params}]`).row(1).background).toEqual(background);
  });

  test('colour 0 is transparent in real ANSI mode', () => {
    expect(page(`${REAL_ANSI}\x1b[0;9;3]`).row(1).background).toEqual({ kind: 'vertical', to: 9 });
  });
});

describe('row attributes', () => {
  const decorated = {
    ...PLAIN,
    width: 20,
    scale: 2,
    widthScale: 2,
    background: { kind: 'horizontal', from: 1, to: 2 },
    marquee: true,
  };

  test('combine, on a row never written to', () => {
    expect(page(DECORATED).row(1)).toEqual(decorated);
  });

  test('ESC # 0 stops only the marquee', () => {
    expect(page(`${DECORATED}\x1b#0`).row(1)).toEqual({ ...decorated, marquee: false });
  });

  test('ESC # 9 resets them all, and keeps the text', () => {
    expect(page(`${DECORATED}hi\x1b#9`).row(1)).toStrictEqual({ ...PLAIN, text: 'hi' });
  });

  test('a marquee wraps at its width', () => {
    expect(page(`\x1b#1${'x'.repeat(81)}`).row(2)).toEqual({ ...PLAIN, text: 'x' });
  });

  test.each([
    ['2K', [1, 2, 3]],
    ['J', [1, 2]],
    ['1J', [2, 3]],
    ['2J', []],
    ['L', [1, 3, 4]],
    ['M', [1, 2]],
  ])('CSI %s on row 2 of 3 leaves them on rows %j', (edit, rows) => {
    const terminal = page(`${DECORATED}\n${DECORATED}\n${DECORATED}\x1b[2H\x1b[${edit}`);
    expect(range(4, 1).map((row) => terminal.row(row))).toEqual(
      range(4, 1).map((row) => (rows.includes(row) ? decorated : PLAIN)),
    );
  });

  test.each(['\x1b[7[', '\x1b[1;1;1]', '\x1b#1', '\x1b#9'])('%j marks its row changed', (input) => {
    const terminal = page('a\nb');
    terminal.takeChangedRows();
    terminal.write(input);
    expect(terminal.takeChangedRows()).toEqual([2]);
  });
});
