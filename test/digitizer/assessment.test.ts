import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assessRegistration, registerMap } from 'vtwire/digitizer';
import { thrownBy } from './support.js';
import { calcomp } from './tracing.js';

const mark = (name, x, y) => ({ name, x, y, mapX: 511400 + x * 0.6, mapY: 5402400 + y * 0.6 });
const CORNERS = [
  mark('SW', 1000, 1000),
  mark('SE', 11000, 1000),
  mark('NE', 11000, 9000),
  mark('NW', 1000, 9000),
];
const SIX = [...CORNERS, mark('S', 5000, 2500), mark('E', 9000, 6000)];

const assess = (points) => assessRegistration(calcomp, points);
const clickedAs = (points, order) =>
  order.map((at, i) => ({ ...points[i], x: points[at].x, y: points[at].y }));
const changed = (points, i, change) => points.with(i, { ...points[i], ...change });
const messagesOf = (points) => assess(points).problems.map(({ message }) => message);

test('a good fit is that of registerMap, with no problem', () => {
  expect(assess(SIX)).toEqual({
    registration: registerMap(SIX),
    error: expect.closeTo(0),
    problems: [],
  });
});

test('the axes of a chart may differ in unit', () => {
  const chart = CORNERS.map((point) => ({ ...point, mapX: point.x * 1e3, mapY: point.y / 1e6 }));
  expect(assess(chart).problems).toEqual([]);
});

test('corners clicked across each other are refused, however the hand shakes', () => {
  const crossed = clickedAs(CORNERS, [0, 1, 3, 2]);
  expect(() => registerMap(crossed)).toThrow('puts every place on one line');
  const shakes = fc.array(fc.integer({ min: -40, max: 40 }), { minLength: 8, maxLength: 8 });
  const order = fc.constantFrom([0, 1, 3, 2], [0, 2, 1, 3], [1, 0, 2, 3]);
  const property = fc.property(shakes, order, (shake, clicked) => {
    const points = clickedAs(CORNERS, clicked).map((it, i) => ({
      ...it,
      x: it.x + shake[i],
      y: it.y + shake[i + 4],
    }));
    expect(thrownBy(() => assess(points))).toMatchObject({
      code: 'invalid-control-points',
      message: expect.stringContaining('mm on the sheet'),
    });
  });
  fc.assert(property, { numRuns: 50 });
});

test('the crossed corners of a long strip are refused too', () => {
  const strip = [mark('a', 0, 0), mark('b', 30000, 0), mark('c', 30000, 2000), mark('d', 0, 2000)];
  expect(() => assess(clickedAs(strip, [0, 2, 1, 3]))).toThrow('cannot be right');
});

test('swapped digits among four points give the error on the sheet, and blame none', () => {
  const found = assess(changed(CORNERS, 2, { mapY: 5407080 }));
  expect(found).not.toHaveProperty('suspect');
  expect(found.problems).toMatchObject([
    {
      code: 'doubtful-registration',
      message: expect.stringMatching(/up to 8\.\d mm on the sheet; the points cannot show/),
    },
  ]);
});

test.each([
  [76, 0],
  [82, 1],
])('a corner %i counts off gives %i problems', (counts, count) => {
  expect(assess(changed(CORNERS, 0, { x: 1000 + counts })).problems).toHaveLength(count);
});

test.each(SIX.map(({ name }, i) => [name, i]))(
  'five good points show that %s is at fault',
  (name, i) => {
    const points = changed(SIX, i, { mapY: SIX[i].mapY + 720 });
    expect(assess(points).suspect).toBe(i);
    expect(messagesOf(points)[0]).toContain(`fit without point ${name},`);
  },
);

test('a middle point cannot tell a corner from the one across from it', () => {
  const points = changed([...CORNERS, mark('middle', 6000, 5000)], 2, { mapY: 5407080 });
  expect(assess(points).suspect).toBeUndefined();
});

test.each([
  ['off a right angle', clickedAs(CORNERS.slice(0, 3), [1, 2, 0])],
  ['1.56 times that of the other', clickedAs(CORNERS, [1, 2, 3, 0])],
  ['mirrored', clickedAs(CORNERS, [1, 0, 3, 2])],
])('a wrong order that leaves no residual is doubted as %j', (doubt, points) => {
  expect(messagesOf(points)).toEqual([expect.stringContaining(doubt)]);
});
