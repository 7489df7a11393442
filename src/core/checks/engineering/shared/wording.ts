// How the messages name things.
import { placedParts, type Part } from '../../../harness/parts/parts';
import type { Position } from '../../../harness/topology/positions';
import { boughtAssemblyOf } from '../../../harness/variants/bought-assemblies';
import type { Vec } from '../../../model/vec';
import { mm, quotedNames } from '../../../wording';

/** Alternative assemblies often give their parts the same names, so the assembly is named too. */
export function partText(part: Part): string {
  const assembly = boughtAssemblyOf(part);
  return `"${part.name}"${assembly ? ` of assembly "${assembly.name}"` : ''}`;
}

/** Names the placement or dimension that holds the element. A placement is named by its parts. */
export function ownerText(element: Vec<unknown>): string {
  const placement = element.closest('Placement');
  const parts = placement ? placedParts(placement) : [];
  if (placement) return parts.length > 0 ? quotedNames(parts, 4) : `placement "${placement.name}"`;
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
