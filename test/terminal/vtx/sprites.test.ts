import { describe, expect, test } from 'vitest';
import { problemCodes } from '../../support/streams.js';
import { define, page, position, stateOf } from './page.js';

const URI = 'data:image/svg+xml;base64,';
const SVG = btoa('<svg xmlns="http://www.w3.org/2000/svg"/>');

const ids = (terminal) => terminal.sprites.map(({ id }) => id);

describe('defining', () => {
  test.each([
    ['bare Base64', SVG],
    ['a data URI', URI + SVG],
    ['Base64 in lines', `${SVG.slice(0, 20)}\r\n${SVG.slice(20)}\n`],
  ])('takes %s, and leaves the page alone', (_form, data) => {
    const terminal = page(define(1, data));
    expect(stateOf(terminal)).toEqual(stateOf(page()));
    terminal.write('\x1b[0;1;1_');
    expect(terminal.sprites[0].image).toBe(URI + SVG);
  });

  test.each([
    'https://example.com/a.svg',
    'javascript:alert(1)',
    'data:text/html;base64,AAAA',
    URI,
    'AAAA"onload="',
    'AAéA',
  ])('refuses %s, and keeps the old definition', (data) => {
    const terminal = page(define(1));
    expect(problemCodes(terminal.write(`${define(1, data)}\x1b[0;1;1_`))).toEqual([
      'invalid-sprite',
    ]);
    expect(terminal.sprites[0].image).toBe(`${URI}AAAA`);
  });

  test.each(['', '1;1;AAAA', '00', '0;AAAA', '0;1AAA', 'Gf=100'])(
    'hands APC %j back as a token',
    (data) => {
      expect(page().write(`\x1b_${data}\x1b\\`)).toEqual([{ type: 'apc', data }]);
    },
  );

  test('takes every number that a sequence can show', () => {
    const terminal = page(`${define(2 ** 31 - 1)}\x1b[0;1;${2 ** 31 - 1}_`);
    expect(terminal.sprites).toMatchObject([{ definition: 2 ** 31 - 1 }]);
  });

  test.each([
    ['0;1', [9, 2]],
    ['0;1;', [9, 2]],
    ['0', [9]],
    ['0;', [9]],
  ])('APC %s clears definitions, but not their shown copies', (data, shown) => {
    const terminal = page(`${define(1)}${define(2)}\x1b[0;9;1_\x1b_${data}\x1b\\`);
    terminal.write('\x1b[0;1;1_\x1b[0;2;2_');
    expect(ids(terminal)).toEqual(shown);
  });

  test('again leaves a shown copy as it was', () => {
    const { sprites } = page(`${define(1)}\x1b[0;1;1_${define(1, 'BBBB')}\x1b[0;2;1_`);
    expect(sprites.map(({ image }) => image)).toEqual([`${URI}AAAA`, `${URI}BBBB`]);
  });
});

describe('showing', () => {
  test('puts the top left at the cursor, which stays', () => {
    const terminal = page(`${define(7)}\x1b[3;5H\x1b[0;2;7;10;4;1_`);
    expect(terminal.sprites).toEqual([
      {
        id: 2,
        definition: 7,
        image: `${URI}AAAA`,
        plane: 'above',
        row: 3,
        col: 5,
        width: 10,
        height: 4,
        box: { x: 32, y: 32, width: 80, height: 64 },
      },
    ]);
    expect([position(terminal), terminal.rows]).toEqual([[3, 5], 3]);
  });

  test('defaults to sprite 0 from definition 0, one cell large, below the text', () => {
    expect(page(`${define(0)}\x1b[0;;_`).sprites).toMatchObject([
      { id: 0, definition: 0, width: 1, height: 1, plane: 'below' },
    ]);
  });

  test('places by the scaled rows, and sizes by default cells', () => {
    const input = `${define(1)}\x1b[7[\n\x1b[1;0[abcd\x1b[0;1;1;2;2_`;
    const [{ box }] = page(input, { cellWidth: 10, cellHeight: 20 }).sprites;
    expect(box).toEqual({ x: 10, y: 40, width: 20, height: 40 });
  });

  test('the same number again replaces the sprite, as the newest', () => {
    expect(page(`${define(1)}\x1b[0;1;1_\x1b[0;2;1_\n\x1b[0;1;1_`).sprites).toMatchObject([
      { id: 2, row: 1 },
      { id: 1, row: 2 },
    ]);
  });

  test('a missing definition is a problem', () => {
    expect(problemCodes(page().write('\x1b[0;1;1_'))).toEqual(['invalid-sprite']);
  });
});

describe('with sprites 0, 1 and 2 on show', () => {
  const SHOWN = `${define(1)}\x1b[0;0;1_\x1b[0;1;1_\x1b[0;2;1_`;

  test.each([
    ['0;1_', [0, 2]],
    ['0;0_', [1, 2]],
    ['0;9_', [0, 1, 2]],
    ['0;_', []],
    ['0_', []],
    ['2J', []],
    ['2J\x1b[0;5;1_', [5]],
  ])('CSI %j leaves %j', (input, left) => {
    expect(ids(page(`${SHOWN}\x1b[${input}`))).toEqual(left);
  });

  test.each(['J', '1J', '2K', 'L', 'M', '@', 'P'])('CSI %s leaves them in place', (edit) => {
    expect(page(`${SHOWN}\x1b[${edit}`).sprites).toEqual(page(SHOWN).sprites);
  });

  test.each(['_', '1;1;1_'])('CSI %s comes back as a token', (input) => {
    const terminal = page(SHOWN);
    expect(terminal.write(`\x1b[${input}`)).toMatchObject([{ type: 'csi', final: '_' }]);
    expect(ids(terminal)).toEqual([0, 1, 2]);
  });
});
