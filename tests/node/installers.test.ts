// What can be known of the installers without the tools that electron-builder downloads to make them.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, Platform } from 'electron-builder';
import { afterAll, expect, test } from 'vitest';
import config from '../../electron-builder.config.js';
import { PROJECT } from '../support/fixtures/equipment';

const folder = mkdtempSync(join(tmpdir(), 'vecloom-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** electron-builder holds the whole configuration against its scheme, and is stopped before it packs. */
async function desktopEntry() {
  let computed;
  await build({
    projectDir: PROJECT,
    prepackaged: folder,
    publish: 'never',
    targets: Platform.LINUX.createTarget('AppImage'),
    config: { ...config, directories: { ...config.directories, output: folder } },
    effectiveOptionComputed: async (options) => !!(computed = options),
  });
  return computed;
}

test('the configuration fits the scheme, and the desktop entry opens both file types in the sandbox', async () => {
  const { desktop, desktopFileName } = await desktopEntry();
  expect(desktopFileName).toBe('vecloom.desktop');
  expect(desktop.split('\n')).toEqual(
    expect.arrayContaining([
      'Exec=AppRun %U',
      'MimeType=application/x-vec+xml;application/x-kbl+xml;',
      'StartupWMClass=vecloom',
    ]),
  );
});

test.each([
  ['darwin', 'Electron.app/Contents/Resources'],
  ['win32', 'resources'],
])("a given Electron's default application is left out on %s", (electronPlatformName, resources) => {
  const path = join(folder, resources, 'default_app.asar');
  mkdirSync(join(folder, resources), { recursive: true });
  writeFileSync(path, '');
  config.afterExtract({ appOutDir: folder, electronPlatformName });
  expect(existsSync(path)).toBe(false);
});

const read = (...path) => readFileSync(join(PROJECT, ...path));

/** Of a whole, square PNG. */
function sideOf(png) {
  expect(png.toString('latin1', 0, 16)).toBe('\x89PNG\r\n\x1a\n\0\0\0\rIHDR');
  expect(png.toString('latin1', png.length - 8, png.length - 4)).toBe('IEND');
  expect(png.readUInt32BE(20)).toBe(png.readUInt32BE(16));
  return png.readUInt32BE(16);
}

test('the Windows icon holds the sizes that it lists, up to the 256 that electron-builder requires', () => {
  const ico = read(config.win.icon);
  expect([...ico.subarray(0, 4)]).toEqual([0, 0, 1, 0]);
  const sides = Array.from({ length: ico.readUInt16LE(4) }, (_, i) => {
    const entry = ico.subarray(6 + 16 * i);
    const side = sideOf(ico.subarray(entry.readUInt32LE(12)).subarray(0, entry.readUInt32LE(8)));
    expect([entry[0], entry[1]]).toEqual([side % 256, side % 256]);
    return side;
  });
  expect(sides).toEqual(expect.arrayContaining([16, 32, 48, 256]));
});

test('each picture of the macOS icon has the size that its type stands for', () => {
  const icns = read(config.mac.icon);
  expect([icns.toString('latin1', 0, 4), icns.readUInt32BE(4)]).toEqual(['icns', icns.length]);
  const sides = {};
  for (let rest = icns.subarray(8); rest.length > 0; rest = rest.subarray(rest.readUInt32BE(4)))
    sides[rest.toString('latin1', 0, 4)] = sideOf(rest.subarray(8, rest.readUInt32BE(4)));
  expect(sides).toEqual({ ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 });
});

test('the Linux icon has the size of its name', () => {
  expect(sideOf(read(config.linux.icon, '256x256.png'))).toBe(256);
});
