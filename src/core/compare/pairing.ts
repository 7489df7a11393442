// Records which items of two files are partners. A rule is asked again only about the neighbours of a new pair, which
// keeps the matching linear in time.
import { forEachTask, type Task } from '../task';
import { both, type BeforeAfter, type ComparedSide } from './change';
import type { Graph } from './graph';
import { hashOf, mixHashes } from './hash';
import type { GraphItem } from './item';
export const SIDES = [0, 1] as const;

type Key = string | number;
/** Gives an item's key, if it has one. Two items are paired if each is the only one in its file with that key. */
export type PairingRule = (item: GraphItem, pairing: Pairing) => Key | undefined;

/** The items of each file that share a key. Usually there is one, and a set for each would fill the memory. */
type Group = BeforeAfter<GraphItem | Set<GraphItem> | undefined>;

/** One rule, with the keys that it has given. */
interface RuleState {
  rule: PairingRule;
  /** The items whose key may have changed. It is unset before the rule's first run, which covers all items. */
  stale?: Set<GraphItem>;
  /** Each item's key, by slot. */
  keys: (Key | undefined)[];
  groups: Map<Key, Group>;
}

const sizeOf = (items: Group[0]): number => (items instanceof Set ? items.size : Number(!!items));
const asSet = (items: Group[0]): Set<GraphItem> => (items instanceof Set ? items : new Set(items && [items]));
const oneOf = (items: Group[0]): GraphItem => (items instanceof Set ? firstOf(items) : items!);
const isPair = ([a, b]: Group): boolean => sizeOf(a) === 1 && sizeOf(b) === 1;

const [PARENT, CHILD] = [1, 2];
export const firstOf = <T>(items: Iterable<T>): T => items[Symbol.iterator]().next().value as T;

/** `relation` is a hash of how the item is related to that neighbour. */
function eachNeighbour(item: GraphItem, visit: (neighbour: GraphItem, relation: number) => void): void {
  if (item.parent) visit(item.parent, CHILD);
  for (const child of item.children) visit(child, PARENT);
  // A link also helps to identify the ancestors of its target. A contact, for example, has only its mountings' links.
  const visitUp = (from: GraphItem, relation: number): void => {
    for (let at = from; ; at = at.parent!) {
      visit(at, relation++);
      if (at.isRecord) return;
    }
  };
  for (const { label, to } of item.out) visitUp(to, hashOf(label));
  for (const { label, to } of item.in) visitUp(to, ~hashOf(label));
}

const UNPAIRED = -1;

export class Pairing {
  // These arrays are indexed by slot (see `slotOf`), because a Map of a million items stalls each time that it grows.
  private readonly items: GraphItem[];
  private readonly partners: Int32Array;
  private readonly pairNumbers: Int32Array;
  /** A hash of each unpaired item's neighbours: of the pair number if they are paired, or else of their content. */
  private readonly neighbourHashes: Int32Array;
  private readonly ruleStates: RuleState[];
  private nextPairNumber = 0;

  private constructor(
    readonly graphs: BeforeAfter<Graph>,
    rules: readonly PairingRule[],
  ) {
    this.items = graphs[0].items.concat(graphs[1].items);
    const { length } = this.items;
    this.partners = new Int32Array(length).fill(UNPAIRED);
    this.pairNumbers = new Int32Array(length);
    this.neighbourHashes = new Int32Array(length);
    this.ruleStates = rules.map((rule) => ({ rule, keys: [], groups: new Map() }));
  }

  static *createTask(graphs: BeforeAfter<Graph>, rules: readonly PairingRule[]): Task<Pairing> {
    const pairing = new Pairing(graphs, rules);
    yield* pairing.initialiseTask();
    return pairing;
  }

  private *initialiseTask(): Task {
    yield* forEachTask(this.items, (item) =>
      eachNeighbour(item, (neighbour, relation) =>
        this.addToNeighbourHash(neighbour, mixHashes(item.contentHash, relation)),
      ),
    );
    this.pair(this.graphs[0].root, this.graphs[1].root);
  }

  partnerOf(item: GraphItem | undefined): GraphItem | undefined {
    return item && !this.isUnpaired(item) ? this.items[this.partners[this.slotOf(item)]!] : undefined;
  }

  /** A number that both items of a pair share. An unpaired item has none. */
  pairNumberOf(item: GraphItem | undefined): number | undefined {
    return item && !this.isUnpaired(item) ? this.pairNumbers[this.slotOf(item)] : undefined;
  }

  sideOf(item: GraphItem): ComparedSide {
    return this.graphs[0].items[item.index] === item ? 0 : 1;
  }

  neighbourHashOf(item: GraphItem): number {
    return this.neighbourHashes[this.slotOf(item)]!;
  }

  get unpaired(): GraphItem[] {
    return this.items.filter((_, slot) => this.partners[slot] === UNPAIRED);
  }

  pair(a: GraphItem, b: GraphItem): void {
    const number = this.nextPairNumber;
    this.nextPairNumber += 2;
    for (const item of [a, b]) {
      this.partners[this.slotOf(item)] = this.slotOf(item === a ? b : a);
      this.pairNumbers[this.slotOf(item)] = number;
      for (const state of this.ruleStates) this.removeFromGroup(state, item);
    }
    for (const item of [a, b])
      eachNeighbour(item, (neighbour, relation) => {
        if (!this.isUnpaired(neighbour)) return;
        this.addToNeighbourHash(neighbour, mixHashes(number, relation) - mixHashes(item.contentHash, relation));
        for (const { stale } of this.ruleStates) stale?.add(neighbour);
      });
  }

  /** Applies the rules until none finds a pair. A later rule runs only when the earlier rules find nothing. */
  *applyRulesTask(): Task {
    for (let i = 0; i < this.ruleStates.length;) i = (yield* this.applyRuleTask(this.ruleStates[i]!)) ? 0 : i + 1;
  }

  /** The groups in which the rule cannot choose, smallest first. The sets shrink as their items are paired. */
  ambiguousGroupsOf(rule: PairingRule): BeforeAfter<Set<GraphItem>>[] {
    const size = ([a, b]: Group): number => sizeOf(a) + sizeOf(b);
    return [...this.ruleStates.find((state) => state.rule === rule)!.groups]
      .filter(([, [a, b]]) => sizeOf(a) > 0 && sizeOf(b) > 0)
      .sort(([x, a], [y, b]) => size(a) - size(b) || (x < y ? -1 : 1))
      .map(([, group]) => both((side) => (group[side] = asSet(group[side]))));
  }

  /** The item's index among the items of both files. */
  private slotOf(item: GraphItem): number {
    return item.index + (this.sideOf(item) ? this.graphs[0].items.length : 0);
  }

  private isUnpaired(item: GraphItem): boolean {
    return this.partners[this.slotOf(item)] === UNPAIRED;
  }

  private addToNeighbourHash(item: GraphItem, by: number): void {
    this.neighbourHashes[this.slotOf(item)]! += by;
  }

  private removeFromGroup({ keys, groups, stale }: RuleState, item: GraphItem): void {
    const [key, side] = [keys[this.slotOf(item)], this.sideOf(item)];
    stale?.delete(item);
    if (key === undefined) return;
    const group = groups.get(key)!;
    keys[this.slotOf(item)] = undefined;
    if (group[side] instanceof Set) group[side].delete(item);
    else group[side] = undefined;
    if (sizeOf(group[0]) + sizeOf(group[1]) === 0) groups.delete(key);
    else if (isPair(group)) stale?.add(oneOf(group[0]));
  }

  private *applyRuleTask(state: RuleState): Task<boolean> {
    if (!state.stale) state.keys = new Array<undefined>(this.items.length);
    const toUpdate = state.stale ?? this.unpaired;
    const { rule, keys, groups } = state;
    const stale = (state.stale ??= new Set());
    const touched = new Set<Group>();
    yield* forEachTask(toUpdate, (item) => {
      const [key, slot, side] = [rule(item, this), this.slotOf(item), this.sideOf(item)];
      if (key !== keys[slot]) this.removeFromGroup(state, item);
      stale.delete(item);
      if (key === undefined) return;
      const group = groups.get(key) ?? [undefined, undefined];
      groups.set(key, group);
      keys[slot] = key;
      group[side] = group[side] && group[side] !== item ? asSet(group[side]).add(item) : item;
      touched.add(group);
    });
    const found: BeforeAfter<GraphItem>[] = [];
    yield* forEachTask(touched, (group) => isPair(group) && found.push([oneOf(group[0]), oneOf(group[1])]));
    yield* forEachTask(found, ([a, b]) => this.pair(a, b), 1);
    return found.length > 0;
  }
}
