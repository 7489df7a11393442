import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { MAX_RECENT } from '../bridge/host';
import { writeAtomically } from '../node/files';

/** Stored as `{"version": 1, "paths": [...]}`, the newest first. */
export class RecentFiles {
  constructor(private readonly store: string) {}

  async paths(): Promise<string[]> {
    try {
      const { paths } = JSON.parse(await readFile(this.store, 'utf8')) as { paths: unknown[] };
      return paths.filter((path) => typeof path === 'string');
    } catch {
      return [];
    }
  }

  /** Never fails, because a list that cannot be written must not fail the opening or saving. */
  async add(path: string): Promise<void> {
    const paths = [path, ...(await this.paths()).filter((other) => other !== path)].slice(0, MAX_RECENT);
    await mkdir(dirname(this.store), { recursive: true })
      .then(() => writeAtomically(this.store, new TextEncoder().encode(JSON.stringify({ version: 1, paths }, null, 2))))
      .catch(() => undefined);
  }
}
