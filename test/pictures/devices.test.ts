// Grown pictures on devices that lack colours, fills or fonts.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeRegis } from 'vtwire/regis';
import {
  encodeGraphics,
  pictureToBraille,
  pictureToGraphics,
  pictureToPixels,
  pictureToSvg,
  toPictures,
} from 'vtwire/rfc292';
import { encodeTektronix } from 'vtwire/tektronix';
import { drawTo, mistake, moveTo, pictureOf, textR } from '../rfc292/support.js';
import { marksOf } from '../tektronix/support.js';
import { DRAWINGS, SIZE } from './charts.mjs';
import { drawn, droppedBy, ofKind, stroke, textsOf } from './support.js';

const toRfc292 = (picture, options) => encodeGraphics(pictureToGraphics(picture, options));
const wide = (draw) => drawn(draw, SIZE.width, SIZE.height);

describe.each([
  ['RFC 292', toRfc292],
  ['a Tektronix', encodeTektronix],
])('on %s', (_, encode) => {
  function trip(draw) {
    const { pictures, problems } = toPictures(encode(wide(draw)));
    expect(problems).toEqual([]);
    return pictures[0];
  }
  const linesAfter = (draw) => ofKind('line', trip(draw));

  /** For each row on which lines lie, their number. */
  const dashesByRow = (draw) => {
    const rows = new Map();
    for (const { y1 } of linesAfter(draw)) rows.set(y1, (rows.get(y1) ?? 0) + 1);
    return [...rows.values()];
  };
  const series =
    (...settings) =>
    (context) => {
      settings.forEach((setting, i) =>
        stroke(context, [0, 50 + i * 50, 800, 50 + i * 50], setting),
      );
    };

  test('dashes are short lines', () => {
    expect(dashesByRow(series({}, { dashes: [10, 10] }, { dashes: [30, 10] }))).toEqual([
      1, 40, 20,
    ]);
  });

  test.each([[[]], [[6, 4]]])(
    'three colours with the dashes %j differ, and one colour does not',
    (dashes) => {
      const colors = ['red', 'blue', 'green', 'rgba(0, 0, 255, 0.5)'];
      const counts = dashesByRow(series(...colors.map((strokeStyle) => ({ strokeStyle, dashes }))));
      expect(new Set(counts).size).toBe(3);
      expect(counts[3]).toBe(counts[1]);
    },
  );

  test('a pale grid is dotted, and axes and white lines are solid', () => {
    const counts = dashesByRow(
      series({ strokeStyle: '#0002' }, { strokeStyle: '#666' }, { strokeStyle: 'white' }),
    );
    expect(counts.map((count) => count > 90 || count)).toEqual([true, 1, 1]);
  });

  test('each colour of an area has a hatching of its own', () => {
    const lines = linesAfter((context) => {
      ['red', 'green', 'blue', 'red'].forEach((fillStyle, i) => {
        Object.assign(context, { fillStyle }).fillRect(i * 200 + 20, 100, 150, 150);
      });
    });
    const slopesIn = (i) => {
      const inside = lines.filter(({ x1, x2 }) => Math.floor((x1 + x2 + 1) * 2) === i).slice(4);
      const long = inside.filter(({ x1, x2 }) => Math.abs(x2 - x1) > 0.02);
      return [...new Set(long.map(({ x1, y1, x2, y2 }) => Math.round((y2 - y1) / (x2 - x1)) + 0))];
    };
    expect([0, 1, 2, 3].map(slopesIn)).toEqual([[1], [-1], [0], [1]]);
  });

  test('a hole is not hatched, and a clip cuts the rest', () => {
    const lines = linesAfter((context) => {
      context.rect(0, 0, 400, 480);
      context.clip();
      context.beginPath();
      for (const radius of [200, 100]) {
        context.moveTo(400 + radius, 240);
        context.arc(400, 240, radius, 0, 7);
      }
      context.fill('evenodd');
    });
    expect(
      Math.min(...lines.map(({ x1, y1, x2, y2 }) => Math.hypot(x1 + x2, y1 + y2) * 400)),
    ).toBeGreaterThan(99);
    expect(Math.max(...lines.map(({ x1, x2 }) => Math.max(x1, x2)))).toBeCloseTo(0, 3);
  });

  test('a background is not hatched, nor is an area of its colour', () => {
    const lines = linesAfter((context) => {
      context.fillStyle = 'navy';
      context.fillRect(0, 0, 800, 480);
      context.fillRect(100, 100, 200, 200);
    });
    expect(lines).toHaveLength(4);
  });

  test('the border of an area keeps its dashes', () => {
    const lines = linesAfter((context) => {
      Object.assign(context, { fillStyle: 'white' }).setLineDash([10, 10]);
      context.rect(100, 100, 100, 100);
      context.fill();
      context.stroke();
    });
    expect(Math.max(...lines.map(({ x1, x2 }) => Math.abs(x2 - x1) * 800))).toBeCloseTo(10, 0);
  });

  test('labels at every edge stay whole, and signs are spelt', () => {
    const picture = trip((context) => {
      context.fillText('-1500', -10, 100);
      context.fillText('20 °C', 790, 200);
      context.fillText('top', 400, 2);
      context.fillText('温度 x', 400, 484);
    });
    expect(textsOf(picture)).toEqual(['-1500', '20 degC', 'top', '?? x']);
  });

  test('a label keeps its anchor', () => {
    const [{ x, characterWidth = 1 / 72 }] = trip((context) => {
      Object.assign(context, { textAlign: 'right' }).fillText('abcd', 400, 100);
    }).elements;
    expect(x + 4 * characterWidth).toBeCloseTo(0, 3);
  });

  test.each([
    ['are turned', (context) => [context.rotate(0.3), context.fillText('-1500', 200, 100)]],
    ['are Greek', (context) => context.fillText('Αθήνα', 200, 100)],
    ['would wrap', (context) => context.fillText('1'.repeat(140), 0, 100)],
    [
      'would run together',
      (context) => [
        (context.font = '6px a'),
        context.fillText('100', 200, 100),
        context.fillText('200', 216, 100),
      ],
    ],
    [
      'would cover the box of a legend',
      (context) => [
        (context.font = '8px a'),
        context.fillText('Profit', 200, 100),
        context.fillRect(232, 92, 40, 12),
      ],
    ],
  ])('labels that %s are drawn as lines', (_, draw) => {
    const picture = trip(draw);
    expect(textsOf(picture)).toEqual([]);
    expect(picture.elements.length).toBeGreaterThan(20);
  });

  test('a label with a halo is written once', () => {
    expect(
      textsOf(trip((context) => [context.strokeText('a', 99, 99), context.fillText('a', 99, 99)])),
    ).toEqual(['a']);
  });

  test('all that a chart loses is reported', () => {
    expect(droppedBy(encode, wide(DRAWINGS['a Chart.js line chart']))).toEqual(
      ['color', 'dash', 'fill', 'line-width', 'text-style'].map((what) => `dropped-${what}`),
    );
    expect(droppedBy(encode, pictureOf(drawTo(0.25, 0), textR('a')))).toEqual([]);
    expect(droppedBy(encode, { elements: [{ kind: 'text', x: 0, y: 0, text: '°C' }] })).toEqual([
      'dropped-character',
    ]);
    expect(() => encode(pictureOf(), { problems: true })).toThrow(
      mistake('problems must be an array', 'invalid-option'),
    );
  });
});

test('pictureToGraphics may be the callback of flatMap', () => {
  const picture = pictureOf(drawTo(0.25, 0));
  expect([picture].flatMap(pictureToGraphics)).toEqual(pictureToGraphics(picture));
});

test('a wide picture takes the whole width of a Tektronix', () => {
  expect(marksOf(encodeTektronix(wide((context) => stroke(context, [0, 0, 800, 480]))))).toEqual([
    'line 0 2789 4095 331',
  ]);
});

describe('three dashed series from a Tektronix', () => {
  const commands = ['dotted', 'short-dash', 'long-dash'].flatMap((dash, i) => [
    moveTo(-0.4, i / 8),
    { ...drawTo(0.4, i / 8), dash },
  ]);
  const picture = pictureOf(...commands);

  test('are reported by encodeGraphics, and by pictureToGraphics', () => {
    expect(droppedBy(encodeGraphics, commands)).toEqual(['dropped-dash']);
    expect(droppedBy(encodeGraphics, [{ ...textR('a'), characterWidth: 0.01 }])).toEqual([
      'dropped-text-style',
    ]);
    expect(droppedBy(encodeGraphics, [drawTo(0, 0), textR('a')])).toEqual([]);
    expect(droppedBy(pictureToGraphics, picture)).toEqual(['dropped-dash']);
  });

  test('become short lines if that is asked for', () => {
    const countsOf = (options) => {
      const draws = pictureToGraphics(picture, options).filter(({ op }) => op === 'draw');
      return [0, 1, 2].map((i) => draws.filter(({ y }) => y === i / 8).length);
    };
    expect([countsOf(), countsOf({ cutDashes: true })]).toEqual([
      [1, 1, 1],
      [134, 58, 31],
    ]);
  });
});

test('a line of a Tektronix that is too long for RFC 292 breaks at a space', () => {
  const label = {
    kind: 'text',
    x: -0.5,
    y: 0,
    text: `${'x'.repeat(69)} -1500`,
    characterWidth: 0.01,
  };
  expect(textsOf(toPictures(toRfc292({ elements: [label] })).pictures[0])).toEqual([
    'x'.repeat(69),
    '-1500',
  ]);
});

describe('braille', () => {
  test('has the shape of the frame, and text of any script', () => {
    const picture = drawn(
      (context) => [context.strokeRect(0, 0, 200, 50), context.fillText('温e\u0301°\x1b', 50, 28)],
      200,
      50,
    );
    expect(pictureToBraille(picture, { cols: 20 }).split('\n')).toEqual([
      '⡖⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⠒⢲',
      '⡇    温e\u0301°\ufffd         ⢸',
      '⣇⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣀⣸',
    ]);
  });

  test('keeps labels apart, and lists those that have no room', () => {
    const picture = drawn(
      (context) => ['10', '20', '30'].forEach((text, i) => context.fillText(text, i * 30, 9)),
      100,
      10,
    );
    expect(pictureToBraille(picture, { cols: 7 })).toBe('10  30\n20');
  });

  test('never cuts a label to fit', () => {
    const picture = pictureOf(textR('-1500'));
    expect(pictureToBraille(picture, { cols: 4 })).toBe('\n\n-1500');
    expect(droppedBy(pictureToBraille, picture, { cols: 4 })).toEqual(['dropped-text-style']);
    expect(droppedBy(pictureToBraille, picture, { cols: 5 })).toEqual([]);
  });

  test('does not write one label over another that is apart from it in the picture', () => {
    const picture = pictureOf(moveTo(-0.5, 0.4), textR('1000'), moveTo(-0.25, 0.4), textR('2000'));
    expect(pictureToBraille(picture, { cols: 8 }).trimEnd()).toBe('1000\n  2000');
  });

  test('shows every label of a chart', () => {
    const picture = wide(DRAWINGS['a Chart.js line chart']);
    const text = pictureToBraille(picture, { cols: 80 });
    for (const label of textsOf(picture)) expect(text).toContain(label);
  });
});

test('any drawing reaches every output, and makes valid streams', () => {
  const number = fc.oneof(
    { weight: 6, arbitrary: fc.integer({ min: -20, max: 120 }) },
    fc.constantFrom(0, 0.5, 1e-9, 1e9, -1e18, 1e300, NaN),
  );
  const call = fc.oneof(
    fc.tuple(
      fc.constantFrom(
        ...'lineTo moveTo bezierCurveTo rect fillRect strokeRect clearRect translate scale rotate'.split(
          ' ',
        ),
      ),
      fc.array(number, { minLength: 6, maxLength: 6 }),
    ),
    fc.tuple(
      fc.constantFrom('fill', 'stroke', 'clip', 'closePath', 'save', 'restore'),
      fc.constant([]),
    ),
    fc.tuple(fc.constant('setLineDash'), fc.tuple(fc.array(number, { maxLength: 3 }))),
    fc.tuple(fc.constant('fillText'), fc.tuple(fc.string({ unit: 'binary' }), number, number)),
  );
  fc.assert(
    fc.property(fc.array(call, { maxLength: 25, size: 'max' }), (calls) => {
      const picture = drawn(
        (context) => calls.forEach(([name, args]) => context[name](...args)),
        100,
        60,
      );
      for (const encode of [toRfc292, encodeTektronix])
        expect(toPictures(encode(picture)).problems).toEqual([]);
      expect(pictureToSvg(picture)).not.toMatch(/NaN|Infinity/);
      expect(Buffer.from(encodeRegis(picture)).toString('latin1')).toMatch(
        /^\x1bP1p((?!NaN)[ -~])*\x1b\\$/,
      );
      expect(pictureToBraille(picture, { cols: 20 })).not.toMatch(/[^\P{Cc}\n]/u);
      expect(pictureToPixels(picture).width).toBe(100);
    }),
    { numRuns: 150 },
  );
});
