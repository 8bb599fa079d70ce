import { defineConfig } from 'vitest/config';
import base from '../vitest.config.js';

// These tests install other packages from the registry: see `npm run test:online`.
export default defineConfig({
  test: {
    ...base.test,
    include: ['test/package/online/*.test.ts'],
    fileParallelism: false,
    hookTimeout: 1_200_000,
  },
});
