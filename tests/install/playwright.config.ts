import { defineConfig } from '@playwright/test';
import common from '../../playwright.config';

export default defineConfig({
  ...common,
  testDir: '..',
  testMatch: ['**/tests/install/*.spec.ts', '**/tests/e2e/main-job.spec.ts'],
  grepInvert: /in Chromium/,
  outputDir: '../../test-results/install',
  globalSetup: ['../e2e/support/announce-skips.ts', './build-application.ts'],
  timeout: 240_000,
  workers: 2,
});
