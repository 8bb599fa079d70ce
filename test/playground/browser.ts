import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';

export const LAPTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Text that would add an element if it were taken as markup. */
export const MARKUP = '<i id="made">x</i>';

function findChromium() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const path = process.env.CHROMIUM ?? onPath.find((file) => existsSync(file));
  if (!path) throw new Error('Install chromium, or set CHROMIUM to the path of the browser');
  return path;
}

let browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser?.close());

/** Opens a part. The test fails if the page logs an error or asks another server for anything. */
export async function open(part, { prepare, site = inject('address'), ...options } = {}) {
  const address = new URL(`#${part}`, site);
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  await page.route(
    (url) => url.origin !== address.origin,
    (route) => {
      faults.push(route.request().url());
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  if (prepare) await page.addInitScript(prepare);
  await page.goto(address.href);
  if (part === 'viewer') await text(page, '#page-facts').toContain('demo.vtx');
  await nextFrame(page);
  return page;
}

export const nextFrame = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

/** Expectations that wait for an element's text, a field's value or a table's cells. */
export const text = (page, selector) => expect.poll(() => page.locator(selector).textContent());
export const value = (page, selector) => expect.poll(() => page.inputValue(selector));
export const rows = (page, selector) =>
  expect.poll(() =>
    page.$$eval(`${selector} tbody tr`, (all) =>
      all.map(({ cells }) => Array.from(cells, (cell) => cell.textContent)),
    ),
  );

/** An expectation of whether all of an element lies within the window. */
export const isInView = (page, selector) =>
  expect.poll(() =>
    page.$eval(selector, (element) => {
      const { top, bottom, height } = element.getBoundingClientRect();
      return height > 0 && top >= 0 && Math.floor(bottom) <= innerHeight;
    }),
  );

/** Drops files, given by name, on an element. */
export async function drop(page, selector, files) {
  const encoded = Object.entries(files).map(([name, data]) => [
    name,
    Buffer.from(data).toString('latin1'),
  ]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, data] of entries) {
      transfer.items.add(new File([Uint8Array.from(data, (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await page.dispatchEvent(selector, 'drop', { dataTransfer });
}

export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.click(button)]);
  return readFile(await file.path());
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Reaches an element with the Tab key alone. */
export async function tabTo(page, selector) {
  for (let presses = 0; presses < 40; presses++) {
    await press(page, 'Tab');
    if (await page.locator(`${selector}:focus`).count()) return;
  }
  throw new Error(`Tab never reached ${selector}`);
}

/** Gives a function from a pad's own pixels to the middle of that pixel in the window. */
export async function padPlaces(page, selector, width) {
  const pad = page.locator(`${selector} svg`);
  await pad.scrollIntoViewIfNeeded();
  const box = await pad.boundingBox();
  const scale = box.width / width;
  return (x, y) => [box.x + (x + 0.5) * scale, box.y + (y + 0.5) * scale];
}
