import { describe, expect, test } from 'vitest';
import {
  controlFileToText,
  parseControlFile,
  parseControlPoints,
  parseMapPoints,
  registerMap,
} from 'vtwire/digitizer';
import { SAVED_FORMS } from './support.js';

const ROWS = [
  [1000, 1000, 512000, 5403000],
  [11000, 1000, 518000, 5403000],
  [11000, 9000, 518000, 5407800],
];
const POINTS = ROWS.map(([x, y, mapX, mapY]) => ({ x, y, mapX, mapY }));
const TARGETS = POINTS.map(({ mapX, mapY }) => ({ mapX, mapY }));
const table = (head, row) => head + ROWS.map((values, i) => `${row(values, i)}\n`).join('');
const WKT =
  'PROJCRS["WGS 84 / UTM zone 32N",BASEGEOGCRS["WGS 84",ID["EPSG",4326]],AXIS["(E)",east],AXIS["(N)",north],ID["EPSG",32632]]';
const QGIS = table(
  `#CRS: ${WKT}\nmapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n515000,5409400,6000,5000,0,0,0,0\n`,
  ([x, y, e, n]) => `${e},${n},${x},${y},1,0,0,0`,
);
const GRASS_HEAD =
  '#       image            target      status\n#   east    north    east    north  (1=ok)\n#\n';

describe('the files of GIS programs', () => {
  test.each(Object.entries(SAVED_FORMS))(
    'QGIS gives its CRS and no disabled point, with %s',
    (_, save) => {
      expect(parseControlFile(save(QGIS))).toEqual({
        points: POINTS,
        disabled: 1,
        crs: 'EPSG:32632',
        warnings: [],
      });
    },
  );

  test.each([
    [
      'older QGIS',
      table('mapX,mapY,pixelX,pixelY,enable\n', ([x, y, e, n]) => `${e},${n},${x},${y},1`),
      0,
    ],
    ['GRASS', table(`${GRASS_HEAD}  5 5 7 7 0\n`, (row) => `  ${row.join('   ')}  1`), 1],
    ['GRASS with no comments', table('', (row) => `${row.join(' ')} 1`), 0],
    ['ArcGIS', table('', (row) => row.join('\t')), 0],
    ['ArcGIS with IDs', table('', (row, i) => `${i + 1}\t${row.join('\t')}`), 0],
    [
      'an ArcGIS link table',
      table(
        'Link\tX Source\tY Source\tX Map\tY Map\tResidual_x\tResidual_y\n',
        (row, i) => `${i}\t${row.join('\t')}\t0\t0`,
      ),
      0,
    ],
    [
      'a header in a comment',
      table('# map_x map_y x y\n', ([x, y, e, n]) => `${e} ${n} ${x} ${y}`),
      0,
    ],
  ])('%s is read', (_, text, disabled) => {
    expect(parseControlFile(text)).toMatchObject({ points: POINTS, disabled, warnings: [] });
  });

  test.each([
    ['#CRS: ', undefined],
    ['# CRS: the old grid', undefined],
    ['#CRS: PROJCS["x",AUTHORITY["EPSG","2227"]],,,', 'EPSG:2227'],
    ['#CRS: PROJCRS["own",UNIT["m",ID["EPSG",9001]]]', 'PROJCRS["own",UNIT["m",ID["EPSG",9001]]]'],
  ])('%j names the CRS %s', (line, crs) => {
    expect(parseControlFile(table(`${line}\n`, String)).crs).toBe(crs);
  });
});

test('a spreadsheet neither enables a point by its 0.0, nor hides one behind its error', () => {
  expect(parseControlFile(QGIS.replace('5000,0,', '5000,0.0,')).points).toEqual(POINTS);
  expect(() => parseControlFile(QGIS.replace('512000', '#DIV/0!'))).toThrow('not "#DIV/0!"');
});

describe('headings', () => {
  test.each([
    'northing_m,easting_m,y,x',
    'Lat_dd,Lon_dd,y,x',
    'LATDD,LONDD,Y,X',
    'world_y,world_x,pixel_y,pixel_x',
    'UTM N,UTM E,TabY,TabX',
    'toY,toX,fromY,fromX',
    'y (map),x (map),y (counts),x (counts)',
    'Hochwert,Rechtswert,y_px,x_px',
    'decimalLatitude,decimalLongitude,y,x',
  ])('%s are known by their stems', (head) => {
    expect(parseControlFile(table(`${head}\n`, (row) => row.toReversed()))).toMatchObject({
      points: POINTS,
      warnings: [],
    });
  });

  test('of errors are no coordinates, and an exact one wins over a stem', () => {
    const text = table('lat_err,x,y,easting,northing,lon_dd,lat_dd\n', (row) => `9,${row},9,48`);
    expect(parseControlPoints(text)).toEqual(POINTS);
  });

  test.each(['x,y,up,across', '# x,y,up,across'])(
    'in %j are read by position, and named',
    (head) => {
      expect(parseControlFile(table(`${head}\n`, String))).toMatchObject({
        points: POINTS,
        warnings: [
          expect.stringMatching(/^line 1: .*"x" as x, "y" as y, "up" as map_x, "across" as map_y$/),
        ],
      });
    },
  );

  test('that are known keep their meaning beside some that are not', () => {
    expect(
      parseControlFile(table('col,row,Lat_dd,Lon_dd\n', ([x, y, e, n]) => [x, y, n, e])),
    ).toMatchObject({
      points: POINTS,
      warnings: [
        expect.stringContaining('"col" as x, "row" as y, "Lon_dd" as map_x, "Lat_dd" as map_y'),
      ],
    });
  });

  test('that do not line up with the columns do not pass in silence', () => {
    const { warnings } = parseControlFile(
      table('col a col b col c col d\n', (row) => row.join(' ')),
    );
    expect(warnings).toEqual([expect.stringContaining('read by position')]);
  });

  test.each(['col,row,x,y', 'pixel,line,X,Y'])('in %j do not make the map the tablet', (head) => {
    expect(() => parseControlFile(table(`${head}\n`, String))).toThrow('cannot tell which column');
  });

  test('that are swapped show as a mirrored fit', () => {
    const swapped = parseControlPoints(table('a,b,c,d\n', ([x, y, e, n]) => [x, y, n, e]));
    expect([registerMap(POINTS).mirrored, registerMap(swapped).mirrored]).toEqual([false, true]);
  });
});

test.each([
  ['x (mm),y (mm),easting,northing\n1,2,3,4', '"x (mm)" was read as counts'],
  ['x,y,lon (W),lat\n1,2,122.5,45.5', 'west and south need a minus'],
  ['x,y,e,n,status\n1,2,3,4,ok\n5,6,7,8,rejected', 'line 3: a point marked "rejected" was used'],
  ['1,5403000,512000,120\n2,5403000,518000,121\n3,5407000,518000,119', 'counts the rows'],
])('%j is read with a warning', (text, warning) => {
  expect(parseControlFile(text).warnings[0]).toContain(warning);
});

describe('degrees', () => {
  test.each([
    '1000,1000,-122 37 30,45 22 30',
    'x,y,lon,lat\n1000,1000,-122 37 30,45 22 30',
    `1000,1000,122°37'30"W,45°22'30"N`,
    `1000,1000,"122° 37' 30"" W","45° 22' 30"" N"`,
    `1000 1000 45°22'30"N 122°37'30"W`,
    '1000;1000;W122°37,5′;N45°22,5′',
    '1000,1000,122:37:30W,45:22:30N',
    '1000,1000,-122d37m30s,45d22m30sN',
    '1000,1000,122.625 W,45.375°',
    '1000,1000,-122 37.5,45 22.5',
  ])('are read in %j', (text) => {
    expect(parseControlPoints(text)).toEqual([
      { x: 1000, y: 1000, mapX: expect.closeTo(-122.625, 9), mapY: expect.closeTo(45.375, 9) },
    ]);
  });

  test.each([
    'x,y,lon_deg,lon_min,lon_sec,lat_deg,lat_min,lat_sec\n1,2,-122,37,30,45,22,30',
    'x,y,lat_d,lat_m,lat_s,NS,lon_d,lon_m,lon_s,EW\n1,2,45,22,30,N,122,37,30,W',
    'x,y,LONDEG,LATDEG,LONMIN,LATMIN\n1,2,-122,45,37.5,22.5',
    'x;y;lon;min;sec;lat;min;sec\n1;2;-122;37,5;;45°;22′;30″',
    'x,y,lon,,,lat,,\n1,2,-122,37,30,45,22,30',
    'x,y,lon,lon_dir,lat,lat_dir\n1,2,122.625,W,45.375,N',
    'x,y,h1,lon,h2,lat\n1,2,W,122.625,N,45.375',
    'x,y,lon,lat,\n1,2,-122.625,45.375,30',
  ])('are whole though spread over the columns of %j', (text) => {
    const point = { mapX: -122.625, mapY: expect.closeTo(45.375, 9) };
    expect(parseControlFile(text)).toMatchObject({ points: [point], warnings: [] });
    expect(parseMapPoints(text)).toMatchObject({ points: [point], warnings: [] });
  });

  test('keep the minus before 0 degrees', () => {
    expect(parseControlPoints('1,2,-0 30 0,0 30 0 S')).toMatchObject([{ mapX: -0.5, mapY: -0.5 }]);
  });

  test.each([
    ['1,2,-122 67 30,45 22 30', '"-122 67 30" is no angle'],
    ['x,y,lon,min,lat,min\n1,2,9,120,45,0', '"9:120" is no angle'],
    ['x y lon lat\n1 2 -122 37 30 45 22 30', 'put commas between cells'],
    ['1,2,-122 37 30 W,45 22 30', 'a minus or a letter, not both'],
    ['x,y,lon,lat\n1,2,45 22 30 N,122 37 30 W', 'is a latitude, in the column of map_x'],
  ])('in %j are refused', (text, message) => {
    expect(() => parseControlPoints(text)).toThrow(message);
  });
});

describe('map coordinates alone', () => {
  test.each([
    ["v.digit's reg file", table('', ([, , e, n]) => ` ${e}.000000 ${n}.000000`)],
    ['names first', table('', ([, , e, n], i) => `P${i},${e},${n}`)],
    ['IDs first', table('', ([, , e, n], i) => `${i},${e},${n}`)],
    ['headings', table('name;northing;easting;height\n', ([, , e, n], i) => `${i};${n};${e};7`)],
    ['plain x and y', table('y,x\n', ([, , e, n]) => `${n},${e}`)],
    ['a whole control file', table('', String)],
    ['a QGIS file', QGIS],
  ])('are read from %s', (_, text) => {
    expect(parseMapPoints(text)).toMatchObject({ points: TARGETS, warnings: [] });
  });

  test('may be angles', () => {
    expect(parseMapPoints('-122 37 30,45 22 30').points).toEqual([
      { mapX: -122.625, mapY: 45.375 },
    ]);
  });

  test('are no control points, and the message says what to do', () => {
    expect(() => parseControlPoints('512000 5403000\n518000 5403000')).toThrow(
      'register them at the tablet',
    );
  });
});

test('a written file reads back, and a name in it stays text', () => {
  const names = ['NW, "old"', '#2', '=1+1'];
  const points = POINTS.map((point, i) => ({ ...point, mapX: point.mapX + 0.125, name: names[i] }));
  expect(parseControlFile(controlFileToText({ points, crs: 'EPSG:32632' }))).toEqual({
    points: points.with(2, { ...points[2], name: "'=1+1" }),
    crs: 'EPSG:32632',
    disabled: 0,
    warnings: [],
  });
});

test.each(['"Old" mill', 'the "Old"', '"', '""', '-5'])('the name %s reads back', (name) => {
  const points = POINTS.map((point) => ({ ...point, name }));
  expect(parseControlPoints(controlFileToText({ points }))).toEqual(points);
});

test.each(['+proj=utm,=1+1', '+proj=utm;@A1', 'LOCAL_CS["a",=1+1,UNIT["m",1]]'])(
  'the CRS %s is written as one cell, and reads back',
  (crs) => {
    const text = controlFileToText({ points: POINTS, crs });
    expect(text).toMatch(/^"#CRS: ([^"]|"")*"\n/);
    expect(parseControlFile(text).crs).toBe(crs);
  },
);

test.each([
  ['90°N', 90],
  ['90°S', -90],
  ['90°0\'1"N', undefined],
  ['122°N', undefined],
])('the latitude %s is %s', (angle, mapY) => {
  const read = () => parseControlPoints(`x,y,lon,lat\n1,2,122°E,${angle}`);
  if (mapY === undefined) expect(read).toThrow('is no angle');
  else expect(read()).toMatchObject([{ mapX: 122, mapY }]);
});

describe('a list of marks', () => {
  const MARKS = [
    { name: '1', mapX: 512000, mapY: 5403000.5 },
    { name: '2', mapX: 518000, mapY: 5403000 },
  ];
  const list = (head, row) =>
    head + MARKS.map((mark) => `${row(mark.name, mark.mapX, mark.mapY)}\n`).join('');

  test.each([
    ['EPSG:32632', 'EPSG:32632', 'p', ' '],
    ['WGS84 UTM 32N', 'EPSG:32632', '', '\t'],
    ['WGS84 UTM 5S', 'EPSG:32705', 'p', ','],
    ['+proj=utm +zone=32', '+proj=utm +zone=32', 'p', ' '],
  ])("is read from OpenDroneMap's, under %s", (head, crs, prefix, gap) => {
    const text = list(`${head}\n`, (name, x, y) => [prefix + name, x, y, 310.5].join(gap));
    const points = MARKS.map((mark) => ({ ...mark, name: prefix + mark.name }));
    expect(parseMapPoints(text)).toEqual({ points, crs, disabled: 0, warnings: [] });
  });

  test('is not made of a control file under a bare CRS', () => {
    const text = list('EPSG:32632\n', (name, x, y) => `${name}000 1000 ${x} ${y}`);
    expect(parseMapPoints(text).points).toEqual(MARKS.map(({ mapX, mapY }) => ({ mapX, mapY })));
  });

  test.each([
    list('WKT,name\n', (name, x, y) => `"POINT (${x} ${y})",${name}`),
    list('Nr;geometry\n', (name, x, y) => `${name};PointZ (${x} ${y} 310)`),
    list('WKT,easting,northing,id\n', (name, x, y) => `POINT (9 48),${x},${y},${name}`),
    list('Nr,Rechtswert,Hochwert\n', (name, x, y) => `${name},${x},${y}`),
    list('Point No.,x,y\n', (name, x, y) => `${name},${x},${y}`),
    list('Nr,name,x,y\n', (name, x, y) => `7,${name},${x},${y}`),
  ])('is read from %j', (text) => {
    expect(parseMapPoints(text)).toEqual({ points: MARKS, disabled: 0, warnings: [] });
  });

  test('as WKT makes control points beside counts', () => {
    const text = list('name,x,y,WKT\n', (name, x, y) => `${name},7,8,POINT (${x} ${y})`);
    expect(parseControlPoints(text)).toEqual(MARKS.map((mark) => ({ ...mark, x: 7, y: 8 })));
  });
});
