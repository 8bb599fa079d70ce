// vtwire-headless, installed under the name @xterm/headless as an npm alias does it.
import { readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { version } from '../../package.json' with { type: 'json' };
import { PACKED, RESOLUTIONS, typeErrors, useProject } from './project.js';

const project = useProject({
  dependencies: { '@xterm/headless': PACKED.headless, vtwire: PACKED.main },
});

beforeAll(() => {
  for (const name of ['serialize', 'unicode11', 'progress', 'clipboard']) {
    const path = `node_modules/@xterm/addon-${name}`;
    symlinkSync(resolve(path), project.path(path));
  }
});

const PROGRAM = readFileSync('test/package/fixtures/headless-user.ts', 'utf8');

/** The original's typings as an ordinary module, and a program that uses each name in place of ours. */
function writeComparison(ending) {
  const typings = readFileSync('node_modules/@xterm/headless/typings/xterm-headless.d.ts', 'utf8');
  project.write('original.d.ts', typings.replace("module '@xterm/headless'", "module 'original'"));
  const names = [...typings.matchAll(/^ {2}(?:export )?(?:interface|type|class) (\w+)/gm)];
  expect(names).toHaveLength(27);
  const checks = names.map(([, name]) => {
    const [ours, theirs] = ['ours', 'theirs'].map(
      (side) => `${side}.${name}${name === 'IEvent' ? '<string, 1>' : ''}`,
    );
    return `export const keys${name} = (key: keyof ${theirs}): keyof ${ours} => key;
      export const to${name} = (value: ${theirs}): ${ours} => value;
      export const from${name} = (value: ${ours}): ${theirs} => value;`;
  });
  const head = `/// <reference path="./original.d.ts" />
    import type * as ours from '@xterm/headless';
    import type * as theirs from 'original';`;
  return project.write(`comparison.${ending}`, [head, ...checks].join('\n'));
}

test('it has the version of vtwire, and depends on exactly that', () => {
  const manifest = project.evaluate(
    'commonjs',
    "console.log(JSON.stringify(require('@xterm/headless/package.json')))",
  );
  expect(JSON.parse(manifest)).toMatchObject({
    name: 'vtwire-headless',
    version,
    dependencies: { vtwire: version },
  });
});

test.each([
  ['commonjs', "const { Terminal } = require('@xterm/headless')"],
  ['commonjs', "const { Terminal } = require('@xterm/headless/lib-headless/xterm-headless.js')"],
  ['module', "import { Terminal } from '@xterm/headless'"],
  ['module', "import headless from '@xterm/headless'; const { Terminal } = headless"],
  ['module', "import * as headless from '@xterm/headless'; const { Terminal } = headless"],
])('in %s, %s gives a terminal', (type, load) => {
  const program = `${load};
    const terminal = new Terminal({ allowProposedApi: true });
    terminal.write('héllo', () => console.log(terminal.buffer.active.getLine(0).translateToString(true)));`;
  expect(project.evaluate(type, program)).toBe('héllo\n');
});

test.each([
  ['commonjs', "const headless = require('@xterm/headless'), vtwire = require('vtwire')"],
  ['module', "import * as headless from '@xterm/headless'; import * as vtwire from 'vtwire'"],
])("in %s, the terminal underneath suits vtwire's own functions", (type, load) => {
  const program = `${load};
    const terminal = new headless.Terminal();
    terminal.write('hello', () => process.stdout.write(vtwire.serialize(headless.toVtwire(terminal))));`;
  expect(project.evaluate(type, program)).toContain('hello');
});

test.each(RESOLUTIONS)(
  "under %s resolution, a .%s file has all of the original's types",
  (_name, ending, settings) => {
    const files = [project.write(`user.${ending}`, PROGRAM), writeComparison(ending)];
    expect(typeErrors(files, settings)).toEqual([]);
  },
);

test('the compiled program runs, with the real addons', () => {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(PROGRAM, { compilerOptions });
  // The clipboard addon loads only where there is a `self`, whatever the terminal.
  const file = project.write('user.cjs', `globalThis.self = globalThis;\n${outputText}`);
  expect(JSON.parse(project.run('node', file))).toEqual({
    width: 2,
    progress: 40,
    copied: 'hi',
    screen: '\x1b[31m😀',
  });
});
