import { describe, expect, test } from 'vitest';
import { BBS, page, range, REAL_ANSI } from './page.js';

const styleIn = (mode) => (params) => page(`${mode}\x1b[${params}mx`).cell(1, 1).style;
const bbs = styleIn(BBS);
const real = styleIn(REAL_ANSI);

describe.each([
  ['BBS', bbs],
  ['real ANSI', real],
])('in %s mode', (_name, style) => {
  test.each([
    [3, 'italic', 23],
    [4, 'underline', 24],
    [5, 'blink', 25],
    [6, 'blink', 25],
    [6, 'blink', 26],
    [7, 'inverse', 27],
    [8, 'hidden', 28],
    [9, 'strike', 29],
    [50, 'glow', 70],
    [56, 'outline', 76],
    [57, 'shadow', 77],
  ])('SGR %i sets %s, and SGR %i ends that alone', (on, name, off) => {
    const all = '3;4;5;7;8;9;50;56;57;31;42';
    expect(style(on)).toEqual({ [name]: true });
    expect(style(`${all};${off}`)).toEqual({ ...style(all), [name]: undefined });
  });

  test.each([
    [30, 'fg', 0, 8],
    [90, 'fg', 8, 8],
    [41, 'bg', 1, 7],
    [100, 'bg', 8, 8],
  ])('SGR %i and on set %s from colour %i', (code, key, first, count) => {
    expect(range(count, code).map(style)).toEqual(range(count, first).map((n) => ({ [key]: n })));
  });

  test('SGR 38;5 and 48;5 reach the whole palette', () => {
    for (const n of range(255, 1)) expect(style(`38;5;${n};48;5;${n}`)).toEqual({ fg: n, bg: n });
  });

  test.each([
    ['0 resets', '1;4;50;31;42;0', {}],
    ['no parameter resets', '1;4;31m\x1b[', {}],
    ['an empty parameter resets', '4;;31', { fg: 1 }],
    ['39 resets the foreground', '31;42;39', { bg: 2 }],
    ['49 resets the background', '31;42;49', { fg: 1 }],
    ['38;5 defaults to colour 0', '38;5', { fg: 0 }],
    ['38;5 past 255 gives colour 7', '38;5;256;4', { fg: 7, underline: true }],
    [
      '38;2 and 48;2 give direct colours',
      '38;2;1;4;5;48;2;0;0;0',
      { fg: '#010405', bg: '#000000' },
    ],
    ['a direct colour past 255 is ignored', '31;38;2;256;4;5', { fg: 1 }],
    ['colours may be spelled with colons', '38:5:99;48:2::1:2:3', { fg: 99, bg: '#010203' }],
    ['unknown codes are ignored', '2;53;999;31', { fg: 1 }],
    ['blink never brightens the background', '5;44', { bg: 4, blink: true }],
  ])('%s', (_behaviour, params, expected) => {
    expect(style(params)).toEqual(expected);
  });
});

test.each([
  ['1', { fg: 15 }, { bold: true }],
  ['1;30', { fg: 8 }, { fg: 0, bold: true }],
  ['31;1', { fg: 9 }, { fg: 1, bold: true }],
  ['1;38;5;7', { fg: 15 }, { fg: 7, bold: true }],
  ['1;38;5;16', { fg: 16 }, { fg: 16, bold: true }],
  ['1;38;2;0;0;1', { fg: '#000001' }, { fg: '#000001', bold: true }],
  ['1;31;21', { fg: 1 }, { fg: 1 }],
  ['1;31;22', { fg: 1 }, { fg: 1 }],
  ['1;91;21', { fg: 9 }, { fg: 9 }],
  ['1;31;44;7', { fg: 9, bg: 4, inverse: true }, { fg: 1, bg: 4, bold: true, inverse: true }],
  ['40', { bg: 0 }, {}],
  ['48;5;16', { bg: 16 }, { bg: 16 }],
])('SGR %s gives %j in BBS mode and %j in real ANSI mode', (params, inBbs, inReal) => {
  expect([bbs(params), real(params)]).toEqual([inBbs, inReal]);
});

test('the default background hides the row background only in BBS mode', () => {
  expect(page(`a${REAL_ANSI}b`).runs(1)).toMatchObject([
    { text: 'a', style: {}, opaque: true },
    { text: 'b', style: {}, opaque: false },
  ]);
});

test('a change of mode keeps the pen, and leaves written cells alone', () => {
  const terminal = page(`\x1b[1;31ma${REAL_ANSI}b`);
  expect(terminal.modes.realAnsi).toBe(true);
  terminal.write(`${BBS}c`);
  expect(terminal.modes.realAnsi).toBe(false);
  expect(terminal.pen).toEqual({ fg: 1, bold: true });
  expect(terminal.runs(1).map(({ style }) => style)).toEqual([
    { fg: 9 },
    { fg: 1, bold: true },
    { fg: 9 },
  ]);
});

test('the palette is VGA, a 6 x 6 x 6 cube and 24 greys', () => {
  const vga =
    '000000 aa0000 00aa00 aa5500 0000aa aa00aa 00aaaa aaaaaa ' +
    '555555 ff5555 55ff55 ffff55 5555ff ff55ff 55ffff ffffff';
  const levels = ['00', '5f', '87', 'af', 'd7', 'ff'];
  const cube = levels.flatMap((r) => levels.flatMap((g) => levels.map((b) => r + g + b)));
  const greys = range(24).map((n) => (8 + 10 * n).toString(16).padStart(2, '0').repeat(3));
  expect(page().palette).toEqual([...vga.split(' '), ...cube, ...greys].map((hex) => `#${hex}`));
});

test('a page keeps 20,000 different styles apart', () => {
  const colors = range(20_000);
  const terminal = page(colors.map((n) => `\x1b[38;2;0;${n >> 8};${n & 255}mx`).join(''));
  const read = colors.map((n) => terminal.cell(Math.floor(n / 80) + 1, (n % 80) + 1).style.fg);
  expect(read).toEqual(colors.map((n) => `#${n.toString(16).padStart(6, '0')}`));
});
