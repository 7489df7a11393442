import { present } from '../../lists';
import { partOf } from '../parts/parts';
import type { Segment } from '../topology/topology';
import { conditionsOf } from '../variants/conditions';
import type { Routing, Wire } from '../wires/wires';

/**
 * Returns a test of whether a segment may be missing from a car that has the wire. Variant expressions are a company's
 * own, so a condition counts as met only where the wire, its routing or its old path has the very same condition.
 */
export function mayBeMissingFor(
  wire: Wire,
  routing: Routing | undefined,
  oldPath: readonly Segment[],
): (segment: Segment) => boolean {
  const met = new Set([...present([routing, wire, partOf(wire)]), ...oldPath].flatMap(conditionsOf));
  return (segment) => conditionsOf(segment).length > 0 && !conditionsOf(segment).some((each) => met.has(each));
}
