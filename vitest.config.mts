import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/editor/**'],
          setupFiles: 'test/seed.ts',
          testTimeout: 60_000,
        },
      },
      {
        test: {
          name: 'ui',
          include: ['test/editor/ui/*.test.ts'],
          // Each file has a VS Code of its own, and its tests go on from one another.
          fileParallelism: false,
          testTimeout: 90_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 15_000 } },
        },
      },
    ],
  },
});
