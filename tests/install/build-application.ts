import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, Platform } from 'electron-builder';
import config from '../../electron-builder.config.js';
import { ELECTRON } from '../e2e/support/runtimes';
import { PROJECT } from '../support/fixtures/equipment';

/** Builds the unpacked Linux application outside the checkout. `startElectron` then starts that one. */
export default async function setup() {
  if (!ELECTRON || process.platform !== 'linux') throw new Error('These tests need Linux, Electron and a display');
  const output = mkdtempSync(join(tmpdir(), 'vecloom-application-'));
  await build({
    projectDir: PROJECT,
    publish: 'never',
    targets: Platform.LINUX.createTarget('dir'),
    config: {
      ...config,
      electronDist: dirname(ELECTRON),
      directories: { ...config.directories, output },
      files: [...config.files, { from: 'tests/install', to: '.', filter: 'entry.cjs' }],
      extraMetadata: { main: 'entry.cjs' },
    },
  });
  process.env.VECLOOM_PACKAGED = join(output, 'linux-unpacked/vecloom');
  return () => rmSync(output, { recursive: true, force: true });
}
