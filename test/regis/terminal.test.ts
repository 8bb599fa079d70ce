import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RegisGraphics } from 'vtwire/regis';
import { SixelImages } from 'vtwire/sixel';
import { ChangeTracker, serialize } from 'vtwire/terminal';
import { chunkSizes, sent, split, utf8 } from '../support/streams.js';
import {
  anyRegis,
  anyRegisParts,
  cellPixels,
  colorAt,
  COLORS,
  drawn,
  pixelsOf,
  regis,
  terminalWith,
  TINY,
} from './support.js';

describe('beside text', () => {
  test('DA1 lists 3, and a string that was drawn does not come back', () => {
    expect(sent(terminalWith().write('\x1b[c'))).toMatch(/;3[;c]/);
    expect(terminalWith().write(regis('V[9]'))).toEqual([]);
  });

  test('drawing leaves the text and its cursor, and printing takes a cell from the picture', () => {
    const terminal = terminalWith(`a${regis('V[30]')}b`);
    expect([terminal.text(), pixelsOf(terminal, 12, 1, 9)]).toEqual(['ab', '7..........7']);
  });

  test('the picture scrolls, and new drawing joins what is there now', () => {
    const terminal = terminalWith(`${regis('P[0,20]V[]')}\x1b[S${regis('P[1,0]V[]')}`);
    expect([pixelsOf(terminal, 3, 1), pixelsOf(terminal, 3, 1, 0, 20)]).toEqual(['77.', '...']);
  });

  test('a painter learns of the rows that change, and a bitmap that it holds never does', () => {
    const terminal = drawn('P[0,20]V[]');
    const tracker = new ChangeTracker(terminal);
    const { picture } = terminal.cell(2, 1).image;
    const before = picture.data.slice();
    tracker.take();
    terminal.write('\x1bPpV[5,45]');
    expect([tracker.take().rows, picture.data]).toEqual([[2, 3], before]);
  });

  test('RIS restores every default, and DECSTR none', () => {
    const setUp = regis('@:AP0@;W(I2)S(M7(R))P[1]');
    expect(pixelsOf(terminalWith(`${setUp}\x1b[!p${regis('@AV[]')}`), 3, 1)).toBe('..2');
    expect(pixelsOf(terminalWith(`${setUp}\x1bc${regis('@AV[]')}`), 3, 1)).toBe('7..');
  });

  test('a new cell size stretches what is drawn', () => {
    const terminal = drawn('V[]');
    terminal.configure({ cellWidth: 20, cellHeight: 40 });
    terminal.write(regis('W(I2)P[2]V[]'));
    expect(pixelsOf(terminal, 7, 2)).toBe('77..22. 77..22.');
  });

  test('a sixel image shows between the lines, in a copy too', () => {
    const options = { extensions: [new RegisGraphics(), new SixelImages()] };
    const terminal = terminalWith(`\x1bPq#1;2;100;0;0!9~\x1b\\${regis('V[1]S(M7(G))')}`, options);
    for (const each of [terminal, terminalWith(serialize(terminal), options)]) {
      expect([colorAt(each, 1, 0), colorAt(each, 2, 0)]).toEqual(['00ff00', 'ff0000']);
    }
  });
});

test('any stream gives the same pixels and events in any chunks', () => {
  fc.assert(
    fc.property(anyRegis, chunkSizes, (stream, sizes) => {
      const [whole, cut] = [[utf8(stream)], split(utf8(stream), sizes)].map((chunks) => {
        const terminal = terminalWith('', TINY);
        return [chunks.flatMap((chunk) => terminal.write(chunk)), cellPixels(terminal)];
      });
      expect(cut).toEqual(whole);
    }),
  );
});

describe('serialize', () => {
  test('a copy made anywhere has the same pixels and the same future, and its making sends nothing', () => {
    fc.assert(
      fc.property(anyRegis, fc.nat(), anyRegisParts, (stream, place, more) => {
        const cut = place % (stream.length + 1);
        const original = terminalWith(stream.slice(0, cut), TINY);
        const copy = terminalWith('', TINY);
        expect(sent(copy.write(serialize(original)))).toBe('');
        expect(cellPixels(copy)).toEqual(cellPixels(original));
        const future = `${stream.slice(cut)}${more.join('')};V[+99]R(P)`;
        expect(sent(copy.write(future))).toBe(sent(original.write(future)));
        expect(cellPixels(copy)).toEqual(cellPixels(original));
      }),
      { numRuns: 150 },
    );
  });

  test('a terminal that has seen no ReGIS adds nothing', () => {
    expect(serialize(terminalWith('a'))).toEqual(serialize(terminalWith('a', { extensions: [] })));
  });

  test('rows in the scrollback keep the colours that they left with', () => {
    const terminal = terminalWith(`${regis('V[]')}\x1b[24H\n${regis('S(M7(R))V[]')}`);
    const cells = cellPixels(terminal);
    expect(Object.keys(cells)).toEqual(['0,1', '1,1']);
    expect(cells['0,1']).not.toBe(cells['1,1']);
    expect(cellPixels(terminalWith(serialize(terminal)))).toEqual(cells);
  });

  test('cells that were hidden when a register changed keep their colour in a copy', () => {
    const terminal = terminalWith(`${regis('V[]')}\x1b[?47h${regis('S(M7(R))')}\x1b[?47l`);
    const copy = terminalWith(serialize(terminal));
    expect(cellPixels(copy)).toEqual(cellPixels(terminal));
    copy.write(regis('P[99,0]V[]'));
    expect([colorAt(copy, 0, 0), colorAt(copy, 99, 0)]).toEqual([COLORS[7], 'ff0000']);
  });

  test('a copy in the middle of a very long command goes on with it', () => {
    const copy = terminalWith(serialize(terminalWith(`\x1bPpP[5,5]${' '.repeat(70_000)}0`)));
    expect(sent(copy.write('0R(P)'))).toBe('[7,5]\r');
  });

  test.each(['0;1;1', '1001;1;1', '1;1025;1', '1;1;1025'])(
    'cells of size %s are refused',
    (sizes) => {
      expect(cellPixels(terminalWith(`\x1bP=3;${sizes}p/W9999/\x1b\\`))).toEqual({});
    },
  );
});
