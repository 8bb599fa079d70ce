import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toAnsi, toHtml, toSvg } from 'vtwire/render';
import { encodePng } from '../../src/protocols/image-files/index.js';
import { bitmap, block, GREEN, pixel, sixel, terminalWith } from './support.js';

/** Reads what `encodePng` writes: a header, then one chunk of unfiltered rows. */
function readPng(bytes) {
  const png = Buffer.from(bytes);
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const rows = inflateSync(png.subarray(41, 41 + png.readUInt32BE(33)));
  return { width, height, data: rows.filter((_, i) => i % (width * 4 + 1)) };
}

const embedded = (markup) =>
  Array.from(markup.matchAll(/data:image\/png;base64,([^"]*)/g), ([, text]) =>
    readPng(Buffer.from(text, 'base64')),
  );

function drawn(terminal, options) {
  const svg = toSvg(terminal, { cursor: false, ...options });
  const { width, pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return (x, y) => pixel({ width, data: pixels }, x, y).slice(0, 3).join();
}

describe('the PNG encoder', () => {
  it('writes what zlib inflates to the same pixels', () => {
    const side = (max) => fc.integer({ min: 1, max });
    const runs = fc.array(fc.uint8Array({ minLength: 4, maxLength: 4 }), { minLength: 1 });
    fc.assert(
      fc.property(side(150), side(4), side(90), runs, (width, height, length, colors) => {
        const colorAt = (x, y) => colors[Math.floor(x / length + (y >> 1)) % colors.length];
        const picture = bitmap(width, height, colorAt);
        expect(readPng(encodePng(picture)).data.equals(Buffer.from(picture.data))).toBe(true);
      }),
    );
  });

  it.each([4096, 9000])('copes with rows of %i pixels', (width) => {
    const picture = bitmap(width, 2, (x) => [x & 255, x >> 8, 200, 255]);
    expect(readPng(encodePng(picture)).data.equals(Buffer.from(picture.data))).toBe(true);
  });

  it('shrinks a noisy picture of 16 colours as zlib does', () => {
    const noise = createHash('shake128', { outputLength: 640 * 400 }).digest();
    const picture = bitmap(640, 400, (x, y) => [noise[y * 640 + x] & 0xf0, 90, 200, 255]);
    expect(encodePng(picture).length).toBeLessThan(1.1 * deflateSync(picture.data).length);
  });

  it('shrinks flat colour', () => {
    expect(encodePng(bitmap(640, 480, () => [9, 9, 9, 255])).length).toBeLessThan(15000);
  });
});

describe('a picture in a page', () => {
  it.each([toHtml, toSvg])('is one PNG of its own size', (render) => {
    const pictures = embedded(render(terminalWith(block(25, 50))));
    expect(pictures.map(({ width, height }) => [width, height])).toEqual([[25, 50]]);
  });

  it('lies at its cells, over their text', () => {
    const at = drawn(terminalWith(`\x1b[2;3H█\b${block(25, 30)}`));
    expect([at(20, 20), at(44, 49)]).toEqual(['255,0,0', '255,0,0']);
    expect([at(19, 20), at(45, 49), at(44, 50)]).toEqual(['0,0,0', '0,0,0', '0,0,0']);
  });

  it('leaves out the pixels of erased cells', () => {
    const [picture] = embedded(toHtml(terminalWith(`${block(30, 20)}\x1b[2G `)));
    expect([5, 15, 25].map((x) => pixel(picture, x, 0).join())).toEqual([
      '255,0,0,255',
      '0,0,0,0',
      '255,0,0,255',
    ]);
  });

  it('follows cells that have moved apart', () => {
    const at = drawn(terminalWith(`${sixel(`#2!10~${GREEN}#1!10~`)}\x1b[2G\x1b[2@`));
    expect([5, 15, 35].map((x) => at(x, 0))).toEqual(['0,255,0', '0,0,0', '51,51,204']);
  });

  it('includes the scrollback only when asked', () => {
    const terminal = terminalWith(block(10, 120));
    const heights = [false, true].map((scrollback) => embedded(toSvg(terminal, { scrollback })));
    expect(heights.map(([{ height }]) => height)).toEqual([80, 120]);
  });

  it('is stretched on a double-width row', () => {
    const at = drawn(terminalWith(`\x1b#6${block(10, 20)}`));
    expect([at(19, 5), at(20, 5)]).toEqual(['255,0,0', '0,0,0']);
  });

  it('is half blocks in ANSI text, in place of what it covers', () => {
    const text = toAnsi(terminalWith(`a中bc\x1b[3G${block(20, 10)}`), { colors: 'rgb' });
    const copy = terminalWith(text.replaceAll('\n', '\r\n'));
    expect(copy.lines()[0].trimEnd()).toBe('a ▀▀c');
    expect(copy.cell(1, 3).style).toMatchObject({ fg: '#ff0000', bg: '#000000' });
  });
});
