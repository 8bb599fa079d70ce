// LocatorAddon in Chromium, against real xterm.js.
import { expect, test } from 'vitest';
import { visit } from './vtx-server.js';

const csi = (...bodies) => bodies.map((body) => `\x1b[${body}`).join('');
const CLICKS = csi("1'z", "1;3'{");

const PAGE = `<!doctype html>
<link rel="icon" href="data:," />
<link rel="stylesheet" href="/xterm/css/xterm.css" />
<div id="place" style="margin: 40px; width: fit-content"></div>`;

/** An open, focused terminal of 40 by 12, in the document or in a shadow root of the given mode. */
async function openTerminal(shadowMode) {
  const page = await visit(PAGE);
  await page.evaluate(`(async (mode) => {
    const { Terminal } = await import('/xterm/lib/xterm.mjs');
    const { LocatorAddon } = await import('/vtwire/locator.js');
    let parent = document.getElementById('place');
    if (mode) {
      const style = document.createElement('style');
      style.textContent = await (await fetch('/xterm/css/xterm.css')).text();
      const root = parent.attachShadow({ mode });
      root.append(style, (parent = document.createElement('div')));
    }
    window.terminal = new Terminal({ cols: 40, rows: 12 });
    window.sent = [];
    terminal.onData((data) => sent.push(data));
    terminal.open(parent);
    terminal.focus();
    terminal.loadAddon(new LocatorAddon());
  })(${JSON.stringify(shadowMode)})`);
  const take = () => page.evaluate(() => window.sent.splice(0).join(''));
  const at = async (row, col) => {
    const { x, y, width, height } = await page.evaluate(() =>
      window.terminal.element.querySelector('.xterm-screen').getBoundingClientRect().toJSON(),
    );
    return [x + ((col - 0.5) * width) / 40, y + ((row - 0.5) * height) / 12];
  };
  return {
    page,
    at,
    take,
    async host(data) {
      await page.evaluate((text) => new Promise((done) => window.terminal.write(text, done)), data);
      return take();
    },
    async click(row, col) {
      await page.mouse.click(...(await at(row, col)));
      return take();
    },
  };
}

test.each([undefined, 'open', 'closed'])(
  'a click is reported, with a shadow root %s',
  async (mode) => {
    const { host, click, page, take } = await openTerminal(mode);
    await host(CLICKS);
    expect(await click(3, 11)).toBe(csi('2;4;3;11&w', '3;0;3;11&w'));
    await page.mouse.click(900, 600);
    expect(await take()).toBe('');
  },
);

test('a drag that ends outside the terminal reports its release', async () => {
  const { host, at, page, take } = await openTerminal();
  await host(CLICKS);
  await page.mouse.move(...(await at(2, 2)));
  await page.mouse.down();
  await page.mouse.move(900, 600, { steps: 3 });
  expect(await host(csi("'|"))).toBe(csi('2;4;2;2&w', '1;4;;&w'));
  await page.mouse.up();
  expect(await take()).toBe(csi('3;0;;&w'));
});

test('each screen has its own margins', async () => {
  const { host, click } = await openTerminal();
  await host(csi("1'z", "1'{", '?1049h', '5;10r', '?1049l', '?6h'));
  expect(await click(2, 2)).toBe(csi('2;4;2;2&w'));
  await host(csi('5;10r', '?1049h'));
  expect(await click(2, 2)).toBe(csi('2;4;2;2&w'));
  await host(csi('?1049l', '?6h'));
  expect(await click(2, 2)).toBe(csi('2;4;;&w'));
});

test('a click that is reported ends the selection, and a drag with Shift makes one', async () => {
  const { host, click, at, page, take } = await openTerminal();
  const selection = () => page.evaluate(() => window.terminal.getSelection());
  await host(`${CLICKS}alpha beta`);
  await page.keyboard.down('Shift');
  await page.mouse.move(...(await at(1, 0.7)));
  await page.mouse.down();
  await page.mouse.move(...(await at(1, 5.4)), { steps: 3 });
  await page.mouse.up();
  await page.keyboard.up('Shift');
  expect([await selection(), await take()]).toEqual(['alpha', '']);
  expect(await click(3, 3)).toContain('2;4;3;3&w');
  expect(await selection()).toBe('');
});

test('a request after a change of font finds the cell that is now under the pointer', async () => {
  const { host, at, page } = await openTerminal();
  const setFont = (size) =>
    page.evaluate((value) => void (window.terminal.options.fontSize = value), size);
  await host(csi("1'z"));
  await setFont(30);
  const [near, far] = [await at(2, 5), await at(11, 38)];
  await setFont(15);
  await page.mouse.move(...near);
  expect(await host(csi("'|"))).not.toBe(csi('1;0;2;5&w'));
  await setFont(30);
  expect(await host(csi("'|"))).toBe(csi('1;0;2;5&w'));

  await page.mouse.move(...far);
  await setFont(15);
  expect(await host(csi("'|"))).toBe(csi('1;0;;&w'));
  await page.mouse.move(far[0] + 1, far[1]);
  await setFont(30);
  expect(await host(csi("'|"))).toBe(csi('1;0;11;38&w'));
});
