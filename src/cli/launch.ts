// Opens the window, or where Electron cannot run, serves the same renderer to the user's browser.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { refuse } from '../core/errors';
import { tell } from './output';
import { serve } from './serve';

const APP = resolve(__dirname, '../..');
/** Electron that fails this soon never showed a window. */
const START_MS = 5000;

const BINARIES: Partial<Record<NodeJS.Platform, string>> = {
  win32: 'electron.exe',
  darwin: 'Electron.app/Contents/MacOS/Electron',
};

/** Electron's own loader is not asked, because it would download what it misses. */
function electronBinary(): string | undefined {
  try {
    const folder =
      process.env.ELECTRON_OVERRIDE_DIST_PATH ||
      join(dirname(createRequire(join(APP, 'package.json')).resolve('electron/package.json')), 'dist');
    const path = resolve(folder, BINARIES[process.platform] ?? 'electron');
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** Resolves when the window has closed, or with the reason why there is none. */
async function runElectron(file: string | undefined): Promise<string | undefined> {
  const binary = electronBinary();
  if (!binary) return "Electron's binary cannot be had on this machine";
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return 'There is no display for a window';
  }
  // Chromium refuses to start its sandbox as root.
  const args = [APP, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...(file ? [resolve(file)] : [])];
  const started = Date.now();
  // Editors built on Electron leave this variable in their terminals.
  const child = spawn(binary, args, { stdio: 'inherit', env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined } });
  const forward = (signal: NodeJS.Signals): boolean => child.kill(signal);
  process.on('SIGTERM', forward);
  const code = await new Promise<number | null>((done) => child.once('exit', done).once('error', () => done(1)));
  process.off('SIGTERM', forward);
  if (code !== 0 && !child.killed && Date.now() - started < START_MS) return 'Electron does not start on this machine';
  process.exitCode = code ?? 0;
  return undefined;
}

export async function launch(file: string | undefined, options: { browser?: boolean }): Promise<void> {
  if (file && !existsSync(file)) refuse(`"${file}" is neither a command nor a file; see vecloom --help`);
  const reason = options.browser ? '--browser was given' : await runElectron(file);
  if (!reason) return;
  const address = await serve(join(APP, 'out/renderer'));
  process.stdout.write(`${reason}, so VecLoom runs in your browser: ${address}\n`);
  if (file) tell(`A browser cannot be handed a file; choose ${file} with Open there.`);
}
