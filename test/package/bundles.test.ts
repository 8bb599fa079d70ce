import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { RUN_LENGTHS } from '../../src/text/unicode/table.generated.js';

function bundle(contents) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const bundleOf = (names) => bundle(`export { ${names} } from 'vtwire'`);

// The budgets guard tree-shaking, so each is about a tenth above the size.
test.each([
  ['Tokenizer', 5700],
  ['GraphicsDecoder, encodeGraphics', 3400],
  ['Locator', 17_500],
  ['parseDgt, PacketDecoder', 11_800],
  ['VtxDecoder, encodeVtx', 9700],
  ['decodeSixel, encodeSixel', 5100],
  ['logToHtml', 28_800],
  ['Terminal, vtx', 33_600],
  ['Terminal, xterm', 60_500],
])('%s: at most %i bytes, minified and gzipped', (names, budget) => {
  const { length } = gzipSync(bundleOf(names));
  console.log(`${names}: ${length} bytes`);
  expect(length).toBeLessThanOrEqual(budget);
});

test.each([
  ['the Unicode table', RUN_LENGTHS.slice(0, 8).join(), 'Terminal, xterm', 'Terminal, vtx'],
  ["xterm's modes", 'bracketedPaste', 'Terminal, xterm', 'Terminal, vtx'],
  ["xterm's commands", 'CSI $ x', 'Terminal, xterm', 'Terminal, vtx'],
  ["VTX's commands", 'invalid-sprite', 'Terminal, vtx', 'Terminal, xterm'],
  ['sixel', 'too-much-painting', 'SixelImages', 'Terminal, xterm'],
  ['the screen', 'pendingWrap', 'Terminal, vtx', 'VtxDecoder, encodeVtx'],
  ['the serializer', '[?40;3h', 'Terminal, xterm, serialize', 'Terminal, xterm'],
  ['fflate', 'invalid block type', 'KittyImages', 'Terminal, xterm'],
  ["kitty's images", 'ENOENT', 'KittyImages', 'Terminal, xterm'],
  ["iTerm2's images", 'MultipartFile', 'InlineImages', 'Terminal, xterm'],
  ['the PNG decoder', 'IHDR', 'InlineImages', 'Terminal, xterm'],
  ['the picture code', 'picture-too-large', 'GraphicsDisplay', 'GraphicsDecoder, encodeGraphics'],
  ['the terminal', 'pendingWrap', 'Terminal, xterm, toSvg', 'logToSvg'],
  ['the locator', 'locator', 'Locator', 'Terminal, xterm'],
])('%s (%s) is in the bundle of %s, and not of %s', (_what, mark, holder, other) => {
  expect(bundleOf(holder)).toContain(mark);
  expect(bundleOf(other)).not.toContain(mark);
});

test('importing the package and using nothing leaves nothing', () => {
  expect(bundle("import * as vtwire from 'vtwire'")).toBe('');
});
