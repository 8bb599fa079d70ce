import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { SixelImages } from 'vtwire/sixel';
import { count } from '../render/support.js';
import { block } from '../sixel/support.js';
import { lacksPrograms } from '../support/programs.js';
import { eventually, runInTerminal } from '../support/pty.js';
import {
  at,
  base64,
  drawn,
  inline,
  kitty,
  lettersOf,
  png,
  show,
  terminalWith,
  tile,
} from './support.js';

const TEXT = '\x1b[38;2;255;255;255m█\x1b[48;2;255;0;255m \x1b[m\r';

describe.each([toHtml, toSvg])('a page (%#)', (render) => {
  it('embeds a file once and as it came, with one element for each placement', () => {
    const page = render(terminalWith(show('R/G/B', 'i=1') + kitty('a=p,i=1')));
    expect([
      count(page, `data:image/png;base64,${base64(png('R/G/B'))}"`),
      count(page, '<use '),
    ]).toEqual([1, 2]);
  });

  it('leaves placeholders out of its text', () => {
    expect(render(terminalWith(`a${tile()}${tile(0, 1)}b`))).not.toMatch(/\u{10eeee}|\u0305/u);
  });

  it('joins sixel pictures that touch, and no others', () => {
    const stream = `${block(10, 20)}${at(1, 2)}${block(10, 40)}${at(4)}${block(10, 20)}`;
    const terminal = terminalWith(stream, { extensions: [new SixelImages()] });
    expect([count(render(terminal), '<image '), drawn(terminal)]).toEqual([2, 'RR/.R//R']);
  });
});

describe('toAnsi', () => {
  const dots = (keys, bytes) => kitty(`a=T,s=1,c=3,r=1,${keys}`, bytes);
  const cellsOf = (input) => {
    const copy = terminalWith(toAnsi(terminalWith(input), { colors: 'theme' }).trimEnd());
    return [copy.lines()[0], copy.cell(1, 3).style];
  };

  it.each([
    [
      'pixels as half blocks',
      dots('f=24,v=2', [255, 0, 0, 0, 0, 255]),
      ['▀▀▀', { fg: '#ff0000', bg: '#0000ff' }],
    ],
    [
      'one through another',
      dots('f=24,v=1,C=1', [0, 0, 255]) + dots('v=1', [255, 0, 0, 51]),
      ['▀▀▀', { fg: '#3300cc', bg: '#3300cc' }],
    ],
    [
      'text over an image',
      TEXT + dots('f=24,v=1,z=-1', [0, 0, 0]),
      ['█▀▀', { fg: '#000000', bg: '#000000' }],
    ],
    [
      'backgrounds over an image',
      TEXT + dots('f=24,v=1,z=-2000000000', [0, 0, 0]),
      ['█ ▀', { fg: '#000000', bg: '#000000' }],
    ],
    ['a file as a shade', `a${inline(png('RG'))}b`, ['a░░b', {}]],
  ])('shows %s', (_, input, expected) => {
    expect(cellsOf(input)).toEqual(expected);
  });
});

describe.skipIf(lacksPrograms('chromium'))('a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: String(execSync('command -v chromium')).trim(),
    });
  });
  afterAll(() => browser?.close());

  it('shows each plane, a crop, a file in cells and a placeholder', async () => {
    const planes = ['z=0', 'z=-1', 'z=-2000000000'].map(
      (z, i) => at(i + 1) + TEXT + show('RRR', z),
    );
    const others = `${at(4)}${show('RGB', 'x=10,w=10')}${inline(png('BY'))}${show('GM', 'i=5,U=1')}\x1b[38;5;5m${tile(0, 1)}`;
    const tab = await browser.newPage();
    await tab.setContent(toHtml(terminalWith(planes.join('') + others), { cursor: false }));
    const shot = await tab.locator('.vtwire').screenshot();
    const reader = await browser.newPage();
    const pixels = await reader.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(80, 120).getContext('2d');
        context.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
        return [...context.getImageData(0, 0, 80, 120).data];
      },
      [...shot],
    );
    expect(lettersOf({ width: 80, height: 120, pixels })).toBe('RRR/WRR/WMR/GBYM');
  });
});

describe.skipIf(lacksPrograms('chafa'))('chafa on a pty', () => {
  // The pty has no size in pixels, so for sixel chafa takes a cell to be 8 by 8.
  it.each([
    ['kitty', '6x4'],
    ['iterm', '6x4'],
    ['sixel', '6x10'],
  ])('shows an image by %s', async (format, size) => {
    const home = mkdtempSync(join(tmpdir(), 'vtwire-'));
    onTestFinished(() => rmSync(home, { recursive: true }));
    writeFileSync(join(home, 'image.png'), png('RG/BY', [80, 80]));
    const terminal = terminalWith(
      '',
      format === 'sixel' ? { extensions: [new SixelImages()] } : {},
    );
    runInTerminal(
      terminal,
      'sh',
      ['-c', `chafa -f ${format} --stretch -s ${size} image.png; cat`],
      home,
    );
    await eventually(() => expect(drawn(terminal)).toMatch(/^R+\??G+\/.*B+\??Y+$/));
  });
});
