// The example emulator in Chromium, with real programs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { lacksPrograms } from '../support/programs.js';
import { address, browser, home, open } from './emulator-server.js';

describe.skipIf(lacksPrograms('bash', 'vim'))('the example emulator', { timeout: 90_000 }, () => {
  test('runs bash, which knows its size and its keys', async () => {
    const { page, run, read, poll } = await open();
    await run('stty size');
    await poll('terminal.lines()[1]').toBe(await read('`${terminal.rows} ${terminal.cols}`'));
    await page.keyboard.type('cho ok');
    for (const key of ['Home', 'e', 'Enter']) await page.keyboard.press(key);
    await poll('terminal.lines().slice(2, 5)').toEqual(['$ echo ok', 'ok', '$']);
    await page.keyboard.type('exit 3\n');
    await expect.poll(() => page.textContent('output')).toBe('The shell ended with status 3.');
  });

  test('stops a flood with Ctrl+C on a Russian keyboard', async () => {
    const { page, poll } = await open();
    await page.keyboard.type('yes\n');
    await poll('terminal.scrollbackRows').toBe(10_000);
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchKeyEvent', {
      type: 'keyDown',
      key: 'с',
      code: 'KeyC',
      modifiers: 2,
    });
    await poll('terminal.lines().at(-1)').toBe('$');
  });

  test('types composed, inserted and pasted text once each', async () => {
    const { page, poll, screenshot } = await open();
    const session = await page.context().newCDPSession(page);
    await session.send('Input.imeSetComposition', {
      text: 'Hom',
      selectionStart: 3,
      selectionEnd: 3,
    });
    await screenshot('composing');
    await session.send('Input.insertText', { text: 'Home' });
    await page.keyboard.insertText('é');
    await page.evaluate(() => navigator.clipboard.writeText(' pasted'));
    await page.keyboard.press('Control+Shift+V');
    await page.keyboard.type('!');
    await poll('terminal.text()').toBe('$ Homeé pasted!');
  });

  test("reports a key's press and release to a program that asks", async () => {
    const { page, run, poll } = await open();
    await run(String.raw`clear; stty -icanon -echo; printf '\e[>3uready\n'; cat -v`, 'ready');
    await page.keyboard.press('Shift+Enter');
    await poll('terminal.lines()[1]').toMatch(/^\^\[\[13;2u\^\[\[13;2:3u$/);
  });

  test('edits in vim, with the mouse and the wheel', async () => {
    const lines = Array.from(
      { length: 99 },
      (_, i) => `int line_${i + 1} = ${i + 1}; /* a note */`,
    );
    writeFileSync(join(home, 'lines.c'), `${lines.join('\n')}\n`);
    const { page, point, poll, screenshot } = await open();
    await page.keyboard.type(`vim --clean -c 'set mouse=a ttymouse=sgr bg=dark' lines.c\n`);
    await poll('terminal.lines()[0]').toBe(lines[0]);
    await poll('terminal.modes.mouseTracking').not.toBe('off');
    await page.mouse.move(...(await point(10, 5)));
    await page.mouse.wheel(0, 120);
    await poll('terminal.lines()[0]').toBe(lines[3]);
    await page.mouse.click(...(await point(10, 5)));
    await page.keyboard.type('cwClicked_{A}');
    await page.keyboard.press('Escape');
    await poll('terminal.lines().at(-1)').not.toContain('INSERT');
    await page.setViewportSize({ width: 700, height: 400 });
    await poll('terminal.lines().at(-1)').toMatch(/13,15 +\d+%$/);
    await screenshot('vim');
    await page.keyboard.type(':wq\n');
    await poll('terminal.modes.alternateScreen').toBe(false);
    const saved = readFileSync(join(home, 'lines.c'), 'utf8').split('\n');
    expect(saved).toEqual([...lines.with(12, 'int Clicked_{A} = 13; /* a note */'), '']);
  });

  test('keeps a selection on its text while output scrolls and the window is resized', async () => {
    const { page, run, read, poll, drag, copy, pixel, screenshot } = await open();
    const line = 'A line that is long enough to wrap in a narrow window, with chosen words in it';
    await run(`clear; echo ${line}`);
    await poll('terminal.lines()[0]').toBe(line);
    await drag([1, 61], [1, 72]);
    expect(await copy()).toBe('chosen words');

    await run('seq 100');
    await poll('selection.range.from.row').toBeLessThan(-70);
    await page.setViewportSize({ width: 600, height: 400 });
    await poll('selection.range.to.row - selection.range.from.row').toBe(1);
    expect(await copy()).toBe('chosen words');

    for (let i = 0; i < 6; i++) await page.keyboard.press('Shift+PageUp');
    const [row, col] = await read(
      '[selection.range.from.row - viewport.top + 1, selection.range.from.col]',
    );
    expect((await pixel('marks', row, col))[3]).toBeGreaterThan(0);
    expect((await pixel('marks', row, col - 1))[3]).toBe(0);
    await screenshot('selection');

    await page.setViewportSize({ width: 900, height: 500 });
    await poll('selection.range.to.row - selection.range.from.row').toBe(0);
    expect(await copy()).toBe('chosen words');
  });

  test('selects a word by a double click, and a rectangle with Alt', async () => {
    const { page, run, poll, point, drag, copy } = await open();
    await run(String.raw`clear; printf 'one /usr/bin\ntwo three\n'`);
    await poll('terminal.lines()[1]').toBe('two three');
    await page.mouse.dblclick(...(await point(1, 7)));
    expect(await copy()).toBe('/usr/bin');
    await page.keyboard.down('Alt');
    await drag([2, 3], [1, 2]);
    await page.keyboard.up('Alt');
    expect(await copy()).toBe('ne\nwo');
  });

  test('scrolls back by the wheel, and stays there while output comes', async () => {
    const { page, run, read, poll, point } = await open();
    await run('seq 100; until [ -e go ]; do sleep 0.1; done; seq 200 250', '100');
    await page.mouse.move(...(await point(5, 5)));
    await page.mouse.wheel(0, -120);
    await poll('viewport.top').toBe(-2);
    const top = await read('terminal.row(viewport.top).text');
    writeFileSync(join(home, 'go'), '');
    await poll('terminal.lines().at(-2)').toBe('250');
    expect(await read('terminal.row(viewport.top).text')).toBe(top);
    await page.keyboard.press('x');
    expect(await read('viewport.top')).toBe(1);
  });

  test('finds each match in the scrollback in turn', async () => {
    const { page, run, read, poll, screenshot } = await open({ colorScheme: 'light' });
    await run('seq 300');
    await poll('terminal.lines().at(-2)').toBe('300');
    const found = () => read('terminal.row(selection.range.from.row).text');
    await page.keyboard.press('Control+Shift+F');
    await page.keyboard.type('27');
    expect(await found()).toBe('279');
    for (let i = 0; i < 10; i++) await page.keyboard.press('Enter');
    expect(await found()).toBe('227');
    expect(await read('terminal.row(viewport.top).text')).toBe('227');
    await screenshot('search');
    await page.keyboard.press('Shift+Enter');
    expect(await found()).toBe('270');
    await page.keyboard.type('x');
    expect(await page.textContent('output')).toBe('No match');
  });

  test.each([1, 1.5])(
    'paints colours and pictures as they scroll, at a pixel ratio of %d',
    async (deviceScaleFactor) => {
      const { run, read, poll, pixel, screenshot } = await open({ deviceScaleFactor });
      const picture = `\x1bPq#1;2;0;100;0${'#1!90~-'.repeat(8)}\x1b\\`;
      const styles =
        '\x1b[1mbold\x1b[m \x1b[3mitalic\x1b[m \x1b[4munder\x1b[m \x1b[7minverse\x1b[m ┌─┬─┐ é';
      const sample = `\n\n\n\x1b[48;2;255;0;0m  \x1b[m ${styles}\n${picture}\n\x1b#3Big\n\x1b#4Big\n`;
      writeFileSync(join(home, 'sample'), sample);
      await run('clear; cat sample');
      await poll('terminal.lines()[3]').toContain('bold');
      expect(await pixel('text', 4, 1)).toEqual([255, 0, 0, 255]);
      await run(`seq ${await read('terminal.rows - terminal.cursor.row + 1')}`);
      await poll('terminal.lines()[1]').toContain('bold');
      expect(await pixel('text', 2, 1)).toEqual([255, 0, 0, 255]);
      expect(await pixel('text', 4, 5)).toEqual([0, 255, 0, 255]);
      await screenshot(`styles-${deviceScaleFactor}`);
    },
  );

  test('follows the theme, and tells a program that asks', async () => {
    const { page, run, poll, pixel } = await open();
    await run(String.raw`clear; stty -icanon -echo; printf '\e[?2031hready\n'; cat -v`, 'ready');
    await page.emulateMedia({ colorScheme: 'light' });
    await poll('terminal.lines()[1]').toBe('^[[?997;2n');
    expect(await pixel('text', 9, 9)).toEqual([255, 255, 255, 255]);
  });
});

describe("the example emulator's server", () => {
  /** The status with which the server answers a socket. */
  const connect = (token, origin) =>
    new Promise((resolve, reject) => {
      const socket = new WebSocket(`ws://${address.host}/${token}`, { origin });
      socket.on('unexpected-response', (request, { statusCode }) => {
        request.destroy();
        resolve(statusCode);
      });
      socket.on('open', () => {
        socket.close();
        resolve(101);
      });
      socket.on('error', reject);
    });
  const token = () => address.hash.slice(1);

  test('listens on loopback only', () => {
    // It prints the address that it is bound to.
    expect(address.hostname).toBe('127.0.0.1');
  });

  test("refuses a socket without this run's token", async () => {
    expect(await connect(token(), address.origin)).toBe(101);
    expect(await connect('', address.origin)).toBe(401);
    expect(await connect('0'.repeat(token().length), address.origin)).toBe(401);
  });

  test('refuses a socket from another origin, or from none', async () => {
    expect(await connect(token(), 'http://example.com')).toBe(403);
    expect(await connect(token(), 'http://127.0.0.1:1')).toBe(403);
    expect(await connect(token(), undefined)).toBe(403);
  });

  test('has a page that says so when it is refused', async () => {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(address.origin);
    await expect.poll(() => page.textContent('output')).toMatch(/^No shell/);
  });

  test('serves only the page and the library, and never the token', async () => {
    const get = (path) => fetch(address.origin + path);
    expect((await get('/server.mjs')).status).toBe(404);
    expect((await get('/vtwire/..%2fpackage.json')).status).toBe(404);
    expect(await (await get('/')).text()).not.toContain(token());
  });
});
