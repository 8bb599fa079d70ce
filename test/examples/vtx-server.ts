// The VTX example's server, which also serves xterm.js and the build, and a browser to visit it.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

let server, browser, address;

beforeAll(async () => {
  server = spawn(process.execPath, ['docs/examples/vtx-overlay/server.mjs'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  for await (const line of createInterface(server.stdout)) {
    [address] = /http\S+/.exec(line);
    break;
  }
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  browser = await chromium.launch({ executablePath });
}, 60_000);

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

export const serverAddress = () => address;

/** Opens the example, or `html` in its place. The test fails if the page throws or warns. */
export async function visit(html) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 640 } });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /error|warn/.test(message.type()) && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  if (html)
    await page.route(address, (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto(address);
  return page;
}
