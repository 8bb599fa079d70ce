import { describe, expect, test } from 'vitest';
import {
  boundsOf,
  cellPixels,
  colorAt,
  COLORS,
  drawn,
  pixelsOf,
  regis,
  terminalWith,
} from './support.js';

/** The expected pixels give the size to compare. */
function expectPixels(data, expected) {
  const rows = expected.split(' ');
  expect(pixelsOf(drawn(data), rows[0].length, rows.length)).toBe(expected);
}

const expectSame = (data, plainer) =>
  expect(cellPixels(drawn(data))).toEqual(cellPixels(drawn(plainer)));

describe('lines', () => {
  test.each([
    ['P[1,1]V[3]', '..... .777. .....'],
    ['P[1,0]V[]', '.7. ...'],
    ['V[2,2][,0]', '7.7. .77. ..7. ....'],
    ['V[4,2]', '7..... .77... ...77. ......'],
    ['W(M2)V0642', '777. 7.7. 777. ....'],
    ['P[1,1]V7 P[1,1]V3 P[1,1]V1 P[1,1]V5', '7.7. .7.. 7.7.'],
    ['V(B)[2][,2](E)', '777 .77 ..7'],
    ['V(S)[2][,2](E)', '777 ..7 ..7'],
    ['P(B)[2,2](E)V[]', '7.. ... ...'],
    ['P[-5,+1]V[2]', '.... 777.'],
    ['P[2,2]V[-1000000,-1000000]', '7... .7.. ..7. ....'],
    ['W(I2)V(W(I3))[1]V[3]', '3222.'],
    ['W(I18)V[]', '2.'],
  ])('%s', expectPixels);

  test('they stop at the edges of the screen, which are its first and last pixels', () => {
    expect(boundsOf(drawn('P[400,240]V[+2000][-4000]P[400]V[,+2000][,-4000]'))).toEqual([
      0, 0, 799, 479,
    ]);
    expect(cellPixels(drawn('P[800,0]V[,479]P[0,480]V[799]'))).toEqual({});
  });

  test.each([
    ['W(P0)', '................'],
    ['W(P2)', '77777777........'],
    ['W(P3(M1))', '777..7..777..7..'],
    ['W(P9(M1))', '7....77.7....77.'],
    ['W(P110(M1))', '77.77.7777.77.77'],
    ['W(P1100000001(M1))', '.......7.......7'],
    ['W(P10(M3))', '777...777...777.'],
    ['W(P2(M1),N1)', '....7777....7777'],
    ['S(I1)W(P2(M1),R)', '7777111177771111'],
    ['S(I1)W(P2,E)', '1111111111111111'],
    ['W(E,N1)', '7777777777777777'],
  ])('after %s a line is %s', (controls, row) => expectPixels(`${controls}V[15]`, row));

  test('a pattern runs on round corners, and restarts with each command', () => {
    expectPixels('W(P2(M1))V[3][6][9]', '7777....77');
    expectPixels('W(P2(M1))V[5]V[11]', '7777.7777...');
  });
});

describe('circles and curves', () => {
  test.each([
    ['C[+30]', [70, 70, 130, 130]],
    ['C[118,124]', [70, 70, 130, 130]],
    ['C(C)[+30]', [100, 70, 160, 130]],
    ['W(M30)C2', [70, 70, 130, 130]],
    ['C[]', [100, 100, 100, 100]],
    ['C(A90)[+30]', [100, 70, 130, 100]],
    ['C(A-90)[+30]', [100, 100, 130, 130]],
    ['C(A90A)[+30]', [70, 70, 130, 130]],
    ['C(A90C)[+30]', [100, 100, 130, 130]],
    ['S(A[0,479][799,0])C(A90)[+30]', [100, 349, 130, 379]],
    ['C(S)[+10][+10][+10][+10](E)', [110, 100, 130, 100]],
    ['C(S)[][+10][+10][](E)', [100, 100, 120, 100]],
    // A Catmull-Rom curve passes an eighth of the side outside a square.
    ['C(B)[+80][,+80][-80](E)', [90, 90, 190, 190]],
  ])('from 100,100, %s reaches %j', (data, bounds) => {
    expect(boundsOf(drawn(`P[100,100]${data}`))).toEqual(bounds);
  });

  test('a circle keeps within a pixel of its radius', () => {
    const rows = pixelsOf(drawn('P[200,200]C[+150]'), 152, 152, 200, 200).split(' ');
    const radii = rows.flatMap((row, y) =>
      [...row.matchAll(/7/g)].map(({ index }) => Math.hypot(index, y)),
    );
    expect(radii.length).toBeGreaterThan(200);
    expect(radii.filter((radius) => Math.abs(radius - 150) > 1.25)).toEqual([]);
  });
});

describe('fills and shading', () => {
  test.each([
    ['P[1,1]F(V[3][,2][1])', '..... .777. .777. .....'],
    ['F(V[3][0,3])', '7777. 777.. 77... 7.... .....'],
    ['F(V[3]P[9,9][3,3]V[])', '7777. .777. ..77. ...7.'],
    ['F(V[2])', '777. ....'],
    ['F(V[1][,1][0];V[3]', '7777 77..'],
    ['F(W(I2)V[1][,1][0])V[,2]', '72. 72. 7..'],
    ['F(V(W(I3))[1][,1][0])', '33. 33.'],
    ['F(V(W(M2))0V6)', '777. .77. ....'],
    ['W(P2(M1))F(V[9])', '7777777777'],
    ['W(P0)F(V[1])', '..'],
    ['S(I1)W(P0,R)F(V[1])', '11'],
    ['P[-9,-9]F(V[1][,1][-9,+0])', '77. 77. ...'],
    ['P[0,2]W(S1)V[2,0]', '..7. .77. 777. ....'],
    ['W(S1[,2])V[1]', '77. 77. 77. ...'],
    ['W(S(X)[2])V[,1]', '777. 777. ....'],
    ['W(S1[,2]S0)V[1]', '77. ...'],
    ['V(W(S1[,1]))[1]V[3]', '7777 77..'],
  ])('%s', expectPixels);

  test('where an outline goes round twice there is a hole', () => {
    const terminal = drawn('P[100,100]F(C[+50][+20])');
    expect([0, 19, 21, 50, 51].map((up) => colorAt(terminal, 100, 100 - up))).toEqual([
      undefined,
      undefined,
      COLORS[7],
      COLORS[7],
      undefined,
    ]);
  });

  test('a shaded circle is a disc, and one beside the row reaches it', () => {
    expectSame('P[100,100]C(W(S1))[+30]', 'P[100,100]F(C[+30])');
    expectSame('W(C)P[100,100]C(W(S1))[,+30]', 'W(C)P[100,100]F(C[,+30])');
    const terminal = drawn('P[100,100]W(S1[,200])C[+30]');
    expect([69, 70, 100, 200, 201].map((y) => Boolean(colorAt(terminal, 100, y))).join()).toBe(
      'false,true,true,true,false',
    );
  });

  test('DCS 1 p drops a fill that was not finished', () => {
    expect(cellPixels(terminalWith(regis('F(V[9][,9]') + regis(')', 1)))).toEqual({});
  });
});

describe('registers', () => {
  test('they start with the colours of a VT340', () => {
    expectPixels(COLORS.map((_, i) => `W(I${i})V[]P0`).join(''), '0123456789abcdef');
  });

  test('a colour picks the nearest register', () => {
    const colors = [...'DBRGMCYW', 'H120L46S72', 'L26', 'H-120'];
    expectPixels(colors.map((color) => `W(I(${color}))V[]P0`).join(''), '0123456f283');
  });

  test.each([
    ['W(I1)V[1]W(C)P[1]V[2]', '1ef.'],
    ['W(I1)V[1]W(C)P[0]V[2]P[0]V[2]', '11..'],
    ['W(C)V[1][2][3]', 'ffff'],
    ['W(C)F(V[2][,1][0])', 'fff. fff.'],
    ['W(I3)V[1]W(F6,I12)P[1]V[2]', '354.'],
    ['W(I3)V[]W(F1,C)V[]', '2'],
    ['W(F0)V[]', '.'],
  ])('%s', expectPixels);

  test.each([
    ['7(R)', 'ff0000'],
    ['7(AH240L25S100)', '008000'],
    ['7(L50)(AH0L50S100)', '0000ff'],
    ['7(H120L50S100G)', '00ff00'],
    ['7(GL100)', 'ffffff'],
    ['6(R)8(R)7()', '878787'],
  ])('S(M%s) makes what is drawn, and what will be, %s', (map, color) => {
    const terminal = drawn(`V[]S(M${map})P[50,50]V[]`);
    expect([colorAt(terminal, 0, 0), colorAt(terminal, 50, 50)]).toEqual([color, color]);
  });

  test('an erase covers all with the background, whose colour can change later', () => {
    const terminal = drawn('V[9]S(I(B))');
    expect(pixelsOf(terminal, 1, 2)).toBe('7 .');
    terminal.write(regis('S(E)'));
    expect([colorAt(terminal, 0, 0), colorAt(terminal, 799, 479)]).toEqual([COLORS[1], COLORS[1]]);
    terminal.write(regis('S(M1(G))'));
    expect(colorAt(terminal, 799, 479)).toBe('00ff00');
  });

  test('an erase ends shading and empties the stack', () => {
    expectPixels('W(S1[,1])P(B)[1]S(E)V(E)[2]', '0770 0000');
  });
});

describe('coordinates', () => {
  test.each([
    ['[0,479][767,0]', 'P[767,479]', [767, 0]],
    ['[0,0][1598,958]', 'P[200,100]', [100, 50]],
    ['[799,0][0,479]', 'P[9,9]V0P0', [790, 9, 792, 9]],
    ['[-1,-1][1,1]', 'P[1,1]', [479, 479]],
    ['[0,0][7990,479]', 'P[7990,470]', [799, 47]],
  ])('after S(A%s), %s is at %j', (corners, move, [x, y, right = x, bottom = y]) => {
    expect(boundsOf(drawn(`S(A${corners})${move}V[]`))).toEqual([x, y, right, bottom]);
  });

  test('the screen is stretched over a text area of any size, and no thin line is lost', () => {
    const terminal = terminalWith(regis('P[2,2]V[799][,479]'), { cellWidth: 4, cellHeight: 8 });
    expect(boundsOf(terminal)).toEqual([1, 1, 319, 191]);
  });

  test('on a screen with twice the pixels a line is two wide', () => {
    const terminal = terminalWith(regis('P[1,1]V[2]'), { cellWidth: 20, cellHeight: 40 });
    expect(pixelsOf(terminal, 7, 5)).toBe('....... ....... ..7777. ..7777. .......');
  });
});

describe('text', () => {
  test.each([
    ['', [100, 100, 117, 119]],
    ['(S0)', [100, 100, 117, 109]],
    ['(S2)', [100, 100, 135, 129]],
    ['(S2,H8)', [100, 100, 135, 179]],
    ['(D90,S1)', [100, 83, 119, 100]],
    ['(D180,S1)', [83, 81, 100, 100]],
    ['(D-80,S1,D0)', [81, 100, 100, 117]],
    ['[+30,+5]', [100, 100, 138, 124]],
  ])('the cells of T%s cover %j, and hold their characters', (options, cells) => {
    expect(boundsOf(drawn(`P[100,100]W(R)T${options}'  '`))).toEqual(cells);
    const [left, top, right, bottom] = boundsOf(drawn(`P[100,100]T${options}'Mg'`));
    const margins = [left - cells[0], top - cells[1], cells[2] - right, cells[3] - bottom];
    expect(Math.min(...margins)).toBeGreaterThanOrEqual(0);
    expect((right - left) * (bottom - top)).toBeGreaterThan(
      ((cells[2] - cells[0]) * (cells[3] - cells[1])) / 4,
    );
  });

  test('negative writing swaps a character with its cell', () => {
    const plain = pixelsOf(drawn("W(R)T'A'"), 9, 20);
    const swapped = plain.replace(/[07]/g, (register) => 7 - Number(register));
    expect(pixelsOf(drawn("W(N1)T'A'"), 9, 20)).toBe(swapped);
  });

  test('inverting twice leaves nothing, though strokes overlap', () => {
    const once = pixelsOf(drawn("W(C)T(S3)'A'"), 27, 45);
    expect(once).toBe(pixelsOf(drawn("W(I15)T(S3)'A'"), 27, 45));
    expect(pixelsOf(drawn("W(C)T(S3)'A\rA'"), 27, 45)).toMatch(/^[. ]+$/);
  });
});
