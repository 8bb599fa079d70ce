import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.js';

export default defineConfig({
  ...base,
  test: {
    ...base.test,
    include: ['test/playground/*.test.ts', 'test/examples/*.test.ts'],
    exclude: [],
    globalSetup: ['test/playground/server.ts'],
    // One browser at a time is enough for a small machine.
    fileParallelism: false,
    expect: { poll: { timeout: 20_000 } },
  },
});
