// A list of paths, stored as `{"version": 1, "paths": [...]}`.
import { mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeAtomically } from '../node/files';

/** A list that is missing or damaged counts as empty. */
export async function readPaths(store: string): Promise<string[]> {
  try {
    const { paths } = JSON.parse(await readFile(store, 'utf8')) as { paths: unknown[] };
    return paths.filter((path) => typeof path === 'string');
  } catch {
    return [];
  }
}

export async function writePaths(store: string, paths: readonly string[]): Promise<void> {
  await mkdir(dirname(store), { recursive: true });
  await writeAtomically(store, new TextEncoder().encode(JSON.stringify({ version: 1, paths }, null, 2)));
}
