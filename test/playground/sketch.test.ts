import { expect, test } from 'vitest';
import { download, MARKUP, open, padPlaces, PHONE, press, tabTo, text, value } from './browser.js';

/** From the middle, where Erase leaves the beam, a quarter of the screen to the right and up. */
const LINE = '01 04 20 00 20 00 0a';

const bytes = (page) =>
  expect.poll(async () => (await page.inputValue('#stream')).replaceAll('\n', ' '));

const picture = (page) =>
  expect.poll(async () => decodeURIComponent(await page.getAttribute('#picture', 'src')));

async function openPad(options) {
  const page = await open('sketch', options);
  await page.click('#clear-sketch');
  await bytes(page).toBe('01 0a');
  return { page, at: await padPlaces(page, '#sketch-pad', 400) };
}

async function drag({ mouse }, from, to) {
  await mouse.move(...from);
  await mouse.down();
  await mouse.move(...to);
  await mouse.up();
}

test('turns a stroke into bytes and those into a picture, and saves both', async () => {
  const { page, at } = await openPad();
  await drag(page, at(200, 200), at(300, 100));
  await bytes(page).toBe(LINE);
  await picture(page).toContain('M370 370L550 190');
  expect((await download(page, '#save-stream')).toString('hex')).toBe(LINE.replaceAll(' ', ''));
  expect(String(await download(page, '#save-picture'))).toContain('M370 370L550 190');
});

test('draws and undoes by keyboard', async () => {
  const { page } = await openPad();
  await tabTo(page, '#sketch-pad');
  await press(page, 'Space', 'Shift+ArrowRight', 'ArrowUp', 'Space', 'ArrowUp', 'Enter');
  await text(page, '#picture-facts').toBe('2 lines · 1 dot · 0 texts');
  await press(page, 'Control+z');
  await text(page, '#picture-facts').toBe('2 lines · 0 dots · 0 texts');
});

test('draws with a finger on a phone, without scrolling the page', async () => {
  const { page, at } = await openPad(PHONE);
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...places) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: places.map(([x, y]) => ({ x, y })),
    });
  await touch('touchStart', at(200, 200));
  await touch('touchMove', at(300, 100));
  await touch('touchEnd');
  await bytes(page).toBe(LINE);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('draws rectangles and circles', async () => {
  const { page, at } = await openPad();
  await page.selectOption('#tool', 'rectangle');
  await drag(page, at(100, 100), at(300, 200));
  await picture(page).toContain('M190 190L550 190L550 370L190 370L190 190');
  await page.selectOption('#tool', 'circle');
  await drag(page, at(200, 200), at(200, 100));
  await picture(page).toMatch(/M550 370(L[\d. ]+){30,}L550 370/);
});

test('places text as text, and refuses what is not ASCII', async () => {
  const { page, at } = await openPad();
  await page.selectOption('#tool', 'text');
  await page.fill('#label', MARKUP);
  await page.mouse.click(...at(100, 100));
  await text(page, '#sketch-pad text').toBe(MARKUP);
  await picture(page).toMatch(/<text[^>]*>&(lt|#60);i/);
  await page.fill('#label', 'é');
  await page.mouse.click(...at(100, 200));
  await text(page, '#sketch-error').toContain('ASCII');
  await text(page, '#picture-facts').toBe('0 lines · 0 dots · 1 text');
});

test('decodes edited bytes, and names their problems', async () => {
  const { page } = await openPad();
  await page.fill('#stream', '01 7f 06 00 00 00 00 0a');
  await text(page, '#stream-problems').toMatch(/^unknown-opcode .*\(at byte 1\)$/);
  await text(page, '#picture-facts').toBe('0 lines · 1 dot · 0 texts');
  await page.fill('#stream', '0');
  await text(page, '#stream-error').toContain('write each byte as two hex digits');
});

test('holds 4,000 points', async () => {
  const { page } = await openPad();
  const dots = (count) =>
    page.$eval(
      '#sketch-pad',
      (pad, count) => {
        for (let i = 0; i < count; i++)
          pad.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
      },
      count,
    );
  await dots(4000);
  await text(page, '#sketch-error').toBe('');
  await dots(1);
  await text(page, '#sketch-error').toContain('holds 4,000 points');
  await text(page, '#picture-facts').toContain('4,000 dots');
  await text(page, '#meanings').toMatch(/\nend$/);
});

test('brings edited bytes back after a click, Clear or Undo', async () => {
  const { page, at } = await openPad();
  const mine = '01 # mine\n06 00 00 00 00\n0a';
  await page.fill('#stream', mine);
  for (const replace of [() => page.mouse.click(...at(9, 9)), () => page.click('#clear-sketch')]) {
    await replace();
    await text(page, '#sketch-notice').toContain('Undo brings it back');
    await value(page, '#stream').not.toBe(mine);
    await page.click('#sketch-undo');
    await value(page, '#stream').toBe(mine);
  }
  await page.click('#sketch-undo');
  await bytes(page).toBe('01 0a');
  await page.click('#sketch-redo');
  await value(page, '#stream').toBe(mine);
});

test('keeps undone typing within reach after a new stroke, and undoes Clear', async () => {
  const { page, at } = await openPad();
  await page.fill('#stream', LINE);
  await page.click('#sketch-undo');
  await page.mouse.click(...at(9, 9));
  await press(page, 'Control+z', 'Control+z');
  await bytes(page).toBe(LINE);
  await press(page, 'Control+z');
  await text(page, '#sketch-pad text').toBe('ARPANET 1972');
});

test('explains the bytes as they are after an edit', async () => {
  const { page } = await openPad();
  await page.fill('#stream', '01\n04 20 00 # ad\n20 00\n\n7f 0a');
  await text(page, '#meanings').toBe('erase\n\ndraw  0.250  0.250\n\nunknown-opcode, end');
  await page.fill('#stream', '01\n05 10 00 f0 00');
  await text(page, '#meanings').toBe('erase\ndraw by  0.125 -0.125');
  await page.fill('#stream', '01\nzz');
  await text(page, '#meanings').toBe('');
});
