import { mappedWalk, mappingsOf } from '../topology/mappings';
import { endsOf, type Segment } from '../topology/topology';
import { spliceWithBody } from './splices';

/** Why no node can be added inside the segment, if that is so. */
export function obstacleToSplit(segment: Segment): string | undefined {
  const splice = spliceWithBody(segment);
  if (splice) return `it is the body of splice "${splice.name}"`;
  if (endsOf(segment).includes(undefined)) return 'one of its nodes is missing';
  if (!mappingsOf(segment).every(mappedWalk))
    return 'it is mapped into another topology, which does not say where it ends';
  if (segment.usedBy('TopologySegment', 'InstantiatedSegment').length > 0) return 'another topology instantiates it';
  return undefined;
}
