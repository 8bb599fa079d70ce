import { describe, expect, test } from 'vitest';
import { download, drop, LAPTOP, open, PHONE, press, tabTo, text, value } from './browser.js';

const PARTS = ['viewer', 'locator', 'digitizer', 'sketch'];

const LOOKS = {
  light: { ...LAPTOP, colorScheme: 'light' },
  dark: { ...LAPTOP, colorScheme: 'dark' },
  phone: PHONE,
};

describe.each(Object.keys(LOOKS))('in the %s look', (look) => {
  test.each(PARTS)('the %s fits the window, with no control cut off', async (part) => {
    const page = await open(part, { ...LOOKS[look], reducedMotion: 'reduce' });
    await page.screenshot({ path: `.cache/playground/${part}-${look}.png`, fullPage: true });
    const { width, height } = page.viewportSize();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    if (look !== 'phone') {
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(height);
    }
    const cut = await page.$$eval(
      '.card :is(button:not(.vt-hotspot), select, input, textarea, .pad, .screen)',
      (all) => {
        const right = (element) => element.getBoundingClientRect().right;
        return all
          .filter((one) => right(one) > right(one.closest('.card')))
          .map((one) => one.outerHTML);
      },
    );
    expect(cut).toEqual([]);
  });
});

test('follows the colour scheme of the system', async () => {
  const page = await open('sketch', { colorScheme: 'light' });
  const red = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await red()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await red()).toBeLessThan(50);
});

test('moves between parts by keyboard, and keeps what was typed', async () => {
  const page = await open('viewer');
  await tabTo(page, 'nav [href="#sketch"]');
  await page.fill('#sequences', 'kept');
  await page.press('nav [href="#sketch"]', 'Enter');
  await text(page, '[aria-current]').toBe('Sketch');
  await text(page, 'h2:visible').toBe('RFC 292 graphics');
  await press(page, 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
  await text(page, '[aria-current]').toBe('Viewer');
  await value(page, '#sequences').toBe('kept');
});

test('shows the viewer for an address that names no part', async () => {
  await text(await open('nothing'), '[aria-current]').toBe('Viewer');
});

test('takes a file that is dropped anywhere to the part that reads it', async () => {
  const page = await open('locator');
  await drop(page, 'h1', { 'a.log': 'hello\n' });
  await text(page, '.vtwire-log').toBe('hello\n');
  await text(page, '[aria-current]').toBe('Viewer');
  await drop(page, '#screen', { altek: '# Mine\nsetup {\n  baud = 300\n}\nstartrun {\n}' });
  await text(page, '#dgt-facts').toContain('300 baud');
  await text(page, '[aria-current]').toBe('Digitizer');
  await drop(page, 'footer', { capture: Buffer.from('c41738001f20', 'hex') });
  await value(page, '#capture').toBe('c4 17 38 00 1f 20');
  await page.click('nav [href="#sketch"]');
  await drop(page, 'footer', { 'dot.bin': Buffer.from('0106000000000a02', 'hex') });
  await value(page, '#stream').toBe('01\n06 00 00 00 00\n0a\n02');
  await drop(page, '#sketch-pad', { 'b.log': 'again\n' });
  await text(page, '.vtwire-log').toBe('again\n');
});

test('asks before the page is left with edits that are not saved', async () => {
  const page = await open('digitizer');
  const asks = () =>
    page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.selectOption('#profile', 'wacom-iv');
  expect(await asks()).toBe(false);
  await page.fill('#dgt', 'mine');
  expect(await asks()).toBe(true);
  await download(page, '#save-dgt');
  expect(await asks()).toBe(false);
  await page.click('nav [href="#sketch"]');
  await page.click('#sketch-pad');
  expect(await asks()).toBe(true);
});
