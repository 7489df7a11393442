// Finds the counterparts that no rule does: the renamed, and those of equal names that have changed.
import { splicesOnNode } from '../harness/splices/splices';
import { extentOf, segmentsAt } from '../harness/topology/topology';
import { pushTo } from '../lists';
import { blocking, forEachTask, mapTask, type Task } from '../task';
import { anchorField, MEMBERSHIPS } from './classes';
import { NAME_FIELDS, NEAR_MM } from './file-item';
import type { Item } from './item';
import { recordOf, subtreeOf } from './items';
import type { Pairing } from './pairing';
import { roughText } from './value';

interface Traits {
  /** What it is joined to, or holds, among the paired. */
  place: Set<string>;
  all: Set<string>;
}

/** A trait that more items share proposes none of them. */
const MOST_RIVALS = 40;

function traitsOf(item: Item, pairing: Pairing, linksIn: (record: Item) => string[]): Traits {
  const [place, all] = [new Set<string>(), new Set<string>()];
  const add = (trait: string, isPlace: boolean): void => void (all.add(trait), isPlace && place.add(trait));
  // What a part points to is its master data, which says what it is and not where.
  const isPart = !!item.element.closest('OccurrenceOrUsage');
  const inside = new Set(subtreeOf(item));
  for (const each of inside) {
    const number = pairing.numberOf(each);
    if (number !== undefined) add(`holds ${number}`, true);
    if (number !== undefined) continue;
    for (const [field, list] of each.values)
      if (!NAME_FIELDS.includes(field)) for (const value of list) add(`${field}=${roughText(value)}`, false);
    for (const { label, to } of each.out) if (pairing.partnerOf(to)) add(`${label}>${pairing.numberOf(to)}`, !isPart);
    for (const { label, to } of each.in) {
      if (pairing.partnerOf(to)) add(`${label}<${pairing.numberOf(to)}`, !MEMBERSHIPS.has(label));
      else if (!inside.has(to) && !MEMBERSHIPS.has(label))
        for (const link of linksIn(recordOf(to))) add(`${label}<${link}`, true);
    }
  }
  return { place, all };
}

function shareOf(a: Set<string>, b: Set<string>): number {
  let common = 0;
  for (const trait of a) if (b.has(trait)) common++;
  return common / (a.size + b.size - common || 1);
}

function haveOtherSubjects(a: Item, b: Item, pairing: Pairing): boolean {
  const [x, y] = [a, b].map((item) => item.links.get(anchorField(item.element) ?? ''));
  const others = new Set(y);
  const holdsPaired = (): boolean => subtreeOf(a).some((each) => pairing.partnerOf(each));
  return !!x && !!y && !x.some((target) => others.has(pairing.partnerOf(target)!)) && !holdsPaired();
}

const leavesNode = (segment: Item, other: Item, pairing: Pairing): boolean =>
  (segment.links.get('Nodes') ?? []).some((node) => {
    const partner = pairing.partnerOf(node);
    return partner && !other.links.get('Nodes')?.includes(partner);
  });

/** Wires and one node do not make a segment: a stub that goes shares them with the piece that is split off beside it. */
function isOtherSegment(a: Item, b: Item, pairing: Pairing): boolean {
  if (leavesNode(a, b, pairing) || leavesNode(b, a, pairing)) return true;
  const [x, y] = [a, b].map(({ element }) => extentOf(element.as('TopologySegment')!));
  return Math.abs(x! - y!) > NEAR_MM && !a.links.get('Nodes')?.every((node) => pairing.partnerOf(node));
}

/** A splice goes from branch to branch, so it does not make a stub's tip and a node inside a run the same. */
function isOtherNode(...items: Item[]): boolean {
  const nodes = items.map(({ element }) => element.as('TopologyNode')!);
  const [x, y] = nodes.map((node) => segmentsAt(node).length);
  return x !== y && nodes.some((node) => splicesOnNode(node).length > 0);
}

/** 0 where they are too unlike to be one thing. */
function likeness(a: Item, b: Item, [x, y]: Traits[], pairing: Pairing): number {
  const [place, all] = [shareOf(x!.place, y!.place), shareOf(x!.all, y!.all)];
  const areSiblings = pairing.partnerOf(a.parent) === b.parent;
  const isSameName = a.name === b.name;
  if (a.type === 'TopologySegment' && !isSameName && isOtherSegment(a, b, pairing)) return 0;
  if (a.type === 'TopologyNode' && !isSameName && isOtherNode(a, b)) return 0;
  // Another part number is another part.
  if (a.type === 'PartVersion' && !isSameName) return 0;
  if (!(areSiblings && isSameName && a.name) && haveOtherSubjects(a, b, pairing)) return 0;
  const isEnough =
    place > 0.5 || (areSiblings && (all === 1 || (isSameName && (!!a.name || !a.isRecord || all >= 0.5))));
  return isEnough ? place + all + Number(isSameName) + Number(areSiblings) / 4 : 0;
}

/** Pairs the items that are most like each other and like no other as much. False if there are none. */
export function* pairingAlike(pairing: Pairing): Task<boolean> {
  const links = new Map<Item, string[]>();
  const linksIn = (record: Item): string[] => {
    if (!links.has(record)) {
      const edges = subtreeOf(record).flatMap(({ out }) => out.filter(({ to }) => pairing.partnerOf(to)));
      links.set(
        record,
        edges.slice(0, 100).map(({ label, to }) => `${label}>${pairing.numberOf(to)}`),
      );
    }
    return links.get(record)!;
  };
  const kinds = new Map<string, Item[]>();
  yield* forEachTask(pairing.open, (item) => {
    const owner = item.isRecord ? '' : pairing.numberOf(item.parent);
    if (owner !== undefined) pushTo(kinds, `${owner} ${item.field} ${item.type} ${item.qualifier}`, item);
  });

  const best = new Map<Item, { score: number; other?: Item }>();
  const offer = (item: Item, other: Item, score: number): void => {
    const known = best.get(item)?.score ?? 0;
    if (score >= known) best.set(item, { score, other: score > known ? other : undefined });
  };
  for (const items of kinds.values()) {
    if (items.every((item) => pairing.sideOf(item) === pairing.sideOf(items[0]!))) continue;
    const traits = new Map(yield* mapTask(items, (item) => [item, traitsOf(item, pairing, linksIn)] as const, 1));
    const marksOf = (item: Item): string[] => [`named ${item.name}`, ...traits.get(item)!.all];
    const bearers = new Map<string, Item[]>();
    yield* forEachTask(items, (item) => marksOf(item).forEach((mark) => pushTo(bearers, mark, item)));
    for (const a of items.filter((item) => pairing.sideOf(item) === 0)) {
      const rare = marksOf(a)
        .map((mark) => bearers.get(mark)!)
        .filter(({ length }) => length <= MOST_RIVALS);
      for (const b of new Set(rare.flat())) {
        const score = pairing.sideOf(b) === 1 ? likeness(a, b, [traits.get(a)!, traits.get(b)!], pairing) : 0;
        if (score > 0) offer(a, b, score);
        if (score > 0) offer(b, a, score);
      }
      yield;
    }
  }
  const found = [...best].filter(([a, { other }]) => pairing.sideOf(a) === 0 && other && best.get(other)!.other === a);
  yield* forEachTask(found, ([a, { other }]) => pairing.pair(a, other!));
  return found.length > 0;
}

export const pairAlike = blocking(pairingAlike);
