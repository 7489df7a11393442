// Opens one vehicle as a lone file and as each kind of package. A package must not take longer than the lone file.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pack } from '../src/core/package/archive/archive';
import { median } from './measure';
import type { Figure } from './window';
import { withWindow, type Timing } from './window-start';

function writePackages(path: string): string[] {
  const entries = [{ name: basename(path), bytes: readFileSync(path) }];
  return (['zip', 'tar', 'tgz'] as const).map((format) => {
    writeFileSync(`${path}.${format}`, pack({ format, entries }));
    return `${path}.${format}`;
  });
}

/** Writes the packages beside `path`. */
export async function openingFigures(path: string, repeats = 3): Promise<Figure[]> {
  const files = [path, ...writePackages(path)].map((each) => ({ path: each, runs: [] as Timing[] }));
  // The files take turns, so that a busy moment falls on all alike.
  for (let turn = 0; turn < repeats; turn++)
    for (const file of files)
      await withWindow(file.path, undefined, async ({ probe }) => void file.runs.push(await probe('open')));
  return files.flatMap(({ path: each, runs }): Figure[] => {
    const label = `${basename(each)} in the window: first open`;
    return [
      { label: `${label}, until drawn`, value: median(runs.map(({ ms }) => ms)), unit: 'ms' },
      { label: `${label}, longest task`, value: Math.max(...runs.map(({ longestMs }) => longestMs)), unit: 'ms' },
    ];
  });
}
