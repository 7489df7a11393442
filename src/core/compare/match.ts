// Matches the elements of two files by meaning: the surest evidence first, and each pair is evidence for its neighbours.
import { blocking, type Task } from '../task';
import { anchorField } from './classes';
import { mixed } from './hash';
import type { Item } from './item';
import type { Graph } from './items';
import { pairingAlike } from './likeness';
import { firstOf, Pairing, type Both, type Rule } from './pairing';

const inOwner = (item: Item, pairing: Pairing, more: string | number): string | undefined => {
  const owner = pairing.numberOf(item.parent);
  return owner === undefined ? undefined : `${owner} ${item.field} ${more}`;
};

/** A piece waits for its owner. */
const identical: Rule = (item, pairing) =>
  !item.isRecord && !pairing.partnerOf(item.parent)
    ? undefined
    : (item.content >>> 11) * 2 ** 32 + (mixed(item.content, pairing.surroundingsOf(item)) >>> 0);

const sameName: Rule = (item, pairing) =>
  item.name === undefined || (item.type === 'Location' && item.field === 'DefinedLocations')
    ? undefined
    : inOwner(item, pairing, `${item.type} ${item.name}`);

const sameSubject: Rule = (item, pairing) => {
  const targets = item.links.get(anchorField(item.element) ?? '')?.map((target) => pairing.numberOf(target));
  return targets && !targets.includes(undefined)
    ? inOwner(item, pairing, `${item.type} ${targets.sort().join()}`)
    : undefined;
};

const sameContent: Rule = (item, pairing) =>
  anchorField(item.element) ? undefined : inOwner(item, pairing, item.content);

/** A node, a part or the like, in whichever specification it is listed. */
const sameNameElsewhere: Rule = (item) =>
  item.name !== undefined && item.isRecord && !item.element.as('Specification')
    ? `${item.type} ${item.name}`
    : undefined;

/** The one piece of its kind that its owner has left. */
const lastOfItsKind: Rule = (item, pairing) =>
  item.isRecord || anchorField(item.element) ? undefined : inOwner(item, pairing, `${item.type} ${item.qualifier}`);

const RULES = [identical, sameName, sameSubject, sameContent, sameNameElsewhere, lastOfItsKind];
const MOST_ROUNDS = 40;

/** Any of the tied will do, but each choice settles what hangs on it before the next is made. */
function* breakTies(pairing: Pairing, rule: Rule): Task<boolean> {
  const ties = pairing.tiesOf(rule);
  for (const [a, b] of ties) {
    const queues = [a, b].map((items) => [...items].sort((x, y) => y.content - x.content));
    const next = (side: number, items: Set<Item>): Item => {
      while (queues[side]!.length > 0 && !items.has(queues[side]!.at(-1)!)) queues[side]!.pop();
      return queues[side]!.pop() ?? firstOf(items);
    };
    while (a.size > 0 && b.size > 0) {
      pairing.pair(next(0, a), next(1, b));
      yield* pairing.settling();
      yield;
    }
  }
  return ties.length > 0;
}

export function* matchSteps(graphs: Both<Graph>): Task<Pairing> {
  const pairing = yield* Pairing.inSteps(graphs, RULES);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    yield* pairing.settling();
    let isAhead = (yield* breakTies(pairing, identical)) || (yield* pairingAlike(pairing));
    for (const rule of [sameContent, sameSubject, sameName]) isAhead ||= yield* breakTies(pairing, rule);
    if (!isAhead) break;
  }
  yield* pairing.settling();
  return pairing;
}

export const match = blocking(matchSteps);
