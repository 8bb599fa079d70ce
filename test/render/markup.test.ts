import { describe, expect, test } from 'vitest';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { Budget, MAX_OUTPUT_LENGTH } from '../../src/render/budget.js';
import {
  count,
  defineSprite,
  filled,
  hyperlink,
  linkHotspot,
  page,
  screen,
  sendHotspot,
  spriteData,
} from './support.js';

describe.each([
  ['toHtml', toHtml],
  ['toSvg', toSvg],
  ['toAnsi', toAnsi],
])('%s', (_, render) => {
  test.each(['http://example.com/', 'https://example.com/a?b', 'mailto:a@example.com'])(
    'keeps a link to %s',
    (url) => {
      expect(render(screen(hyperlink(url, 'x')))).toContain(url);
      expect(render(page(linkHotspot(url)))).toContain(url);
    },
  );

  test.each([
    'javascript:evil',
    ' JavaScript:evil',
    'data:text/html,evil',
    'file:///evil',
    '//evil',
  ])('drops a link to %s, and keeps its text', (url) => {
    const output = render(screen(hyperlink(url, 'label'))) + render(page(linkHotspot(url)));
    expect(output).not.toContain('evil');
    expect(output).toContain('label');
  });

  test('keeps an address of 4,096 characters, and no longer one', () => {
    // The last character becomes six.
    const linked = (length) =>
      render(screen(hyperlink(`${'http://example.com/'.padEnd(length - 6, 'a')}é`, 'x')));
    expect(linked(4096)).toContain('example.com');
    expect(linked(4097)).not.toContain('example.com');
  });

  test('shows the scrollback only when asked', () => {
    const terminal = screen('oldest\r\n\r\n\r\nnewest');
    expect(render(terminal)).not.toContain('oldest');
    expect(render(terminal, { scrollback: true })).toMatch(/oldest.*newest/s);
  });

  test('takes an undefined option for the default', () => {
    const options = {
      scrollback: undefined,
      cursor: undefined,
      title: undefined,
      colors: undefined,
    };
    expect(render(page('a'), options)).toBe(render(page('a')));
  });

  test('names what it takes in place of a terminal', () => {
    expect(() => render('text')).toThrow('terminal must be a Terminal, not "text"');
  });
});

describe.each([
  ['toHtml', toHtml],
  ['toSvg', toSvg],
])('%s', (_, render) => {
  test('embeds a sprite once, however often it is shown or defined', () => {
    const shows = Array.from({ length: 100 }, (_, i) => `\x1b[0;${i};${i % 2};1;1;${i % 3}_`);
    const output = render(
      page(defineSprite(0, filled('red')) + defineSprite(1, filled('red')) + shows.join('')),
    );
    expect([count(output, spriteData(filled('red'))), count(output, '<use ')]).toEqual([1, 100]);
  });

  test('keeps both pictures of a sprite that was defined again', () => {
    const shown = (color, id) => `${defineSprite(1, filled(color))}\x1b[0;${id};1_`;
    const output = render(page(shown('red', 1) + shown('tan', 2)));
    expect(output).toContain(spriteData(filled('red')));
    expect(output).toContain(spriteData(filled('tan')));
  });

  test('escapes text, titles and addresses', () => {
    const hostile = `"'><script>&`;
    const outputs = [
      render(screen(`\x1b]2;${hostile}\x07${hyperlink(`mailto:${hostile}`, hostile)}`)),
      render(page(sendHotspot(hostile)), { title: hostile }),
    ];
    for (const output of outputs) {
      expect(output).not.toContain('<script');
      expect(output).toContain('<title>&quot;&#39;&gt;&lt;script&gt;&amp;</title>');
    }
  });

  test('leaves concealed text out', () => {
    expect(render(page('\x1b[8msecret'))).not.toContain('secret');
  });

  test('draws the cursor unless the host or the caller hides it', () => {
    const hidden = render(screen('\x1b[?25l'));
    expect(render(screen(''))).not.toBe(hidden);
    expect(render(screen(''), { cursor: false })).toBe(hidden);
  });

  test('refuses a title that is no string', () => {
    expect(() => render(page(''), { title: 7 })).toThrow('title must be a string, not 7');
  });
});

test('toHtml gives a whole page, or one element', () => {
  const fragment = toHtml(page('a'), { fragment: true });
  expect(fragment).toMatch(/^<div class="vtwire".*<\/div>$/s);
  expect(toHtml(page('a'))).toMatch(/^<!doctype html>/);
  expect(toHtml(page('a'))).toContain(fragment);
});

describe('toSvg', () => {
  test('merges a run of blocks into one rectangle, and a colour into one path', () => {
    const svg = toSvg(page('\x1b[31m████\r\n ██'));
    expect(svg).toContain('<path fill="#a00" d="m0 0h32v16h-32zm8 16h16v16h-16z"/>');
  });

  test('leaves no box, block or shade character to the font', () => {
    const all = Array.from({ length: 0xa0 }, (_, i) => String.fromCharCode(0x2500 + i));
    for (const character of all) {
      expect(toSvg(page(character))).toMatch(/<path /);
      expect(toSvg(page(character))).not.toContain(character);
    }
  });

  test('writes an address once for all the rows that it covers', () => {
    const svg = toSvg(screen(hyperlink('https://example.com/', 'a\x1b[1mb\r\nc')));
    expect(count(svg, 'example.com')).toBe(1);
  });
});

test('output stops at its limit with an error of our own', () => {
  const budget = new Budget();
  const part = 'x'.repeat(1 << 16);
  for (let spent = 0; spent < MAX_OUTPUT_LENGTH; spent += part.length) budget.spend(part);
  expect(() => budget.spend('x')).toThrow(expect.objectContaining({ code: 'output-too-large' }));
});

describe.each([toHtml, toSvg])('the look (%#)', (render) => {
  test('has the font that is given', () => {
    expect(render(screen('a'), { font: '"Fira Code", monospace' })).toContain(
      "'Fira Code', monospace",
    );
  });

  test.each([
    [{ font: 'a;color:red' }, 'font must be a list of font families'],
    [{ padding: -1 }, 'padding must be an integer from 0 to 1000'],
    [{ theme: 'solar' }, 'theme must be dark, light or an object, not "solar"'],
    [{ theme: { palette: ['red'] } }, 'a theme colour must be written "#rrggbb"'],
  ])('%j is refused', (options, message) => {
    expect(() => render(screen('a'), options)).toThrow(message);
  });

  test('keeps the exact colours of blocks under a theme', () => {
    expect(render(screen('\x1b[34m█'), { theme: 'dark' })).toContain('#00e');
  });
});
