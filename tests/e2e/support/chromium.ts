// Runs VecLoom in Chromium through the browser host, with the same controls that `startElectron` gives a test.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { chromium, expect } from '@playwright/test';
import { PROJECT } from '../../support/fixtures/equipment';
import { watchErrors } from './page-errors';
import { CHROMIUM } from './runtimes';

/** Starts `vecloom` as on a machine without Electron, where it serves the page and prints one line. */
export async function serve(folder) {
  const env = { ...process.env, ELECTRON_OVERRIDE_DIST_PATH: join(folder, 'no-electron') };
  const server = spawn(process.execPath, [join(PROJECT, 'bin/vecloom.cjs')], { env, timeout: 240_000 });
  const line = String((await once(server.stdout, 'data'))[0]);
  return { line, address: line.split(' ').at(-1).trim(), stop: () => server.kill() };
}

export const launchChromium = (folder, viewport, options = {}) =>
  chromium.launchPersistentContext(join(folder, 'profile'), { executablePath: CHROMIUM, viewport, ...options });

/**
 * Runs in the page. A test cannot click a file picker, so the pickers return real handles from the browser's private
 * file system. A file is copied there from the disk when it is picked, and back to the disk when it is written.
 */
function replacePickers() {
  const root = () => navigator.storage.getDirectory();
  const { createWritable } = FileSystemFileHandle.prototype;

  async function handleFor(path) {
    if (!path) throw new DOMException('The test cancelled the picker.', 'AbortError');
    const folder = await (await root()).getDirectoryHandle(encodeURIComponent(path), { create: true });
    return folder.getFileHandle(path.split(/[\\/]/).at(-1), { create: true });
  }

  window.showSaveFilePicker = async ({ suggestedName }) => handleFor(await window.pickPath(suggestedName));
  window.showOpenFilePicker = async () => {
    const path = await window.pickPath();
    const handle = await handleFor(path);
    const bytes = Uint8Array.from(atob(await window.readDisk(path)), (character) => character.charCodeAt(0));
    await new Blob([bytes]).stream().pipeTo(await createWritable.call(handle));
    return [handle];
  };
  FileSystemFileHandle.prototype.createWritable = async function () {
    const writer = (await createWritable.call(this)).getWriter();
    const close = async () => {
      await writer.close();
      const reader = new FileReader();
      reader.readAsDataURL(await this.getFile());
      await new Promise((done) => (reader.onload = done));
      const [folder] = await (await root()).resolve(this);
      await window.writeDisk(decodeURIComponent(folder), reader.result.split(',').at(-1));
    };
    return new WritableStream({ write: (chunk) => writer.write(chunk), close });
  };
}

export async function startChromium(folder, address, file?, options?) {
  const browser = await launchChromium(folder, { width: 1440, height: 900 }, options);
  let [paths, suggestedName, saveFolder] = [[], undefined, undefined];
  await browser.exposeFunction('pickPath', (suggested) => {
    suggestedName = suggested;
    return suggested && saveFolder ? join(saveFolder, suggested) : paths[0];
  });
  await browser.exposeFunction('readDisk', (path) => readFileSync(path, 'base64'));
  await browser.exposeFunction('writeDisk', (path, content) => writeFileSync(path, content, 'base64'));
  await browser.addInitScript(replacePickers);

  const [page] = browser.pages();
  const errors = watchErrors(page);
  page.on('filechooser', (chooser) => chooser.setFiles(paths));
  await page.goto(address);
  if (file) {
    paths = [file];
    // A real click would leave the mouse over the page, where it would hover over whatever appears there.
    await page.getByRole('button', { name: 'Open…' }).dispatchEvent('click');
    await expect.poll(() => page.title()).toContain(basename(file));
  }

  const exited = once(browser, 'close');
  return {
    page,
    exited,
    errors,
    answerDialog: async (...chosen) => void ([paths, saveFolder] = [chosen, undefined]),
    acceptSuggestedName: async (inFolder) => void (saveFolder = inFolder),
    cancelSaveDialog: async () => void ([paths, saveFolder, suggestedName] = [[], undefined, undefined]),
    suggestedName: async () => suggestedName,
    // Like a click in Electron's native menu, this leaves the focus alone. browser.spec.ts uses the page's menu bar.
    menu: (id) =>
      page.evaluate((action) => {
        const { _s: stores } = document.querySelector('#app').__vue_app__.config.globalProperties.$pinia;
        setTimeout(() => stores.get('actions').run(action));
        return new Promise((done) => setTimeout(done));
      }, id),
    title: () => page.title(),
    close: () => browser.close(),
    stop: () => browser.close(),
  };
}
