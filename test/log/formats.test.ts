import { execSync } from 'node:child_process';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { logToAnsi, logToHtml, logToSvg } from 'vtwire/log';
import { toAnsi } from 'vtwire/render';
import { hyperlink, screen } from '../render/support.js';
import { lacksPrograms } from '../support/programs.js';

test('SGR means what it means to the terminal', () => {
  const code = fc.oneof(
    fc.nat(110).filter((n) => ![38, 48, 58].includes(n)),
    fc.constantFrom('', '4:0', '4:3', '4:9', '38;5;9', '38;5;300', '48;2;1;2;3', '38:2::4:5:6'),
  );
  fc.assert(
    fc.property(fc.array(code), (codes) => {
      const log = `\x1b[${codes.join(';')}mx\n`;
      expect(logToAnsi(log)).toBe(toAnsi(screen(log)));
    }),
    { numRuns: 300 },
  );
});

test('an underline has its style and colour', () => {
  expect(logToAnsi('\x1b[4:3;58;5;1ma')).toBe('\x1b[0;4:3;58:5:1ma\x1b[0m');
});

test('clean ANSI ends each line with everything off', () => {
  expect(logToAnsi('\x1b[31ma\nb')).toBe('\x1b[0;31ma\x1b[0m\n\x1b[0;31mb\x1b[0m');
  expect(logToAnsi('\x1b[31ma', { colors: 'rgb' })).toBe('\x1b[0;38;2;205;0;0ma\x1b[0m');
});

describe.each([logToHtml, logToAnsi, logToSvg])('links (%#)', (convert) => {
  test('are kept for the web alone', () => {
    expect(convert(hyperlink('https://example.com/', 'a'))).toContain('https://example.com/');
    expect(convert(hyperlink('javascript:evil', 'label'))).toContain('label');
    expect(convert(hyperlink('javascript:evil', 'label'))).not.toContain('evil');
  });
});

test('text and the title stay text in HTML', () => {
  const html = logToHtml(`<script>&"'`, { title: '</title><script>' });
  expect(html).toContain('&lt;script&gt;&amp;&quot;&#39;');
  expect(html).not.toContain('<script');
});

test('a picture has a row for each of many plain lines', () => {
  expect(logToSvg('a\nbb\ncccc\nd\n', { padding: 0 })).toContain('viewBox="0 0 32 64"');
});

test('a picture is as wide as the longest line, and has every line', () => {
  const svg = logToSvg(`${'x'.repeat(90)}\n漢\tb\n`, { padding: 0 });
  expect(svg).toContain('viewBox="0 0 720 32"');
  expect(svg).toContain(`>${'x'.repeat(90)}<`);
});

describe.skipIf(lacksPrograms('chromium'))('on a phone', () => {
  let browser, tab;

  beforeAll(async () => {
    const executablePath = String(execSync('command -v chromium')).trim();
    browser = await chromium.launch({ executablePath });
    tab = await browser.newPage({ viewport: { width: 360, height: 600 } });
  });

  afterAll(() => browser?.close());

  const styleOf = (text, name) =>
    tab.getByText(text).evaluate((span, name) => getComputedStyle(span)[name], name);

  test('a long line fits, and is found and copied across its colours', async () => {
    const line = `error: expected ${'x'.repeat(200)}\tend`;
    await tab.setContent(logToHtml(`\n\x1b[31merror:\x1b[m${line.slice(6)}\nnext`));
    expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await tab.evaluate(() => window.find('error: expected xxx'))).toBe(true);
    await tab.keyboard.press('Control+A');
    expect(await tab.evaluate(() => String(getSelection()).trim())).toBe(`${line}\nnext`);
    expect(await tab.locator('.vtwire-log').innerText()).toBe(`\n${line}\nnext`);
  });

  test.each(['dark', 'light'])(
    'every pair of colours is readable in the %s theme',
    async (theme) => {
      const sixteen = (base) =>
        [0, 60].flatMap((add) => [0, 1, 2, 3, 4, 5, 6, 7].map((n) => base + add + n));
      const pairs = [49, ...sixteen(40)].flatMap((bg) =>
        [...sixteen(30), '38;5;17', '2;34', '7;34'].map((fg) => `\x1b[0;${fg};${bg}mx`),
      );
      await tab.setContent(logToHtml(pairs.join(''), { theme }));
      const ratios = await tab.locator('span').evaluateAll((spans) => {
        const light = (css) =>
          css
            .match(/\d+/g)
            .map((n) => (n <= 10 ? n / 3294.6 : ((n / 255 + 0.055) / 1.055) ** 2.4))
            .reduce((sum, share, i) => sum + share * [0.2126, 0.7152, 0.0722][i], 0.05);
        return spans.map((span) => {
          const holder = span.style.backgroundColor ? span : span.closest('div');
          const ratio =
            light(getComputedStyle(span).color) / light(getComputedStyle(holder).backgroundColor);
          return Math.max(ratio, 1 / ratio);
        });
      });
      expect(ratios).toHaveLength(pairs.length);
      expect(Math.min(...ratios)).toBeGreaterThanOrEqual(4.5);
    },
  );

  test('a page can restyle a fragment, which takes a font and padding', async () => {
    const html = logToHtml('\x1b[31mred', { fragment: true, font: 'Courier', padding: 3 });
    await tab.setContent(`<body style="--vt-color-1:#010203">${html}`);
    expect(await styleOf('red', 'color')).toBe('rgb(1, 2, 3)');
    expect(await styleOf('red', 'fontFamily')).toBe('Courier');
    expect(await tab.locator('div').evaluate((div) => getComputedStyle(div).padding)).toBe('3px');
  });

  test('Hebrew runs from right to left across a change of colour', async () => {
    await tab.setContent(logToHtml('ok \x1b[31mשלום \x1b[32mעולם'));
    const left = async (word) => (await tab.getByText(word).boundingBox()).x;
    expect(await left('עולם')).toBeLessThan(await left('שלום'));
  });

  test("Powerline's separators are shapes", async () => {
    await tab.setContent(logToHtml('\x1b[34m\ue0b0'));
    expect(await styleOf('\ue0b0', 'clipPath')).toMatch(/^polygon/);
  });
});
