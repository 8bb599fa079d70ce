import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { brokenLinks } from '../support/links.js';
import { ENTRIES } from './entries.js';

const folder = mkdtempSync(join(tmpdir(), 'vtwire-user-'));
const run = (file, ...args) => execFileSync(file, args, { cwd: folder, encoding: 'utf8' });

beforeAll(() => {
  const source = join(folder, 'source');
  // A copy, since packing runs the build, and other tests are reading its output.
  for (const name of ['dist', 'docs', 'package.json', 'README.md', 'LICENSE', 'CHANGELOG.md']) {
    cpSync(name, join(source, name), { recursive: true });
  }
  run('npm', 'pkg', 'delete', 'scripts', '--prefix', source);
  const packed = run('npm', 'pack', '--silent', source).trim();
  rmSync(source, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  run('npm', 'install', '--offline', '--no-audit', '--no-fund', `./${packed}`);
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('the package brings no dependency', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'vtwire',
  ]);
});

test('the manual is installed with the package, and its links work there', () => {
  const root = join(folder, 'node_modules/vtwire');
  const pages = readdirSync(root, { recursive: true }).filter((name) => name.endsWith('.md'));
  expect(pages).toContain(join('docs', 'terminal.md'));
  expect(pages.flatMap((page) => brokenLinks(join(root, page)))).toEqual([]);
});

test.each(['vtwire', ...ENTRIES.map((entry) => `vtwire/${entry}`)])(
  '%s has the same exports for import and require',
  (name) => {
    const print = 'console.log(Object.keys(entry).sort().join())';
    const imported = run(
      'node',
      '--input-type=module',
      '-e',
      `import * as entry from '${name}'; ${print}`,
    );
    expect(imported).toMatch(/^\w/);
    expect(run('node', '-e', `const entry = require('${name}'); ${print}`)).toBe(imported);
  },
);

test('CommonJS entries work together', () => {
  const program = `
    const { Terminal, xterm } = require('vtwire/terminal');
    const { Locator } = require('vtwire/locator');
    const terminal = new Terminal({ dialect: xterm, extensions: [new Locator()] });
    process.stdout.write(terminal.write('\\x1b[?55n')[0].bytes);`;
  expect(run('node', '-e', program)).toBe('\x1b[?50n');
});

test('npx vtwire shows a file', () => {
  expect(
    run('npx', '--offline', 'vtwire', 'show', resolve('docs/examples/demo.vtx'), '--to', 'text'),
  ).toMatch(/VTX/);
});

test('without serialport, reading a tablet says what to install', () => {
  const args = ['--offline', 'vtwire', 'dgt', 'read', 'wacom-iv', '--port', join(folder, 'port')];
  const { status, stderr } = spawnSync('npx', args, { cwd: folder, encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/npm install serialport/)]);
});
