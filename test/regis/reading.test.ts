import { describe, expect, test } from 'vitest';
import { problemCodes, sent } from '../support/streams.js';
import { colorAt, COLORS, regis, repliesTo, terminalWith, TINY } from './support.js';

const expectPosition = (data, position) =>
  expect(repliesTo(`${data};R(P)`)).toBe(`[${position}]\r`);
const problemsOf = (data, options) => problemCodes(terminalWith('', options).write(regis(data)));

describe('the position', () => {
  test.each([
    ['P[10,20][+1,-2][,+3][+4]', '15,21'],
    ['p [ 1 0 ,\r\n20.6 ] , [+0.3]', '10,21'],
    ["P[5,5]\"P[1,1];\"'it''s \"P[2,2]'[+1]", '6,5'],
    ['P[1,1][2,;P[+1]', '2,1'],
    ['S(C(H;P[3,3]', '3,3'],
    ['P(Z(((((Q[9,9])))))[8,8])[+1]', '1,0'],
    ['L(A1)"a"FF,C3,0C P[+1]', '1,0'],
    ['L(A1)C(S)[+1]', '1,0'],
    ['P[9,9]W(M3)P0189', '15,6'],
    ['P(W(M5))0P0', '6,0'],
    ['P(B)[1,1](S)[2,2](B)[3,3](E)(E)', '2,2'],
    ['P(B)[1,1](S)[2,2](E)(E)(E)', '0,0'],
    ['P[50,50]C(A90C)[+10]', '60,60'],
    ['P[50,50]C(C)[+10]C(A90)[+10]', '50,50'],
    ['P[50,50]C(B)[+5][,+5]', '50,50'],
    ['P[50,50]C(S)[+5][,+5](E)', '55,55'],
    ['P[5,5]F(V[9,9]P[1,1])', '5,5'],
    ['P[5,5]F(W(M9)V0)P0', '6,5'],
    ["T'ab''c'", '36,0'],
    ["T'é😀\x07'", '18,0'],
    ["P[7,0]T'ab\r\nc'", '16,20'],
    ["P[7,0]T'ab\nc\r'", '7,20'],
    ["T'\t\t\b'", '9,0'],
    ["T(S99)'a\n'", '144,240'],
    ["T(H3)(S2)'a\n'", '18,30'],
    ["T[+5,+1]'ab'(S1)'c'", '19,2'],
    ['P[50,50]T(S2)1', '59,35'],
    ["T(B)(S2)'a'(E)'b'", '27,0'],
    ["P[50,50]T(D90,S1)'a'(D180,S1)'a'", '41,41'],
    ["S(A[0,958][1598,0])P[0,100]T'a\n'", '18,60'],
    ['S(A[0,0][1,1])P[0.12345,0.5]', '0.1235,0.5'],
  ])('after %j is %s', expectPosition);

  test('the stack holds sixteen', () => {
    expectPosition(`P${'0(B)'.repeat(17)}[99](E)`, '16,0');
    expect([16, 17].map((depth) => problemsOf(`P${'(B)'.repeat(depth)}`))).toEqual([
      [],
      ['regis-too-large'],
    ]);
  });

  test.each([
    ['', '2,0'],
    [0, '2,0'],
    [1, '1,0'],
    [2, '2,0'],
    [3, '1,0'],
  ])('DCS %s p goes on with the command or drops it, giving %s', (mode, position) => {
    expect(sent(terminalWith(regis('P0')).write(regis('0R(P)', mode)))).toBe(`[${position}]\r`);
  });

  test.each(["T'open", '@:A open', 'P[1,', 'W(I(', 'F(V0'])('DCS 1 p ends %j', (open) => {
    expect(sent(terminalWith(regis(open)).write(regis('P[3,4]R(P)', 1)))).toBe('[3,4]\r');
  });
});

describe('reports', () => {
  test('each is answered in order, before the string ends', () => {
    expect(sent(terminalWith().write('\x1bPpR(P,E,M(b))R(P)'))).toBe(
      '[0,0]\r"0,0"\r@=B@;\r[0,0]\r',
    );
  });

  test("a macrograph's text is never sent", () => {
    expect(repliesTo('@:Arm -r *\r@;R(M(A))')).toBe('@=A@;\r');
  });

  test('without a locator, a request for a point is not answered and stops nothing', () => {
    expect(repliesTo('R(P(I))P0R(P)')).toBe('[1,0]\r');
  });
});

describe('macrographs', () => {
  test.each([
    ['@:aP00@;@A@a', '4,0'],
    ['@:A12@;P[@A,@A3]', '12,123'],
    ['@:A0@;@:BP@A@A@;@:A6@;@B', '0,2'],
    ['@:AP0@;@.@A', '0,0'],
    ["@:AP0@;T'@A'", '18,0'],
    ["@:AT'@;'@;@A'", '0,0'],
    ["@:AT'a@@;@A'", '18,0'],
    ['@:AP0;P0@;@A', '2,0'],
  ])('after %j the position is %s', (data, position) => {
    expect(sent(terminalWith(regis(data)).write(regis('R(P)', 1)))).toBe(`[${position}]\r`);
  });

  test('one cannot call itself, even as its last word', () => {
    const data = '@:AP0@B@;@:B@A@;@A';
    expectPosition(data, '1,0');
    expect(problemsOf(data)).toEqual(['invalid-regis']);
  });

  test('they nest sixteen deep', () => {
    const names = 'ABCDEFGHIJKLMNOPQR';
    const data = `${[...names.slice(1)].map((next, i) => `@:${names[i]}P0@${next}@;`).join('')}@A`;
    expectPosition(data, '16,0');
    expect(problemsOf(data)).toEqual(['regis-too-large']);
  });

  test('together they hold 65,536 characters', () => {
    const define = (length) => `@:A${' '.repeat(65_000)}@;@:B${'P0'.padEnd(length)}@;@B`;
    expectPosition(define(536), '1,0');
    expectPosition(define(537), '0,0');
    expect(problemsOf(define(537))).toEqual(['regis-too-large']);
  });

  test('a flood of them is cut short, once, and what follows is drawn', () => {
    const names = 'ABCDEFGHIJKL';
    const calls = [...names.slice(1)].map((name, i) => `@:${name}${`@${names[i]}`.repeat(9)}@;`);
    const terminal = terminalWith('', TINY);
    const events = terminal.write(regis(`@:AW(I(R))@;${calls.join('')}@L@L;  W(I3)V[]`));
    expect(problemCodes(events)).toEqual(['too-much-drawing']);
    expect(colorAt(terminal, 0, 0)).toBe(COLORS[3]);
  });
});

describe('problems', () => {
  test.each([
    [80, 24, []],
    [240, 72, []],
    [400, 120, ['too-much-drawing']],
  ])('a dense plot on a screen of %i by %i gives %j', (cols, rows, codes) => {
    const events = terminalWith('', { cols, rows }).write(regis(`W(M799)V${'04'.repeat(400)}`));
    expect(problemCodes(events)).toEqual(codes);
  });

  test.each([
    ...['L', 'Q', 'V(Z)', 'C(Z)', 'W(Z)', 'S(Z)', 'R(L)', 'S[+9]', 'S0', "W(S'x')"],
    ...['T(U[9,9])', 'T(S[9,9])', 'T(A1)', 'T(I-9)', 'T(D90,S1,D0)'],
  ])('%s is reported as left out, once', (data) => {
    expect(problemsOf(`${data};${data}`)).toEqual(['unsupported-regis']);
  });

  test.each(['P[x]', 'V[1e99]', 'S(A[0,0][9])', '@:1x@;'])('%s is invalid', (data) => {
    expect(problemsOf(data)).toEqual(['invalid-regis']);
  });

  test('what changes no picture is not reported', () => {
    expect(problemsOf('S(C0,C(H2),T1,H(P[5,0]))T(A0,I0,D90,S1,D90)R(I0)')).toEqual([]);
  });

  test('a fill has at most 100,000 corners', () => {
    const fill = (corners) => problemsOf(`F(V${'04'.repeat(50_000).slice(0, corners - 1)})`, TINY);
    expect([fill(100_000), fill(100_001)]).toEqual([[], ['regis-too-large']]);
  });
});
