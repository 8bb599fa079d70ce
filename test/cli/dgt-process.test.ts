// The command as a process of its own, for signals, serial ports and a missing `serialport`.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { dgtProfile } from 'vtwire/digitizer';
import { hex } from '../digitizer/support.js';
import { cable, soon, tabletOnCable } from '../serial/cable.js';
import { scratchFolder, vtwire } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';
import { launch } from './launch.js';

const placesIn = (geojson) => JSON.parse(geojson).features.map((it) => it.geometry.coordinates);

describe('without serialport', () => {
  test('dgt decode works, and Ctrl-C leaves its output whole', async () => {
    const args = ['dgt', 'decode', 'calcomp-23', '-f', 'geojson'];
    const { child, prints, done } = launch(args, { hasSerialport: false });
    child.stdin.write(hex('80 07 68 00 0f 50'));
    await prints('stdout', '1000');
    child.kill('SIGINT');
    const { code, stdout } = await done;
    expect([code, placesIn(stdout)]).toEqual([130, [[1000, 2000]]]);
  });

  test('Ctrl-C leaves an old file alone, and what dgt decode has so far beside it', async () => {
    const output = join(scratchFolder(), 'old.geojson');
    writeFileSync(output, 'yesterday');
    const { child, prints, done } = launch(['dgt', 'decode', 'calcomp-23', '-o', output]);
    child.stdin.write(hex('01 80 07 68 00 0f 50'));
    await prints('stderr', 'skipped 1 byte');
    child.kill('SIGINT');
    expect(await done).toMatchObject({ code: 130, stderr: expect.stringContaining('.partial') });
    expect(readFileSync(output, 'utf8')).toBe('yesterday');
    expect(placesIn(readFileSync(`${output}.partial`, 'utf8'))).toEqual([[1000, 2000]]);
  });

  test('a full disk leaves an old file alone, and nothing beside it', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'old.csv'), 'yesterday');
    writeFileSync(join(cwd, 'capture'), hex('80 07 68 00 0f 50'.repeat(500)));
    const args = ['dgt', 'decode', 'calcomp-23', 'capture', '-o', 'old.csv'];
    expect(await launch(args, { cwd, shell: 'ulimit -f 1' }).done).toMatchObject({
      code: 1,
      stderr: 'vtwire: cannot write old.csv: file too large\n',
    });
    expect(readFileSync(join(cwd, 'old.csv'), 'utf8')).toBe('yesterday');
    expect(readdirSync(cwd).sort()).toEqual(['capture', 'old.csv']);
  });

  test('a vtwire that is installed elsewhere finds the copy in the working folder', async () => {
    const cwd = scratchFolder();
    symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
    const args = ['dgt', 'read', 'calcomp-23', '--port', 'none'];
    const { stderr } = await launch(args, { hasSerialport: false, cwd }).done;
    expect(stderr).toContain('cannot open none');
  });

  test('dgt read says what to install', async () => {
    const { done } = launch(['dgt', 'read', 'calcomp-23', '--port', 'none'], {
      hasSerialport: false,
    });
    expect(await done).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^vtwire: .*is not installed; run "npm install serialport"\n$/),
    });
  });
});

describe.skipIf(lacksPrograms('socat'))('dgt read', () => {
  async function reading(...args) {
    const { tablet, path, cut } = await tabletOnCable(dgtProfile('calcomp-23'));
    const command = launch(['dgt', 'read', 'calcomp-23', '--port', path, '-f', 'geojson', ...args]);
    await command.prints('stderr', 'Ctrl-C stops');
    await soon(() => expect(tablet.mode).toBeDefined());
    tablet.move({ x: 1000, y: 2000, button: 1 });
    return { ...command, cut, stops: () => soon(() => expect(tablet.mode).toBeUndefined()) };
  }

  test.each(['run', 'point', 'query'])(
    'in %s mode, Ctrl-C stops the tablet and leaves whole output',
    async (mode) => {
      const { child, prints, done, stops } = await reading('--mode', mode, '--presses');
      await prints('stdout', '1000');
      child.kill('SIGINT');
      const { code, stdout } = await done;
      expect([code, placesIn(stdout)]).toEqual([0, [[1000, 2000]]]);
      await stops();
    },
  );

  test('reads the example tablet', async () => {
    const { path, farPath } = await cable();
    const script = 'docs/examples/tablet-on-port.mjs';
    await launch(['calcomp-23', farPath], { script }).prints('stdout', 'Ctrl-C stops');
    const { done } = launch(['dgt', 'read', 'calcomp-23', '-p', path, '--presses', '-n', '1']);
    expect((await done).stdout).toMatch(/^x,y,button,press\n\d+,\d+,1,1\n$/);
  });

  test('stops the tablet after --count points', async () => {
    const { done, stops } = await reading('--count', '1', '--units', 'inches');
    expect(placesIn((await done).stdout)).toEqual([[1, 2]]);
    await stops();
  });

  test.each(['--to', '--format'])('takes its format from %s', async (flag) => {
    const { done } = await reading(flag, 'jsonl', '--count', '1');
    expect(JSON.parse((await done).stdout)).toMatchObject({ x: 1000, y: 2000 });
  });

  test('leaves a whole file when the disk takes only part of a row', async () => {
    const { tablet, path } = await tabletOnCable(dgtProfile('calcomp-23'));
    const output = join(scratchFolder(), 'points.geojson');
    const args = ['dgt', 'read', 'calcomp-23', '-p', path, '-o', output];
    const { prints, done } = launch(args, { shell: 'ulimit -f 1' });
    await prints('stderr', 'Ctrl-C stops');
    await soon(() => expect(tablet.mode).toBeDefined());
    for (let x = 0; x < 30; x++) tablet.move({ x, y: 0 });
    expect(await done).toMatchObject({ code: 1, stderr: expect.stringContaining('cannot write') });
    expect(placesIn(readFileSync(output, 'utf8'))).toContainEqual([2, 0]);
  });

  test('stops the tablet when the reader of its output has gone', async () => {
    const { child, done, stops } = await reading('--mode', 'query');
    child.stdout.destroy();
    expect((await done).code).toBe(0);
    await stops();
  });

  test('keeps its points when the tablet is unplugged', async () => {
    const { prints, done, cut } = await reading();
    await prints('stdout', '1000');
    await cut();
    const { code, stdout, stderr } = await done;
    expect([code, placesIn(stdout)]).toEqual([1, [[1000, 2000]]]);
    expect(stderr).toContain('startrun, waiting for a packet: lost the device');
  });

  test.each([
    [
      ['--mode', 'query', '--timeout', '100'],
      'query, waiting for a packet: the device sent nothing',
    ],
    [['--output', 'none/points.csv'], 'cannot write none/points.csv'],
  ])('fails with %j and an idle line', async (args, message) => {
    const { done } = launch(['dgt', 'read', 'calcomp-23', '--port', (await cable()).path, ...args]);
    expect(await done).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
  });
});

describe.skipIf(lacksPrograms('socat', 'ogr2ogr'))('from an unknown tablet to a GIS layer', () => {
  // Zone 32's central meridian is 9 degrees east. On it, 48 and 49 degrees north have these northings.
  const [SOUTH, NORTH] = [5_316_300.224, 5_427_455.781];
  const CORNERS = `name,northing_m,easting_m\nSW,${SOUTH},500000\nSE,${SOUTH},600000\nNE,${NORTH},600000\nNW,${NORTH},500000\n`;
  /** The sheet lies a little askew. */
  const SHEET = [
    [2000, 1000],
    [12_000, 1500],
    [11_450, 12_500],
    [1450, 12_000],
  ];

  test('identifies, registers and traces, survives a kill, and GDAL finds the corners', async () => {
    const dgt = dgtProfile('calcomp-23');
    // Set to stream by its switches, and obedient to the profile's commands as well.
    const { tablet, path } = await tabletOnCable({
      ...dgt,
      actions: { ...dgt.actions, startrun: [] },
    });
    let step = 0;
    const hand = setInterval(() => tablet.move({ x: 3000 + 20 * step, y: 4000 + 10 * step++ }), 10);
    const identified = await vtwire(['dgt', 'identify', '--port', path, '--json']).finally(() =>
      clearInterval(hand),
    );
    const found = identified.stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(found).toContainEqual(expect.objectContaining({ rank: 1, name: 'calcomp-23' }));

    const folder = scratchFolder();
    const [corners, output, raw] = ['corners.csv', 'parcels.geojson', 'raw.bin'].map((name) =>
      join(folder, name),
    );
    writeFileSync(corners, CORNERS);
    writeFileSync(output, 'yesterday');
    const { child, prints, done } = launch([
      ...['dgt', 'read', 'calcomp-23', '--port', path, '--mode', 'point', '--register', corners],
      ...['--crs', 'EPSG:32632', '--geometry', 'polygon', '--save-raw', raw, '-o', output],
    ]);
    const click = ([x, y], button = 1) =>
      [button, 0].forEach((held) => tablet.move({ x, y, button: held }));
    await soon(() => expect(tablet.mode).toBe('point'));
    for (const [i, place] of SHEET.entries()) {
      await prints('stderr', `click point ${i + 1} of 4`);
      click(place);
    }
    await prints('stderr', `kept the old ${output} as the backup ${output}.bak`);
    for (const [place, button] of [
      [SHEET[0]],
      [[7, 7]],
      [[7, 7], 3],
      [SHEET[1]],
      [SHEET[2]],
      [SHEET[3]],
      [[9, 9], 2],
      [[5, 5]],
    ])
      click(place, button);
    await soon(() => expect(readFileSync(raw)).toHaveLength(12 * 6));
    await prints('stderr', 'feature 1: a polygon of 4 vertices');
    await soon(() => expect(readFileSync(output, 'utf8')).toContain('Polygon'));
    child.kill('SIGKILL');
    expect((await done).stderr).toMatch(/point NW: residual 0 [^]*RMS error 0 /);
    expect(readFileSync(`${output}.bak`, 'utf8')).toBe('yesterday');

    const [[ring]] = placesIn(
      execFileSync('ogr2ogr', ['-f', 'GeoJSON', '-t_srs', 'EPSG:4326', '/vsistdout/', output]),
    );
    const expected = [
      [9, 48],
      [10.3404, 47.9922],
      [10.367, 48.9919],
      [9, 49],
      [9, 48],
    ];
    expect(ring).toEqual(
      expected.map((place) => place.map((degrees) => expect.closeTo(degrees, 3))),
    );

    // The saved points and bytes give the same layer another day.
    const control = corners.replace('.csv', '.control.csv');
    const later = readFileSync(raw).subarray(4 * 6, 11 * 6);
    const again = await vtwire(
      ['dgt', 'decode', 'calcomp-23', '-m', 'point', '-g', 'polygon', '--control', control],
      { stdin: later },
    );
    expect(again.stdout).toBe(readFileSync(output, 'utf8'));
  }, 120_000);
});
