import { join } from 'node:path';
import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/e2e/support/announce-skips.ts',
  timeout: 90_000,
  globalTimeout: 720_000,
  expect: { timeout: 15_000 },
  workers: 1,
  forbidOnly: !!process.env.CI,
  // The path is absolute because tests/install takes these settings over.
  reporter: [['list'], [join(import.meta.dirname, 'tests/e2e/support/skip-reporter.ts')]],
});
