// A day's work in the example emulator: shells, shortcuts, the mouse and Find.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lacksPrograms } from '../support/programs.js';
import { home, open, serve } from './emulator-server.js';

const clipboard = (page) => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));

/** Each user's own file gives a prompt with no marks. */
const SHELLS = [
  ['bash', '.bashrc', String.raw`unset HISTFILE; PROMPT_COMMAND='PS1="$ "'`],
  ['zsh', '.zshrc', `PS1='$ '`],
  [
    'fish',
    '.config/fish/config.fish',
    `set fish_greeting; set fish_history ''; set fish_autosuggestion_enabled 0
    function fish_prompt; printf '$ '; end`,
  ],
];

describe.each(SHELLS)('%s', (name, file, setup) => {
  test.skipIf(lacksPrograms(name))('keeps one copy of a long command, and all output', async () => {
    // Without the second folder, fish starts a job that reads every manual page.
    for (const folder of ['.config/fish', '.local/share/fish/generated_completions'])
      mkdirSync(join(home, folder), { recursive: true });
    writeFileSync(join(home, file), setup);
    const { page, read, poll, screenshot } = await open({ url: await serve(name) });
    await page.keyboard.type('seq 3\n');
    await poll('terminal.text()').toBe('$ seq 3\n1\n2\n3\n$');
    let line = `echo ${'abcdefghi_'.repeat(12)}`;
    await page.keyboard.insertText(line);
    const joined = `terminal.text({ scrollback: true }).replaceAll('\\n', '')`;
    await poll(joined).toBe(`$ seq 3123$ ${line}`);
    for (const width of [500, 300, 1000, 400, 1300, 800]) {
      const cols = await read('terminal.cols');
      await page.setViewportSize({ width, height: 480 });
      await poll('terminal.cols').not.toBe(cols);
      // The echo of a key shows that the repaint is over.
      await page.keyboard.type('x');
      await poll(joined).toBe(`$ seq 3123$ ${(line += 'x')}`);
    }
    await screenshot(`resized-${name}`);
  });
});

describe('the keyboard', () => {
  /** Sends a key as a layout other than the US one would. In `modifiers`, Ctrl is 2 and Shift 8. */
  async function pressKey(page, key, code, modifiers) {
    const session = await page.context().newCDPSession(page);
    await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, modifiers });
  }

  test('makes the browser ask before it closes a live shell', async () => {
    const { page } = await open();
    await page.mouse.click(50, 50);
    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    const dialog = await asked;
    expect(dialog.type()).toBe('beforeunload');
    await dialog.dismiss();
  });

  test.each([
    ['Dvorak', 'C', 'KeyI'],
    ['Russian', 'С', 'KeyC'],
  ])('copies with Ctrl+Shift+C on a %s layout, and spares the job', async (_name, key, code) => {
    const { page, run, poll, drag } = await open();
    await page.evaluate(() => navigator.clipboard.writeText(''));
    await run('clear; echo word; cat', 'word');
    await drag([1, 1], [1, 4]);
    await pressKey(page, key, code, 10);
    await clipboard(page).toBe('word');
    await page.keyboard.type('on\n');
    await poll('terminal.text()').toBe('word\non\non');
  });

  test('leaves zooming to the browser, and pastes with Shift+Insert', async () => {
    const { page, run, poll } = await open();
    await run('clear; stty -icanon -echo; echo ready; cat -v', 'ready');
    await page.evaluate(() => navigator.clipboard.writeText('pasted'));
    for (const key of ['Control+-', 'Control+=', 'Control+0', 'Shift+Insert', 'Control+Shift+_'])
      await page.keyboard.press(key);
    await poll('terminal.lines()[1]').toBe('pasted^_');
  });

  test("takes a phone's Backspace again and again", async () => {
    const { page, poll } = await open();
    await page.keyboard.insertText('abc');
    for (let i = 0; i < 2; i++) await page.evaluate(() => document.execCommand('delete'));
    await page.keyboard.insertText('!');
    await poll('terminal.text()').toBe('$ a!');
  });

  test('composes at the right edge in full view, and the screen stays', async () => {
    const { page, read, poll, screenshot } = await open();
    const cols = await read('terminal.cols');
    await page.keyboard.insertText('x'.repeat(cols - 4));
    await poll('terminal.cursor.col').toBe(cols - 1);
    const before = await page.locator('#text').boundingBox();
    const session = await page.context().newCDPSession(page);
    const text = 'unfinished';
    await session.send('Input.imeSetComposition', { text, selectionStart: 10, selectionEnd: 10 });
    await screenshot('composing-at-edge');
    const { x, width } = await page.getByText(text).boundingBox();
    expect([width > 80, x + width <= 800]).toEqual([true, true]);
    expect(await page.locator('#text').boundingBox()).toEqual(before);
  });
});

describe('the view', () => {
  test('shows that it is scrolled back, and has a way down', async () => {
    const { page, run, read, poll } = await open();
    await run('seq 100');
    await poll('terminal.lines().at(-2)').toBe('100');
    await page.keyboard.press('Shift+PageUp');
    await page.getByRole('button', { name: `${await read('terminal.rows')} more below` }).click();
    await expect.poll(() => page.locator('#back').isVisible()).toBe(false);
    expect(await read('viewport.top')).toBe(1);
  });

  test('follows the output again after `clear`', async () => {
    const { page, run, poll } = await open();
    await run('seq 100; until [ -e clear ]; do sleep 0.1; done; clear; seq 200 300', '100');
    await page.keyboard.press('Shift+PageUp');
    await poll('viewport.top').toBeLessThan(1);
    writeFileSync(join(home, 'clear'), '');
    await poll('[terminal.lines().at(-2), viewport.top]').toEqual(['300', 1]);
  });

  test('drops a selection whose text is cleared', async () => {
    const { show, read, drag, copy } = await open();
    await show('old\ntext');
    await drag([1, 9], [2, 20]);
    expect(await copy()).toBe('\ntext');
    await show('some other\nwords');
    expect(await read('selection.range')).toBeUndefined();
  });
});

describe('the mouse', () => {
  test('selects a wrapped line by a triple click', async () => {
    const { page, show, point, copy } = await open();
    const line = 'long line '.repeat(20).trim();
    await show(`before\n${line}\nafter`);
    await page.mouse.click(...(await point(3, 5)), { clickCount: 3 });
    expect(await copy()).toBe(line);
  });

  test('scrolls for as long as a drag rests above the top', async () => {
    const { page, run, poll, point, copy } = await open();
    await run('clear; seq 40');
    await poll('terminal.lines().at(-2)').toBe('40');
    await page.mouse.move(...(await point(2, 9)));
    await page.mouse.down();
    await page.mouse.move(7, 1);
    await poll('terminal.row(viewport.top).text').toBe('1');
    await page.mouse.up();
    expect(await copy()).toMatch(/^1\n2\n3\n/);
  });

  test.skipIf(lacksPrograms('less'))('scrolls `less` by the wheel', async () => {
    const { page, run, poll, point } = await open();
    await run('seq 200 | less', ':');
    await page.mouse.move(...(await point(5, 5)));
    await page.mouse.wheel(0, 240);
    await poll('terminal.lines()[0]').toMatch(/^[47]$/);
    await page.mouse.wheel(0, -240);
    await poll('terminal.lines()[0]').toBe('1');
  });

  test.runIf(process.platform === 'linux').each([
    ['pastes the primary selection once', '', 'primary!'],
    ["is only the program's if that has the mouse", '\\e[?1000;1006h', '^[[<1;5;5M^[[<1;5;5m!'],
  ])('with a middle click, %s', async (_name, setup, text) => {
    const { page, run, poll, point } = await open();
    await run(`clear; stty -icanon -echo; printf '${setup}ready\\n'; cat -v`, 'ready');
    await page.fill('input', 'primary');
    await page.keyboard.press('Control+A');
    await page.keyboard.press('Escape');
    await page.mouse.click(...(await point(5, 5)), { button: 'middle' });
    await page.keyboard.type('!');
    await poll('terminal.lines()[1]').toBe(text);
  });

  test("opens a link by Ctrl and a click, but only a web page's", async () => {
    const { page, show, point } = await open();
    const link = (url) => `\x1b]8;;${url}\x1b\\link\x1b]8;;\x1b\\`;
    await show(`${link('file:///notes')}\n${link('https://example.com/a')}`);
    await page.evaluate(() => {
      window.opened = [];
      window.open = (url) => window.opened.push(url);
    });
    await page.mouse.click(...(await point(2, 4)));
    expect(await page.getAttribute('#marks', 'title')).toContain('https://example.com/a');
    await page.keyboard.down('Control');
    for (const row of [1, 2]) await page.mouse.click(...(await point(row, 2)));
    expect(await page.evaluate(() => window.opened)).toEqual(['https://example.com/a']);
  });
});

test('a program can copy, and the user is told', async () => {
  const { page, show } = await open();
  await show(`\x1b]52;c;${btoa('yanked')}\x07`);
  await clipboard(page).toBe('yanked');
  await expect.poll(() => page.textContent('output')).toBe('A program copied 6 characters.');
});

test('Find ignores case, and its match can be copied in the field and after it', async () => {
  const { page, show, copy } = await open();
  await show('Error (E1): x');
  await page.keyboard.press('Control+Shift+F');
  await page.keyboard.type('error (e');
  expect(await copy()).toBe('Error (E');
  await page.keyboard.type('1');
  await page.keyboard.press('Control+C');
  await clipboard(page).toBe('Error (E1');
  await page.keyboard.press('Escape');
  expect(await copy()).toBe('Error (E1');
});
