import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, test as base, expect } from '@playwright/test';
import { PROJECT, skipReason } from '../../support/fixtures/equipment';
import { serve, startChromium } from './chromium';
import { watchErrors } from './page-errors';
import { DEFAULT_RUNTIME, ELECTRON, whyMissing } from './runtimes';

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
    /** The next save dialog accepts the path that it suggests. The browser suggests only a name, and takes a folder. */
    acceptSuggestedName: () =>
      app.evaluate(
        ({ dialog }) => void (dialog.showSaveDialog = async (_, { defaultPath }) => ({ filePath: defaultPath })),
      ),
    /** The next save dialog is cancelled, and `suggestedName` gives what it suggested. */
    cancelSaveDialog: () =>
      app.evaluate(({ dialog }) => {
        dialog.showSaveDialog = async (...given) => {
          globalThis.suggestedName = given.at(-1).defaultPath;
          return { canceled: true };
        };
      }),
    suggestedName: () => app.evaluate(() => globalThis.suggestedName),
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
      // The next start must not ask to restore what this one left unsaved.
      rmSync(join(folder, 'profile/journals'), { recursive: true, force: true });
    },
  };
}

/** `start(file?)` opens the window, in Electron or, where that is missing, in Chromium. */
export const test = base.extend({
  runtime: [DEFAULT_RUNTIME, { option: true }],
  start: async ({ runtime }, use, info) => {
    info.skip(!!whyMissing(runtime), whyMissing(runtime));
    const folder = info.outputPath();
    // One server serves every start of a test, because the browser keeps its recent files by address.
    const server = runtime === 'Chromium' ? await serve(folder) : undefined;
    const started = [];
    await use(async (file) => {
      started.push(await (server ? startChromium(folder, server.address, file) : startElectron(folder, file)));
      // Tests read the stores, which exist only once Vue has mounted and set this attribute.
      await started.at(-1).page.locator('[data-v-app]').waitFor({ state: 'attached' });
      return started.at(-1);
    });
    // The last one goes first, because stopping one removes the journals that a later one may still write.
    for (const each of started.toReversed()) await each.stop();
    server?.stop();
    expect(started.flatMap((each) => each.errors)).toEqual([]);
  },
});

/** For tests of Electron's own parts. Their `start` also gives the Electron `app`. */
export const electronTest = test.extend({ runtime: 'Electron' });
export const chromiumTest = test.extend({ runtime: 'Chromium' });

/** Skips the running test if a file is missing from the shared folder. */
export function skipWithout(path) {
  const reason = skipReason(path);
  test.skip(!!reason, reason);
}
