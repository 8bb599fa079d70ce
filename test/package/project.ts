// A user's project in a temporary folder.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, inject } from 'vitest';

export const PACKED = inject('packed');

/** The project is installed from `manifest` before the file's tests, and removed after them. */
export function useProject(manifest, { online = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'vtwire-user-'));
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } };
  const project = {
    path: (...names) => join(folder, ...names),
    /** Gives the output, and throws on a failure. */
    run: (file, ...args) => execFileSync(file, args, options),
    /** Gives the status and both outputs. */
    attempt: (file, ...args) => spawnSync(file, args, options),
    evaluate: (type, code) => project.run('node', `--input-type=${type}`, '-e', code),
    write(name, text) {
      mkdirSync(dirname(project.path(name)), { recursive: true });
      writeFileSync(project.path(name), text);
      return project.path(name);
    },
  };
  beforeAll(() => {
    project.write('package.json', JSON.stringify(manifest));
    project.run(
      'npm',
      'install',
      online ? '--prefer-offline' : '--offline',
      '--no-audit',
      '--no-fund',
    );
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return project;
}

/** How a project finds modules, and the ending of a file that is compiled that way. */
export const RESOLUTIONS = [
  ['node10', 'ts', { module: 'commonjs', moduleResolution: 'node10', ignoreDeprecations: '6.0' }],
  ['node16', 'cts', { module: 'node16' }],
  ['node16', 'mts', { module: 'node16' }],
  ['bundler', 'ts', { module: 'esnext', moduleResolution: 'bundler' }],
];

/** What the strict type checker says of these files, and of our declarations that they reach. */
export function typeErrors(files, settings) {
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, target: 'es2023', noEmit: true, types: [], ...settings },
    '.',
  );
  const program = ts.createProgram(files, {
    ...options,
    typeRoots: [resolve('node_modules/@types')],
  });
  const checked = program
    .getSourceFiles()
    .filter(({ fileName }) => files.includes(fileName) || fileName.includes('vtwire-user-'));
  return [
    ...program.getOptionsDiagnostics(),
    ...checked.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ].map(
    ({ file, messageText }) =>
      `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  );
}
