import { expect, test } from 'vitest';
import { encodeRegis } from 'vtwire/regis';
import { pictureToPixels, toPictures } from 'vtwire/rfc292';
import { drawTo, pictureOf } from '../rfc292/support.js';
import { DRAWINGS, SIZE } from './charts.mjs';
import { drawn, droppedBy, pixelAt, stroke, textsOf } from './support.js';

const wide = (draw) => drawn(draw, SIZE.width, SIZE.height);
const stringOf = (picture, options) =>
  Buffer.from(encodeRegis(picture, options)).toString('latin1');

/** The commands between erasing the screen and restoring the defaults. */
const bodyOf = (draw) => /S\(E\)(.*)W\(I7,/.exec(stringOf(wide(draw)))[1];

function trip(picture) {
  const { pictures, problems } = toPictures(encodeRegis(picture));
  expect([pictures.length, problems]).toEqual([1, []]);
  return pictures[0];
}

test('a picture sets all that it relies on, and fills the height of the screen', () => {
  expect(stringOf(pictureOf(drawTo(-0.5, -0.5)), { color: 'lime', background: 'navy' })).toBe(
    '\x1bP1pS(A[0,0][799,479])S(M0(AH0L25S100))S(M1(AH240L50S100))W(V,N0,F15,S0,M1)S(I0)S(E)' +
      'W(I1)W(P1)P[400,240]V[160,479]W(I7,P1,P(M2))T(D0,S1)\x1b\\',
  );
});

test.each([
  [[4, 4], 'W(P10101010(M4))P[0,9]V[20,9]'],
  [[9, 3], 'W(P11101110(M3))P[0,9]V[20,9]'],
  [[7, 3], 'W(P1)P[0,9]V[7,9]P[10,9]V[17,9]'],
])('dashes of %j are a pattern if one fits, or else short lines', (dashes, commands) => {
  expect(bodyOf((context) => stroke(context, [0, 9, 20, 9], { dashes }))).toBe(`W(I1)${commands}`);
});

test('a convex area is one fill, cut at the edge of the screen', () => {
  expect(bodyOf((context) => context.fillRect(10, 20, 30, 999))).toMatch(
    /^W\(I1\)W\(P1\)P\[10,20\]F\(V\[40,20\]\[40,479\]\[10,479\]\[10,20\]\)$/,
  );
});

test('an area with a hole comes back with it, in outlines that a VT340 can hold', () => {
  const picture = wide((context) => {
    for (const radius of [230, 100]) {
      context.moveTo(400 + radius, 240);
      context.arc(400, 240, radius, 0, 7);
    }
    context.fill('evenodd');
  });
  const image = pictureToPixels(trip(picture));
  const wrong = [];
  for (let y = 0; y < 480; y++) {
    for (let x = 160; x < 640; x += 3) {
      const depth = 65 - Math.abs(Math.hypot(x - 399.5, y - 239.5) - 165);
      if (Math.abs(depth) > 2 && pixelAt(image, x, y)[0] !== (depth > 0 ? 0 : 255))
        wrong.push([x, y]);
    }
  }
  expect(wrong).toEqual([]);
  const corners = stringOf(picture)
    .match(/F\(V.*?\)/g)
    .map((fill) => fill.split('[').length);
  expect(Math.max(...corners)).toBeLessThanOrEqual(256);
});

test('fifteen colours come back nearly as they were, and a sixteenth is reported', () => {
  const colorOf = (i) => [(i * 53) % 256, (i * 101 + 40) % 256, (i * 197 + 90) % 256];
  const boxes = (count) =>
    wide((context) => {
      for (let i = 0; i < count; i++)
        Object.assign(context, { fillStyle: `rgb(${colorOf(i)})` }).fillRect(i * 40, 0, 30, 30);
    });
  const image = pictureToPixels(trip(boxes(15)));
  for (let i = 0; i < 15; i++) {
    const gaps = colorOf(i).map((level, channel) =>
      Math.abs(level - pixelAt(image, i * 40 + 9, 9)[channel]),
    );
    expect(Math.max(...gaps)).toBeLessThanOrEqual(5);
  }
  expect([15, 16].map((count) => droppedBy(encodeRegis, boxes(count)))).toEqual([
    [],
    ['dropped-color'],
  ]);
});

test('a line shows through a translucent area, and not through an opaque one', () => {
  const under = (globalAlpha) => {
    const picture = wide((context) => {
      stroke(context, [0, 9.5, 99, 9.5]);
      Object.assign(context, { globalAlpha, fillStyle: 'red' }).fillRect(0, 0, 50, 50);
    });
    const image = pictureToPixels(trip(picture));
    return [pixelAt(image, 20, 9), pixelAt(image, 20, 20)].map((pixel) =>
      pixel.slice(0, 2).map((level) => Math.round(level / 128)),
    );
  };
  expect(under(0.5)).toEqual([
    [0, 0],
    [2, 1],
  ]);
  expect(under(1)).toEqual([
    [2, 0],
    [2, 0],
  ]);
});

test.each([
  [6, 'still shows through a translucent area', 0],
  [8, 'has been drawn, and such an area covers it', 2],
])('after an opaque band of %i pixels, a line %s', (height, _, red) => {
  const picture = wide((context) => {
    stroke(context, [9.5, 0, 9.5, 99]);
    context.fillStyle = 'red';
    context.fillRect(0, 0, 700, height);
    context.globalAlpha = 0.5;
    context.fillRect(0, 20, 50, 50);
  });
  expect(Math.round(pixelAt(pictureToPixels(trip(picture)), 9, 40)[0] / 128)).toBe(red);
});

test('text keeps its size, its place and a right angle, and stays text', () => {
  const picture = wide((context) => {
    context.font = '30px a';
    context.fillText("it's @A;\x1b\\", 100, 100);
    context.rotate(-Math.PI / 2);
    context.fillText('up', -400, 50);
  });
  const back = trip(picture);
  expect(textsOf(back)).toEqual(["it's @A;?\\", 'up']);
  back.elements.forEach(({ x, y, characterWidth, angle = 0 }, i) => {
    const original = picture.elements[i];
    expect(Math.hypot(x - original.x, y - original.y) * 800).toBeLessThan(2);
    expect([characterWidth * 800, angle]).toEqual([
      expect.closeTo(18),
      expect.closeTo(original.angle ?? 0),
    ]);
  });
});

test('a chart comes back with its labels, and says what it lost', () => {
  const picture = wide(DRAWINGS['a Chart.js line chart']);
  expect(textsOf(trip(picture))).toEqual(
    expect.arrayContaining(['-5', 'Jun', 'Athens', 'Temperature (degC)']),
  );
  expect(droppedBy(encodeRegis, picture)).toEqual(
    ['character', 'color', 'line-width', 'text-style'].map((what) => `dropped-${what}`),
  );
});
