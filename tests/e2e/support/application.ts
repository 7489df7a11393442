import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { PROJECT } from '../../support/fixtures/equipment';
import { ELECTRON } from './runtimes';

/** Collects what the page logs as an error, breaches of its content security policy included. */
export function watchErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  return errors;
}

export async function startElectron(folder, file?, flags = []) {
  const packaged = process.env.VECLOOM_PACKAGED;
  const app = await _electron.launch({
    executablePath: packaged ?? ELECTRON,
    args: [
      ...(packaged ? [] : [PROJECT]),
      ...flags,
      `--user-data-dir=${join(folder, 'profile')}`,
      ...(file ? [file] : []),
    ],
    colorScheme: 'light',
    timeout: 45_000,
  });
  const page = await app.firstWindow();
  await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setPosition(0, 0));
  const child = app.process();
  const exited = new Promise((done) => child.once('exit', done));
  return {
    app,
    page,
    exited,
    errors: watchErrors(page),
    /** The next native file dialog answers with these paths. */
    answerDialog: (...paths) =>
      app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
      }, paths),
    menu: (id) => app.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id),
    title: () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle()),
    /** As the window's close button does. */
    close: () => app.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close())),
    /** As a crash does. */
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
    // app.close() can hang, and would wait for the question about unsaved work.
    async stop() {
      const timer = setTimeout(() => child.kill('SIGKILL'), 5000);
      app.evaluate(({ app: self }) => self.exit()).catch(() => undefined);
      await exited;
      clearTimeout(timer);
      // The next start is not to offer what a test left unsaved.
      rmSync(join(folder, 'profile/journals'), { recursive: true, force: true });
    },
  };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  start: async ({}, use, info) => {
    info.skip(!ELECTRON, 'no Electron');
    const started = [];
    await use(async (file) => {
      started.push(await startElectron(info.outputPath(), file));
      return started.at(-1);
    });
    for (const each of started) await each.stop();
    expect(started.flatMap((each) => each.errors)).toEqual([]);
  },
});
