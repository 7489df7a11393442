// Main touches only paths that the user chose, and the renderer names them only by token.
import { app, dialog, type BrowserWindow } from 'electron';
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  FILE_ENDINGS,
  type NamedBytes,
  type Opened,
  type RecentFile,
  type SaveKind,
  type Target,
} from '../bridge/host';
import { refuse } from '../core/errors';
import { formatByName, type PackRequest } from '../core/package/archive';
import { readBytes } from '../node/files';
import { readInWorker, writeInWorker } from './file-jobs';
import { RecentFiles } from './recent-files';

const FILTERS = {
  vec: { name: 'VEC file', extensions: FILE_ENDINGS.vec },
  package: { name: 'VEC package', extensions: FILE_ENDINGS.package },
  any: { name: 'All files', extensions: ['*'] },
};

export class FileAccess {
  private readonly paths = new Map<string, string>();
  private readonly exports = new Set<string>();
  private readonly recent = new RecentFiles(join(app.getPath('userData'), 'recent-files.json'));
  private folder = '';

  constructor(private readonly window: BrowserWindow) {}

  grant(path: string): Target {
    const token = randomUUID();
    this.paths.set(token, path);
    return { token, name: basename(path) };
  }

  private pathOf(token: string): string {
    return this.paths.get(token) ?? refuse('that file was not chosen by the user');
  }

  async open(token: string): Promise<Opened> {
    const path = this.pathOf(token);
    const source = await readInWorker(path);
    this.folder = dirname(path);
    await this.recent.add(path);
    return { source, token };
  }

  async openPath(path: string): Promise<Opened> {
    return this.open(this.grant(path || refuse('what was dropped is not a file on disk; save it first')).token);
  }

  async openSample(): Promise<Opened> {
    return { source: await readInWorker(join(__dirname, '../../resources/sample.vecpackage.zip')) };
  }

  async chooseAndOpen(): Promise<Opened | undefined> {
    const harnesses = { name: 'VEC, KBL and packages', extensions: Object.values(FILE_ENDINGS).flat() };
    const options = { defaultPath: this.folder || undefined, filters: [harnesses, FILTERS.any] };
    const [path] = (await dialog.showOpenDialog(this.window, { ...options, properties: ['openFile'] })).filePaths;
    return path ? this.openPath(path) : undefined;
  }

  async recentFiles(): Promise<RecentFile[]> {
    return (await this.recent.paths()).map((path) => ({ ...this.grant(path), folder: dirname(path) }));
  }

  async chooseTarget(suggestedName: string, kind: SaveKind): Promise<Target | undefined> {
    // The suggestion may be a member's name from a stranger's archive.
    const name = suggestedName.replace(/[/\\:]/g, '_');
    const options = { defaultPath: join(this.folder, name), filters: [FILTERS[kind]] };
    const { filePath, canceled } = await dialog.showSaveDialog(this.window, {
      ...options,
      properties: ['showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    const path =
      kind === 'any' || formatByName(filePath) ? filePath : filePath + (kind === 'vec' ? '.vec' : '.vecpackage.zip');
    // The dialog asked about overwriting only for the name as typed.
    if (path !== filePath && existsSync(path))
      refuse(`${basename(path)} exists already; choose it by its full name to replace it`);
    const target = this.grant(path);
    if (kind === 'any') this.exports.add(target.token);
    return target;
  }

  async write(token: string, request: PackRequest): Promise<void> {
    const path = this.pathOf(token);
    await writeInWorker(path, request);
    if (!this.exports.has(token)) await this.recent.add(path);
  }

  async chooseMembers(many: boolean): Promise<NamedBytes[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      properties: many ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    return Promise.all(filePaths.map(async (path) => ({ name: basename(path), bytes: await readBytes(path) })));
  }
}
