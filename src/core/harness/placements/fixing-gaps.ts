// The free lengths between neighbouring fixings.
import { pairs, present } from '../../lists';
import { roundOff } from '../../model/units';
import type { VecFile } from '../../model/vec';
import { findShortestPaths, type SearchPath } from '../../shortest-paths';
import { FIXED_KINDS, kindOf, type Part } from '../parts/parts';
import { endsOf, otherEnd, segmentLengthMm, segmentsAt, type Node, type Segment } from '../topology/topology';
import { rigidPartsOn } from './parts-along-segment';

export interface FixingGap {
  parts: [Part, Part];
  mm: number;
  /** The segment that holds the middle of the gap. */
  segment: Segment;
}

/** A segment whose length and nodes are known. */
interface MeasuredSegment {
  start: Node;
  end: Node;
  lengthMm: number;
}

/** Its cost is its length in mm. */
interface PathFromFixing extends SearchPath {
  node: Node;
  part: Part;
}

const fixingsOn = (place: Node | Segment) =>
  rigidPartsOn(place).filter(({ part }) => FIXED_KINDS.includes(kindOf(part)));

/** The fixing nearest to each node, found by one search that starts from all fixings at once. */
function nearestFixings(file: VecFile, measured: ReadonlyMap<Segment, MeasuredSegment>): Map<Node, PathFromFixing> {
  const pathTo = (node: Node, part: Part, cost: number): PathFromFixing => ({ node, cost, passed: 0, part });
  const starts: PathFromFixing[] = [];
  for (const node of file.all('TopologyNode'))
    for (const { part } of fixingsOn(node)) starts.push(pathTo(node, part, 0));
  for (const [segment, { start, end, lengthMm }] of measured)
    for (const { part, offsetMm } of fixingsOn(segment))
      starts.push(pathTo(start, part, offsetMm), pathTo(end, part, lengthMm - offsetMm));

  const { paths } = findShortestPaths({
    starts,
    extend({ node, part, cost }, add) {
      for (const segment of segmentsAt(node)) {
        const lengthMm = measured.get(segment)?.lengthMm;
        if (lengthMm !== undefined) add(pathTo(otherEnd(segment, node)!, part, cost + lengthMm));
      }
    },
  });
  return paths.get(0) ?? new Map<Node, PathFromFixing>();
}

/**
 * A branch point is held by the fixing nearest to it, so the fixings on its other branches are measured to that one.
 */
export function fixingGapsIn(file: VecFile): FixingGap[] {
  const measured = new Map<Segment, MeasuredSegment>();
  for (const segment of file.all('TopologySegment')) {
    const [lengthMm, [start, end]] = [segmentLengthMm(segment), endsOf(segment)];
    if (lengthMm !== undefined && lengthMm >= 0 && start && end) measured.set(segment, { start, end, lengthMm });
  }
  const nearest = nearestFixings(file, measured);
  return [...measured].flatMap(([segment, { start, end, lengthMm }]) => {
    const [before, after] = [nearest.get(start), nearest.get(end)];
    const fixings = present([
      before && { part: before.part, offsetMm: -before.cost },
      ...fixingsOn(segment),
      after && { part: after.part, offsetMm: lengthMm + after.cost },
    ]);
    return pairs(fixings).flatMap(([a, b]): FixingGap[] =>
      a.part === b.part ? [] : [{ parts: [a.part, b.part], mm: roundOff(b.offsetMm - a.offsetMm, 6), segment }],
    );
  });
}
