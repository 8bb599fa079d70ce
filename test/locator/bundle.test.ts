import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundle(names) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './src/index.ts'`, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test('a locator is at most 5,000 bytes, minified and gzipped', async () => {
  expect(gzipSync(await bundle('Locator')).length).toBeLessThanOrEqual(5000);
});

test('the bundle of a terminal holds none of the locator', async () => {
  expect(await bundle('Locator')).toMatch(/locator/i);
  expect(await bundle('Terminal, xterm')).not.toMatch(/locator/i);
});
