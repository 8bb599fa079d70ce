import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('src/entries', import.meta.url));

export default defineConfig({
  // Tests import the package by its public names, and get the source.
  resolve: {
    alias: [
      { find: /^vtwire$/, replacement: `${source}/index.ts` },
      { find: /^vtwire\/([\w-]+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // These need the build, and have commands of their own.
    exclude: ['test/package/**', 'test/playground/**', 'test/examples/**'],
    setupFiles: ['test/support/seed.ts'],
    // Only a guard against hangs: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
