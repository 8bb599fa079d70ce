import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeSauce } from 'vtwire/art';
import { escapeControls, unescapeControls } from '../../docs/playground/viewer/escapes.js';
import {
  drop,
  isInView,
  LAPTOP,
  MARKUP,
  open,
  PHONE,
  press,
  rows,
  tabTo,
  text,
  value,
} from './browser.js';

const PART = '[data-part="viewer"]';

const lines = (page) =>
  expect.poll(async () =>
    (await page.locator('.vt-text').allTextContents()).map((line) => line.trimEnd()),
  );

/** A hotspot over the next four cells. */
const hotspot = (type, target) => `\\e[${type};4;1;1;${Buffer.from(target).join(';')}\\\\`;

test('draws typed sequences, and lists their tokens', async () => {
  const page = await open('viewer');
  await page.selectOption('#dialect', 'vtx');
  await page.fill('#sequences', '\\e[1;31mred\n\\x1b]0;title\\aC:\\dos');
  await lines(page).toEqual(['red', 'C:\\dos']);
  await rows(page, '#tokens').toEqual([
    ['CSI 1;31 m', 'SGR style: bold, red text'],
    ['"red"', 'text'],
    ['CR', 'carriage return'],
    ['LF', 'line feed'],
    ['OSC "0;title"', 'icon name and title'],
    ['"C:\\\\dos"', 'text'],
  ]);
  const color = await page
    .locator('.vt-text span')
    .first()
    .evaluate((span) => getComputedStyle(span).color);
  expect(color).toBe('rgb(255, 85, 85)');
});

test('any text comes back from the text box as it went in', () => {
  const pieces = fc.constantFrom(
    '\\',
    'n',
    'e',
    'x41',
    '033',
    'u001b',
    '\r',
    '\n',
    '\x1b',
    '\x9b',
    '\0',
    '█',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (source) => {
      expect(unescapeControls(escapeControls(source))).toBe(source);
    }),
  );
});

test('draws the same sequences in the chosen dialect', async () => {
  const page = await open('viewer');
  await page.fill('#sequences', 'a\\nb');
  await page.selectOption('#dialect', 'vtx');
  await lines(page).toEqual(['a', 'b']);
  await page.selectOption('#dialect', 'xterm');
  await lines(page).toContain(' b');
});

test('names the problems of a stream', async () => {
  const page = await open('viewer');
  await page.fill('#sequences', '\\e[0;1;9;1;1;1_'.repeat(3));
  await text(page, '#viewer-problems').toMatch(/^invalid-sprite .*, and 2 more$/);
});

test('shows what a hotspot sends: on a click, by keyboard and on a phone', async () => {
  const [page, phone] = [await open('viewer'), await open('viewer', PHONE)];
  await page.selectOption('#example', 'Small menu');
  await text(page, '#page-facts').toContain('2 hotspots');
  await tabTo(page, '[data-hotspot="1"]');
  await press(page, 'Enter');
  await text(page, '#hotspot').toBe('Sent to the host: "F\\r"');
  await page.click('[data-hotspot="0"]');
  await text(page, '#hotspot').toBe('Sent to the host: "M\\r"');

  await phone.fill('#sequences', `\\e[70G${hotspot(0, 'Q')}Quit`);
  await text(phone, '#page-facts').toContain('1 hotspot');
  await phone.tap('[data-hotspot="0"]');
  await text(phone, '#hotspot').toBe('Sent to the host: "Q"');
});

test('offers a web link without following it, and no other kind', async () => {
  const page = await open('viewer');
  const url = new URL('icon.svg', page.url()).href;
  await page.fill('#sequences', `${hotspot(1, url)}safe\n${hotspot(1, 'javascript:0')}code`);
  await lines(page).toEqual(['safe', 'code']);
  await page.click('[data-hotspot="0"]');
  expect(await page.getAttribute('#hotspot a', 'href')).toBe(url);
  await page.click('[data-hotspot="1"]');
  await text(page, '#hotspot').toBe('A link that is not safe to open: "javascript:0"');
  expect(await page.locator('#hotspot a').count()).toBe(0);
});

test('draws dropped art by its SAUCE record, also after an edit', async () => {
  const page = await open('viewer');
  const art = writeSauce(Buffer.from('\x1b[33m\xdb\xb2\xb1\xb0\xdc', 'latin1'), {
    title: 'Fade',
    width: 4,
  });
  await drop(page, PART, { fade: art });
  await lines(page).toEqual(['█▓▒░', '▄']);
  await text(page, '#page-facts').toBe(
    'fade · Fade · ANSI art, since it has a SAUCE record · 4 columns, 2 rows',
  );
  await value(page, '#dialect').toBe('art');
  await value(page, '#sequences').toBe('\\e[33m█▓▒░▄');
  await page.press('#sequences', 'End');
  await page.keyboard.insertText('▀');
  await lines(page).toEqual(['█▓▒░', '▄▀']);
  await text(page, '#page-facts').toMatch(/^fade \(edited\) · Fade/);
});

test('tells a dropped log from a recording, and fits the log to a phone', async () => {
  const page = await open('viewer', PHONE);
  const line = `error: ${'word '.repeat(40)}end`;
  await drop(page, PART, { 'build.log': `5%\r\x1b[31m${line}\n` });
  await text(page, '.vtwire-log').toBe(`${line}\n`);
  await value(page, '#dialect').toBe('log');
  expect((await page.locator('.vtwire-log').boundingBox()).width).toBeLessThan(
    page.viewportSize().width,
  );
  await drop(page, PART, { demo: '{"version":2,"width":4,"height":2}\n[0,"o","abcde"]\n' });
  await lines(page).toEqual(['abcd', 'e']);
  await rows(page, '#tokens').toEqual([['"abcde"', 'text']]);
});

test('draws a Tektronix page with its text as text, and then ReGIS in its place', async () => {
  const page = await open('viewer');
  await drop(page, PART, { plot: `\x1b[?38h\x1b\f\x1d#d#D)l/T\x1f${MARKUP}\x1b\x03done` });
  await lines(page).toContain('done');
  await text(page, '.plot text').toBe(MARKUP);
  expect(await page.locator('.plot path').count()).toBe(1);
  expect(await page.locator('#made, #screen image').count()).toBe(0);

  await drop(page, PART, { circle: '\x1bPpP[100,100]C[+50]\x1b\\' });
  await text(page, '#page-facts').toContain('circle');
  expect(await page.locator('.plot').count()).toBe(0);
  expect(await page.locator('#screen image').count()).toBeGreaterThan(0);
});

test('opens a UTF-16 file through the keyboard', async () => {
  const page = await open('viewer');
  const chooser = page.waitForEvent('filechooser');
  await tabTo(page, '#open-page');
  await press(page, 'Enter');
  const buffer = Buffer.from('\ufeffGrüße', 'utf16le');
  await (await chooser).setFiles({ name: 'a.vtx', mimeType: 'text/plain', buffer });
  await lines(page).toEqual(['Grüße']);
});

test("a file's name, record, text and hotspots stay text", async () => {
  const page = await open('viewer');
  const content = Buffer.from(unescapeControls(hotspot(0, MARKUP)) + MARKUP);
  await drop(page, PART, { [MARKUP]: writeSauce(content, { title: MARKUP }) });
  await lines(page).toEqual([MARKUP]);
  await text(page, '#page-facts').toContain(`${MARKUP} · ${MARKUP}`);
  await page.click('[data-hotspot="0"]');
  await text(page, '#hotspot').toContain(JSON.stringify(MARKUP));
  expect(await page.locator('main i').count()).toBe(0);
});

test.each([
  ['an image', { 'a.gif': 'GIF89a' }, 'a.gif: this is a GIF image'],
  ['two files', { a: 'a', b: 'b' }, 'Drop one file at a time'],
  ['a file over 1 MiB', { big: 'x'.repeat(2 ** 20 + 1) }, 'big is over 1 MiB'],
])('refuses %s, and keeps the page', async (_, files, message) => {
  const page = await open('viewer');
  await drop(page, PART, files);
  await text(page, '#viewer-error').toContain(message);
  await text(page, '#page-facts').toContain('demo.vtx');
});

test('takes a file of exactly 1 MiB', async () => {
  const page = await open('viewer');
  await drop(page, PART, { 'full.vtx': `\x1b]0;${'x'.repeat(2 ** 20 - 7)}\x07ok` });
  await lines(page).toEqual(['ok']);
});

test('lists 1,000 tokens, and counts the rest', async () => {
  const page = await open('viewer');
  await page.fill('#sequences', '\\r'.repeat(1000));
  await text(page, '#token-count').toBe('1,000 tokens');
  await page.fill('#sequences', '\\r'.repeat(1001));
  await text(page, '#token-count').toBe('1,001 tokens; first 1,000 rows shown');
  await rows(page, '#tokens').toHaveLength(1000);
});

test('reads the escapes of JSON, C and the shell', () => {
  expect(unescapeControls('\\u001b\\E\\033\\007\\x9b\\q')).toBe('\x1b\x1b\x1b\x07\x9b\\q');
});

test('brings back typed sequences that an example or a file replaced', async () => {
  const page = await open('viewer');
  await page.fill('#sequences', 'mine \\033[m');
  await page.selectOption('#example', 'Small menu');
  await text(page, '#viewer-notice').toContain('Undo brings it back');
  await drop(page, PART, { 'a.log': 'file' });
  await value(page, '#sequences').toBe('file');
  await page.click('#viewer-undo');
  await value(page, '#example').toBe('Small menu');
  await page.press('#sequences', 'Control+z');
  await value(page, '#sequences').toBe('mine \\033[m');
  await text(page, '.vtwire-log').toContain('mine');
  await press(page, 'Control+Shift+z');
  await text(page, '#page-facts').toContain('2 hotspots');
});

test('does not let an example that loads slowly replace what was typed meanwhile', async () => {
  const page = await open('viewer');
  await page.selectOption('#example', 'Small menu');
  const held = new Promise((resolve) => void page.route('**/demo.vtx', resolve));
  await page.selectOption('#example', 'VTX demo');
  await page.fill('#sequences', 'mine');
  await Promise.all([page.waitForEvent('requestfinished'), (await held).continue()]);
  await page.press('#sequences', '!');
  await text(page, '.vtwire-log').toBe('mine!');
});

test('keeps nothing of the last file for the next file, or for new text', async () => {
  const page = await open('viewer');
  const views = '#screen, #sequences, .listing:has(#tokens)';
  const scroll = () => page.$$eval(views, (all) => all.forEach((view) => view.scrollTo(0, 300)));
  const tops = () =>
    expect.poll(() => page.$$eval(views, (all) => all.map((view) => view.scrollTop)));
  await drop(page, PART, { 'a.log': 'a\n'.repeat(99) });
  await text(page, '#page-facts').toContain('a.log');
  await scroll();
  await drop(page, PART, { 'b.log': 'b\n'.repeat(99) });
  await text(page, '#page-facts').toContain('b.log');
  await tops().toEqual([0, 0, 0]);
  await page.selectOption('#dialect', 'art');
  await page.fill('#sequences', 'new');
  await text(page, '#page-facts').toBe('Log, since it is written line by line');
  await value(page, '#dialect').toBe('log');
});

test("keeps the backslashes and CRs of a program's pasted output", async () => {
  const page = await open('viewer');
  await page.fill('#sequences', '');
  await page.$eval('#sequences', (editor) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '5%\r\x1b[31mC:\\temp\\new');
    editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await text(page, '.vtwire-log').toBe('C:\\temp\\new');
});

test('turns the wrapping of a log off', async () => {
  const page = await open('viewer');
  await drop(page, PART, { 'gcc.log': `${'word '.repeat(60)}\n${' '.repeat(290)}^\n` });
  const height = async () => (await page.locator('.vtwire-log').boundingBox()).height;
  const wrapped = await height();
  await page.uncheck('#wrap');
  expect(await height()).toBeLessThan(wrapped);
  expect(await page.$eval('#screen', (frame) => frame.scrollWidth)).toBeGreaterThan(2000);
});

test("shows a hotspot's answer without scrolling on a laptop", async () => {
  const page = await open('viewer', LAPTOP);
  await isInView(page, '[data-hotspot="0"]').toBe(true);
  await isInView(page, '#hotspot').toBe(true);
});

test('shows a page at full size on a phone, until asked to fit it', async () => {
  const page = await open('viewer', PHONE);
  const width = async () => (await page.locator('#screen > div').boundingBox()).width;
  expect(await width()).toBeGreaterThanOrEqual(640);
  await page.check('#fit');
  expect(await width()).toBeLessThan(PHONE.viewport.width);
});

test("explains each of VTX's commands with its values", async () => {
  const page = await open('viewer');
  const meanings = () => expect.poll(() => page.locator('#tokens td:last-child').allTextContents());
  await meanings().not.toContainEqual(expect.stringMatching(/^VTX: .* or |undefined/));
  const sprites = '\\e[0;2;1;4;3;1_\\e[0;2_\\e_0;1\\e\\\\';
  await page.fill('#sequences', `\\e[7;0[\\e[1;2;3]\\e[4;17^${hotspot(0, 'Q')}${sprites}\\e[9;1^`);
  await meanings().toEqual([
    'VTX: row size 200%, width 50%',
    'VTX: row background from colour 1 at the left to 2',
    'VTX: page colour 17',
    'VTX: highlighted hotspot of 4 × 1 cells that sends "Q"',
    'VTX: show picture 1 as sprite 2, 4 × 3 cells, above the text',
    'VTX: remove sprite 2',
    'VTX: forget picture 1',
    expect.stringContaining('Not a valid page attribute'),
  ]);
});
