// The command as a process of its own, for signals, serial ports and a missing `serialport`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { dgtProfile } from 'vtwire/digitizer';
import { hex } from '../digitizer/support.js';
import { cable, soon, tabletOnCable } from '../serial/cable.js';
import { scratchFolder } from '../support/cli.js';
import { lacksPrograms } from '../support/programs.js';

function launch(args, { hasSerialport = true, script = 'src/cli/index.ts' } = {}) {
  const cwd = scratchFolder();
  const outfile = join(cwd, 'main.mjs');
  const alias = { 'vtwire/digitizer': './src/digitizer', 'vtwire/serial': './src/serial' };
  buildSync({
    entryPoints: [script],
    outfile,
    alias,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  if (hasSerialport) symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'), 'junction');
  const child = spawn(process.execPath, [outfile, ...args], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (output[name] += text));
  return {
    child,
    prints: (name, text) => soon(() => expect(output[name]).toContain(text)),
    done: once(child, 'close').then(([code]) => ({ code, ...output })),
  };
}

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
