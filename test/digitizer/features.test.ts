import { describe, expect, test } from 'vitest';
import {
  dgtProfile,
  FeatureBuilder,
  LayerWriter,
  MapRegistrar,
  PacketDecoder,
  registerMap,
} from 'vtwire/digitizer';
import { captureOf } from './strokes.js';
import { decode } from './support.js';

const keys = dgtProfile('calcomp-23');
const pen = dgtProfile('calcomp-23-pen');

/** The samples of a click and a release for each `[button, x, y]`. */
const clicks = (...all) =>
  decode(
    keys,
    captureOf(
      keys,
      all.flatMap(([button, x = 99, y = 99]) => [
        { x, y, code: button - 1 },
        { x, y },
      ]),
    ),
  );
const feed = (builder, samples) => samples.flatMap((sample) => builder.handle(sample));
const places = (...all) => all.map(([x, y]) => ({ x, y }));

describe('a feature builder', () => {
  test('adds a vertex, takes one back and ends the feature, and tells of clicks that do nothing', () => {
    const samples = clicks(
      [3],
      [2],
      [1, 0, 0],
      [1, 5, 5],
      [3],
      [4],
      [1, 8, 0],
      [2],
      [3],
      [1, 1, 1],
      [1, 2, 2],
      [2],
    );
    const nothingToUndo = {
      code: 'too-few-vertices',
      message: expect.stringContaining('no vertex'),
    };
    expect(feed(new FeatureBuilder(keys), samples)).toMatchObject([
      nothingToUndo,
      { code: 'unused-button', message: expect.stringContaining('button 4 does nothing; 1 adds') },
      { type: 'feature', geometry: 'line', vertices: places([0, 0], [8, 0]) },
      nothingToUndo,
      { type: 'feature', geometry: 'line', vertices: places([1, 1], [2, 2]) },
    ]);
  });

  test('keeps a polygon open while it has too few vertices, and drops repeated ones', () => {
    const samples = clicks([1, 0, 0], [1, 8, 0], [1, 8, 0], [2], [1, 8, 8], [1, 0, 0], [2]);
    expect(feed(new FeatureBuilder(keys, { geometry: 'polygon' }), samples)).toMatchObject([
      { code: 'too-few-vertices' },
      { vertices: places([0, 0], [8, 0], [8, 8]) },
    ]);
  });

  test('gives a point at once, by the buttons that the caller chooses', () => {
    const builder = new FeatureBuilder(keys, { geometry: 'point', buttons: { add: 16 } });
    expect(feed(builder, clicks([16, 3, 4]))).toMatchObject([{ vertices: places([3, 4]) }]);
  });

  test('knows which bit of a mask went down', () => {
    const packets = [1, 0, 1, 5, 1, 0, 1, 3, 2].map((code, x) => ({ x, y: 0, code }));
    expect(feed(new FeatureBuilder(pen), decode(pen, captureOf(pen, packets)))).toMatchObject([
      { vertices: places([0, 0], [6, 0]) },
    ]);
  });

  test('takes a tip with a side switch for that switch, each time', () => {
    const packets = [1, 1, 1, 1, 5, 5, 3].map((code, x) => ({ x, y: 0, code }));
    const samples = new PacketDecoder(pen, { mode: 'point' }).write(captureOf(pen, packets));
    expect(feed(new FeatureBuilder(pen), samples)).toMatchObject([
      { vertices: places([0, 0], [1, 0]) },
    ]);
  });

  test('takes two bits of a mask together for one button', () => {
    const packets = [1, 0, 1, 0, 1, 0, 3, 0, 2].map((code, x) => ({ x, y: 0, code }));
    const builder = new FeatureBuilder(pen, { buttons: { undo: 3 } });
    expect(feed(builder, decode(pen, captureOf(pen, packets)))).toMatchObject([
      { vertices: places([0, 0], [2, 0]) },
    ]);
  });

  test('gives the open feature at the end', () => {
    const builder = new FeatureBuilder(keys);
    feed(builder, clicks([1, 0, 0], [1, 1, 1]));
    expect(builder.vertices).toHaveLength(2);
    expect([builder.end(), builder.end()]).toMatchObject([[{ geometry: 'line' }], []]);
  });

  test.each([
    [{ geometry: 'circle' }, 'geometry must be one of'],
    [{ buttons: { add: 2 } }, 'three different ones'],
    [{ buttons: { undo: 0 } }, 'buttons.undo must be'],
  ])('refuses %j', (options, message) => {
    expect(() => new FeatureBuilder(keys, options)).toThrow(message);
  });
});

describe('a map registrar', () => {
  const targets = [
    { mapX: 0, mapY: 0, name: 'SW' },
    { mapX: 9, mapY: 0 },
    { mapX: 0, mapY: 9 },
  ];

  test('pairs each point with a click, passes over a bounce and takes a click back', () => {
    const registrar = new MapRegistrar(keys, targets);
    feed(registrar, clicks([1, 100, 100], [1, 102, 101], [1, 555, 555], [3], [2, 900, 100]));
    expect(registrar.next).toEqual(targets[2]);
    feed(registrar, clicks([1, 100, 900], [1, 7, 7]));
    expect(registrar.next).toBeUndefined();
    expect(registrar.points).toEqual(
      places([100, 100], [900, 100], [100, 900]).map((place, i) => ({ ...place, ...targets[i] })),
    );
  });

  test('refuses points that cannot be registered before any is clicked', () => {
    expect(() => new MapRegistrar(keys, targets.slice(1))).toThrow('3 or more');
    expect(() => new MapRegistrar(keys, targets.with(2, { mapX: 5, mapY: 0 }))).toThrow(
      'collinear on the map',
    );
  });
});

describe('a layer writer', () => {
  const clockwise = {
    type: 'feature',
    geometry: 'polygon',
    vertices: places([0, 0], [0, 8], [8, 0]),
  };
  function write(items, options, dgt = keys) {
    const layer = new LayerWriter(dgt, options);
    return layer.head + items.map((item) => layer.row(item)).join('') + layer.tail;
  }

  test('closes a ring and turns it anticlockwise', () => {
    expect(JSON.parse(write([clockwise, clockwise])).features[1]).toEqual({
      type: 'Feature',
      geometry: {
        type: 'Polygon',
        coordinates: [
          [
            [0, 0],
            [8, 0],
            [0, 8],
            [0, 0],
          ],
        ],
      },
      properties: { id: 2 },
    });
  });

  test('gives CSV as WKT', () => {
    const items = ['point', 'line', 'polygon'].map((geometry) => ({ ...clockwise, geometry }));
    expect(write(items, { format: 'csv' })).toBe(
      'id,WKT\n1,"POINT (0 0)"\n2,"LINESTRING (0 0, 0 8, 8 0)"\n3,"POLYGON ((0 0, 8 0, 0 8, 0 0))"\n',
    );
  });

  test.each([
    ['epsg:32632', 'urn:ogc:def:crs:EPSG::32632'],
    ['32632', 'urn:ogc:def:crs:EPSG::32632'],
    ['OGC:CRS84', 'urn:ogc:def:crs:OGC::CRS84'],
    ['PROJCRS["a",ID["ESRI",102003]]', 'urn:ogc:def:crs:ESRI::102003'],
    ['+proj=utm +zone=32', '+proj=utm +zone=32'],
  ])('labels GeoJSON with the CRS %s', (crs, name) => {
    expect(JSON.parse(write([], { crs })).crs).toEqual({ type: 'name', properties: { name } });
  });

  test('warns once of coordinates that cannot be degrees, unless there is a CRS', () => {
    const units = registerMap(
      places([0, 0], [8, 0], [0, 8]).map(({ x, y }) => ({ x, y, mapX: 512000 + x, mapY: y })),
    );
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    for (const options of [{}, { units, crs: 'EPSG:32632' }, { units, format: 'csv' }, { units }])
      write([clockwise], { ...options, onWarning });
    expect(warnings).toEqual([expect.stringContaining('512000, 0 cannot be degrees')]);
  });

  test('leaves out a far pen and the pen columns, unless asked', () => {
    const wacom = dgtProfile('wacom-iv');
    const samples = decode(
      wacom,
      captureOf(wacom, [
        { x: 1, y: 0, pressure: 9 },
        { x: 0, y: 0, near: false },
      ]),
    );
    const options = { format: 'csv', rows: 'samples' };
    expect(write(samples, options, wacom)).toBe('x,y,button,press\n1,0,0,0\n');
    expect(write(samples, { ...options, pen: true }, wacom)).toBe(
      'x,y,button,press,near,pressure,tiltX,tiltY\n1,0,0,0,1,9,0,0\n0,0,0,0,0,0,0,0\n',
    );
  });

  test("names a caller's mistake", () => {
    expect(() => write([], { crs: 'UTM 32' })).toThrow('crs must be a code such as EPSG:32632');
    expect(() => write(clicks([1]))).toThrow('item must be a feature');
  });
});
