// Pairs the elements of two files by meaning. The surest rules run first, and each pair helps to pair its neighbours.
import type { Task } from '../task';
import { mapBoth, type BeforeAfter } from './change';
import { subjectField } from './classes';
import type { Graph } from './graph';
import { mixHashes } from './hash';
import type { GraphItem } from './item';
import { firstOf, Pairing, type PairingRule } from './pairing';
import { pairSimilarTask } from './similarity';

/** A key that is valid among siblings. There is no key until the item's parent is paired. */
const keyInParent = (item: GraphItem, pairing: Pairing, more: string | number): string | undefined => {
  const owner = pairing.pairNumberOf(item.parent);
  return owner === undefined ? undefined : `${owner} ${item.field} ${more}`;
};

/** Pairs items with the same content and neighbours. An item that is not a record waits until its parent is paired. */
const identical: PairingRule = (item, pairing) =>
  !item.isRecord && !pairing.partnerOf(item.parent)
    ? undefined
    : (item.contentHash >>> 11) * 2 ** 32 + (mixHashes(item.contentHash, pairing.neighbourHashOf(item)) >>> 0);

const sameName: PairingRule = (item, pairing) =>
  item.name === undefined || (item.type === 'Location' && item.field === 'DefinedLocations')
    ? undefined
    : keyInParent(item, pairing, `${item.type} ${item.name}`);

const sameSubject: PairingRule = (item, pairing) => {
  const targets = item.links.get(subjectField(item.element) ?? '')?.map((target) => pairing.pairNumberOf(target));
  return targets && !targets.includes(undefined)
    ? keyInParent(item, pairing, `${item.type} ${targets.sort().join()}`)
    : undefined;
};

const sameContent: PairingRule = (item, pairing) =>
  subjectField(item.element) ? undefined : keyInParent(item, pairing, item.contentHash);

/** Pairs nodes, parts and other records by name, whichever specification lists them. */
const sameNameElsewhere: PairingRule = (item) =>
  item.name !== undefined && item.isRecord && !item.element.as('Specification')
    ? `${item.type} ${item.name}`
    : undefined;

/** Pairs the only unpaired children of their kind under two paired parents. */
const lastOfItsKind: PairingRule = (item, pairing) =>
  item.isRecord || subjectField(item.element)
    ? undefined
    : keyInParent(item, pairing, `${item.type} ${item.qualifier}`);

const RULES = [identical, sameName, sameSubject, sameContent, sameNameElsewhere, lastOfItsKind];
const MAX_ROUNDS = 40;

/**
 * Pairs the items that the rule cannot tell apart. Any choice will do, but the rules run again after each, so that the
 * items that depend on it follow.
 */
function* pairAmbiguousTask(pairing: Pairing, rule: PairingRule): Task<boolean> {
  const groups = pairing.ambiguousGroupsOf(rule);
  for (const [a, b] of groups) {
    const queues = mapBoth([a, b], (items) => [...items].sort((x, y) => y.contentHash - x.contentHash));
    const next = (queue: GraphItem[], items: Set<GraphItem>): GraphItem => {
      for (let item = queue.pop(); item; item = queue.pop()) if (items.has(item)) return item;
      return firstOf(items);
    };
    while (a.size > 0 && b.size > 0) {
      pairing.pair(next(queues[0], a), next(queues[1], b));
      yield* pairing.applyRulesTask();
      yield;
    }
  }
  return groups.length > 0;
}

export function* matchTask(graphs: BeforeAfter<Graph>): Task<Pairing> {
  const pairing = yield* Pairing.createTask(graphs, RULES);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    yield* pairing.applyRulesTask();
    let hasProgressed = (yield* pairAmbiguousTask(pairing, identical)) || (yield* pairSimilarTask(pairing));
    for (const rule of [sameContent, sameSubject, sameName]) hasProgressed ||= yield* pairAmbiguousTask(pairing, rule);
    if (!hasProgressed) break;
  }
  yield* pairing.applyRulesTask();
  return pairing;
}
