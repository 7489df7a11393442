// Wires that are twisted or otherwise grouped in the harness. VEC 1.1 groups whole roles, and later versions their elements.
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Wire } from './wires';

export type Grouping = Vec<V.WireGrouping>;

/** The wires that the grouping lists itself, without those of its inner groupings. */
export const groupedWires = (grouping: Grouping): Wire[] => [
  ...grouping.refs('RelatedWireElementReference'),
  ...grouping.refs('RelatedWireRole').flatMap((role) => role.as('WireRole')?.children('WireElementReference') ?? []),
];

/** The groupings that list one of these wires of a cable, or the cable itself. */
export const groupingsListing = (wires: readonly Wire[]): Grouping[] => [
  ...wires.flatMap((wire) => wire.usedBy('WireGrouping', 'RelatedWireElementReference')),
  ...(wires[0]?.parent?.usedBy('WireGrouping', 'RelatedWireRole') ?? []),
];

/** The grouping and those around it, the outermost last. */
export const withOuter = (grouping: Grouping | undefined): Grouping[] =>
  grouping ? [grouping, ...withOuter(grouping.parent?.as('WireGrouping'))] : [];
