// A topology can lie inside another, as a pre-assembled lead does in a harness. Mappings say where.
import { memoByFile } from '../../cache';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import { positionOf, type Position } from './positions';
import { statedEndsOf, type Node, type Segment } from './topology';
import { segmentsOf, walkBetween, type Walk } from './walks';

export type SegmentMapping = Vec<V.SegmentMapping>;

export const mappingsOf = (inner: Segment): SegmentMapping[] => inner.usedBy('SegmentMapping', 'InnerSegment');

const hasMappings = memoByFile((file: VecFile): boolean => file.all('SegmentMapping').length > 0);

export const mappingsOnto = (outer: Segment): SegmentMapping[] =>
  hasMappings(outer.file)
    ? outer.usedBy('Path', 'Segment').flatMap((path) => path.parent!.as('SegmentMapping') ?? [])
    : [];

export const innerSegmentOf = (mapping: SegmentMapping): Segment | undefined =>
  mapping.ref('InnerSegment')?.as('TopologySegment');

/** The segment, and those that are mapped into it at any depth. */
export function withInnerSegments(outer: Segment): Segment[] {
  const found = new Set([outer]);
  for (const each of found) for (const inner of present(mappingsOnto(each).map(innerSegmentOf))) found.add(inner);
  return [...found];
}

/** The mapping of an inner node that belongs with that of a segment. */
const nodeMappingBeside = (mapping: SegmentMapping, node: Node | undefined): Vec<V.NodeMapping> | undefined =>
  node?.usedBy('NodeMapping', 'InnerNode').find((each) => each.parent === mapping.parent);

/** Where the inner segment's start and end lie in the outer topology. */
export function mappedLocations(mapping: SegmentMapping): (Vec<V.Location> | undefined)[] {
  const inner = innerSegmentOf(mapping);
  return inner ? statedEndsOf(inner).map((node) => nodeMappingBeside(mapping, node)?.child('MappedPosition')) : [];
}

export const mappedEnds = (mapping: SegmentMapping): (Position | undefined)[] =>
  mappedLocations(mapping).map(positionOf);

/** What the inner segment covers of the outer topology, from its start. Undefined unless both its nodes are mapped. */
export function mappedWalk(mapping: SegmentMapping): Walk | undefined {
  const [from, to] = mappedEnds(mapping);
  const segments = segmentsOf(mapping.child('MappedPosition'));
  return from && to && segments && walkBetween(segments, from, to);
}
