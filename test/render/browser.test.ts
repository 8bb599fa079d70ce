// What Chromium paints for the HTML and the SVG.
import { execSync } from 'node:child_process';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { toHtml, toSvg } from 'vtwire/render';
import { lacksPrograms } from '../support/programs.js';
import { defineSprite, filled, page, screen, sendHotspot } from './support.js';

const [BLACK, RED, GREEN, BLUE, GREY, WHITE] = '000000 aa0000 00aa00 0000aa aaaaaa ffffff'.split(
  ' ',
);
/** A VTX page's border. */
const BORDER = 16;

const svgPage = (terminal, options) =>
  `<!doctype html><body style="margin:0">${toSvg(terminal, options)}`;

describe.skipIf(lacksPrograms('chromium'))('in a browser', () => {
  let browser, tab, reader;

  beforeAll(async () => {
    const executablePath = String(execSync('command -v chromium')).trim();
    browser = await chromium.launch({ executablePath });
    tab = await browser.newPage({ viewport: { width: 200, height: 120 }, reducedMotion: 'reduce' });
    reader = await browser.newPage();
  });

  afterAll(() => browser?.close());

  /** The pixels of the text area as they are now. */
  async function capture(border) {
    const png = await tab.locator('.vtwire, .vt-svg').screenshot();
    const { width, height, data } = await reader.evaluate(async (base64) => {
      const image = await createImageBitmap(
        await (await fetch(`data:image/png;base64,${base64}`)).blob(),
      );
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(image, 0, 0);
      return {
        width,
        height,
        data: btoa(
          Array.from(context.getImageData(0, 0, width, height).data, (byte) =>
            String.fromCharCode(byte),
          ).join(''),
        ),
      };
    }, png.toString('base64'));
    const bytes = Buffer.from(data, 'base64');
    const at = (x, y) => bytes.toString('hex', ((y + border) * width + x + border) * 4).slice(0, 6);
    const colorsIn = (left, top, across, down) =>
      [
        ...new Set(
          Array.from({ length: across * down }, (_, i) =>
            at(left + (i % across), top + Math.floor(i / across)),
          ),
        ),
      ].sort();
    return { at, colorsIn, height: height - 2 * border };
  }

  describe.each([
    ['HTML', toHtml],
    ['SVG', svgPage],
  ])('%s', (_, render) => {
    async function paint(terminal, cursor = false) {
      await tab.setContent(render(terminal, { cursor }));
      return capture(terminal.colors.border === undefined ? 0 : BORDER);
    }
    const paintPage = (text, cursor) => paint(page(text, { cols: 20 }), cursor);

    test('blocks tile without seams, also in a scaled row', async () => {
      const { colorsIn } = await paintPage('\x1b[31m▄▄▄▄\r\n██▐█\x1b[2D█\r\n\x1b[4;1[████\r\n▀▀▀▀');
      expect(colorsIn(0, 8, 32, 52)).toEqual([RED]);
      expect(colorsIn(0, 0, 32, 8)).toEqual([BLACK]);
    });

    test('box lines meet', async () => {
      const { colorsIn } = await paintPage('┌──┐\r\n│  │\r\n└──┘');
      expect([...colorsIn(3, 7, 26, 1), ...colorsIn(3, 7, 2, 33)]).toEqual([GREY, GREY]);
    });

    test('Powerline separators are shapes', async () => {
      const { at } = await paintPage('\x1b[31m\ue0b0\ue0b2\ue0b4\ue0b1');
      expect([at(1, 8), at(6, 1), at(14, 8), at(9, 1), at(20, 4), at(25, 8)]).toEqual([
        RED,
        BLACK,
        RED,
        BLACK,
        RED,
        BLACK,
      ]);
    });

    test('padding has the colour of the theme', async () => {
      await tab.setContent(render(screen(''), { theme: 'light', padding: 4, cursor: false }));
      const { colorsIn, height } = await capture(0);
      expect([height, ...colorsIn(0, 0, 20, 20)]).toEqual([56, WHITE]);
    });

    test('wrapped rows keep their places', async () => {
      const { at } = await paint(screen(`${'a'.repeat(19)}漢${'b'.repeat(19)}\x1b[41m `));
      expect([at(8, 31), at(8, 32), at(15, 47), at(16, 47)]).toEqual([
        BLACK,
        'cd0000',
        'cd0000',
        BLACK,
      ]);
    });

    test('a shade dithers its two colours', async () => {
      expect((await paintPage('\x1b[31;44m▒▒')).colorsIn(0, 0, 16, 16)).toEqual([BLUE, RED]);
    });

    test('text, wide characters and clusters keep to their columns', async () => {
      const { colorsIn, at } = await paint(screen('Wi漢e\u0301שЖ😀\x1b[48;2;170;0;0m '));
      expect([at(71, 0), ...colorsIn(72, 0, 8, 12), at(80, 0)]).toEqual([BLACK, RED, BLACK]);
    });

    test('a row has its size', async () => {
      const { colorsIn, at, height } = await paintPage('\x1b[7;2[█\r\n\x1b[1;1[');
      expect([...colorsIn(0, 0, 24, 32), at(24, 0), height]).toEqual([GREY, BLACK, 40]);
    });

    test('two rows show the halves of double height', async () => {
      const { colorsIn } = await paint(screen('\x1b[38;2;170;0;0m\x1b#3▀▄\r\n\x1b#4▀▄'));
      const quarters = [
        colorsIn(0, 0, 16, 16),
        colorsIn(16, 0, 16, 16),
        colorsIn(0, 16, 16, 16),
        colorsIn(16, 16, 16, 16),
      ];
      expect(quarters.flat()).toEqual([RED, BLACK, BLACK, RED]);
    });

    test('gradients run down or across', async () => {
      const { at } = await paintPage('\x1b[16;15;2]\r\n\x1b[16;15;3]');
      const isLight = (x, y) => at(x, y) > '80';
      expect([isLight(150, 1), isLight(5, 14), isLight(5, 30), isLight(150, 17)]).toEqual([
        false,
        true,
        false,
        true,
      ]);
    });

    test('the layers are border, page, row, low sprite, text and high sprite', async () => {
      const sprites = defineSprite(1, filled('#0a0')) + defineSprite(2, filled('#fff'));
      const { at } = await paintPage(
        `${sprites}\x1b[?50h\x1b[3;1^\x1b[4;4^\x1b[16;0;1]\x1b[0;1;1;3;1;0_\x1b[0;2;2;1;1;1_██\r\n`,
      );
      expect([at(-4, 8), at(4, 24), at(28, 8), at(20, 8), at(12, 8), at(4, 8)]).toEqual([
        RED,
        BLUE,
        BLACK,
        GREEN,
        GREY,
        WHITE,
      ]);
    });

    test("BBS mode's black hides a row's background", async () => {
      const { at } = await paintPage('\x1b[4;0;1] ');
      expect([at(4, 8), at(12, 8)]).toEqual([BLACK, BLUE]);
    });

    test('the cursor has its colour and shape', async () => {
      const { at } = await paintPage('\x1b[0;1^\x1b[2;1^ ', true);
      expect([at(8, 0), at(9, 15), at(10, 8)]).toEqual([RED, RED, BLACK]);
    });

    test('reverse video swaps only the default colours', async () => {
      const { at } = await paint(screen('\x1b[?5h█\x1b[7m \x1b[0;31m█'));
      expect([at(4, 8), at(12, 8), at(20, 8), at(28, 8)]).toEqual([
        BLACK,
        BLACK,
        'cd0000',
        'e5e5e5',
      ]);
    });

    test('a changed palette entry is used', async () => {
      expect((await paint(screen('\x1b[31m█\x1b]4;1;#123456\x07'))).at(4, 8)).toBe('123456');
    });

    test('each underline has its own look, in its own colour', async () => {
      const { at } = await paint(
        screen([1, 2, 3, 4, 5].map((n) => `\x1b[4:${n};58;2;170;0;0m    \r\n`).join(''), {
          rows: 6,
        }),
      );
      const looks = [0, 1, 2, 3, 4].map((row) =>
        Array.from({ length: 32 * 6 }, (_, i) => at(i % 32, row * 16 + 11 + (i >> 5))).join(),
      );
      expect(new Set(looks).size).toBe(5);
      for (const look of looks) expect(look).toMatch(/\b[6-9a].0000\b/);
    });

    test('glow and shadow reach beyond the glyph', async () => {
      const { at } = await paintPage('\x1b[?50h\x1b[4;4^\x1b[57m█\x1b[9G\x1b[50m█');
      expect([at(8, 8), at(9, 8)]).toEqual([BLACK, BLUE]);
      expect(at(73, 8)).not.toBe(BLUE);
    });

    test('blink and marquee move only for those who allow motion', async () => {
      const animations = () =>
        tab.evaluate(() =>
          document
            .getAnimations()
            .map((each) => each.animationName)
            .sort(),
        );
      await tab.setContent(render(page('\x1b#1\x1b[5ma'), { cursor: false }));
      expect(await animations()).toEqual([]);
      await tab.emulateMedia({ reducedMotion: 'no-preference' });
      const moving = await animations();
      await tab.emulateMedia({ reducedMotion: 'reduce' });
      expect(moving).toEqual(['vt-blink', 'vt-marquee']);
    });
  });

  test("a sprite's script does not run, and its addresses are not fetched", async () => {
    const asked = [];
    await tab.route('**', (route) => route.abort(void asked.push(route.request().url())));
    const sprite = `<script>top.ran=1</script><image href="http://sprite.invalid/a.png" width="9" height="9"/>${filled('#0a0')}`;
    const terminal = page(`\x1b[?50h${defineSprite(1, sprite)}\x1b[0;1;1_`, { cols: 20 });
    // Neither has the whole page's content policy to fall back on.
    for (const markup of [toHtml(terminal, { fragment: true }), svgPage(terminal)]) {
      await tab.goto('about:blank');
      await tab.setContent(markup);
      expect((await capture(BORDER)).at(4, 4)).toBe(GREEN);
      expect([await tab.evaluate('window.ran'), asked]).toEqual([undefined, []]);
    }
  });

  test('a hotspot lights up under the pointer and when pressed, with no script', async () => {
    await tab.setContent(
      toHtml(page(`\x1b[5;0;2^\x1b[6;0;1^${sendHotspot('x')}`, { cols: 20 }), { cursor: false }),
    );
    const color = async () => (await capture(BORDER)).at(4, 4);
    const idle = await color();
    await tab.hover('[data-hotspot="0"]');
    const hover = await color();
    await tab.mouse.down();
    expect([idle, hover, await color()]).toEqual([BLACK, GREEN, RED]);
    await tab.mouse.up();
  });

  test('the text of the HTML, shapes included, can be read back', async () => {
    await tab.setContent(toHtml(screen('a<b> \x1b[1m██░漢\r\nnext')));
    expect(await tab.locator('.vt-text').allTextContents()).toEqual([
      'a<b> ██░漢\n',
      'next\n',
      '\n',
    ]);
  });

  test.each([
    ['colours', '\x1b[31merror:\x1b[m \x1b[1;4;44mexpected', 'error: expected'],
    ['wide characters and shapes', 'a\x1b[32m漢字\x1b[m │ b', 'a漢字 │ b'],
    [
      'soft wraps',
      'a line of some words \x1b[7mthat goes on and on and on',
      'a line of some words that goes on and on and on',
    ],
    ['a wrap after a space', `${'a'.repeat(19)} b`, `${'a'.repeat(19)} b`],
    ['a wrap before a wide character', `${'a'.repeat(19)}漢`, `${'a'.repeat(19)}漢`],
  ])('the browser finds and copies a line across %s', async (_, stream, line) => {
    await tab.setContent(toHtml(screen(`${stream}\r\nnext`, { rows: 4 })));
    expect(await tab.evaluate((wanted) => window.find(wanted), line)).toBe(true);
    await tab.keyboard.press('Control+A');
    expect(await tab.evaluate(() => String(getSelection()).trimEnd())).toBe(`${line}\nnext`);
  });

  test('under a theme, text is readable and the page can restyle it', async () => {
    const colorWith = async (rule) => {
      const html = toHtml(screen('\x1b[34mblue'), { theme: 'dark', fragment: true });
      await tab.setContent(`<style>body{${rule}}</style>${html}`);
      return tab.getByText('blue').evaluate((span) => getComputedStyle(span).color);
    };
    expect(await colorWith('')).toBe('rgb(112, 112, 245)');
    expect(await colorWith('--vt-color-4:#123456')).toBe('rgb(18, 52, 86)');
  });

  test('the SVG of arbitrary bytes is well-formed XML', async () => {
    const part = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom(...'\x1b]2; \x07 \x1b]8;;mailto: \x1b[4m \uffff <&" ╬░'.split(' ')),
    );
    const documents = fc
      .sample(fc.array(part), 100)
      .flatMap((parts) => [page, screen].map((make) => toSvg(make(parts.join('')))));
    const broken = await reader.evaluate(
      (all) =>
        all.filter((svg) =>
          new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('parsererror'),
        ),
      documents,
    );
    expect(broken).toEqual([]);
  });
});
