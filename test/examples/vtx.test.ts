import { expect, test } from 'vitest';
import WebSocket from 'ws';
import { serverAddress, visit } from './vtx-server.js';

const screenText = (page) => expect.poll(() => page.locator('.xterm-rows').innerText());

/** The middle of a cell, in pixels of the window. */
async function cellPlaces(page) {
  const { x, y, width, height } = await page.locator('.xterm-screen').boundingBox();
  return (row, col) => [x + ((col - 0.5) * width) / 80, y + ((row - 0.5) * height) / 24];
}

async function mainMenu() {
  const page = await visit();
  await screenText(page).toContain('Tide table');
  return page;
}

test("the host's sprite lies on its cells, and is a picture", async () => {
  const page = await mainMenu();
  const at = await cellPlaces(page);
  const { x, y, width, height } = await page.locator('img.vtx').boundingBox();
  const corners = [...at(1.5, 2.5), ...at(11.5, 26.5)].map((value) => expect.closeTo(value, 0));
  expect([x, y, x + width, y + height]).toEqual(corners);
  await expect.poll(() => page.$eval('img.vtx', (image) => image.naturalWidth)).toBeGreaterThan(0);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test("a click on a hotspot brings the host's next page, without the old sprite", async () => {
  const page = await mainMenu();
  const at = await cellPlaces(page);
  await page.mouse.click(...at(8, 33));
  await screenText(page).toContain('High water');
  expect(await page.locator('.vtx').count()).toBe(1);
  await page.mouse.click(...at(5, 4));
  await screenText(page).toContain('Harbour Light');
  expect(await page.locator('.vtx').count()).toBe(3);
});

test('a hotspot is a button with the name of its text, and keys still reach the host', async () => {
  const page = await mainMenu();
  await page.getByRole('button', { name: 'Tide table' }).press('Enter');
  await screenText(page).toContain('High water');
  await page.keyboard.press('m');
  await screenText(page).toContain('Harbour Light');
});

test('Tab reaches each hotspot in turn, and Enter follows it', async () => {
  const page = await mainMenu();
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
  const names = [];
  for (const key of ['Tab', 'Tab', 'Shift+Tab']) {
    await page.keyboard.press(key);
    names.push(await focused());
  }
  expect(names).toEqual(['Tide table', 'About VTX', 'Tide table']);
  await page.keyboard.press('Enter');
  await screenText(page).toContain('High water');
});

test('the whole page fits a window of 390 pixels, and its buttons work there', async () => {
  const page = await mainMenu();
  await page.setViewportSize({ width: 390, height: 700 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/vtx-phone.png` });
  const at = await cellPlaces(page);
  expect(at(1, 80)[0]).toBeLessThan(390);
  await page.mouse.click(...at(8, 43));
  await screenText(page).toContain('High water');
});

test('a link opens its address', async () => {
  const page = await mainMenu();
  await page.evaluate(() => void (window.open = (url) => (window.opened = url)));
  await page.getByRole('button', { name: 'About VTX' }).click();
  expect(await page.evaluate(() => window.opened)).toMatch(/^https:.*VTX_ClientServer$/);
});

test('a page of another site cannot call the host', async () => {
  const socket = new WebSocket(serverAddress().replace('http', 'ws'), {
    origin: 'http://other.test',
  });
  const error = await new Promise((resolve) => socket.on('error', resolve));
  expect(error.message).toContain('401');
});
