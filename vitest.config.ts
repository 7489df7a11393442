import { defineConfig } from 'vitest/config';

/** These replace modules or globals. The others share a process, which spares each the loading of the core. */
const MOCKING = [
  'tests/renderer/drawing/sheet-edits.test.ts',
  'tests/node/files.test.ts',
  'tests/renderer/document/slices.test.ts',
  'tests/renderer/document/long-edits.test.ts',
  'tests/core/package/snapshot.test.ts',
];

export default defineConfig({
  test: {
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    reporters: ['default', './tests/support/announce-skips.ts'],
    projects: [
      {
        test: {
          name: 'shared',
          include: ['tests/**/*.test.ts'],
          exclude: [...MOCKING, '**/node_modules'],
          isolate: false,
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
      { test: { name: 'apart', include: MOCKING, testTimeout: 120_000 } },
    ],
  },
});
