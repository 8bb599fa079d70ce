import { expect, test } from 'vitest';
import { page } from './page.js';

test('a page starts with the defaults of the draft', () => {
  const { colors, cursor } = page();
  expect(colors).toEqual({
    foreground: 7,
    background: 0,
    cursor: 7,
    border: 0,
    hotspotHover: { fg: 15, bg: 4 },
    hotspotClick: { fg: 4, bg: 15 },
  });
  expect(cursor).toMatchObject({ visible: true, shape: 'underline', thick: true });
});

test.each([
  [0, 'cursor', 200],
  [3, 'border', 200],
  [4, 'background', 200],
  [5, 'hotspotHover', { fg: 200, bg: 9 }],
  [6, 'hotspotClick', { fg: 200, bg: 9 }],
])('CSI %i ^ sets the %s colour, and without a value restores it', (n, name, value) => {
  const terminal = page(`\x1b[${n};200;9^`);
  expect(terminal.colors).toEqual({ ...page().colors, [name]: value });
  terminal.write(`\x1b[${n}^`);
  expect(terminal.colors).toEqual(page().colors);
});

test('a colour past 255 is masked', () => {
  expect(page('\x1b[3;300^').colors.border).toBe(44);
});

test.each([
  [0, 0, 'none', 'horizontal', { visible: false }],
  [1, 0, 'thin', 'horizontal', { visible: true, shape: 'underline', thick: false }],
  [1, 1, 'thin', 'vertical', { visible: true, shape: 'bar', thick: false }],
  [2, 1, 'thick', 'vertical', { visible: true, shape: 'bar', thick: true }],
  [3, 1, 'block', 'vertical', { visible: true, shape: 'block' }],
  ['', '', 'thick', 'horizontal', { visible: true, shape: 'underline', thick: true }],
])(
  'cursor size %j and orientation %j are %s and %s',
  (s, o, cursorSize, cursorOrientation, look) => {
    const terminal = page(`\x1b[1;3^\x1b[2;1^\x1b[1;${s}^\x1b[2;${o}^`);
    expect(terminal.modes).toMatchObject({ cursorSize, cursorOrientation });
    expect(terminal.cursor).toMatchObject(look);
  },
);

test('a theme gives the colours that the host has not set', () => {
  const theme = { background: '#102030', cursor: '#405060' };
  expect(page('\x1b[0;9^', { theme }).colors).toMatchObject({ background: '#102030', cursor: 9 });
});

test('the page cannot be changed through what was read from it', () => {
  const terminal = page('\x1b[1;2;2]');
  Reflect.set(terminal.colors.hotspotHover, 'fg', 99);
  Reflect.set(terminal.row(1).background, 'from', 99);
  expect([terminal.colors.hotspotHover.fg, terminal.row(1).background.from]).toEqual([15, 1]);
});
