// Whether a SegmentLocation lies inside its segment, as the standard demands.
import type * as V from '../../model/classes.generated';
import { lengthMm } from '../../model/units';
import type { Vec } from '../../model/vec';
import { lengthsAgree } from '../topology/length-tolerances';
import { countsFromEnd } from '../topology/positions';
import { statedEndsOf, EPSILON, segmentLengthMm, type Node, type Segment } from '../topology/topology';

export interface StrayOffset {
  segment: Segment;
  offsetMm: number;
  /** The end node that the location is on. Undefined if the location is beyond an end. */
  node: Node | undefined;
}

/**
 * Returns undefined for a location that is inside its segment or cannot be read. A location that overshoots only by
 * rounding counts as being on the end.
 */
export function strayOffsetOf(location: Vec<V.SegmentLocation>): StrayOffset | undefined {
  const segment = location.ref('ReferencedSegment')?.as('TopologySegment');
  const offsetMm = lengthMm(location.child('Offset'));
  if (!segment || offsetMm === undefined) return undefined;
  const length = segmentLengthMm(segment) ?? Infinity;
  if (length < 0 || (offsetMm > EPSILON && offsetMm < length - EPSILON)) return undefined;
  const [near, far] = countsFromEnd(location) ? statedEndsOf(segment).reverse() : statedEndsOf(segment);
  const [node, endMm] = offsetMm <= EPSILON ? [near, 0] : [far, length];
  return node && { segment, offsetMm, node: lengthsAgree(offsetMm, endMm) ? node : undefined };
}
