// The guide's job, through the real serialport on a pair of ptys, judged by the real GDAL.
import { execFileSync } from 'node:child_process';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { PARCELS, stepsOf } from '../../docs/examples/parcel-map.mjs';
import { randomFrom } from '../digitizer/strokes.js';
import { calcomp, captureOfMoves, clicks, END, square } from '../digitizer/tracing.js';
import { cable, soon, tabletOnCable } from '../serial/cable.js';
import { scratchFolder } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { launch } from './launch.js';

const jobOn = (port, output) => [
  ...['dgt', 'read', 'calcomp-23', '--port', port, '--register', 'corners.csv'],
  ...['--crs', 'EPSG:32632', '--geometry', 'polygon', '--snap', '1', '--stream', '0.2'],
  ...['--fields', 'name', '--append', '-o', output],
];

function workFolder() {
  const cwd = scratchFolder();
  copyFileSync('docs/examples/corners.csv', join(cwd, 'corners.csv'));
  return cwd;
}

function areaOf(ring = []) {
  const twice = ring.reduce(
    (sum, [x, y], i) => sum + ring.at(i - 1)[0] * y - ring.at(i - 1)[1] * x,
    0,
  );
  return Math.abs(twice) / 2;
}

describe.skipIf(lacksPrograms('socat', 'ogr2ogr'))('a parcel map', () => {
  test.each(['parcels.geojson', 'parcels.csv'])(
    'traced into %s in two days is valid, with no gap or overlap, and the right names and areas',
    async (output) => {
      const cwd = workFolder();
      let id = 0;
      for (const [day, parcels] of PARCELS.entries()) {
        const { tablet, path } = await tabletOnCable(calcomp);
        const { child, prints, done } = launch(jobOn(path, output), { cwd });
        await prints('stderr', 'click point 1 of 4');
        await soon(() => expect(tablet.mode).toBe('run'));
        for (const { moves } of stepsOf(day + 1)) for (const move of moves) tablet.move(move);
        await prints('stderr', `feature ${id + parcels.length}: a polygon`);
        for (const { name } of parcels) {
          await prints('stderr', `feature ${++id}: type its name`);
          child.stdin.write(`${name}\n`);
        }
        await soon(() =>
          expect(readFileSync(join(cwd, output), 'utf8')).toContain(parcels.at(-1).name),
        );
        child.kill('SIGINT');
        const { code, stderr } = await done;
        const slips = stderr.match(/not valid|took back|the fit is/g);
        expect([code, slips]).toEqual([0, day === 0 ? ['not valid', 'took back'] : null]);
      }

      const ask = (sql) => {
        const args = ['-f', 'GeoJSON', '/vsistdout/', output, '-dialect', 'SQLite', '-sql', sql];
        return JSON.parse(execFileSync('ogr2ogr', args, { cwd })).features.map(
          (it) => it.properties,
        );
      };
      const found = ask(
        'SELECT 0 + id AS number, name, ST_IsValid(geometry) AS valid, ST_Area(geometry) AS area FROM parcels',
      );
      expect(found.map(({ number, name, valid }) => [number, name, valid])).toEqual(
        PARCELS.flat().map(({ name }, i) => [i + 1, name, 1]),
      );
      for (const [i, { ring, hole }] of PARCELS.flat().entries())
        expect(Math.abs(found[i].area / (areaOf(ring) - areaOf(hole)) - 1)).toBeLessThan(0.01);

      const [{ total, covered, outline, parts }] = ask(`
        SELECT total, ST_Area(whole) AS covered, ST_NumGeometries(whole) AS parts,
          ST_Area(MakePolygon(ST_ExteriorRing(whole))) AS outline
        FROM (SELECT SUM(ST_Area(geometry)) AS total, ST_Union(geometry) AS whole FROM parcels)`);
      const [overlap, gap] = [total - covered, outline - covered];
      // In square metres.
      expect({ parts, overlap, gap }).toEqual({
        parts: 1,
        overlap: expect.closeTo(0, 5),
        gap: expect.closeTo(0, 5),
      });
    },
    120_000,
  );

  test('is played by the example tablet', async () => {
    const { path, farPath } = await cable();
    const script = 'docs/examples/tablet-on-port.mjs';
    await launch(['calcomp-23', farPath, '2'], { script }).prints('stdout', 'Ctrl-C stops');
    const cwd = workFolder();
    const { child, prints, done } = launch([...jobOn(path, 'a.csv'), '--count', '1'], { cwd });
    await prints('stderr', 'feature 1: type its name');
    child.stdin.write('Church land\n');
    expect((await done).code).toBe(0);
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8')).toMatch(
      /^id,WKT,name\n1,"POLY.*,"Church land"\n$/,
    );
  }, 120_000);
});

test('a kill at any moment leaves a whole layer, with every feature that was announced', async () => {
  const output = join(scratchFolder(), 'parcels.geojson');
  const old = { type: 'Feature', geometry: null, properties: { id: 1, note: 'x'.repeat(2e6) } };
  writeFileSync(output, JSON.stringify({ type: 'FeatureCollection', features: [old] }));
  const feature = captureOfMoves(clicks(...square(1003, 2001, 500), END));
  const random = randomFrom(28);
  for (let round = 0; round < 6; round++) {
    const args = ['dgt', 'decode', 'calcomp-23', '-g', 'polygon', '--append', '-o', output];
    const { child, prints, done } = launch(args);
    child.stdin.on('error', () => undefined);
    const hand = setInterval(() => child.stdin.write(feature), 2);
    await prints('stderr', 'a polygon');
    await sleep(random() * 100);
    child.kill('SIGKILL');
    clearInterval(hand);
    const announced = Number((await done).stderr.match(/(?<=feature )\d+(?=:)/g).at(-1));
    const { features } = JSON.parse(readFileSync(output, 'utf8'));
    expect(features.length).toBeGreaterThanOrEqual(announced);
    expect(features.map(({ properties }) => properties.id)).toEqual(features.map((_, i) => i + 1));
    expect(features[0]).toEqual(old);
  }
}, 120_000);
