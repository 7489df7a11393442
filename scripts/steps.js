// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
/** Electron's warning about Node 20 concerns only its downloader. */
const QUIET = ['--no-audit', '--no-fund', '--loglevel=error'];
/** `npm pack` prints the tarball's name, which scripts read. */
const TO_STDERR = { stdio: ['ignore', 2, 2] };

export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** On Windows npm is a batch file, so its own script is run where that is known. */
function npm(args, options) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? succeeds(process.execPath, [script, ...args], options)
    : succeeds('npm', args, { shell: process.platform === 'win32', ...options });
}

function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  return existsSync(record) && statSync(record).mtimeMs >= statSync(join(folder, 'package-lock.json')).mtimeMs;
}

/** No dependency needs an install script. Within `npm install --global` or `npm pack --dry-run`, npm passes those on. */
export const npmHere = (args) =>
  npm([...args, ...QUIET, '--ignore-scripts', '--global=false', '--dry-run=false'], TO_STDERR);

export function install() {
  console.error('Installing…');
  if (!npmHere(['ci', '--include=dev'])) process.exit(1);
}

export function build() {
  console.error('Building…');
  if (!npm(['run', '--silent', 'build'], TO_STDERR)) process.exit(1);
}

export function installAndBuild() {
  if (!isInstalled(ROOT)) install();
  build();
}

export const fetchElectron = () => succeeds(process.execPath, ['bin/fetch-electron.cjs']);

/** Either part may fail on a user's machine. The tests then use libxml2-wasm or Chromium instead, and list what skips. */
export function installTestEquipment() {
  const reference = join(ROOT, 'tests/reference');
  if (!isInstalled(reference)) {
    console.error('Building libxmljs2, which takes about a minute…');
    npm(['ci', ...QUIET], { cwd: reference });
  }
  fetchElectron();
}

export function playwright(...options) {
  const run = [process.execPath, 'node_modules/@playwright/test/cli.js', 'test', ...options];
  const canHide = process.platform === 'linux' && succeeds('xvfb-run', ['--help'], { stdio: 'ignore' });
  // The screen is so large that its own pointer, in the middle, is clear of the windows in its corner.
  const [command, ...args] = canHide ? ['xvfb-run', '-a', '-s', '-screen 0 3200x2000x24', ...run] : run;
  return succeeds(command, args);
}
