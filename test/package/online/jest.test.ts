import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PACKED, useProject } from '../project.js';

const dependencies = {
  jest: '29.7.0',
  'jest-environment-jsdom': '29.7.0',
  '@xterm/headless': PACKED.headless,
  vtwire: PACKED.main,
};
const project = useProject({ dependencies }, { online: true });

test.each(['jsdom', 'node'])("vtwire works in Jest 29's %s environment", (environment) => {
  project.write('user.test.js', readFileSync('test/package/fixtures/jest-suite.cjs'));
  const { stdout, stderr } = project.attempt(
    'npx',
    'jest',
    '--json',
    '--no-cache',
    `--env=${environment}`,
  );
  expect(JSON.parse(stdout), stderr).toMatchObject({ success: true, numPassedTests: 3 });
});
