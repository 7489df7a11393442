// Files come from strangers, so the window is sandboxed, loads nothing but its own page, and cannot leave it.
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BrowserWindow, nativeTheme } from 'electron';
import { showTextMenu } from './text-menu';

const RENDERER = resolve(__dirname, '../renderer');

function isOwn(url: string): boolean {
  if (/^(data|blob|devtools):/.test(url)) return true;
  try {
    return fileURLToPath(url)
      .toLowerCase()
      .startsWith(RENDERER.toLowerCase() + sep);
  } catch {
    return false;
  }
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'VecLoom',
    // Elsewhere the window takes the icon of the program.
    ...(process.platform === 'linux' && { icon: join(__dirname, '../../resources/icons/256x256.png') }),
    width: 1440,
    height: 900,
    minWidth: 960,
    minHeight: 600,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171b21' : '#f4f5f7',
    webPreferences: {
      preload: join(__dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      // Long work runs on timers, and must go on behind another window.
      backgroundThrottling: false,
    },
  });
  const { webContents } = window;
  webContents.session.webRequest.onBeforeRequest(({ url }, reply) => reply({ cancel: !isOwn(url) }));
  webContents.session.setPermissionRequestHandler((_contents, _permission, reply) => reply(false));
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  // The page has its own context menu, and leaves only fields and selected text to this one.
  webContents.on('context-menu', (_, place) => showTextMenu(window, place));
  void window.loadFile(join(RENDERER, 'index.html'));
  return window;
}
