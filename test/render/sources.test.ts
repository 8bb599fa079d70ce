import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { logToSvg } from 'vtwire/log';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { count, hyperlink, screen } from './support.js';

describe('a log', () => {
  test.each([
    ['styles', '\x1b[1;31mred\x1b[0;4;44m under \x1b[m\nplain', 10, 2],
    ['wide characters', 'a漢字b\n\x1b[42m🙂\x1b[m', 6, 2],
    ['marks', 'abe\u0301\u0302c e\x1b[31m\u0301漢\u0301\x1b[m', 8, 1],
    ['a tab in a background', '\x1b[41mab\tc\x1b[m', 9, 1],
    ['links and shapes', `${hyperlink('https://example.com/', '█▀─')}\n\nx`, 3, 3],
    ['a line of the greatest width', `${'x'.repeat(1000)}\ny`, 1000, 2],
    ['a line that wraps', 'x'.repeat(1001), 1000, 2],
    ['a wide character that wraps', `${'x'.repeat(999)}漢`, 999, 2],
    ['nothing', '', 1, 1],
  ])('is drawn as a terminal is: %s', (_, log, cols, rows) => {
    const terminal = screen(log.replaceAll('\n', '\r\n'), { cols, rows });
    expect(logToSvg(log)).toBe(toSvg(terminal, { theme: 'dark', padding: 16, cursor: false }));
  });

  test('may have 100,000 rows', () => {
    expect(logToSvg('\n'.repeat(100_000), { padding: 0 })).toContain('viewBox="0 0 8 1600000"');
    expect(() => logToSvg('\n'.repeat(100_001))).toThrow(
      expect.objectContaining({ code: 'output-too-large' }),
    );
  });

  test('is drawn with no terminal in the bundle', () => {
    const { metafile } = buildSync({
      stdin: { contents: "export { logToSvg } from './src/entries/index.ts'", resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    });
    const used = Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(
      ([file, { bytesInOutput }]) => (bytesInOutput ? file : []),
    );
    expect(used).toContain('src/render/svg/index.ts');
    expect(used.filter((file) => file.startsWith('src/terminal/'))).toEqual([]);
  });
});

describe.each([toHtml, toSvg, toAnsi])('a terminal (%#)', (render) => {
  test('must be a whole one', () => {
    for (const other of [screen('').mainScreen, {}, null, 'text'])
      expect(() => render(other)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  });

  test('keeps each row of a long page once, in order', () => {
    const rows = Array.from({ length: 600 }, (_, i) => `row${i}`);
    const output = render(screen(rows.join('\r\n')), { scrollback: true });
    expect(output.match(/row\d+/g)).toEqual(rows);
  });
});

describe('the cursor', () => {
  test.each([
    ['has the colour of the text', '', '#e5e5e5'],
    ['follows the text in reverse video', '\x1b[?5h', '#000'],
    ['keeps a colour of its own in reverse video', '\x1b]12;#ff0000\x07\x1b[?5h', '#f00'],
  ])('%s', (_, input, color) => {
    expect(toSvg(screen(input))).toContain(`width="8" height="16" fill="${color}" fill-opacity`);
    expect(toHtml(screen(input))).toContain(`height:16px;background:${color};opacity`);
  });

  test.each([
    ['a block below the scrollback', '\n\n\n\n\x1b[2;3H', 'x="16" y="48" width="8" height="16"'],
    ['a wide character', '漢\r', 'x="0" y="0" width="16" height="16"'],
    ['an underline', 'a\x1b[4 q', 'x="8" y="14" width="8" height="2"'],
    ['a bar in a double row', '\x1b#6a\x1b[6 q', 'x="16" y="0" width="2" height="16"'],
    ['the last column', '\x1b[20G', 'x="152" y="0" width="8" height="16"'],
  ])('fills its place: %s', (_, input, box) => {
    expect(count(toSvg(screen(input), { scrollback: true }), `<rect ${box}`)).toBe(1);
  });
});
