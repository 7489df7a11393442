// Main touches only paths that the user chose, and the renderer names them only by token.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import {
  FILE_ENDINGS,
  WIRE_LIST_ENDINGS,
  type StoredBytes,
  type NamedBytes,
  type OpenedFile,
  type RecentFile,
  type RecoveredWork,
  type SaveKind,
  type ChosenFile,
} from '../bridge/host';
import { refuse } from '../core/errors';
import { formatByName } from '../core/package/archive/archive';
import type { FileFormat } from '../core/package/archive/archive-types';
import { baseIdsOf, type Snapshot } from '../core/package/snapshot';
import { readBytes, replaceFile, stampOf } from '../node/files';
import type { ByteStore } from './byte-store';
import { LibraryList } from './library-list';
import { RecentFiles } from './recent-files';
import { saveSnapshot } from './saving';

const FILTERS = {
  vec: { name: 'VEC file', extensions: FILE_ENDINGS.vec },
  package: { name: 'VEC package', extensions: FILE_ENDINGS.package },
  harness: { name: 'VEC, KBL and packages', extensions: Object.values(FILE_ENDINGS).flat() },
  wireList: { name: 'Wire lists', extensions: [...WIRE_LIST_ENDINGS, 'txt'] },
  openable: {
    name: 'VEC, KBL, packages and wire lists',
    extensions: [...Object.values(FILE_ENDINGS).flat(), ...WIRE_LIST_ENDINGS],
  },
  any: { name: 'All files', extensions: ['*'] },
};

export class FileAccess {
  private readonly paths = new Map<string, string>();
  /** The tokens of exports, which are not added to the recent files. */
  private readonly exports = new Set<string>();
  private readonly recent = new RecentFiles(join(app.getPath('userData'), 'recent-files.json'));
  readonly libraries = new LibraryList(join(app.getPath('userData'), 'libraries.json'));
  /** The folder of the last opened file, where the dialogs start. */
  private folder = '';

  constructor(
    private readonly window: BrowserWindow,
    private readonly byteStore: ByteStore,
  ) {}

  /** Gives the renderer a token for a path that the user chose. */
  grant(path: string): ChosenFile {
    const token = randomUUID();
    this.paths.set(token, path);
    return { token, name: basename(path) };
  }

  /** For the file of recovered work. Returns nothing if the file is gone. */
  async grantAgain(path: string): Promise<RecoveredWork['file']> {
    const stats = await stat(path).catch(() => undefined);
    return stats && { token: this.grant(path).token, stamp: stampOf(stats) };
  }

  pathOf(token: string): string {
    return this.paths.get(token) ?? refuse('that file was not chosen by the user');
  }

  async open(token: string): Promise<OpenedFile> {
    const path = this.pathOf(token);
    const opened = await this.byteStore.open(path);
    this.folder = dirname(path);
    await this.recent.add(path);
    return { ...opened, token };
  }

  async openPath(path: string): Promise<OpenedFile> {
    return this.open(this.grant(path || refuse('what was dropped is not a file on disk; save it first')).token);
  }

  openSample(): Promise<OpenedFile> {
    return this.byteStore.open(join(__dirname, '../../resources/sample.vecpackage.zip'));
  }

  private async choose(many: boolean, filters?: FileFilter[]): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder || undefined,
      filters,
      properties: many ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    return filePaths;
  }

  async chooseAndOpen(): Promise<OpenedFile | undefined> {
    const [path] = await this.choose(false, [FILTERS.openable, FILTERS.any]);
    return path ? this.openPath(path) : undefined;
  }

  async chooseWireList(): Promise<OpenedFile | undefined> {
    const [path] = await this.choose(false, [FILTERS.wireList, FILTERS.any]);
    return path ? this.openPath(path) : undefined;
  }

  async chooseOther(): Promise<OpenedFile | undefined> {
    const [path] = await this.choose(false, [FILTERS.harness, FILTERS.any]);
    return path ? this.byteStore.open(path) : undefined;
  }

  async chooseLibraries(): Promise<RecentFile[]> {
    return this.libraries.grant(await this.choose(true, [FILTERS.harness, FILTERS.any]));
  }

  async recentFiles(): Promise<RecentFile[]> {
    return (await this.recent.paths()).map((path) => ({ ...this.grant(path), folder: dirname(path) }));
  }

  async chooseTarget(suggestedName: string, kind: SaveKind): Promise<ChosenFile | undefined> {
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

  async write(token: string, { id }: StoredBytes): Promise<void> {
    const path = this.pathOf(token);
    await replaceFile(path, [...this.byteStore.bases([id]).values()]);
    if (!this.exports.has(token)) await this.recent.add(path);
  }

  async save(token: string, snapshot: Snapshot, format: FileFormat, expected?: string): Promise<string | undefined> {
    const path = this.pathOf(token);
    const stamp = await saveSnapshot({
      path,
      snapshot,
      bases: this.byteStore.bases(baseIdsOf(snapshot)),
      format,
      expected,
    });
    await this.recent.add(path);
    return stamp;
  }

  async chooseMembers(many: boolean): Promise<NamedBytes[]> {
    const paths = await this.choose(many);
    return Promise.all(paths.map(async (path) => ({ name: basename(path), bytes: await readBytes(path) })));
  }
}
