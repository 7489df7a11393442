// Which item of one file is which of the other, and the bookkeeping that keeps finding out linear.
import { forEachTask, runTask, type Task } from '../task';
import { hashOf, mixed } from './hash';
import type { Item } from './item';
import type { Graph } from './items';

export type Side = 0 | 1;
export const SIDES = [0, 1] as const;
export type Both<T> = [before: T, after: T];
export const both = <T>(make: (side: Side) => T): Both<T> => [make(0), make(1)];

type Key = string | number;
/** Two items are counterparts if they alone have a key. Without a key, the rule says nothing of an item. */
export type Rule = (item: Item, pairing: Pairing) => Key | undefined;

/** Most keys have one item on each side, and a set for each would fill the memory. */
type Group = Both<Item | Set<Item> | undefined>;

interface Stage {
  rule: Rule;
  /** Those whose key may have changed. Until the rule is first asked there is no such set, for all open items are. */
  stale?: Set<Item>;
  /** By slot. */
  keys: (Key | undefined)[];
  groups: Map<Key, Group>;
}

const sizeOf = (items: Group[0]): number => (items instanceof Set ? items.size : Number(!!items));
const asSet = (items: Group[0]): Set<Item> => (items instanceof Set ? items : new Set(items && [items]));
const oneOf = (items: Group[0]): Item => (items instanceof Set ? firstOf(items) : items!);
const isPair = ([a, b]: Group): boolean => sizeOf(a) === 1 && sizeOf(b) === 1;

const [OWNER, CHILD] = [1, 2];
export const firstOf = <T>(items: Iterable<T>): T => items[Symbol.iterator]().next().value as T;

/** `how` is a hash of what the item is to that neighbour. */
function eachNeighbour(item: Item, visit: (neighbour: Item, how: number) => void): void {
  if (item.parent) visit(item.parent, CHILD);
  for (const child of item.children) visit(child, OWNER);
  // A link also tells the owners of its far end apart: a contact has nothing but the links of its mountings.
  const visitUp = (from: Item, how: number): void => {
    for (let at = from; ; at = at.parent!) {
      visit(at, how++);
      if (at.isRecord) return;
    }
  };
  for (const { label, to } of item.out) visitUp(to, hashOf(label));
  for (const { label, to } of item.in) visitUp(to, ~hashOf(label));
}

const OPEN = -1;

export class Pairing {
  // Lists by slot, since a map of a million items stands still each time that it grows.
  private readonly items: Item[];
  private readonly partners: Int32Array;
  private readonly numbers: Int32Array;
  /** For each open item, a sum over its neighbours: of their pair's number, or else their content. */
  private readonly surroundings: Int32Array;
  private readonly stages: Stage[];
  private paired = 0;

  constructor(
    readonly graphs: Both<Graph>,
    rules: readonly Rule[],
    isPausing = false,
  ) {
    this.items = graphs[0].items.concat(graphs[1].items);
    const { length } = this.items;
    this.partners = new Int32Array(length).fill(OPEN);
    this.numbers = new Int32Array(length);
    this.surroundings = new Int32Array(length);
    this.stages = rules.map((rule) => ({ rule, keys: [], groups: new Map() }));
    if (!isPausing) runTask(this.starting());
  }

  static *inSteps(graphs: Both<Graph>, rules: readonly Rule[]): Task<Pairing> {
    const pairing = new Pairing(graphs, rules, true);
    yield* pairing.starting();
    return pairing;
  }

  private *starting(): Task {
    yield* forEachTask(this.items, (item) =>
      eachNeighbour(item, (neighbour, how) => this.shift(neighbour, mixed(item.content, how))),
    );
    this.pair(this.graphs[0].root, this.graphs[1].root);
  }

  partnerOf(item: Item | undefined): Item | undefined {
    return item && !this.isOpen(item) ? this.items[this.partners[this.slotOf(item)]!] : undefined;
  }

  /** The same for both of a pair. */
  numberOf(item: Item | undefined): number | undefined {
    return item && !this.isOpen(item) ? this.numbers[this.slotOf(item)] : undefined;
  }

  sideOf(item: Item): Side {
    return this.graphs[0].items[item.index] === item ? 0 : 1;
  }

  surroundingsOf(item: Item): number {
    return this.surroundings[this.slotOf(item)]!;
  }

  get open(): Item[] {
    return this.items.filter((_, slot) => this.partners[slot] === OPEN);
  }

  pair(a: Item, b: Item): void {
    const number = this.paired;
    this.paired += 2;
    for (const item of [a, b]) {
      this.partners[this.slotOf(item)] = this.slotOf(item === a ? b : a);
      this.numbers[this.slotOf(item)] = number;
      for (const stage of this.stages) this.leave(stage, item);
    }
    for (const item of [a, b])
      eachNeighbour(item, (neighbour, how) => {
        if (!this.isOpen(neighbour)) return;
        this.shift(neighbour, mixed(number, how) - mixed(item.content, how));
        for (const { stale } of this.stages) stale?.add(neighbour);
      });
  }

  settle(): void {
    runTask(this.settling());
  }

  /** Applies the rules until none finds a pair. A later one is asked only when the earlier ones are at a loss. */
  *settling(): Task {
    for (let i = 0; i < this.stages.length;) i = (yield* this.run(this.stages[i]!)) ? 0 : i + 1;
  }

  /** The groups in which the rule cannot choose, the smallest first. They shrink as their items are paired. */
  tiesOf(rule: Rule): Both<Set<Item>>[] {
    const size = ([a, b]: Group): number => sizeOf(a) + sizeOf(b);
    return [...this.stages.find((stage) => stage.rule === rule)!.groups]
      .filter(([, [a, b]]) => sizeOf(a) > 0 && sizeOf(b) > 0)
      .sort(([x, a], [y, b]) => size(a) - size(b) || (x < y ? -1 : 1))
      .map(([, group]) => both((side) => (group[side] = asSet(group[side]))));
  }

  private slotOf(item: Item): number {
    return item.index + (this.sideOf(item) ? this.graphs[0].items.length : 0);
  }

  private isOpen(item: Item): boolean {
    return this.partners[this.slotOf(item)] === OPEN;
  }

  private shift(item: Item, by: number): void {
    this.surroundings[this.slotOf(item)]! += by;
  }

  private leave({ keys, groups, stale }: Stage, item: Item): void {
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

  private *run(stage: Stage): Task<boolean> {
    if (!stage.stale) stage.keys = new Array<undefined>(this.items.length);
    const asked = stage.stale ?? this.open;
    const { rule, keys, groups } = stage;
    const stale = (stage.stale ??= new Set());
    const touched = new Set<Group>();
    yield* forEachTask(asked, (item) => {
      const [key, slot, side] = [rule(item, this), this.slotOf(item), this.sideOf(item)];
      if (key !== keys[slot]) this.leave(stage, item);
      stale.delete(item);
      if (key === undefined) return;
      const group = groups.get(key) ?? [undefined, undefined];
      groups.set(key, group);
      keys[slot] = key;
      group[side] = group[side] && group[side] !== item ? asSet(group[side]).add(item) : item;
      touched.add(group);
    });
    const found: Both<Item>[] = [];
    yield* forEachTask(touched, (group) => isPair(group) && found.push([oneOf(group[0]), oneOf(group[1])]));
    yield* forEachTask(found, ([a, b]) => this.pair(a, b), 1);
    return found.length > 0;
  }
}
