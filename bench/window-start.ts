// Starts the built application, with the probe in its page and a file waiting behind File > Open.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { _electron, chromium, type Page } from '@playwright/test';
import { PROBE } from './window-probe';

export interface Timing {
  /** The time until the frame that shows the result. */
  ms: number;
  /** The time until the panels, and all else but the checks, have followed. */
  idleMs: number;
  /** The longest task over 50 ms, or 0. */
  longestMs: number;
}

export interface DrivenWindow {
  page: Page;
  probe(call: string, argument?: unknown): Promise<Timing>;
}

interface StartedWindow {
  page: Page;
  stop(): Promise<unknown>;
}

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

async function inElectron(path: string, folder: string): Promise<StartedWindow> {
  const executablePath = createRequire(import.meta.url)('electron') as string;
  const app = await _electron.launch({ executablePath, args: [PROJECT, `--user-data-dir=${folder}`] });
  await app.evaluate(
    ({ dialog }, [opened, target]) => {
      dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [opened!] });
      dialog.showSaveDialog = (...asked: unknown[]) => {
        const name = (asked.at(-1) as { defaultPath: string }).defaultPath.split(/[\\/]/).at(-1)!;
        return Promise.resolve({ canceled: false, filePath: `${target}/${name}` });
      };
    },
    [path, folder],
  );
  function stop(): Promise<unknown> {
    const exited = once(app.process(), 'exit');
    app.evaluate(({ app: self }) => self.exit()).catch(() => undefined);
    return exited;
  }
  return { page: await app.firstWindow(), stop };
}

async function inBrowser(path: string, folder: string, executablePath: string): Promise<StartedWindow> {
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: join(folder, 'no-electron') };
  const server = spawn(process.execPath, [join(PROJECT, 'bin/vecloom.cjs')], { env });
  const address = /http\S+/.exec(String((await once(server.stdout, 'data'))[0]))![0];
  const browser = await chromium.launchPersistentContext(folder, {
    executablePath,
    viewport: { width: 1440, height: 875 },
  });
  const page = await browser.newPage();
  await page.addInitScript('window.showOpenFilePicker = undefined');
  page.on('filechooser', (chooser) => void chooser.setFiles(path));
  await page.goto(address);
  return { page, stop: () => browser.close().finally(() => server.kill()) };
}

/** Runs `work` in Electron, or in the Chromium at the path `browser`. */
export async function withWindow(
  path: string,
  browser: string | undefined,
  work: (driven: DrivenWindow) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'vecloom-bench-'));
  const started = await (browser ? inBrowser(path, folder, browser) : inElectron(path, folder));
  const { page } = started;
  const errors: string[] = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    await page.getByRole('button', { name: 'New harness' }).waitFor();
    await page.evaluate(PROBE);
    await work({ page, probe: (call, argument) => page.evaluate(`probe.${call}(${JSON.stringify(argument) ?? ''})`) });
    if (errors.length > 0) throw new Error(errors.join('\n'));
  } finally {
    await started.stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
