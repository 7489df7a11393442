import { randomUUID } from 'node:crypto';
import { basename, dirname } from 'node:path';
import type { RecentFile } from '../bridge/host';
import { refuse } from '../core/errors';
import { getOrCreate, unique } from '../core/lists';
import { newQueue } from '../node/queue';
import { readPaths, writePaths } from './path-list';

/** The parts libraries that are remembered between starts. Their tokens serve only for reading, and a path has just one. */
export class LibraryList {
  private readonly files = new Map<string, RecentFile>();
  /** Of two quick changes, the later one must be written last. */
  private readonly enqueue = newQueue();

  constructor(private readonly store: string) {}

  grant(paths: readonly string[]): RecentFile[] {
    return unique(paths).map((path) =>
      getOrCreate(this.files, path, () => ({ token: randomUUID(), name: basename(path), folder: dirname(path) })),
    );
  }

  pathOf(token: string): string {
    return [...this.files].find(([, file]) => file.token === token)?.[0] ?? refuse('that file is no library');
  }

  async remembered(): Promise<RecentFile[]> {
    return this.grant(await readPaths(this.store));
  }

  remember(tokens: readonly string[]): Promise<void> {
    const paths = tokens.map((token) => this.pathOf(token));
    return this.enqueue(() => writePaths(this.store, paths));
  }
}
