// Pairs by similarity the items that no rule can pair: renamed items, and changed items that share their name.
import { splicesOnNode } from '../harness/splices/splices';
import { extentOf, segmentsAt } from '../harness/topology/topology';
import { getOrCreate, pushTo } from '../lists';
import { forEachTask, mapTask, type Task } from '../task';
import { mapBoth, type BeforeAfter } from './change';
import { subjectField, MEMBERSHIPS } from './classes';
import { NAME_FIELDS, SAME_POSITION_MM } from './file-item';
import { recordOf, subtreeOf } from './graph';
import type { GraphItem } from './item';
import type { Pairing } from './pairing';
import { coarseText } from './value';

interface Traits {
  /** The traits that say where the item is: the paired items that it holds or is linked to. */
  place: Set<string>;
  all: Set<string>;
}

/** A trait that more items share than this is too common to suggest a pair. */
const MAX_ITEMS_PER_TRAIT = 40;

function traitsOf(item: GraphItem, pairing: Pairing, linksIn: (record: GraphItem) => string[]): Traits {
  const [place, all] = [new Set<string>(), new Set<string>()];
  const add = (trait: string, isPlace: boolean): void => void (all.add(trait), isPlace && place.add(trait));
  // A part's links lead to its master data, which says what the part is and not where it is.
  const isPart = !!item.element.closest('OccurrenceOrUsage');
  const inside = new Set(subtreeOf(item));
  for (const each of inside) {
    const number = pairing.pairNumberOf(each);
    if (number !== undefined) {
      add(`holds ${number}`, true);
      continue;
    }
    for (const [field, list] of each.values)
      if (!NAME_FIELDS.includes(field)) for (const value of list) add(`${field}=${coarseText(value)}`, false);
    for (const { label, to } of each.out)
      if (pairing.partnerOf(to)) add(`${label}>${pairing.pairNumberOf(to)}`, !isPart);
    for (const { label, to } of each.in) {
      if (pairing.partnerOf(to)) add(`${label}<${pairing.pairNumberOf(to)}`, !MEMBERSHIPS.has(label));
      else if (!inside.has(to) && !MEMBERSHIPS.has(label))
        for (const link of linksIn(recordOf(to))) add(`${label}<${link}`, true);
    }
  }
  return { place, all };
}

/** The fraction of all traits that both sets have. */
function overlapOf(a: Set<string>, b: Set<string>): number {
  let common = 0;
  for (const trait of a) if (b.has(trait)) common++;
  return common / (a.size + b.size - common || 1);
}

function haveDifferentSubjects(a: GraphItem, b: GraphItem, pairing: Pairing): boolean {
  const [x, y] = [a, b].map((item) => item.links.get(subjectField(item.element) ?? ''));
  const others = new Set(y);
  const holdsPaired = (): boolean => subtreeOf(a).some((each) => pairing.partnerOf(each));
  return !!x && !!y && !x.some((target) => others.has(pairing.partnerOf(target)!)) && !holdsPaired();
}

const hasUnsharedNode = (segment: GraphItem, other: GraphItem, pairing: Pairing): boolean =>
  (segment.links.get('Nodes') ?? []).some((node) => {
    const partner = pairing.partnerOf(node);
    return partner && !other.links.get('Nodes')?.includes(partner);
  });

/**
 * Sharing wires and one node does not make two segments the same. A removed stub shares as much with the piece that is
 * split off beside it.
 */
function areDifferentSegments(a: GraphItem, b: GraphItem, pairing: Pairing): boolean {
  if (hasUnsharedNode(a, b, pairing) || hasUnsharedNode(b, a, pairing)) return true;
  const [x, y] = mapBoth([a, b], ({ element }) => extentOf(element.as('TopologySegment')!));
  return Math.abs(x - y) > SAME_POSITION_MM && !a.links.get('Nodes')?.every((node) => pairing.partnerOf(node));
}

/** A splice can move between branches, so sharing one does not make a stub's tip the same as a node inside a run. */
function areDifferentNodes(...items: GraphItem[]): boolean {
  const nodes = items.map(({ element }) => element.as('TopologyNode')!);
  const [x, y] = nodes.map((node) => segmentsAt(node).length);
  return x !== y && nodes.some((node) => splicesOnNode(node).length > 0);
}

/** Scores how similar two items are. The score is 0 if they are too different to be the same thing. */
function similarityOf(a: GraphItem, b: GraphItem, [x, y]: BeforeAfter<Traits>, pairing: Pairing): number {
  const [place, all] = [overlapOf(x.place, y.place), overlapOf(x.all, y.all)];
  const areSiblings = pairing.partnerOf(a.parent) === b.parent;
  const isSameName = a.name === b.name;
  if (a.type === 'TopologySegment' && !isSameName && areDifferentSegments(a, b, pairing)) return 0;
  if (a.type === 'TopologyNode' && !isSameName && areDifferentNodes(a, b)) return 0;
  // A different part number always means a different part.
  if (a.type === 'PartVersion' && !isSameName) return 0;
  if (!(areSiblings && isSameName && a.name) && haveDifferentSubjects(a, b, pairing)) return 0;
  const isEnough =
    place > 0.5 || (areSiblings && (all === 1 || (isSameName && (!!a.name || !a.isRecord || all >= 0.5))));
  return isEnough ? place + all + Number(isSameName) + Number(areSiblings) / 4 : 0;
}

/** Pairs the items that are each other's only best match. Returns whether it found any. */
export function* pairSimilarTask(pairing: Pairing): Task<boolean> {
  const links = new Map<GraphItem, string[]>();
  const linksIn = (record: GraphItem): string[] =>
    getOrCreate(links, record, () => {
      const edges = subtreeOf(record).flatMap(({ out }) => out.filter(({ to }) => pairing.partnerOf(to)));
      return edges.slice(0, 100).map(({ label, to }) => `${label}>${pairing.pairNumberOf(to)}`);
    });
  const kinds = new Map<string, GraphItem[]>();
  yield* forEachTask(pairing.unpaired, (item) => {
    const owner = item.isRecord ? '' : pairing.pairNumberOf(item.parent);
    if (owner !== undefined) pushTo(kinds, `${owner} ${item.field} ${item.type} ${item.qualifier}`, item);
  });

  const best = new Map<GraphItem, { score: number; other?: GraphItem }>();
  const consider = (item: GraphItem, other: GraphItem, score: number): void => {
    const known = best.get(item)?.score ?? 0;
    if (score >= known) best.set(item, { score, other: score > known ? other : undefined });
  };
  for (const items of kinds.values()) {
    if (items.every((item) => pairing.sideOf(item) === pairing.sideOf(items[0]!))) continue;
    const traits = new Map(yield* mapTask(items, (item) => [item, traitsOf(item, pairing, linksIn)] as const, 1));
    const searchKeysOf = (item: GraphItem): string[] => [`named ${item.name}`, ...traits.get(item)!.all];
    const itemsByKey = new Map<string, GraphItem[]>();
    yield* forEachTask(items, (item) => searchKeysOf(item).forEach((key) => pushTo(itemsByKey, key, item)));
    for (const a of items.filter((item) => pairing.sideOf(item) === 0)) {
      const rare = searchKeysOf(a)
        .map((key) => itemsByKey.get(key)!)
        .filter(({ length }) => length <= MAX_ITEMS_PER_TRAIT);
      for (const b of new Set(rare.flat())) {
        const score = pairing.sideOf(b) === 1 ? similarityOf(a, b, [traits.get(a)!, traits.get(b)!], pairing) : 0;
        if (score > 0) {
          consider(a, b, score);
          consider(b, a, score);
        }
      }
      yield;
    }
  }
  const found = [...best].filter(([a, { other }]) => pairing.sideOf(a) === 0 && other && best.get(other)!.other === a);
  yield* forEachTask(found, ([a, { other }]) => pairing.pair(a, other!));
  return found.length > 0;
}
