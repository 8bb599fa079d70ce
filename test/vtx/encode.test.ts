import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { encodeVtx, VtxDecoder } from 'vtwire/vtx';
import { utf8 } from '../support/streams.js';

const vtx = (op, fields) => ({ type: 'vtx', op, ...fields });
const spell = (...events) => Buffer.from(encodeVtx(events)).toString();

const HOTSPOT = vtx('hotspot', { action: 'send', text: 'Q', width: 4, height: 1, highlight: true });
const SPRITE = vtx('show-sprite', { id: 1, definition: 2, width: 3, height: 4, plane: 'above' });

test('commands and tokens are written in order, and problems are skipped', () => {
  const problem = { type: 'problem', code: 'invalid-sprite', message: '' };
  expect(spell(HOTSPOT, { type: 'text', text: 'Quit' }, problem, SPRITE)).toBe(
    '\x1b[0;4;1;1;81\\Quit\x1b[0;1;2;3;4;1_',
  );
});

test('where the draft and the original client differ, both can read what is written', () => {
  expect(spell(vtx('define-sprite', { definition: 1, svg: '<svg/>' }))).toBe(
    '\x1b_0;1;data:image/svg+xml;base64,PHN2Zy8+\x1b\\',
  );
  expect(spell(vtx('remove-sprites'))).toBe('\x1b[0_');
  expect(spell({ ...HOTSPOT, text: '😀' })).toBe('\x1b[0;4;1;1;55357;56832\\');
});

test('text is written in the given encoding', () => {
  expect([...encodeVtx([{ type: 'text', text: '█' }], { encoding: 'cp437' })]).toEqual([0xdb]);
});

test('a filter that sets svg replaces a picture that came as Base64', () => {
  const replaced = vtx('define-sprite', { definition: 1, base64: 'QQ', svg: '<svg/>' });
  expect(spell(replaced)).toContain('PHN2Zy8+');
});

test('the longest hotspot and the largest picture read back', () => {
  const commands = [
    { ...HOTSPOT, text: '😀'.repeat(4092) },
    vtx('define-sprite', { definition: 1, svg: 'x'.repeat(((8 << 20) / 4 - 1) * 3) }),
  ];
  expect(JSON.stringify(new VtxDecoder().write(encodeVtx(commands)))).toBe(
    JSON.stringify(commands),
  );
});

test.each([
  [vtx('row-size', { scale: 3, widthScale: 1 }), /scale must be one of 0.25, 0.5, .*, 2, not 3/],
  [vtx('row-size', { scale: 1 }), /widthScale must be one of 0.5, 1, 1.5, 2/],
  [vtx('row-background', { kind: 'radial' }), /kind must be one of none, solid/],
  [vtx('row-background', { kind: 'vertical', from: 1 }), /to must be an integer from 0 to 255/],
  [vtx('marquee', { on: 1 }), /on must be one of false, true/],
  [vtx('page-color', { color: 256 }), /color must be an integer from 0 to 255, not 256/],
  [vtx('cursor-size', { size: 2 }), /size must be one of none, thin, thick, block/],
  [{ ...SPRITE, width: 0 }, /width must be an integer from 1 to 999/],
  [{ ...SPRITE, id: -1 }, /id must be an integer from 0 to/],
  [{ ...HOTSPOT, height: 1000 }, /height must be an integer from 1 to 999/],
  [{ ...HOTSPOT, text: 7 }, /text must be a string/],
  [{ ...HOTSPOT, text: 'x'.repeat(4093) }, /length of text must be an integer from 0 to 4092/],
  [vtx('define-sprite', { definition: 1, svg: '' }), /svg must be the text of an SVG/],
  [vtx('define-sprite', { definition: 1, svg: utf8('<svg/>') }), /the text of an SVG, not/],
  [vtx('define-sprite', { definition: 1, svg: 'data:image/svg+xml,x' }), /the text of an SVG, not/],
  [vtx('define-sprite', { definition: 1, svg: '<svg>\ud83d' }), /no lone surrogate/],
  [vtx('define-sprite', { definition: 1, base64: 'A\x1b\\' }), /base64 must be Base64/],
  [vtx('define-sprite', { definition: 1, base64: 'A'.repeat(8 << 20) }), /at most 8388604/],
  [vtx('constructor'), /op must be one of row-size/],
  [{ type: 'text', text: '\x1b[2J' }, /well-formed text/],
  ['text', /event must be/],
])('a mistake throws, and names what is allowed (%#)', (event, message) => {
  expect(() => encodeVtx([event])).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.stringMatching(message) }),
  );
});

test('a bundle of the decoder and the encoder holds no screen code', () => {
  const { metafile } = buildSync({
    stdin: {
      contents: "export { VtxDecoder, encodeVtx } from './src/entries/index.ts'",
      resolveDir: '.',
    },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const folders = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => file.split('/'));
  expect(folders).toContain('vtx');
  expect(folders).not.toContain('terminal');
});
