// Microsoft's tui-test, with its dependency on @xterm/headless overridden by our packed files.
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { lacksPrograms } from '../../support/programs.js';
import { PACKED, useProject } from '../project.js';

describe.skipIf(lacksPrograms('bash', 'vim'))('tui-test', () => {
  const manifest = {
    type: 'module',
    dependencies: { '@microsoft/tui-test': '0.0.2', vtwire: PACKED.main },
    overrides: { '@xterm/headless': `file:${PACKED.headless}` },
  };
  const project = useProject(manifest, { online: true });

  function runSuite(name) {
    cpSync('test/package/fixtures/tui-test', project.path(), { recursive: true });
    return project.attempt('npx', 'tui-test', name);
  }

  test('gets our package', () => {
    const require = createRequire(project.path('node_modules/@microsoft/tui-test/index.js'));
    expect(require('@xterm/headless/package.json').name).toBe('vtwire-headless');
  });

  test('passes a suite against bash and vim', () => {
    const { status, stdout } = runSuite('right');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/tests: 2 did not run, 4 passed/)]);
  });

  test('fails wrong expectations of text and colour', () => {
    const { status, stdout } = runSuite('wrong');
    expect(status).not.toBe(0);
    expect(stdout).toMatch(/tests: 2 failed, 4 did not run/);
    expect(stdout).toMatch(/getByText\(sum43\)[^]*Found Color: 1 /);
  });
});
