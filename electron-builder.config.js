import { rmSync } from 'node:fs';
import { join } from 'node:path';

const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH;

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.vecloom.VecLoom',
  directories: { output: 'dist', buildResources: 'resources/icons' },
  files: ['out/{main,preload,renderer}/**', 'resources/sample.vecpackage.zip', 'resources/icons/*.png'],
  // Beside the archive, where a user can read them.
  extraResources: [
    { from: 'LICENSE', to: 'licences/LICENSE.txt' },
    { from: 'out', to: 'licences', filter: '{main,preload,renderer}/THIRD-PARTY-NOTICES.txt' },
  ],
  // Every library is bundled, so there are no modules to rebuild or to copy.
  beforeBuild: () => false,
  // No updater.
  publish: null,
  electronDist,
  // A given Electron is copied whole, with the application that it starts by default.
  afterExtract({ appOutDir, electronPlatformName }) {
    const resources = electronPlatformName === 'darwin' ? 'Electron.app/Contents/Resources' : 'resources';
    for (const name of ['app', 'default_app.asar'])
      rmSync(join(appOutDir, resources, name), { recursive: true, force: true });
  },
  fileAssociations: [
    { ext: 'vec', name: 'VEC harness', description: 'VEC harness', mimeType: 'application/x-vec+xml', role: 'Editor' },
    { ext: 'kbl', name: 'KBL harness', description: 'KBL harness', mimeType: 'application/x-kbl+xml', role: 'Viewer' },
  ],
  win: { target: 'nsis', icon: 'resources/icons/icon.ico' },
  // electron-builder registers file types only in an installation for all users.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: {
    target: 'dmg',
    icon: 'resources/icons/icon.icns',
    category: 'public.app-category.graphics-design',
    // Renaming Electron breaks its signature, and Apple silicon needs a valid one. "-" signs ad hoc.
    ...(!process.env.CSC_NAME && !process.env.CSC_LINK && { identity: '-', hardenedRuntime: false }),
  },
  linux: { target: 'AppImage', icon: 'resources/icons', category: 'Graphics;Engineering', syncDesktopName: true },
  // The default is --no-sandbox. The launcher still adds that on a system that allows no sandbox.
  appImage: { executableArgs: [] },
};
