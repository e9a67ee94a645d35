import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'tests/cluster/**'],
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Loading the packages again for each file would take a fifth of the time.
    isolate: false,
    // Limits that only a hang reaches: no test depends on the speed of the machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
