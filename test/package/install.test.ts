import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinks } from '../support/links.js';
import { loadBothWays, SPECIFIERS } from './entries.js';
import { PACKED, RESOLUTIONS, typeErrors, useProject } from './project.js';

const project = useProject({ dependencies: { vtwire: PACKED.main } });
const root = project.path('node_modules/vtwire');
const installed = (pattern) =>
  readdirSync(root, { recursive: true }).filter((name) => pattern.test(name));
const read = (name) => readFileSync(join(root, name), 'utf8');

test('the package brings no dependency', () => {
  expect(readdirSync(project.path('node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'vtwire',
  ]);
});

test('the packed file is under 1.3 MB', () => {
  const { size } = statSync(PACKED.main);
  console.log(`The packed file: ${size} bytes`);
  expect(size).toBeLessThan(1_300_000);
});

test('it holds no source map, no second package, and the command line only as an ES module', () => {
  const holdingCommandLine = (pattern) =>
    installed(pattern).filter((name) => read(name).includes('process.argv'));
  expect(installed(/\.map$|vtwire-headless/)).toEqual([]);
  expect(holdingCommandLine(/^dist.*\.js$/)).not.toEqual([]);
  expect(holdingCommandLine(/^dist.*\.cjs$/)).toEqual([]);
});

test('it holds the licence of fflate, whose code the build takes in', () => {
  expect(read('THIRD-PARTY-LICENSES')).toContain(
    readFileSync('node_modules/fflate/LICENSE', 'utf8'),
  );
});

test('the manual is installed with the package, and its links work there', () => {
  const pages = installed(/\.md$/);
  expect(pages).toContain(join('docs', 'terminal.md'));
  expect(pages.flatMap((page) => brokenLinks(join(root, page)))).toEqual([]);
});

test.each(SPECIFIERS)('%s has the same exports for import and require', (specifier) => {
  const { imported, required } = loadBothWays(project, specifier);
  expect(imported).toMatch(/^\w/);
  expect(required).toBe(imported);
});

test.each(RESOLUTIONS)(
  'every entry has types under %s resolution, in a .%s file',
  (_name, ending, settings) => {
    const program = SPECIFIERS.map((specifier, i) => `export * as entry${i} from '${specifier}';`);
    expect(typeErrors([project.write(`entries.${ending}`, program.join('\n'))], settings)).toEqual(
      [],
    );
  },
);

test('strict programs that were written against 0.2.0 still compile', () => {
  const folder = 'test/package/fixtures/0.2.0';
  const files = readdirSync(folder).map((name) =>
    project.write(join('released', name), readFileSync(join(folder, name))),
  );
  expect(typeErrors(files, { module: 'node16', types: ['node'] })).toEqual([]);
});

test('CommonJS entries work together', () => {
  const program = `
    const { Terminal, xterm } = require('vtwire/terminal');
    const { Locator } = require('vtwire/locator');
    const terminal = new Terminal({ dialect: xterm, extensions: [new Locator()] });
    process.stdout.write(terminal.write('\\x1b[?55n')[0].bytes);`;
  expect(project.evaluate('commonjs', program)).toBe('\x1b[?50n');
});

test('the package loads where there is no TextEncoder or TextDecoder at all', () => {
  const program = `
    delete globalThis.TextEncoder, delete globalThis.TextDecoder, delete process.getBuiltinModule;
    process.stdout.write(typeof require('vtwire').Terminal);`;
  expect(project.evaluate('commonjs', program)).toBe('function');
});

test('npx vtwire shows a file', () => {
  const args = ['--offline', 'vtwire', 'show', resolve('docs/examples/demo.vtx'), '--to', 'text'];
  expect(project.run('npx', ...args)).toMatch(/VTX/);
});

test('without serialport, reading a tablet says what to install', () => {
  const args = ['--offline', 'vtwire', 'dgt', 'read', 'wacom-iv', '--port', project.path('port')];
  const { status, stderr } = project.attempt('npx', ...args);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/npm install serialport/)]);
});
