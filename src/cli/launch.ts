// Opens the window, or where Electron cannot run, serves the same renderer to the user's browser.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { refuse } from '../core/errors';
import { tell } from './output';
import { serve } from './serve';

const APP = resolve(__dirname, '../..');
const DOWNLOAD_TIMEOUT_MS = 180_000;
/** Electron that fails this soon never showed a window. */
const START_MS = 5000;

function electronBinary(): string | undefined {
  let folder: string;
  try {
    folder = dirname(createRequire(join(APP, 'package.json')).resolve('electron/package.json'));
  } catch {
    return undefined;
  }
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const installed = (): string | undefined => {
    const pointer = join(folder, 'path.txt');
    const path = join(
      override ?? join(folder, 'dist'),
      existsSync(pointer) ? readFileSync(pointer, 'utf8') : 'electron',
    );
    return existsSync(path) ? path : undefined;
  };
  // Electron fetches its binary on first use. Its own loader would print a stack trace where that fails.
  if (!installed() && !override) {
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  return installed();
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
