import { defineConfig } from 'vitest/config';

// These tests look at the build, as a user gets it: see `npm run test:package`.
export default defineConfig({
  test: { include: ['test/package/*.test.ts'], testTimeout: 120_000, hookTimeout: 120_000 },
});
