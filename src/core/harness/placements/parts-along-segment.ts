// The rigid parts along each segment and on each node: connectors, splices, fixings and the like.
import { memoByElement, memoByFile } from '../../cache';
import { present, pushTo } from '../../lists';
import type { VecFile } from '../../model/vec';
import { forEachTask, type Task } from '../../task';
import { FIXED_KINDS, kindOf, partsOf, type Part, type PartKind } from '../parts/parts';
import { impliedNodeOf, pointLocationsOf } from '../routes/routes';
import { positionOf, positionOn, type Position } from '../topology/positions';
import { spanWalk } from '../topology/spans';
import type { Node, Segment } from '../topology/topology';
import { stretchesOf } from '../topology/walks';
import { onWaysOf } from './on-way-placements';

export interface PartAlongSegment {
  part: Part;
  /** The distance from the segment's start node. It is 0 for a part on a node. */
  offsetMm: number;
}

const RIGID_KINDS: readonly PartKind[] = [...FIXED_KINDS, 'connector', 'component', 'terminal', 'splice'];

/** A channel counts as being at both ends of each stretch that it covers. An unplaced part is where its wires end. */
const positionsOf = memoByElement((part: Part): Position[] => {
  const stretches = present(onWaysOf(part).map(spanWalk)).flatMap(stretchesOf);
  const placed = [
    ...present(pointLocationsOf(part).map(positionOf)),
    ...stretches.flatMap(({ segment, fromMm, toMm }) => [positionOn(segment, fromMm), positionOn(segment, toMm)]),
  ];
  const node = placed.length === 0 && kindOf(part) !== 'terminal' ? impliedNodeOf(part) : undefined;
  return node ? [{ node }] : placed;
});

const rigidPartsIn = memoByFile((file: VecFile): Map<Node | Segment, PartAlongSegment[]> => {
  const found = new Map<Node | Segment, PartAlongSegment[]>();
  for (const part of partsOf(file).filter((each) => RIGID_KINDS.includes(kindOf(each))))
    for (const at of positionsOf(part))
      pushTo(found, at.node ?? at.segment, { part, offsetMm: at.node ? 0 : at.offsetMm });
  for (const own of found.values()) own.sort((a, b) => a.offsetMm - b.offsetMm);
  return found;
});

/** Fills the cache with each part's positions. Otherwise `rigidPartsOn` would do so without a pause after an edit. */
export function* preloadPartPositionsTask(file: VecFile): Task {
  yield* forEachTask(partsOf(file), (part) => RIGID_KINDS.includes(kindOf(part)) && positionsOf(part));
}

/** The connectors, splices and fixed parts on a node, or inside a segment from its start to its end. */
export function rigidPartsOn(element: Node | Segment): readonly PartAlongSegment[] {
  return rigidPartsIn(element.file).get(element) ?? [];
}
