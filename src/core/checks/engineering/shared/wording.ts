// How the messages name things.
import { placedParts } from '../../../harness/parts/parts';
import type { Position } from '../../../harness/topology/positions';
import type { Vec } from '../../../model/vec';
import { listed, mm } from '../../../wording';

export const quoted = (elements: readonly { name: string }[], most = 4): string =>
  listed(
    elements.map(({ name }) => `"${name}"`),
    most,
  );

/** A placement goes by its parts. */
export function ownerText(element: Vec<unknown>): string {
  const placement = element.closest('Placement');
  const parts = placement ? placedParts(placement) : [];
  if (placement) return parts.length > 0 ? quoted(parts) : `placement "${placement.name}"`;
  const dimension = element.closest('Dimension');
  return dimension ? `dimension "${dimension.name}"` : `"${(element.parent ?? element).name}"`;
}

export function locationText(location: Vec<unknown>): string {
  const own = { StartLocation: 'The start', EndLocation: 'The end' }[location.field] ?? `Location "${location.name}"`;
  return `${own} of ${ownerText(location)}`;
}

export function placeText(at: Position): string {
  return at.node ? `node "${at.node.name}"` : `${mm(at.offsetMm)} along segment "${at.segment.name}"`;
}
