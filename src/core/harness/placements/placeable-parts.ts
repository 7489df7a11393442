// How a part of the harness can be placed.
import { memoByElement } from '../../cache';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import { modularConnectorsOf } from '../connectors/inserts';
import { placementTypesOf, type PlacementType } from '../parts/catalogue';
import { kindOf, ownSpecificationsOf, partsOf, placementsOf, roleOf, type Part } from '../parts/parts';

/**
 * The specifications that say how the part is placed. A placeable specification named by its role replaces any other.
 */
export function placingSpecificationsOf(part: Part): Vec<unknown>[] {
  const own = roleOf(part, 'PlaceableElementRole')?.ref('PlaceableElementSpecification');
  const others = ownSpecificationsOf(part).filter((each) => !own || !each.is('PlaceableElementSpecification'));
  return present<Vec<unknown>>([own, ...others]);
}

export function validPlacementsOf(part: Part): PlacementType[] {
  return placementTypesOf(kindOf(part), placingSpecificationsOf(part));
}

export function onPointOf(part: Part): Vec<V.OnPointPlacement> | undefined {
  return placementsOf(part).find((placement) => placement.is('OnPointPlacement'));
}

/** The accessories that belong to the part, such as cable ties. */
export function accessoriesOf(part: Part): Part[] {
  return part.usedBy('OccurrenceOrUsage', 'ReferenceElement');
}

/** Whether the part still needs a placement. Accessories and inserts need none, because they go with their owner. */
export const isUnplaced = memoByElement((part: Part): boolean => {
  const hasOwner = (): boolean => part.refIds('ReferenceElement').length > 0 || modularConnectorsOf(part).length > 0;
  return placementsOf(part).length === 0 && validPlacementsOf(part).length > 0 && !hasOwner();
});

export function unplacedParts(file: VecFile): Part[] {
  return partsOf(file).filter(isUnplaced);
}
