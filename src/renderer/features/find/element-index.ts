// The elements that can be found, and the search among them.
import Fuse, { type FuseResult } from 'fuse.js';
import { memoByElement, memoInWorkspace } from '../../../core/cache';
import { shortened } from '../../../core/drawing/labels';
import { isTemplate, kindOf, partOf, partVersionOf, type Part } from '../../../core/harness/parts/parts';
import { isListedWire, type Wire } from '../../../core/harness/wires/wires';
import { batchesOf, getOrCreate, unique } from '../../../core/lists';
import { aliasesOf, cachedName, namesIn, scanNamesTask } from '../../../core/model/names';
import type { Vec, VecFile } from '../../../core/model/vec';
import { partKey } from '../../../core/package/package-index';
import { type Workspace } from '../../../core/package/workspace';
import { filterTask, forEachTask, flatMapTask, sortTask, type Task } from '../../../core/task';
import { compareNames } from '../../../core/wording';
import { KIND_NAMES, nameOf, summaryOf, type Kind } from '../../ui/element-labels';
import { wordsIn } from '../../ui/search-words';
import { findDescribedTask } from './descriptions';

/** The text in which the query was found, where that is not the name that the list shows. */
export interface Match {
  field: string;
  text: string;
}

export interface SearchEntry {
  element: Vec<unknown>;
  kind: Kind;
  /** Empty for an inner element that was found by a description. */
  name: string;
  /** Its aliases, and its own name where an alias is shown. */
  otherNames?: string[];
  /** For a wire, the part that holds its aliases, description and part number. */
  part?: Part;
  /** Set only in the result of a search. */
  match?: Match;
  /** True for an element that is in no group of the list, such as a placement, a role or a cavity. */
  isInner?: boolean;
}

function entryOf(kind: Kind, element: Vec<unknown>): SearchEntry {
  const part = kind === 'wire' ? partOf(element) : undefined;
  const named = part ?? element;
  const aliases = aliasesOf(named);
  return {
    element,
    kind,
    part,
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

const cachedDetail = memoInWorkspace(
  (workspace: Workspace, element: Vec<unknown>) => summaryOf(workspace, element).detail,
);

/** What the list says of an element beyond its descriptions, such as "not placed" or "no length". */
export const detailOf = (workspace: Workspace, { kind, element }: SearchEntry): string =>
  kind === 'splice' || kind === 'segment' || kind === 'partNumber' ? cachedDetail(workspace, element) : '';

export const byName = (a: SearchEntry, b: SearchEntry): number => compareNames(a.name, b.name);

/** One or two characters occur in most descriptions, and would bury the names. */
const isLongEnough = (wanted: string): boolean => wanted.length > 2 || /\p{Ideographic}/u.test(wanted);

/** Finds elements of any class by their XML id, their stated name, an alias or a description. */
export function* searchFilesTask(files: readonly VecFile[], query: string): Task<SearchEntry[]> {
  const wanted = query.trim().toLowerCase();
  const found: SearchEntry[] = [];
  const add = (element: Vec<unknown>, name: string, match?: Match) =>
    found.push({ element, kind: 'other', name, match, isInner: true });
  for (const file of files) {
    const byId = file.byId(query.trim());
    if (byId) add(byId, byId.id, { field: 'XML id', text: byId.id });
    yield* scanNamesTask(file);
    yield* forEachTask(
      namesIn(file),
      ({ name, row, isAlias }) =>
        name.toLowerCase().includes(wanted) &&
        add(file.at(row), name, isAlias ? { field: 'Alias', text: name } : undefined),
      256,
    );
    if (isLongEnough(wanted))
      for (const { element, ...match } of yield* findDescribedTask(file, wordsIn(wanted))) add(element, '', match);
  }
  return found;
}

function* findNearMissesTask(entries: readonly SearchEntry[], wanted: string): Task<SearchEntry[]> {
  const [batchSize, maxHits, threshold] = [500, 50, 0.3];
  // Each character that a name lacks is one error at least. Counting those is much quicker than Fuse's comparison.
  const characters = [...wanted];
  function mayBeNear(name: string): boolean {
    const lowerCase = name.toLowerCase();
    let missing = 0;
    for (const character of characters) if (!lowerCase.includes(character)) missing++;
    return missing <= threshold * wanted.length;
  }
  const candidates = yield* filterTask(
    entries,
    ({ name, otherNames }) => mayBeNear(name) || !!otherNames?.some(mayBeNear),
  );
  const options = { keys: ['name', 'otherNames'], threshold, ignoreLocation: true, includeScore: true };
  const hits: FuseResult<SearchEntry>[] = [];
  for (const batch of batchesOf(candidates, batchSize)) {
    hits.push(...new Fuse(batch, options).search(wanted, { limit: maxHits }));
    yield;
  }
  return hits
    .sort((a, b) => a.score! - b.score!)
    .slice(0, maxHits)
    .map(({ item }) => ({
      ...item,
      match: { field: 'Similar to', text: unique([item.name, ...(item.otherNames ?? [])]).join(', ') },
    }));
}

/** Returns what gives an entry the match of its own description, or else that of its part number in any of the files. */
function descriptionMatches(others: readonly SearchEntry[]): (entry: SearchEntry) => Match | undefined {
  const own = new Map<Vec<unknown>, Match>();
  const byPartKey = new Map<string, Match>();
  for (const { element, name, match } of others) {
    const version = element.as('PartVersion');
    if (match && !name && !own.has(element)) own.set(element, match);
    if (version && match && !name) byPartKey.set(partKey(version), { ...match, field: 'Part description' });
    else if (version && !match) byPartKey.set(partKey(version), { field: 'Part number', text: name });
  }
  const keys = new Map<Parameters<typeof partKey>[0], string>();
  return ({ element, part }) => {
    const match = own.get(element) ?? (part && own.get(part));
    if (match || byPartKey.size === 0) return match;
    const use = part ?? element.as('OccurrenceOrUsage');
    const version = use && partVersionOf(use);
    return version && byPartKey.get(getOrCreate(keys, version, partKey));
  };
}

/** A lower rank comes first. */
const RANK = { exact: 0, start: 1, inside: 2, id: 3, description: 4, exactInner: 5 };
const KIND_ORDER = Object.keys(KIND_NAMES);

interface Hit {
  entry: SearchEntry;
  rank: number;
}

function rankOfName(name: string, wanted: string): number | undefined {
  const at = name.toLowerCase().indexOf(wanted);
  return at < 0 ? undefined : at > 0 ? RANK.inside : name.length > wanted.length ? RANK.start : RANK.exact;
}

function hitByName(entry: SearchEntry, wanted: string): Hit | undefined {
  let rank = rankOfName(entry.name, wanted) ?? Infinity;
  let match: Match | undefined;
  function consider(otherRank: number | undefined, field: string, text: string): void {
    if (otherRank !== undefined && otherRank < rank) [rank, match] = [otherRank, { field, text }];
  }
  entry.otherNames?.forEach((name, i) => consider(rankOfName(name, wanted), i === 0 ? 'Name' : 'Alias', name));
  const { id } = entry.element;
  if ((wanted.length > 4 || id.length === wanted.length) && id.toLowerCase().endsWith(wanted))
    consider(id.length === wanted.length ? RANK.exact : RANK.id, 'XML id', id);
  // The list cuts the middle out of a long name, and the match may be there.
  if (!match && rank !== Infinity && !shortened(entry.name).toLowerCase().includes(wanted))
    match = { field: 'Name', text: entry.name };
  return rank === Infinity ? undefined : { entry: match ? { ...entry, match } : entry, rank };
}

/** Descriptions match many elements, which are therefore grouped by kind. */
const inOrder = (a: Hit, b: Hit): number =>
  a.rank - b.rank ||
  (a.rank === RANK.description ? KIND_ORDER.indexOf(a.entry.kind) - KIND_ORDER.indexOf(b.entry.kind) : 0) ||
  byName(a.entry, b.entry);

/**
 * Entries whose name or alias contains the query come first, then matches of an XML id or a description. The rest of
 * `others`, which `searchFilesTask` gives, come last, with exact matches leading; if no entry matches exactly, those
 * exact matches come first of all. Only if nothing matches are typing errors forgiven.
 */
export function* searchTask(
  entries: readonly SearchEntry[],
  query: string,
  detailOf: (entry: SearchEntry) => string,
  others: readonly SearchEntry[] = [],
): Task<SearchEntry[]> {
  const wanted = query.trim().toLowerCase();
  const descriptionMatch = descriptionMatches(isLongEnough(wanted) ? others : []);
  const searchesDetails = /^[\p{L} ]{3,}$/u.test(wanted);
  function hitByDescription(entry: SearchEntry): Hit | undefined {
    let match = descriptionMatch(entry);
    if (!match && searchesDetails && detailOf(entry).toLowerCase().includes(wanted))
      match = { field: KIND_NAMES[entry.kind][0], text: detailOf(entry) };
    return match && { entry: { ...entry, match }, rank: RANK.description };
  }
  const hits = yield* flatMapTask<SearchEntry, Hit>(
    entries,
    (entry) => hitByName(entry, wanted) ?? hitByDescription(entry) ?? [],
    128,
  );
  const seen = new Set(hits.map(({ entry }) => entry.element));
  // A wire that was found by its part's description stands for that part.
  const wireParts = new Set(hits.map(({ entry }) => entry.part));
  const exactRank = hits.some(({ rank }) => rank === RANK.exact) ? RANK.exactInner : RANK.exact;
  const rest: SearchEntry[] = [];
  yield* forEachTask(others, (entry) => {
    if (seen.has(entry.element) || (!entry.name && wireParts.has(entry.element as Part))) return;
    seen.add(entry.element);
    if (entry.name.toLowerCase() === wanted) hits.push({ entry, rank: exactRank });
    else rest.push(entry);
  });
  const sorted = yield* sortTask(hits, inOrder);
  return seen.size > 0 ? [...sorted.map(({ entry }) => entry), ...rest] : yield* findNearMissesTask(entries, wanted);
}
