// How the messages name things.
import { placedParts } from '../../../harness/parts/parts';
import type { Position } from '../../../harness/topology/positions';
import type { Vec } from '../../../model/vec';
import { listed, mm } from '../../../wording';

export const quotedNames = (elements: readonly { name: string }[], limit = 4): string =>
  listed(
    elements.map(({ name }) => `"${name}"`),
    limit,
  );

/** Names the placement or dimension that holds the element. A placement is named by its parts. */
export function ownerText(element: Vec<unknown>): string {
  const placement = element.closest('Placement');
  const parts = placement ? placedParts(placement) : [];
  if (placement) return parts.length > 0 ? quotedNames(parts) : `placement "${placement.name}"`;
  const dimension = element.closest('Dimension');
  return dimension ? `dimension "${dimension.name}"` : `"${(element.parent ?? element).name}"`;
}

export function locationText(location: Vec<unknown>): string {
  const label = { StartLocation: 'The start', EndLocation: 'The end' }[location.field] ?? `Location "${location.name}"`;
  return `${label} of ${ownerText(location)}`;
}

export function positionText(at: Position): string {
  return at.node ? `node "${at.node.name}"` : `${mm(at.offsetMm)} along segment "${at.segment.name}"`;
}
