// The layers that 0.2.0 wrote, which record no units, as they are and as other programs save them.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAVED_FORMS } from '../digitizer/support.js';
import { captureOfMoves, clicks, END } from '../digitizer/tracing.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';

const STORED = 'test/stored/0.2.0';
const UNITS = {
  map: ['--control', `${STORED}/control.csv`],
  mm: ['--units', 'mm'],
  inches: ['--units', 'inches'],
  counts: [],
};
/** Each new feature starts a few counts from `shared`, a vertex of the layer's last feature. */
const LAYERS = {
  polygon: {
    units: 'map',
    id: 3,
    steps: [[5004, 4997], [5000, 7000], [4000, 7000], END],
    shared: '514398.3 5405398.8003',
  },
  line: { units: 'mm', id: 2, steps: [[4003, 2002], [5000, 3000], END], shared: '101.6 50.8' },
  point: { units: 'counts', id: 3, steps: [[3004, 4003]], shared: '3000 4000' },
};
const FILES = Object.keys(LAYERS).flatMap((geometry) =>
  ['geojson', 'jsonl', 'csv'].map((format) => [geometry, format]),
);

const textOf = (path) => readFileSync(path, 'utf8');

function copyOf(geometry, format) {
  const path = join(scratchFolder(), `layer.${format}`);
  copyFileSync(`${STORED}/layer-${geometry}.${format}`, path);
  return path;
}

function append(path, geometry, args = UNITS[LAYERS[geometry].units]) {
  const stdin = captureOfMoves(clicks(...LAYERS[geometry].steps));
  const job = ['-g', geometry, '--snap', '1', '--append', '-o', path];
  return vtwire(['dgt', 'decode', 'calcomp-23', ...job, ...args], { stdin });
}

/** Appends, and checks that the new feature has the next id and has snapped to the last old one. */
async function expectToGoOn(path, geometry) {
  const { id, shared } = LAYERS[geometry];
  const { code, stderr } = await append(path, geometry);
  expect(code, stderr).toBe(0);
  const row = textOf(path)
    .split(/[\r\n]/)
    .findLast((line) => /point|line|polygon/i.test(line));
  expect(row.replaceAll(',', ' ')).toContain(shared);
  expect(row).toMatch(new RegExp(`(^|[,;\t]|"id":"?)${id}($|[,;\t"}])`));
  return stderr;
}

describe.each(FILES)('a %s layer as %s', (geometry, format) => {
  test('opens whole, and keeps every byte of its rows', async () => {
    const path = copyOf(geometry, format);
    const [before, tail] = [textOf(path), format === 'geojson' ? '\n]}\n' : ''];
    expect(await expectToGoOn(path, geometry)).not.toContain('layer');
    const rows = before.slice(0, before.length - tail.length);
    expect([textOf(path).startsWith(rows), textOf(path).endsWith(tail)]).toEqual([true, true]);
    expect(readdirSync(join(path, '..'))).toHaveLength(1);
  });

  test('is refused, untouched, in other units or for another geometry', async () => {
    const path = copyOf(geometry, format);
    const before = textOf(path);
    const { units } = LAYERS[geometry];
    for (const other of Object.keys(UNITS).filter((name) => name !== units)) {
      expect(await append(path, geometry, UNITS[other])).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('other units'),
      });
    }
    for (const other of Object.keys(LAYERS).filter((name) => name !== geometry))
      expect((await append(path, other, UNITS[units])).stderr).toContain('another geometry');
    expect(textOf(path)).toBe(before);
  });

  test('opens in any encoding and with any line ends', async () => {
    for (const save of Object.values(SAVED_FORMS)) {
      const path = copyOf(geometry, format);
      writeFileSync(path, save(textOf(path)));
      await expectToGoOn(path, geometry);
    }
  });
});

test('a layer that names its CRS is refused for another', async () => {
  const path = copyOf('polygon', 'geojson');
  const { stderr } = await append(path, 'polygon', [...UNITS.map, '--crs', 'EPSG:25832']);
  expect(stderr).toContain('another CRS: EPSG:32632, not EPSG:25832');
});

test.each([
  ['semicolons and no quotes', (csv) => csv.replace(/^(\w+),/gm, '$1;').replaceAll('"', '')],
  ['tabs', (csv) => csv.replace(/^(\w+),/gm, '$1\t')],
  ['a separator line and a title', (csv) => `sep=;\nSheet 12;\n${csv.replace(/^(\w+),/gm, '$1;')}`],
  ['empty rows and columns', (csv) => `${csv.replaceAll('\n', ',,\n')},,,\n,,,\n`],
  ['decimals in its ids', (csv) => csv.replace(/^\d/gm, '$&.00')],
  [
    "QGIS's spelling",
    (csv) => csv.replace('WKT', 'wkt_geom').replace(/POLYGON (.*)"/g, 'MultiPolygon ($1)"'),
  ],
])('a CSV layer opens with %s', async (_, save) => {
  const path = copyOf('polygon', 'csv');
  writeFileSync(path, save(textOf(path)));
  await expectToGoOn(path, 'polygon');
});

describe.skipIf(lacksPrograms('ogr2ogr'))('after GDAL has saved it', () => {
  test.each([
    ['polygon', 'geojson', 'again.geojson', ''],
    ['polygon', 'geojson', 'again.geojson', '-nlt PROMOTE_TO_MULTI -dim XYZ -lco WRITE_BBOX=YES'],
    ['polygon', 'geojson', 'again.geojson', '-lco ID_FIELD=id'],
    ['polygon', 'geojson', 'again.csv', '-lco GEOMETRY=AS_WKT -lco SEPARATOR=SEMICOLON -dim XYZ'],
    ['polygon', 'csv', 'again.csv', '-lco GEOMETRY=AS_WKT -lco WRITE_BOM=YES -lco LINEFORMAT=CRLF'],
    ['polygon', 'csv', 'again.geojson', ''],
    ['polygon', 'jsonl', 'again.geojson', ''],
    ['line', 'geojson', 'again.geojson', ''],
    ['line', 'jsonl', 'again.geojsons', '-f GeoJSONSeq'],
    ['point', 'geojson', 'again.geojson', '-nlt PROMOTE_TO_MULTI'],
    ['point', 'csv', 'again.csv', '-lco GEOMETRY=AS_XY'],
  ])(
    'a %s layer from %s opens as %s %s, and GDAL reads it',
    async (geometry, format, name, flags) => {
      const source = copyOf(geometry, format);
      const path = join(source, '..', name);
      execFileSync('ogr2ogr', [...flags.split(' ').filter(Boolean), path, source]);
      await expectToGoOn(path, geometry);
      const { features } = JSON.parse(
        execFileSync('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', path]),
      );
      expect(features).toHaveLength(LAYERS[geometry].id);
      expect(new Set(features.map((feature) => feature.geometry.type)).size).toBe(1);
    },
  );

  test('a layer that was reprojected to degrees is refused', async () => {
    const source = copyOf('polygon', 'geojson');
    for (const name of ['again.geojson', 'again.geojsonl']) {
      const path = join(source, '..', name);
      execFileSync('ogr2ogr', ['-t_srs', 'EPSG:4326', path, source]);
      expect((await append(path, 'polygon')).stderr).toContain('another CRS');
    }
  });
});
