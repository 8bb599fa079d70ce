// The example emulator's server, and a browser to visit it. SCREENSHOTS names a folder for pictures.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';

export const home = mkdtempSync(join(tmpdir(), 'vtwire-emulator-'));
const servers = [];
export let browser, address;

/** Starts a server that runs this program, and gives its address. */
export async function serve(...program) {
  const env = { PATH: process.env.PATH, HOME: home, LC_ALL: 'C.UTF-8', PS1: '$ ' };
  const script = join(process.cwd(), 'docs/examples/emulator/server.mjs');
  const server = spawn(process.execPath, [script, '--', ...program], {
    cwd: home,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  servers.push(server);
  for await (const line of createInterface(server.stdout)) return new URL(/http\S+/.exec(line)[0]);
  throw new Error('The server printed no address');
}

beforeAll(async () => {
  address = await serve('bash', '--norc');
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  browser = await chromium.launch({ executablePath });
}, 60_000);

afterAll(async () => {
  await browser?.close();
  for (const server of servers) server.kill();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

/** Opens the page at a prompt. The test fails if the page throws or warns. */
export async function open({ url = address, ...options } = {}) {
  const page = await browser.newPage({
    viewport: { width: 800, height: 480 },
    colorScheme: 'dark',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url.href);

  const read = (expression) =>
    page.evaluate(`import('/main.js').then(({ terminal, viewport, selection }) => ${expression})`);
  const painted = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  const emulator = {
    page,
    read,
    poll: (expression) => expect.poll(() => read(expression)),
    async run(command, lastLine = '$') {
      await page.keyboard.type(`${command}\n`);
      await emulator.poll(`terminal.text().split('\\n').at(-1)`).toBe(lastLine);
    },
    /** The middle of a cell of the viewport, in the window. */
    async point(row, col) {
      const box = await page.locator('#marks').boundingBox();
      const [width, height] = await read('[terminal.cellWidth, terminal.cellHeight]');
      return [box.x + (col - 0.5) * width, box.y + (row - 0.5) * height];
    },
    async drag(from, to) {
      await page.mouse.move(...(await emulator.point(...from)));
      await page.mouse.down();
      await page.mouse.move(...(await emulator.point(...to)), { steps: 3 });
      await page.mouse.up();
    },
    async copy() {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await page.keyboard.press('Control+Shift+C');
      return page.evaluate(() => navigator.clipboard.readText());
    },
    /** The colour in the middle of a cell of a canvas. */
    async pixel(id, row, col) {
      await painted();
      const at = `(${col} - 0.5) * terminal.cellWidth * devicePixelRatio, (${row} - 0.5) * terminal.cellHeight * devicePixelRatio`;
      return read(
        `[...document.getElementById('${id}').getContext('2d').getImageData(${at}, 1, 1).data]`,
      );
    },
    /** The colours of a cell of the text, as rows of `#rrggbb`. */
    async pixels(row, col) {
      await painted();
      const [width, height] = await read('[terminal.cellWidth, terminal.cellHeight]');
      const box = [(col - 1) * width, (row - 1) * height, width, height];
      const data = await read(`[...text.getContext('2d').getImageData(${box}).data]`);
      const colors = Buffer.from(data).toString('hex').match(/.{8}/g);
      const rowAt = (y) => colors.slice(y * width, (y + 1) * width).map((c) => `#${c.slice(0, 6)}`);
      return Array.from({ length: height }, (_, y) => rowAt(y));
    },
    /** Shows a stream on an empty screen, as if a program had written it. */
    async show(stream) {
      writeFileSync(join(home, 'shown'), `${stream}\x1b[m\nshown\n`);
      await page.keyboard.type('clear; cat shown\n');
      await emulator.poll('terminal.text()').toMatch(/\nshown\n\$$/);
    },
    async screenshot(name) {
      await painted();
      const folder = process.env.SCREENSHOTS;
      if (folder) await page.screenshot({ path: join(folder, `emulator-${name}.png`) });
    },
  };
  await emulator.poll('terminal.text()').toBe('$');
  return emulator;
}
