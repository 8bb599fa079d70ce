import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  countsToInches,
  countsToMap,
  countsToMillimeters,
  parseControlPoints,
  registerMap,
} from 'vtwire/digitizer';
import { device, SAVED_FORMS, thrownBy } from './support.js';

const MAX_DGT_BYTES = 1 << 20;

const toPoints = (...rows) => rows.map(([x, y, mapX, mapY]) => ({ x, y, mapX, mapY }));
const near = (x, y, digits = 5) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) });

test('counts convert by units_per_inch', () => {
  const dgt = device({ setup: ['units_per_inch = 500'] });
  expect(countsToInches(dgt, { x: 1000, y: -250 })).toEqual({ x: 2, y: -0.5 });
  expect(countsToMillimeters(dgt, { x: 1000, y: -250 })).toEqual({ x: 50.8, y: -12.7 });
});

describe('registerMap', () => {
  const sheet = toPoints(
    [1000, 1000, 0, 0],
    [11000, 1000, 6000, 0],
    [11040, 9000, 6000, 4800],
    [1000, 9020, 0, 4800],
  );

  test('gives the direct least-squares fit of a slightly skewed sheet', () => {
    const registration = registerMap(sheet);
    expect(registration.rms).toBeCloseTo(6.699797, 6);
    expect(countsToMap(registration, sheet[0])).toEqual(near(5.999963, -2.9925));
    expect(registration.residuals[0]).toEqual({
      ...near(5.999963, -2.9925),
      distance: expect.closeTo(Math.hypot(5.999963, 2.9925), 5),
    });
  });

  test('recovers any affine transform at UTM magnitudes, from three points or more', () => {
    const scale = fc.integer({ min: 20, max: 500 }).map((n) => n / 100);
    const skew = fc.integer({ min: -10, max: 10 }).map((n) => n / 100);
    fc.assert(
      fc.property(scale, skew, skew, scale, fc.constantFrom(3, 4), (a, b, d, e, count) => {
        const place = ({ x, y }) => [x, y, a * x + b * y + 512_000, d * x - e * y + 5_403_000];
        const saved = JSON.stringify(registerMap(toPoints(...sheet.slice(0, count).map(place))));
        const point = { x: 4321, y: 8765 };
        expect(countsToMap(JSON.parse(saved), point)).toEqual(near(...place(point).slice(2)));
      }),
    );
  });

  const line = [0, 1, 2, 3].map((i) => [512_345.1 + i * 100.1, 5_403_210.7 + i * 300.3]);

  test.each([
    ['tablet', line.map((place, i) => [...place, sheet[i].mapX, sheet[i].mapY])],
    ['tablet', sheet.map(({ mapX, mapY }, i) => [i * 3000, i * 2000 + (i % 2), mapX, mapY])],
    ['tablet', sheet.map(({ mapX, mapY }) => [7, 7, mapX, mapY])],
    ['map', line.map((place, i) => [sheet[i].x, sheet[i].y, ...place])],
    ['map', line.map(([east], i) => [sheet[i].x, sheet[i].y, east, 5_403_210.7])],
  ])('refuses points that are collinear on the %s (%#)', (where, rows) => {
    expect(thrownBy(() => registerMap(toPoints(...rows)))).toMatchObject({
      code: 'invalid-control-points',
      message: expect.stringContaining(`collinear on the ${where}`),
    });
  });

  test.each([
    [() => registerMap(sheet.slice(2)), 'must be 3 or more, not 2'],
    [() => registerMap(sheet.with(1, { x: 1, y: 2, mapX: '3' })), 'points[1].mapX must be a'],
    [() => registerMap('points.csv'), 'points must be an array'],
    [() => countsToMap(sheet, sheet[0]), 'the result of registerMap'],
    [() => countsToMap(registerMap(sheet), { type: 'problem' }), 'point.x must be a finite'],
  ])("names a caller's mistake (%#)", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe('parseControlPoints', () => {
  const rows = '1000,1200,512000.5,5403000.25\n9000,1100,516000.5,-40.75\n';
  const text = `x,y,map_x,map_y\n${rows}`;
  const points = toPoints([1000, 1200, 512000.5, 5403000.25], [9000, 1100, 516000.5, -40.75]);
  const german = text.replaceAll(',', ';').replaceAll('.', ',');

  test.each(Object.entries(SAVED_FORMS))('reads the same with %s', (_, save) => {
    expect(parseControlPoints(save(`Blatt Süd\n${text}`))).toEqual(points);
  });

  test.each([
    ['no header', rows],
    ['a title and no header', `Sheet 12, 1987\n\n${rows}`],
    ['comments', `# corners\n${text}# 1,2,3,4\n`],
    ['tabs', text.replaceAll(',', '\t')],
    ['blanks', text.replaceAll(',', '   ')],
    ['semicolons and decimal commas', german],
    ['a separator line', `sep=;\n${german}`],
    ['quoted decimal commas', german.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ',')],
    ['grouped thousands', german.replace('5403000', '5.403.000')],
    ['empty rows and columns', `${text.replaceAll('\n', ',,\n')},,,,,\n`],
    ['other headings', `Tablet X,Tablet Y,Easting (m),Northing (m)\n${rows}`],
    ['another order', 'N,E,x,y\n5403000.25,512000.5,1000,1200\n-40.75,516000.5,9000,1100'],
  ])('reads a table with %s', (_, source) => {
    expect(parseControlPoints(source)).toEqual(points);
  });

  test.each(['"NW, ""old""",1,2,3,4', 'x,y,e,n,id\n1,2,3,4,"NW, ""old"""'])(
    'keeps the name in %j',
    (source) => {
      expect(parseControlPoints(source)).toEqual([
        { name: 'NW, "old"', x: 1, y: 2, mapX: 3, mapY: 4 },
      ]);
    },
  );

  test('asks which mark is decimal when both would do', () => {
    const source = '1;2;3,500;4\n';
    expect(() => parseControlPoints(source)).toThrow('line 1: "3,500" could be 3500 or 3.5');
    expect(parseControlPoints(source, { decimal: ',' })[0].mapX).toBe(3.5);
    expect(parseControlPoints(source, { decimal: '.' })[0].mapX).toBe(3500);
  });

  test.each([
    [`${text}1,2,3\n`, 'line 4: map_y must be a number such as 12.5, not ""'],
    [`${text}1,2,3,5,4,5\n`, 'line 4: expected 4 columns, found 6'],
    ['7,1,2,3,4\n', 'line 1: expected 4 numbers, found 5 columns'],
    [`x,y,tablet_x,tablet_y\n${rows}`, 'line 1: cannot tell which column is which'],
    [`x,y,lat,other\n${rows}`, 'line 1: cannot tell which column is which'],
    ['x,y,e,n,lon\n1,2,3,4,5', 'line 1: more than one column could be map_x'],
    [`1,2,3,4\n${text}`, 'line 1: a point comes before the header'],
    ['PK\x03\x04\0\0sheet', 'save the table as CSV'],
    ['A,1,2,3,4\nTotal,1,2,3,4', 'line 2: "Total" is no point'],
    ['name,x,y,e,n\n"old\nmill",1,2,3,4\nB,1,2,3,4', 'line 2: a quote is not closed'],
    ['', 'expected rows of 4 numbers'],
  ])('names the fault in %j', (source, message) => {
    expect(thrownBy(() => parseControlPoints(source))).toMatchObject({
      code: 'invalid-control-points',
      message: expect.stringContaining(message),
    });
  });

  test('refuses a file over the limit', () => {
    expect(parseControlPoints(text.padEnd(MAX_DGT_BYTES))).toEqual(points);
    expect(() => parseControlPoints(text.padEnd(MAX_DGT_BYTES + 1))).toThrow('the limit is');
  });
});
