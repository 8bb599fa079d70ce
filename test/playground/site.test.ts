import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { open, text } from './browser.js';

const SUB_PATH = '/project/playground/';
const MEDIA_TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

const folder = mkdtempSync(join(tmpdir(), 'vtwire-site-'));
const write = () =>
  spawnSync(process.execPath, ['scripts/playground.mjs', '--out', folder], { encoding: 'utf8' });

beforeAll(() => expect(write().status).toBe(0));
afterAll(() => rmSync(folder, { recursive: true }));

/** Serves the folder under the sub-path, and nothing else. */
async function respond({ url }, response) {
  const name = url.startsWith(SUB_PATH) ? url.slice(SUB_PATH.length) || 'index.html' : 'missing';
  const body = await readFile(join(folder, name)).catch(() => undefined);
  const type = MEDIA_TYPES[extname(name)] ?? 'application/octet-stream';
  response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
}

test('every part works from the written folder, under a sub-path', async () => {
  const server = createServer(respond).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const page = await open('viewer', {
    site: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
  });
  for (const [part, selector, shown] of [
    ['locator', '#report-event', 'request'],
    ['digitizer', '#sample-count', '5 samples'],
    ['sketch', '#picture-facts', '1 text'],
  ]) {
    await page.click(`nav [href="#${part}"]`);
    await text(page, selector).toContain(shown);
  }
});

test('the licence goes with the library', () => {
  expect(readFileSync(join(folder, 'LICENSE'), 'utf8')).toBe(readFileSync('LICENSE', 'utf8'));
});

test('a folder that holds files is left alone', () => {
  expect(write()).toMatchObject({ status: 1, stderr: `playground: ${folder} is not empty\n` });
});
