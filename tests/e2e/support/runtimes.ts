import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { PROJECT } from '../../support/fixtures/equipment';

function findElectron() {
  const folder = join(PROJECT, 'node_modules/electron');
  const name = existsSync(join(folder, 'path.txt')) ? readFileSync(join(folder, 'path.txt'), 'utf8') : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name);
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return existsSync(path) && hasDisplay ? path : undefined;
}

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [process.env.VECLOOM_CHROMIUM, ...onPath].find((path) => path && existsSync(path));
}

export const ELECTRON = findElectron();
export const CHROMIUM = findChromium();

/** Where a test runs unless it asks for a runtime of its own. */
export const DEFAULT_RUNTIME = ELECTRON ? 'Electron' : 'Chromium';

/** Why a test on this runtime must skip, if it must. */
export function whyMissing(runtime) {
  if (runtime === 'Electron') return ELECTRON ? undefined : 'there is no Electron binary, or no display for it';
  return CHROMIUM ? undefined : 'there is no Chromium on the PATH or in VECLOOM_CHROMIUM';
}
