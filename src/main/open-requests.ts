// The operating system asks VecLoom to open a file by an argument, by starting it a second time, or on macOS by an event.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, BrowserWindow } from 'electron';

/** Unpackaged, the first plain argument is the application itself. The argument after `-r` is a module. */
function fileArgument(): string | undefined {
  const plain = process.argv.slice(1).filter((arg, i) => !arg.startsWith('-') && process.argv[i] !== '-r');
  const path = plain[process.defaultApp ? 1 : 0];
  try {
    // Linux desktops may pass a URL.
    return path?.startsWith('file://') ? fileURLToPath(path) : path && resolve(path);
  } catch {
    // A malformed URL is passed on, so that the window reports that it cannot be opened.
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

/**
 * Returns false if VecLoom is already running, in which case that instance has been asked to open the file. Must run before
 * the application is ready.
 */
export function listenForOpenRequests(): boolean {
  app.on('open-file', (event, path) => {
    event.preventDefault();
    receive(path);
  });
  // Chromium reorders the arguments of a second start, so the second instance sends the path as data.
  app.on('second-instance', (_event, _argv, _folder, data) => receive((data as { path?: string } | null)?.path));
  return app.requestSingleInstanceLock({ path: pending ?? '' });
}

/** Calls `opener` for each request, at once for a request that came before the page was ready. */
export function onOpenRequest(opener: (path: string) => void): void {
  open = opener;
  if (pending) open(pending);
  pending = undefined;
}
