import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

test('parseDgt and PacketDecoder from the root entry take at most 7,000 bytes, gzipped', () => {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { parseDgt, PacketDecoder } from './index.js'", resolveDir: 'src' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(7000);
});
