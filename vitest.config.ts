import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    // These have a command of their own: `npm run test:frameworks`.
    exclude: ['**/node_modules/**', 'tests/frameworks/**'],
    // The default leaves a core free, which on two cores doubles the time.
    maxWorkers: '100%',
    // Real browsers, editors and watchers have races of their own.
    retry: process.env.CI ? 1 : 0,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    // The built package runs as Node would load it for a user.
    server: { deps: { external: [/\/dist\//] } },
    // Code that runs from dist/, in a browser or as the text of a rater is not seen.
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/*.generated.ts', '**/testing/**'],
      reporter: ['text', 'html', 'lcovonly'],
    },
  },
});
