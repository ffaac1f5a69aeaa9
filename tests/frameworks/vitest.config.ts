import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/frameworks/*.test.ts'],
    globalSetup: 'tests/frameworks/pack.ts',
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 900_000,
    // Dev servers restart themselves and race their own caches.
    retry: 2,
  },
});
