// Everything that can be found by name.
import Fuse from 'fuse.js';
import { kindOf, partsOf } from '../../core/harness/parts';
import { wiresOf } from '../../core/harness/wires';
import type { Vec } from '../../core/model/element';
import type { VecFile } from '../../core/model/file';
import { namesIn } from '../../core/model/names';
import { compareNames } from '../../core/wording';
import { nameOf, type Kind } from './describe';

export interface Entry {
  element: Vec<unknown>;
  kind: Kind;
  name: string;
}

export function entriesOf(file: VecFile): Entry[] {
  const as = (kind: Kind) => (element: Vec<unknown>) => ({ element, kind, name: nameOf(element) });
  return [
    ...partsOf(file).flatMap((part) => (kindOf(part) === 'wire' ? [] : as(kindOf(part))(part))),
    ...wiresOf(file).map(as('wire')),
    ...file.all('Dimension').map(as('dimension')),
    ...file.all('TopologySegment').map(as('segment')),
    ...file.all('TopologyNode').map(as('node')),
    ...file.all('PartVersion').map(as('partNumber')),
  ];
}

export const byName = (a: Entry, b: Entry): number => compareNames(a.name, b.name);

/** Elements of any class, by their XML id or a name that they state. */
export function searchFiles(files: readonly VecFile[], query: string): Entry[] {
  const wanted = query.trim().toLowerCase();
  return files.flatMap((file) => {
    const named = file.memo(namesIn).filter(({ name }) => name.toLowerCase().includes(wanted));
    const entry = (element: Vec<unknown>, name: string): Entry => ({ element, kind: 'other', name });
    const byId = file.byId(query.trim());
    return [...(byId ? [entry(byId, byId.id)] : []), ...named.map(({ name, row }) => entry(file.at(row), name))];
  });
}

/**
 * Names that hold the query come first, then XML ids and descriptions. Only where there are none are typos forgiven.
 * Of `others`, an exact match follows the exact entries, and the rest come last.
 */
export function search(
  entries: readonly Entry[],
  query: string,
  detailOf: (entry: Entry) => string,
  others: readonly Entry[] = [],
): Entry[] {
  const wanted = query.trim().toLowerCase();
  const rankOf = (entry: Entry): number => {
    const [name, id] = [entry.name.toLowerCase(), entry.element.id.toLowerCase()];
    const tests = [
      name === wanted || id === wanted,
      name.startsWith(wanted),
      name.includes(wanted),
      wanted.length > 4 && id.endsWith(wanted),
    ];
    return tests.includes(true)
      ? tests.indexOf(true)
      : /\p{L}{3}/u.test(wanted) && detailOf(entry).toLowerCase().includes(wanted)
        ? 4
        : -1;
  };
  const ranked = entries.map((entry) => ({ entry, rank: rankOf(entry) })).filter(({ rank }) => rank >= 0);
  const seen = new Set(ranked.map(({ entry }) => entry.element));
  const rest: Entry[] = [];
  for (const entry of others) {
    if (seen.has(entry.element)) continue;
    seen.add(entry.element);
    if (entry.name.toLowerCase() === wanted) ranked.push({ entry, rank: 0.5 });
    else rest.push(entry);
  }
  ranked.sort((a, b) => a.rank - b.rank || byName(a.entry, b.entry));
  if (seen.size > 0) return [...ranked.map(({ entry }) => entry), ...rest];
  const fuse = new Fuse(entries, { keys: ['name'], threshold: 0.3, ignoreLocation: true });
  return fuse.search(wanted, { limit: 50 }).map(({ item }) => item);
}
