// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');

export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** On Windows npm is a batch file, so its own script is run where that is known. */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? succeeds(process.execPath, [script, ...args], options)
    : succeeds('npm', args, { shell: process.platform === 'win32', ...options });
}

export function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  return existsSync(record) && statSync(record).mtimeMs >= statSync(join(folder, 'package-lock.json')).mtimeMs;
}

export function installAndBuild() {
  if (!isInstalled(ROOT)) {
    console.error('Installing…');
    // No dependency needs an install script. Electron's warning about Node 20 concerns only its downloader.
    if (!npm(['ci', '--ignore-scripts', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error']))
      process.exit(1);
  }
  console.error('Building…');
  if (!npm(['run', '--silent', 'build'])) process.exit(1);
}
