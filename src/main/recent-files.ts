import { MAX_RECENT } from '../bridge/host';
import { readPaths, writePaths } from './path-list';

/** The newest comes first. */
export class RecentFiles {
  constructor(private readonly store: string) {}

  paths(): Promise<string[]> {
    return readPaths(this.store);
  }

  /** Never fails, because a list that cannot be written must not fail the opening or saving. */
  async add(path: string): Promise<void> {
    const paths = [path, ...(await this.paths()).filter((other) => other !== path)].slice(0, MAX_RECENT);
    await writePaths(this.store, paths).catch(() => undefined);
  }
}
