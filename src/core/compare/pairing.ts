// Which item of one file is which of the other, and the bookkeeping that keeps finding out linear.
import { eachInSteps, finish, type Steps } from '../steps';
import { hashOf, mixed } from './hash';
import type { Graph, Item } from './items';

export type Side = 0 | 1;
export const SIDES = [0, 1] as const;
export type Both<T> = [before: T, after: T];
export const both = <T>(make: (side: Side) => T): Both<T> => [make(0), make(1)];

type Key = string | number;
/** Two items are counterparts if they alone have a key. Without a key, the rule says nothing of an item. */
export type Rule = (item: Item, pairing: Pairing) => Key | undefined;

interface Stage {
  rule: Rule;
  /** Those whose key may have changed. Until the rule is first asked there is no such set, for all open items are. */
  stale?: Set<Item>;
  keys: Map<Item, Key>;
  groups: Map<Key, Both<Set<Item>>>;
}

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

export class Pairing {
  private readonly partners = new Map<Item, Item>();
  private readonly numbers = new Map<Item, number>();
  /** For each open item, a sum over its neighbours: of their pair's number, or else their content. */
  private readonly surroundings = new Map<Item, number>();
  private readonly stages: Stage[];

  constructor(
    readonly graphs: Both<Graph>,
    rules: readonly Rule[],
    isPausing = false,
  ) {
    this.stages = rules.map((rule) => ({ rule, keys: new Map(), groups: new Map() }));
    if (!isPausing) finish(this.starting());
  }

  static *inSteps(graphs: Both<Graph>, rules: readonly Rule[]): Steps<Pairing> {
    const pairing = new Pairing(graphs, rules, true);
    yield* pairing.starting();
    return pairing;
  }

  private *starting(): Steps {
    const { graphs } = this;
    for (const { items } of graphs) yield* eachInSteps(items, (item) => this.surroundings.set(item, 0));
    for (const { items } of graphs)
      yield* eachInSteps(items, (item) =>
        eachNeighbour(item, (neighbour, how) => this.shift(neighbour, mixed(item.content, how))),
      );
    this.pair(graphs[0].root, graphs[1].root);
  }

  partnerOf(item: Item | undefined): Item | undefined {
    return item && this.partners.get(item);
  }

  /** The same for both of a pair. */
  numberOf(item: Item | undefined): number | undefined {
    return item && this.numbers.get(item);
  }

  sideOf({ element }: Item): Side {
    return element.file === this.graphs[0].root.element.file ? 0 : 1;
  }

  surroundingsOf(item: Item): number {
    return this.surroundings.get(item)!;
  }

  get open(): Item[] {
    return [...this.surroundings.keys()];
  }

  pair(a: Item, b: Item): void {
    const number = this.partners.size;
    this.partners.set(a, b).set(b, a);
    for (const item of [a, b]) {
      this.numbers.set(item, number);
      this.surroundings.delete(item);
      for (const stage of this.stages) this.leave(stage, item);
    }
    for (const item of [a, b])
      eachNeighbour(item, (neighbour, how) => {
        if (this.partners.has(neighbour)) return;
        this.shift(neighbour, mixed(number, how) - mixed(item.content, how));
        for (const { stale } of this.stages) stale?.add(neighbour);
      });
  }

  settle(): void {
    finish(this.settling());
  }

  /** Applies the rules until none finds a pair. A later one is asked only when the earlier ones are at a loss. */
  *settling(): Steps {
    for (let i = 0; i < this.stages.length;) i = (yield* this.run(this.stages[i]!)) ? 0 : i + 1;
  }

  /** The groups in which the rule cannot choose, the smallest first. They shrink as their items are paired. */
  tiesOf(rule: Rule): Both<Set<Item>>[] {
    const size = ([a, b]: Both<Set<Item>>): number => a.size + b.size;
    return [...this.stages.find((stage) => stage.rule === rule)!.groups]
      .filter(([, [a, b]]) => a.size > 0 && b.size > 0)
      .sort(([x, a], [y, b]) => size(a) - size(b) || (x < y ? -1 : 1))
      .map(([, group]) => group);
  }

  private shift(item: Item, by: number): void {
    this.surroundings.set(item, (this.surroundings.get(item)! + by) | 0);
  }

  private leave({ keys, groups, stale }: Stage, item: Item): void {
    const key = keys.get(item);
    stale?.delete(item);
    if (key === undefined) return;
    const group = groups.get(key)!;
    keys.delete(item);
    group[this.sideOf(item)].delete(item);
    if (group[0].size + group[1].size === 0) groups.delete(key);
    else if (group[0].size === 1 && group[1].size === 1) stale?.add(firstOf(group[0]));
  }

  private *run(stage: Stage): Steps<boolean> {
    const { rule, keys, groups, stale = new Set<Item>() } = stage;
    if (!stage.stale) yield* eachInSteps(this.surroundings.keys(), (item) => stale.add(item));
    stage.stale = stale;
    const touched = new Set<Both<Set<Item>>>();
    yield* eachInSteps(stale, (item) => {
      const key = rule(item, this);
      if (key !== keys.get(item)) this.leave(stage, item);
      stale.delete(item);
      if (key === undefined) return;
      const group = groups.get(key) ?? both(() => new Set<Item>());
      groups.set(key, group);
      keys.set(item, key);
      group[this.sideOf(item)].add(item);
      touched.add(group);
    });
    const found: Both<Item>[] = [];
    yield* eachInSteps(touched, ([a, b]) => a.size === 1 && b.size === 1 && found.push([firstOf(a), firstOf(b)]));
    yield* eachInSteps(found, ([a, b]) => this.pair(a, b));
    return found.length > 0;
  }
}
