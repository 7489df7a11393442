import { join } from 'node:path';
import { installAndBuild, isInstalled, npm, ROOT, succeeds } from './steps.js';

installAndBuild();

// Either of these may fail on a user's machine. The tests that need them then say so, and skip.
const reference = join(ROOT, 'tests/reference');
if (!isInstalled(reference)) {
  console.error('Building libxmljs2, which takes about a minute…');
  npm(['ci', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: reference });
}
if (!process.env.ELECTRON_OVERRIDE_DIST_PATH) {
  succeeds(process.execPath, ['node_modules/electron/install.js'], { stdio: 'ignore', timeout: 180_000 });
}

const playwright = [process.execPath, 'node_modules/@playwright/test/cli.js', 'test'];
const canHide = process.platform === 'linux' && succeeds('xvfb-run', ['--help'], { stdio: 'ignore' });
// The screen is so large that its own pointer, in the middle, is clear of the windows in its corner.
const [command, ...args] = canHide ? ['xvfb-run', '-a', '-s', '-screen 0 3200x2000x24', ...playwright] : playwright;
const results = [succeeds(process.execPath, ['node_modules/vitest/vitest.mjs', 'run']), succeeds(command, args)];
process.exit(results.every(Boolean) ? 0 : 1);
