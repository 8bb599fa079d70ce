import { readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { toSvg } from 'vtwire/render';
import { Tokenizer } from 'vtwire/tokenizer';
import { DEMO_PAGE } from '../../scripts/demo/page.mjs';
import { VTX_COMMANDS } from '../../src/terminal/dialects/vtx/commands.js';
import { page } from './support.js';

test('the demo and its picture are what "node scripts/demo.mjs" writes', () => {
  expect(readFileSync('docs/examples/demo.vtx', 'utf8')).toBe(DEMO_PAGE);
  expect(readFileSync('docs/images/demo.svg', 'utf8')).toBe(
    toSvg(page(DEMO_PAGE), { title: 'A VTX page' }),
  );
});

test('the demo uses every VTX sequence', () => {
  const used = new Tokenizer()
    .write(DEMO_PAGE)
    .map(({ type, prefix, intermediates, final }) =>
      [type.toUpperCase(), prefix, intermediates, final].filter(Boolean).join(' '),
    );
  const sequences = Object.keys(VTX_COMMANDS).filter((key) => key.length > 1);
  expect(sequences.filter((key) => !used.includes(key))).toEqual([]);
});

test('the demo shows every attribute, background, plane and kind of hotspot', () => {
  const terminal = page(DEMO_PAGE);
  const rows = terminal.lines().map((_, y) => y + 1);
  const shown = [
    ...rows.flatMap((row) => terminal.runs(row).flatMap(({ style }) => Object.keys(style))),
    ...rows.map((row) => terminal.row(row).background?.kind),
    ...terminal.sprites.map(({ plane }) => plane),
    ...terminal.hotspots.map(({ action }) => action),
  ];
  const features =
    'bold italic underline blink inverse hidden strike glow outline shadow solid horizontal vertical below above send link';
  expect(shown).toEqual(expect.arrayContaining(features.split(' ')));
});

test('the demo has no problem and no sequence that the terminal declines', () => {
  expect(
    page('')
      .write(DEMO_PAGE)
      .map(({ type }) => type),
  ).toEqual(['send', 'send']);
});

test("resvg draws the demo's sprites", () => {
  const svg = readFileSync('docs/images/demo.svg', 'utf8');
  const draw = (markup) => new Resvg(markup, { font: { loadSystemFonts: false } }).render();
  const whole = draw(svg).pixels;
  const uses = svg.match(/<use [^>]*>/g);
  expect(uses).toHaveLength(page(DEMO_PAGE).sprites.length);
  for (const use of uses) expect(draw(svg.replace(use, '')).pixels.equals(whole), use).toBe(false);
});
