// Where a new element goes, and which lists it joins.
import { draft } from '../document/draft';
import type { Transaction } from '../document/transaction';
import { refuse } from '../errors';
import { topologyOf } from '../harness/topology/topology';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';

const CONTAINER_NAMES = {
  SignalSpecification: 'SIGNALS',
  CompositionSpecification: 'COMPONENTS',
  ConfigurationConstraintSpecification: 'CONSTRAINTS',
  ContactingSpecification: 'CONTACTING',
  PartUsageSpecification: 'USAGES',
  PlacementSpecification: 'PLACEMENTS',
  RoutingSpecification: 'ROUTINGS',
  TopologySpecification: 'TOPOLOGY',
} as const;

export function documentOf(element: Vec<unknown>): Vec<V.DocumentVersion> {
  return element.closest('DocumentVersion') ?? refuse(`"${element.name}" is in no DocumentVersion`);
}

/**
 * The specification that a new element goes into: the one that holds `neighbours`, which are elements of the same kind;
 * else one in `near`'s document; else a new one.
 */
export function containerFor<C extends keyof typeof CONTAINER_NAMES>(
  tx: Transaction,
  className: C,
  near: Vec<unknown>,
  neighbours: readonly Vec<unknown>[] = [],
): Vec<V.Classes[C]> {
  const document = documentOf(near);
  for (const candidate of [...neighbours, ...document.children('Specification')]) {
    const container = candidate.closest(className);
    if (container) return container;
  }
  const made = draft(className as 'Specification', { Identification: CONTAINER_NAMES[className] });
  return tx.add(document, 'Specification', made) as Vec<V.Classes[C]>;
}

export function placementsNear(tx: Transaction, near: Vec<unknown>): Vec<V.PlacementSpecification> {
  const nodes = topologyOf(near as Vec<V.TopologyNode>).children('TopologyNode');
  const used = nodes.find((node) =>
    node.usedBy('NodeLocation', 'ReferencedNode').some((each) => each.closest('PlacementSpecification')),
  );
  return containerFor(tx, 'PlacementSpecification', near, used?.usedBy('NodeLocation', 'ReferencedNode'));
}

const MEMBERSHIPS = new Set(['ConstrainedElements', 'InBillOfMaterial', 'SubComponent', 'CompletionComponents']);

/** Whether a reference in this field makes its target a member of a variant or a module. */
export function isMembership(field: string): boolean {
  return MEMBERSHIPS.has(field);
}

/** Puts a new element into the same variants and modules as the one that it was cut from. */
export function shareMemberships(tx: Transaction, original: Vec<unknown>, copy: Vec<unknown>): void {
  for (const { owner, field } of original.uses()) {
    if (isMembership(field)) tx.substitute(owner, field, original, [original, copy]);
  }
}
