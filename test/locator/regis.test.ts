import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chunkSizes, latin1, problemCodes, split } from '../support/streams.js';
import { csi, dcs, inTerminal, LEFT, RIGS } from './rig.js';

describe.each(RIGS)('%s', (_, create) => {
  /** The screen has a pixel for each of the default user coordinates. */
  function cursorAfter(...strings) {
    const rig = create();
    rig.host(strings.map((data) => dcs(`p${data}`)).join('') + dcs('pR(P(I))'));
    return rig.locator.cursor;
  }

  test.each([
    ['S(C(I3))', 'line'],
    ['s(c(i4))', 'rectangle'],
    ['S(C(I3))S(C(I2))', undefined],
    ['S(C(I3))S(C(I))', undefined],
    ['S(C(H3))', undefined],
  ])('after %s the rubber band is a %s', (style, shape) => {
    const cursor = { shape: 'crosshair', x: 105, y: 45 };
    const rubberBand = shape && { shape, anchor: { x: 0, y: 0 } };
    expect(cursorAfter(style)).toEqual({ ...cursor, rubberBand });
  });

  test.each([
    ['P[100,200]', 100, 200],
    ['P[100,200]V[+10,-20][,50][300]', 300, 50],
    ['P[100,200]V[]', 100, 200],
    ['P[100,200]W(M10)V0012', 130, 180],
    ['P[100,200]V(W(M5))4V6', 95, 201],
    ['P[100,200]V(B)[1,1][2,2](E)', 100, 200],
    ['P[100,200]P(S)[1,2](E)', 1, 2],
    ['P[100,200]C[+50]C(C)[+50]C(A90)[+50]', 100, 200],
    ['P[100,200]C(A90C)[-50]', 50, 150],
    ['P[100,200]C(S)[+5][+5,+5](E)', 110, 205],
    ['P[100,200]C(B)[+5][+5,+5](E)', 100, 200],
    ['P[100,200]F(V[1,1][9,9])S[5,5]"P[1,1]"', 100, 200],
    ["P[100,200]T'abc'", 127, 200],
    ['@:A[+5,+6]@;P[100,200]V@A@A', 110, 212],
    ['S(A[0,479][799,0])P[100,200]V2', 100, 278],
    ['S(A[-1,-1][1,1])P[0,0][-1,+1]', 0, 479],
  ])('after %s the anchor is at %i, %i', (drawing, x, y) => {
    expect(cursorAfter(drawing, 'S(C(I3))').rubberBand.anchor).toEqual({ x, y });
  });

  test('each request has the anchor of its own moment, and RIS ends the style', () => {
    const rig = create();
    rig.host(dcs('pS(C(I3))P[1,1]R(P(I))P[2,2]R(P(I))P[3,3]'));
    const anchor = () => rig.locator.cursor.rubberBand?.anchor.x;
    expect([anchor(), rig.key('a') && anchor(), rig.key('b') && anchor()]).toEqual([
      1,
      2,
      undefined,
    ]);
    rig.host(`\x1bc${dcs('pR(P(I))')}`);
    expect(anchor()).toBeUndefined();
  });

  test.each(['[-1e308,0][1e308,0]', '[0,0][1e22,1e22]', '[5,5][5,5]'])(
    'the addressing %s still gives plain numbers',
    (corners) => {
      const rig = create();
      rig.host(dcs(`pS(A${corners})R(P(I))`));
      expect(rig.key('a')).toMatch(/^a\[\d+,\d+]\r$/);
    },
  );
});

describe('a request with no ST after it', () => {
  test('is answered, and not again when the string ends', () => {
    const rig = inTerminal();
    expect(rig.host('\x1bPpP[1,1]R(P(I))') + rig.hold(LEFT)).toBe(`${csi('241~')}[105,45]\r`);
    expect(rig.host('R(P(I))') + rig.key('a')).toBe('a[105,45]\r');
    expect(rig.write('\x1b\\shown')).toMatchObject([{ type: 'dcs', data: 'P[1,1]R(P(I))R(P(I))' }]);
    expect([rig.key('b'), rig.text()]).toEqual(['b', 'shown']);
  });

  test('is answered each time that the host starts the string anew, however it is split', () => {
    fc.assert(
      fc.property(chunkSizes, (sizes) => {
        const rig = inTerminal();
        const ask = (data) =>
          split(`\x1bPp${data}R(P(I))`, sizes).map(rig.host).join('') + rig.key('a');
        expect([ask('S(A[5,5][5,5])'), ask(''), rig.key('b')]).toEqual([
          'a[5,5]\r',
          'a[5,5]\r',
          'b',
        ]);
      }),
    );
  });

  test('is given up when over 1 MiB waits behind it', () => {
    const rig = inTerminal();
    expect(rig.write(`\x1bPpR(P(I${'))R(P(I))'.padEnd(1 << 20)}`)).toEqual([]);
    expect(rig.locator.state.graphicsInput).toBe('regis');
    expect(problemCodes(rig.write(' '))).toEqual(['too-much-held-data']);
    expect(rig.key('a')).toBe('a');
  });
});

test('held strings and held bytes each keep their encoding', () => {
  const rig = inTerminal({ encoding: 'cp437' });
  for (const chunk of [`${dcs('pR(P(I))')}é`, latin1('\x82\xdb'), 'ü']) rig.host(chunk);
  rig.key('a');
  expect(rig.text()).toBe('éé█ü');
});
