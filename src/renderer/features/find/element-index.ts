// The elements that can be found by name, and the search among them.
import Fuse, { type FuseResult } from 'fuse.js';
import { memoByElement, memoInWorkspace } from '../../../core/cache';
import { isTemplate, kindOf, partOf, type Part } from '../../../core/harness/parts/parts';
import { isListedWire, type Wire } from '../../../core/harness/wires/wires';
import { aliasesOf, cachedName, namesIn, scanNamesTask } from '../../../core/model/names';
import type { Vec, VecFile } from '../../../core/model/vec';
import { type Workspace } from '../../../core/package/workspace';
import { forEachTask, flatMapTask, sortTask, type Task } from '../../../core/task';
import { compareNames } from '../../../core/wording';
import { nameOf, summaryOf, type Kind } from '../../ui/element-labels';

export interface SearchEntry {
  element: Vec<unknown>;
  kind: Kind;
  name: string;
  /** Its aliases, and its own name where an alias is shown. */
  otherNames?: string[];
  /** True for an element that is in no group of the list, such as a placement, a role or a cavity. */
  isInner?: boolean;
}

function entryOf(kind: Kind, element: Vec<unknown>): SearchEntry {
  const named = (kind === 'wire' && partOf(element)) || element;
  const aliases = aliasesOf(named);
  return {
    element,
    kind,
    name: nameOf(element),
    otherNames: aliases.length > 0 ? [named.name, ...aliases] : undefined,
  };
}

const cachedEntryOfKind = (kind: Kind) => memoByElement((element: Vec<unknown>) => entryOf(kind, element));
const partEntry = memoByElement((part: Part) =>
  isTemplate(part) || kindOf(part) === 'wire' ? [] : entryOf(kindOf(part), part),
);
const wireEntry = memoByElement((wire: Wire) => (isListedWire(wire) ? entryOf('wire', wire) : []));
const PLAIN_ENTRIES = [
  ['Dimension', cachedEntryOfKind('dimension')],
  ['TopologySegment', cachedEntryOfKind('segment')],
  ['TopologyNode', cachedEntryOfKind('node')],
  ['PartVersion', cachedEntryOfKind('partNumber')],
] as const;

export function* listEntriesTask(files: readonly VecFile[]): Task<SearchEntry[]> {
  const lists: SearchEntry[][] = [];
  for (const file of files) {
    // This fills the name cache. Commands look names up, and the first edit would otherwise have to read them all.
    for (const className of ['OccurrenceOrUsage', 'TopologyNode', 'TopologySegment'] as const)
      yield* forEachTask(file.all(className), cachedName);
    lists.push(yield* flatMapTask<Part, SearchEntry>(file.all('OccurrenceOrUsage'), partEntry));
    lists.push(yield* flatMapTask<Wire, SearchEntry>(file.all('WireElementReference'), wireEntry));
    for (const [className, entry] of PLAIN_ENTRIES) lists.push(yield* flatMapTask(file.all(className), entry));
  }
  return ([] as SearchEntry[]).concat(...lists);
}

export const detailOf = memoInWorkspace(
  (workspace: Workspace, element: Vec<unknown>) => summaryOf(workspace, element).detail,
);

export const byName = (a: SearchEntry, b: SearchEntry): number => compareNames(a.name, b.name);

/** Finds elements of any class by their XML id or their stated name. */
export function* searchFilesTask(files: readonly VecFile[], query: string): Task<SearchEntry[]> {
  const wanted = query.trim().toLowerCase();
  const found: SearchEntry[] = [];
  for (const file of files) {
    const add = (element: Vec<unknown>, name: string) => found.push({ element, kind: 'other', name, isInner: true });
    const byId = file.byId(query.trim());
    if (byId) add(byId, byId.id);
    yield* scanNamesTask(file);
    yield* forEachTask(
      namesIn(file),
      ({ name, row }) => name.toLowerCase().includes(wanted) && add(file.at(row), name),
    );
  }
  return found;
}

function* findNearMissesTask(entries: readonly SearchEntry[], wanted: string): Task<SearchEntry[]> {
  const [batchSize, maxHits] = [500, 50];
  const hits: FuseResult<SearchEntry>[] = [];
  for (let from = 0; from < entries.length; from += batchSize) {
    const options = { keys: ['name', 'otherNames'], threshold: 0.3, ignoreLocation: true, includeScore: true };
    hits.push(...new Fuse(entries.slice(from, from + batchSize), options).search(wanted, { limit: maxHits }));
    yield;
  }
  return hits
    .sort((a, b) => a.score! - b.score!)
    .slice(0, maxHits)
    .map(({ item }) => item);
}

/**
 * Entries whose name or alias contains the query come first, then matches of an XML id or a description. `others` come last,
 * with exact matches leading; if no entry matches exactly, those exact matches come first of all. Only if nothing
 * matches are typing errors forgiven.
 */
export function* searchTask(
  entries: readonly SearchEntry[],
  query: string,
  detailOf: (entry: SearchEntry) => string,
  others: readonly SearchEntry[] = [],
): Task<SearchEntry[]> {
  const wanted = query.trim().toLowerCase();
  /** A lower rank comes first, and -1 means no match. */
  const rankOf = (entry: SearchEntry): number => {
    const names = [entry.name, ...(entry.otherNames ?? [])].map((name) => name.toLowerCase());
    const id = entry.element.id.toLowerCase();
    const tests = [
      names.includes(wanted) || id === wanted,
      names.some((name) => name.startsWith(wanted)),
      names.some((name) => name.includes(wanted)),
      wanted.length > 4 && id.endsWith(wanted),
    ];
    if (tests.includes(true)) return tests.indexOf(true);
    return /\p{L}{3}/u.test(wanted) && detailOf(entry).toLowerCase().includes(wanted) ? 4 : -1;
  };
  const ranked = yield* flatMapTask(entries, (entry) => {
    const rank = rankOf(entry);
    return rank < 0 ? [] : [{ entry, rank }];
  });
  const seen = new Set(ranked.map(({ entry }) => entry.element));
  const exactRank = ranked.some(({ rank }) => rank === 0) ? 5 : 0;
  const rest: SearchEntry[] = [];
  yield* forEachTask(others, (entry) => {
    if (seen.has(entry.element)) return;
    seen.add(entry.element);
    if (entry.name.toLowerCase() === wanted) ranked.push({ entry, rank: exactRank });
    else rest.push(entry);
  });
  const sorted = yield* sortTask(ranked, (a, b) => a.rank - b.rank || byName(a.entry, b.entry));
  return seen.size > 0 ? [...sorted.map(({ entry }) => entry), ...rest] : yield* findNearMissesTask(entries, wanted);
}
