import { defineConfig } from 'vitest/config';

// These tests look at the build, as a user gets it: see `npm run test:package`.
export default defineConfig({
  test: {
    include: ['test/package/*.test.ts'],
    globalSetup: ['test/package/pack.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
