// Everything that can be found by name.
import Fuse, { type FuseResult } from 'fuse.js';
import { memoByElement, memoInWorkspace } from '../../../core/cache';
import { isTemplate, kindOf, type Part } from '../../../core/harness/parts/parts';
import { isListedWire, type Wire } from '../../../core/harness/wires/wires';
import { cachedName, namesIn, readingNames } from '../../../core/model/names';
import type { Vec, VecFile } from '../../../core/model/vec';
import { type Workspace } from '../../../core/package/workspace';
import { forEachTask, flatMapTask, sortTask, type Task } from '../../../core/task';
import { compareNames } from '../../../core/wording';
import { nameOf, summaryOf, type Kind } from '../../ui/element-labels';

export interface Entry {
  element: Vec<unknown>;
  kind: Kind;
  name: string;
  /** A placement, a role, a cavity or the like, which no group of the list holds. */
  isInner?: boolean;
}

const entryOf = (kind: Kind, element: Vec<unknown>): Entry => ({ element, kind, name: nameOf(element) });
const entryAs = (kind: Kind) => memoByElement((element: Vec<unknown>) => entryOf(kind, element));
const partEntry = memoByElement((part: Part) =>
  isTemplate(part) || kindOf(part) === 'wire' ? [] : entryOf(kindOf(part), part),
);
const wireEntry = memoByElement((wire: Wire) => (isListedWire(wire) ? entryOf('wire', wire) : []));
const PLAIN_ENTRIES = [
  ['Dimension', entryAs('dimension')],
  ['TopologySegment', entryAs('segment')],
  ['TopologyNode', entryAs('node')],
  ['PartVersion', entryAs('partNumber')],
] as const;

export function* entriesOf(files: readonly VecFile[]): Task<Entry[]> {
  const lists: Entry[][] = [];
  for (const file of files) {
    // Commands look names up, and would otherwise read them all at the first edit.
    for (const className of ['OccurrenceOrUsage', 'TopologyNode', 'TopologySegment'] as const)
      yield* forEachTask(file.all(className), cachedName);
    lists.push(yield* flatMapTask<Part, Entry>(file.all('OccurrenceOrUsage'), partEntry));
    lists.push(yield* flatMapTask<Wire, Entry>(file.all('WireElementReference'), wireEntry));
    for (const [className, entry] of PLAIN_ENTRIES) lists.push(yield* flatMapTask(file.all(className), entry));
  }
  return ([] as Entry[]).concat(...lists);
}

export const detailOf = memoInWorkspace(
  (workspace: Workspace, element: Vec<unknown>) => summaryOf(workspace, element).detail,
);

export const byName = (a: Entry, b: Entry): number => compareNames(a.name, b.name);

/** Elements of any class, by their XML id or a name that they state. */
export function* searchFiles(files: readonly VecFile[], query: string): Task<Entry[]> {
  const wanted = query.trim().toLowerCase();
  const found: Entry[] = [];
  for (const file of files) {
    const add = (element: Vec<unknown>, name: string) => found.push({ element, kind: 'other', name, isInner: true });
    const byId = file.byId(query.trim());
    if (byId) add(byId, byId.id);
    yield* readingNames(file);
    yield* forEachTask(
      namesIn(file),
      ({ name, row }) => name.toLowerCase().includes(wanted) && add(file.at(row), name),
    );
  }
  return found;
}

function* nearMisses(entries: readonly Entry[], wanted: string): Task<Entry[]> {
  const [batch, most] = [500, 50];
  const hits: FuseResult<Entry>[] = [];
  for (let from = 0; from < entries.length; from += batch) {
    const options = { keys: ['name'], threshold: 0.3, ignoreLocation: true, includeScore: true };
    hits.push(...new Fuse(entries.slice(from, from + batch), options).search(wanted, { limit: most }));
    yield;
  }
  return hits
    .sort((a, b) => a.score! - b.score!)
    .slice(0, most)
    .map(({ item }) => item);
}

/**
 * Names that hold the query come first, then XML ids and descriptions. Only where there are none are typos forgiven.
 * `others` come last, exact matches leading. These come first of all where no entry matches exactly.
 */
export function* search(
  entries: readonly Entry[],
  query: string,
  detailOf: (entry: Entry) => string,
  others: readonly Entry[] = [],
): Task<Entry[]> {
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
  const ranked = yield* flatMapTask(entries, (entry) => {
    const rank = rankOf(entry);
    return rank < 0 ? [] : [{ entry, rank }];
  });
  const seen = new Set(ranked.map(({ entry }) => entry.element));
  const exactRank = ranked.some(({ rank }) => rank === 0) ? 5 : 0;
  const rest: Entry[] = [];
  yield* forEachTask(others, (entry) => {
    if (seen.has(entry.element)) return;
    seen.add(entry.element);
    if (entry.name.toLowerCase() === wanted) ranked.push({ entry, rank: exactRank });
    else rest.push(entry);
  });
  const sorted = yield* sortTask(ranked, (a, b) => a.rank - b.rank || byName(a.entry, b.entry));
  return seen.size > 0 ? [...sorted.map(({ entry }) => entry), ...rest] : yield* nearMisses(entries, wanted);
}
