// Going on with a layer: what is kept, and what is refused.
import { describe, expect, test } from 'vitest';
import { dgtProfile, LayerTracer, LayerWriter, registerMap } from 'vtwire/digitizer';
import { thrownBy } from './support.js';
import { calcomp, clicks, END, square, trace } from './tracing.js';

const point = (properties, coordinates = [1001, 2003]) => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates },
  properties,
});
const collection = (features, members = {}) =>
  JSON.stringify({ type: 'FeatureCollection', ...members, features });
const named = (name) => ({ crs: { type: 'name', properties: { name } } });
const sheet = (mapX, mapY, scale) =>
  registerMap(
    square(0, 0, 9000).map(([x, y]) => ({ x, y, mapX: mapX + x * scale, mapY: mapY + y * scale })),
  );
const UTM = sheet(512000, 5403000, 0.6);

function addPoint(existing, properties = {}, options = {}) {
  const fields = Object.keys(properties);
  const { tracer, added } = trace(
    { geometry: 'point', existing, fields, ...options },
    clicks([3001, 4003]),
  );
  tracer.setProperties(added[0].id, properties);
  return tracer.text;
}
const open = (existing, options = {}) =>
  new LayerTracer(calcomp, { geometry: 'point', existing, ...options });

describe('GeoJSON', () => {
  test('keeps its text, with numbers too long for JavaScript and members after the features', () => {
    const head = `{"note":"\\"features\\":[]","meta":{"features":[]},"type":"FeatureCollection","features":[${JSON.stringify(point({ id: 7, key: 0 })).replace(':0}', ':12345678901234567890}')}`;
    expect(addPoint(`${head} ],"name":"features"}\n`)).toBe(
      `${head},\n${JSON.stringify(point({ id: 8 }, [3001, 4003]))} ],"name":"features"}\n`,
    );
  });

  test.each([
    '{"bbox":[0,0,1,1],"type":"FeatureCollection","features":[]}',
    '{"type":"FeatureCollection","features":[], "bbox":[0,0,1,1] }',
  ])('loses a bounding box that would be out of date (%#)', (text) =>
    expect(Object.keys(JSON.parse(addPoint(text)))).toEqual(['type', 'features']),
  );

  test('gets new properties in the spelling and the type of the old', () => {
    const old = collection([
      point({ ID: '4', Height: null }),
      point({ ID: '2', Height: 120, lot: 3 }),
    ]);
    expect(JSON.parse(addPoint(old, { height: '130', lot: '007' })).features[2].properties).toEqual(
      {
        ID: '5',
        Height: 130,
        lot: '007',
      },
    );
  });

  test("goes on with the features' own ids, and counts those that have none", () => {
    const lastOf = (features) => JSON.parse(addPoint(collection(features))).features.at(-1);
    expect(lastOf([{ ...point({ id: 2 }), id: 40 }])).toMatchObject({
      id: 41,
      properties: { id: 3 },
    });
    expect(lastOf([point({ id: 'A' }), point(null)]).properties.id).toBe('3');
  });

  test('gets the CRS that it lacked', () => {
    const old = collection([point({ id: 1 }, [512100.37, 5403100.11])]);
    expect(JSON.parse(addPoint(old, {}, { units: UTM, crs: 'EPSG:32632' }))).toMatchObject(
      named('urn:ogc:def:crs:EPSG::32632'),
    );
  });
});

describe('CSV', () => {
  test('keeps the columns that it has, and gets one for a new field', () => {
    const old = 'Owner;ID;Shape\r\n"Ann\nLee";5;POINT (1001 2003)\r\nBo;9\r\n';
    expect(addPoint(old, { owner: 'Cy', use: 'wood' })).toBe(
      'Owner;ID;Shape;use\r\n"Ann\nLee";5;POINT (1001 2003);\r\nBo;9;;\r\n"Cy";10;"POINT (3001 4003)";"wood"\r\n',
    );
  });

  test('of x and y keeps its decimal commas', () => {
    expect(addPoint('X;Y;id\n1,001;2,003;1\n', {}, { units: 'inches' })).toBe(
      'X;Y;id\n1,001;2,003;1\n3,001;4,003;2\n',
    );
  });

  test('in Windows-1252 becomes UTF-8 that a spreadsheet knows, with a warning', () => {
    const old = Buffer.from('WKT,name\nPOINT (1001 2003),M\xfchle \x80\n', 'latin1');
    expect(addPoint(old, { name: 'Łąka' })).toBe(
      '\ufeffWKT,name\nPOINT (1001 2003),Mühle €\n"POINT (3001 4003)","Łąka"\n',
    );
    expect(open(old).problems).toMatchObject([
      { message: expect.stringContaining('windows-1252') },
    ]);
  });
});

describe('units', () => {
  const at = (...coordinates) => collection([point({ id: 1 }, coordinates)]);

  test('are recorded in GeoJSON that is begun for appending, and in no other', () => {
    const local = { units: sheet(0, 0, 1) };
    expect(() => open(addPoint('', {}, local))).toThrow('other units: map units, not counts');
    expect(Object.keys(JSON.parse(addPoint(undefined, {}, local)))).toEqual(['type', 'features']);
  });

  test.each([
    ['counts', [2000, 6000]],
    ['inches', [2, 6]],
    ['inches', [2.347, 6.001]],
    ['mm', [50.8, 76.2]],
    ['mm', [59.6138, 152.4254]],
  ])('are known as %s from %j', (units, place) => {
    expect(open(at(...place), { units }).problems).toEqual([]);
    for (const other of ['counts', 'inches', 'mm'].filter((name) => name !== units))
      expect(() => open(at(...place), { units: other })).toThrow(
        `look like ${units}, not ${other}`,
      );
  });

  test.each(['counts', 'mm', 'inches'])(
    'are known as %s when most vertices were snapped to edges',
    (units) => {
      const rails = [[1001, 1003], [9007, 1500], END, [1001, 3003], [9007, 3700], END];
      const rungs = [2000, 4000, 6000].flatMap((x) => [
        [x, 940 + x / 16],
        [x, 2915 + x * 0.087],
        END,
      ]);
      const { text } = trace({ format: 'csv', units, snap: 1 }, clicks(...rails, ...rungs)).tracer;
      expect(open(text, { geometry: 'line', units }).problems).toEqual([]);
      const other = units === 'mm' ? 'inches' : 'mm';
      expect(() => open(text, { geometry: 'line', units: other })).toThrow(`look like ${units}`);
    },
  );

  test.each([
    ['mm', '100,150', 'taken for mm'],
    ['inches', '5,6', 'taken for inches'],
  ])('may be %s where round numbers are whole counts in several', (units, row, doubt) => {
    const options = { geometry: 'point', existing: `x,y\n${row}\n`, units };
    expect(new LayerTracer(dgtProfile('wacom-iv'), options).problems).toMatchObject([
      { message: expect.stringContaining(doubt) },
    ]);
  });

  test('are not millimetres where round numbers make a drawing in counts', () => {
    const options = { geometry: 'point', existing: 'x,y\n1000,1200\n', units: 'mm' };
    expect(() => new LayerTracer(dgtProfile('wacom-iv'), options)).toThrow('look like counts');
  });

  test('may be a few counts for a mouse, which starts at the origin', () => {
    const options = { geometry: 'point', existing: 'x,y\n3,-2\n' };
    expect(new LayerTracer(dgtProfile('microsoft-mouse'), options).problems).toEqual([]);
  });

  test.each(['mm', 'inches'])('are not %s for a map in degrees', (units) => {
    const old = 'x,y\n9.1715123,48.7852561\n9.1823377,48.7911743\n';
    expect(() => open(old, { units })).toThrow('look like map units');
  });

  test.each([
    ['a neighbouring sheet', [519000.25, 5403000.5], UTM, []],
    ['a distant sheet', [712000.25, 5403000.5], UTM, ['lies far from this sheet']],
    ['a local grid that could be counts', [1001, 2003], sheet(0, 0, 0.6), ['look like counts']],
    ['millimetres that were edited', [50.81234, 76.21234], 'mm', ['taken for mm']],
  ])('are accepted for %s', (_, place, units, doubts) => {
    expect(open(at(...place), { units }).problems.map(({ message }) => message)).toEqual(
      doubts.map((doubt) => expect.stringContaining(doubt)),
    );
  });

  test.each([
    ['feet', [1679790.03, 17726377.95], UTM],
    ['degrees, under a small-scale map', [9.17151, 48.78525], sheet(512000, 5403000, 25)],
  ])('are refused for %s', (_, place, units) => {
    expect(() => open(at(...place), { units })).toThrow('other units or another CRS');
  });

  test.each([
    ['urn:ogc:def:crs:OGC:1.3:CRS84', 'EPSG:4326'],
    ['urn:ogc:def:crs:EPSG:6.6:4258', '4258'],
    ['http://www.opengis.net/def/crs/EPSG/0/4258', 'epsg:4258'],
  ])('of %s are those of %s', (name, crs) => {
    const old = collection([point({ id: 1 }, [9.1, 48.1])], named(name));
    const units = sheet(9, 48, 1e-4);
    expect(open(old, { units, crs }).problems).toEqual([]);
    expect(() => open(old, { units, crs: 'EPSG:4269' })).toThrow('another CRS');
  });
});

test.each([
  ['some notes\n', 'this is no layer'],
  ['id,name\n1,a\n', 'this is no layer'],
  ['id,WKT\n1,"POINT (1 2)"\n\n2,"POINT (3', 'line 4: the geometry is not a whole'],
  ['id,WKT\n1,POINT (1 z)\n', 'line 2: the geometry'],
  ['x,y,button,press\n1,2,0,0\n', 'another geometry: samples, not points'],
  [collection([point({})]).slice(0, -2), 'not whole JSON'],
  [`${JSON.stringify(point({}))}\n{"type":"Fea`, 'line 2 is not whole JSON'],
  ['{"name":"vtwire"}', 'line 1 is no GeoJSON feature'],
  ['{\n"name":"vtwire"}', 'no FeatureCollection'],
  [collection([point({}), point({}, ['1', '2'])]), 'feature 2: the geometry'],
])('%j is refused', (text, message) => {
  expect(thrownBy(() => open(text))).toMatchObject({
    code: 'invalid-layer',
    message: expect.stringContaining(message),
  });
});

test('a layer is refused in another format, and a table of x and y for anything but points', () => {
  expect(() => open('id,WKT\n', { format: 'jsonl' })).toThrow('the layer is csv, not jsonl');
  expect(() => open('x,y\n', { geometry: 'line' })).toThrow('hold only points');
  expect(() => open('x,y\n', { fields: ['X'] })).toThrow('holds the geometry');
});

test.each([
  ['metres as EPSG:4326', { units: UTM, crs: 'EPSG:4326' }, 'which EPSG:4326 is in'],
  [
    'metres as JSON Lines',
    { units: UTM, format: 'jsonl', crs: 'EPSG:32632' },
    'take JSON Lines to be in',
  ],
  ['inches as GeoJSON', { units: 'inches' }, '1, 2 is in inches, not degrees'],
  ['degrees as EPSG:4326', { units: sheet(9, 48, 1e-4), crs: 'EPSG:4326' }, undefined],
  ['degrees as JSON Lines', { units: sheet(9, 48, 1e-4), format: 'jsonl' }, undefined],
  ['inches as CSV', { units: 'inches', format: 'csv' }, undefined],
])('a writer warns, once, if readers would misplace %s', (_, options, warning) => {
  const warnings = [];
  const writer = new LayerWriter(calcomp, { ...options, onWarning: (it) => warnings.push(it) });
  writer.row({
    type: 'feature',
    geometry: 'line',
    vertices: [
      { x: 1000, y: 2000 },
      { x: 5, y: 5 },
    ],
  });
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});
