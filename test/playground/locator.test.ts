import { expect, test } from 'vitest';
import { open, padPlaces, PHONE, press, rows, tabTo, text } from './browser.js';

const reports = (page) =>
  expect.poll(() => page.locator('#wire [data-kind="terminal"] td:nth-child(2)').allTextContents());

async function openPad(options) {
  const page = await open('locator', options);
  await page.click('#clear-wire');
  const at = await padPlaces(page, '#locator-pad', 640);
  return { page, at, cell: (row, col) => at(col * 16 - 8, row * 24 - 12) };
}

test('reports moves and buttons as the mouse goes', async () => {
  const { page, cell } = await openPad();
  await page.mouse.move(...cell(3, 11));
  await page.mouse.down({ button: 'right' });
  await page.mouse.move(...cell(4, 12));
  await text(page, '#report-buttons').toBe('right');
  await page.mouse.up({ button: 'right' });
  await reports(page).toEqual([
    'CSI 10;0;3;11 & w',
    'CSI 6;1;3;11 & w',
    'CSI 10;1;4;12 & w',
    'CSI 7;0;4;12 & w',
  ]);
  expect(await page.locator('.readout dd').allTextContents()).toEqual([
    'right up',
    '4',
    '12',
    'none',
  ]);
  expect(await page.locator('#locator-pad rect').count()).toBe(4);
});

test('works by keyboard', async () => {
  const { page } = await openPad();
  await tabTo(page, '#locator-pad');
  await press(page, 'ArrowUp', 'Space', 'Shift+ArrowLeft', 'Space', 'Enter');
  await reports(page).toEqual([
    'CSI 10;0;8;21 & w',
    'CSI 2;4;8;21 & w',
    'CSI 10;4;8;16 & w',
    'CSI 3;0;8;16 & w',
    'CSI 2;4;8;16 & w',
    'CSI 3;0;8;16 & w',
  ]);
});

test('reports a tap on a phone', async () => {
  const { page, cell } = await openPad(PHONE);
  await page.touchscreen.tap(...cell(15, 40));
  await rows(page, '#wire').toContainEqual(['terminal', 'CSI 3;0;15;40 & w', 'left up at 15, 40']);
});

test('in one-shot mode, reports one press in pixels and turns off', async () => {
  const { page, at } = await openPad();
  await page.selectOption('#locator-filter', 'none');
  await page.selectOption('#locator-units', 'pixels');
  await page.selectOption('#locator-mode', 'one-shot');
  await page.mouse.dblclick(...at(99, 49));
  await reports(page).toEqual(['CSI 2;4;50;100 & w']);
  expect(await page.inputValue('#locator-mode')).toBe('off');
});

test("shows the answers to the host's requests", async () => {
  const { page } = await openPad();
  for (const name of ['Position', 'Status', 'Identity'])
    await page.getByRole('button', { name }).click();
  await reports(page).toEqual(['CSI 1;0;9;21 & w', 'CSI ? 50 n', 'CSI ? 57;1 n']);
});

test('keeps the latest 1,000 rows of the log, and shows the last', async () => {
  const { page } = await openPad();
  await page.$eval('[value="status"]', (button) => {
    for (let i = 0; i < 500; i++) button.click();
  });
  // The fields of a rectangle take some of the log's room.
  await page.selectOption('#locator-filter', 'rectangle');
  await page.click('[value="identity"]');
  await rows(page, '#wire').toHaveLength(1000);
  const last = page.locator('#wire tbody tr').last();
  expect(await last.textContent()).toContain('mouse');
  const view = await page.locator('.listing:has(#wire)').boundingBox();
  expect((await last.boundingBox()).y).toBeLessThan(view.y + view.height);
});

test('draws a fixed rectangle, which fires once and is armed again by a click inside', async () => {
  const { page, cell } = await openPad();
  await page.selectOption('#locator-filter', 'rectangle');
  await page.fill('#bound-right', '25');
  await press(page, 'Enter');
  await rows(page, '#wire').toContainEqual([
    'host',
    "CSI 5;11;12;25 ' w",
    'watch rows 5–12, columns 11–25',
  ]);
  expect(await page.getAttribute('path.armed', 'd')).toBe('M160 96H400V288H160Z');
  for (const col of [25, 26, 27]) await page.mouse.move(...cell(12, col));
  await reports(page).toEqual(['CSI 10;0;12;26 & w']);
  await text(page, '#rectangle-state').toContain('fired');
  expect(await page.locator('path.armed').count()).toBe(0);
  await page.mouse.click(...cell(4, 11));
  await text(page, '#rectangle-state').toContain('fired');
  await page.mouse.click(...cell(5, 11));
  await text(page, '#rectangle-state').toContain('is armed');
});

test('keeps a rectangle in its place in other units, and refuses bad bounds', async () => {
  const { page } = await openPad();
  await page.selectOption('#locator-filter', 'rectangle');
  await page.selectOption('#locator-units', 'pixels');
  await text(page, '#wire').toContain("CSI 97;161;288;480 ' w");
  expect(await page.getAttribute('path.armed', 'd')).toBe('M160 96H480V288H160Z');
  for (const [top, message] of [
    ['289', 'The top must not be below the bottom.'],
    ['385', 'The top must be a whole number from 1 to 384.'],
  ]) {
    await page.fill('#bound-top', top);
    await press(page, 'Enter');
    await text(page, '#bounds-error').toBe(message);
    expect(await page.getAttribute('#locator-pad path', 'd')).toBeNull();
  }
});
