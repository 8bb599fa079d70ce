import { describe, expect, test } from 'vitest';
import { open, PHONE, press, tabTo, text, value } from './browser.js';

const PARTS = ['viewer', 'locator', 'digitizer', 'sketch'];

const LOOKS = {
  light: { colorScheme: 'light' },
  dark: { colorScheme: 'dark' },
  phone: PHONE,
};

describe.each(Object.keys(LOOKS))('in the %s look', (look) => {
  test.each(PARTS)('the %s fits the window, with no control cut off', async (part) => {
    const page = await open(part, { ...LOOKS[look], reducedMotion: 'reduce' });
    await page.screenshot({ path: `.cache/playground/${part}-${look}.png`, fullPage: true });
    const { width } = page.viewportSize();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    const cut = await page.$$eval(
      '.card :is(button:not(.vt-hotspot), select, textarea, .pad, .screen > *)',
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
