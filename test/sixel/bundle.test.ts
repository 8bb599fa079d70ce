import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function hasSixelCode(names) {
  const { metafile } = buildSync({
    stdin: { contents: `export { ${names} } from './src/entries/index.ts'`, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.entries(Object.values(metafile.outputs)[0].inputs).some(
    ([file, { bytesInOutput }]) => bytesInOutput > 0 && file.includes('/sixel'),
  );
}

test('a terminal bundles sixel code only with SixelImages', () => {
  expect(hasSixelCode('Terminal, xterm, vtx, serialize, toHtml')).toBe(false);
  expect(hasSixelCode('Terminal, xterm, SixelImages')).toBe(true);
});
