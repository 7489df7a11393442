import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/fuzz/*.test.ts', 'tests/cli/bad-input.test.ts'],
    env: { VECLOOM_FUZZ: process.env.VECLOOM_FUZZ ?? '30' },
    testTimeout: 0,
    reporters: ['default', './tests/support/announce-skips.ts'],
  },
});
