// The three ways in which a system hands over a file: as an argument, to a second start, and on macOS as an event.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, BrowserWindow } from 'electron';

/** Unpackaged, the first plain argument is the application itself. `-r` takes a module. */
function fileArgument(): string | undefined {
  const plain = process.argv.slice(1).filter((arg, i) => !arg.startsWith('-') && process.argv[i] !== '-r');
  const path = plain[process.defaultApp ? 1 : 0];
  try {
    // Linux desktops may pass a URL.
    return path?.startsWith('file://') ? fileURLToPath(path) : path && resolve(path);
  } catch {
    // Opening it fails, and says so in the window.
    return path;
  }
}

let pending = fileArgument();
let open = (path: string): void => void (pending = path);

function receive(path: string | undefined): void {
  if (path) open(path);
  const [window] = BrowserWindow.getAllWindows();
  if (window?.isMinimized()) window.restore();
  window?.focus();
}

/** False where VecLoom runs already: that one has been handed the file. Must run before the application is ready. */
export function receiveFiles(): boolean {
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive(path);
  });
  // Chromium reorders the arguments of a second start, so that one sends the path itself.
  app.on('second-instance', (_event, _argv, _folder, data) => receive((data as { path?: string } | null)?.path));
  return app.requestSingleInstanceLock({ path: pending ?? '' });
}

/** Starts with the file that came before the page was ready. */
export function openHandedFiles(opener: (path: string) => void): void {
  open = opener;
  if (pending) open(pending);
  pending = undefined;
}
