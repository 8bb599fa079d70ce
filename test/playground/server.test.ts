import { spawnSync } from 'node:child_process';
import { expect, inject, test } from 'vitest';

const address = new URL(inject('address'));
const get = (path) => fetch(address.origin + path);
const run = (...args) =>
  spawnSync(process.execPath, ['scripts/playground.mjs', ...args], { encoding: 'utf8' });

test('prints an address on the loopback interface', () => {
  expect(address.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/docs\/playground\/$/);
});

test.each(['/', '/docs/playground'])('leads from %s to the page', async (path) => {
  const response = await get(path);
  expect(response.url).toBe(address.href);
  expect(await response.text()).toContain('<title>vtwire playground</title>');
});

test('serves the built library as JavaScript', async () => {
  const { status, headers } = await get('/dist/index.js?again');
  expect([status, headers.get('content-type')]).toEqual([200, 'text/javascript; charset=utf-8']);
});

test.each([
  '/package.json',
  '/src/entries/index.ts',
  '/docs/..%2fpackage.json',
  '/docs/images',
  '/docs/%',
])('does not serve %s', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('refuses a port that is not a number', () => {
  expect(run('--port', 'x')).toMatchObject({
    status: 1,
    stderr: 'playground: --port must be a number from 0 to 65535, not "x"\n',
  });
});

test('says so when the chosen port is taken', () => {
  expect(run('--port', address.port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('address already in use'),
  });
});
