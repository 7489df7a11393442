// The free lengths between neighbouring fixings.
import TinyQueue from 'tinyqueue';
import { pairs, present } from '../../lists';
import { tidy } from '../../model/units';
import type { VecFile } from '../../model/vec';
import { FIXED_KINDS, kindOf, type Part } from '../parts/parts';
import { endsOf, otherEnd, segmentLengthMm, segmentsAt, type Node, type Segment } from '../topology/topology';
import { marksOn, type Mark } from './parts-along-segment';

export interface FixingGap {
  parts: [Part, Part];
  mm: number;
  /** Where its middle is. */
  segment: Segment;
}

interface Hold {
  node: Node;
  part: Part;
  mm: number;
}

const fixingsOn = (place: Node | Segment): Mark[] =>
  marksOn(place).filter(({ part }) => FIXED_KINDS.includes(kindOf(part)));

/** The fixing nearest to each node: Dijkstra's method from all of them at once. */
function holdsIn(file: VecFile, measured: ReadonlyMap<Segment, number>): Map<Node, Hold> {
  const queue = new TinyQueue<Hold>([], (a, b) => a.mm - b.mm);
  for (const node of file.all('TopologyNode'))
    for (const { part } of fixingsOn(node)) queue.push({ node, part, mm: 0 });
  for (const [segment, length] of measured) {
    const [start, end] = endsOf(segment);
    for (const { part, offsetMm } of fixingsOn(segment)) {
      queue.push({ node: start!, part, mm: offsetMm });
      queue.push({ node: end!, part, mm: length - offsetMm });
    }
  }
  const holds = new Map<Node, Hold>();
  for (let hold = queue.pop(); hold; hold = queue.pop()) {
    const { node, part, mm } = hold;
    if (holds.has(node)) continue;
    holds.set(node, hold);
    for (const segment of segmentsAt(node).filter((each) => measured.has(each)))
      queue.push({ node: otherEnd(segment, node)!, part, mm: mm + measured.get(segment)! });
  }
  return holds;
}

/** A branch point is held by the fixing nearest to it, so those on its other arms are measured to that one. */
export function fixingGapsIn(file: VecFile): FixingGap[] {
  const measured = new Map<Segment, number>();
  for (const segment of file.all('TopologySegment'))
    if (segmentLengthMm(segment)! >= 0 && endsOf(segment).every(Boolean))
      measured.set(segment, segmentLengthMm(segment)!);
  const holds = holdsIn(file, measured);
  return [...measured].flatMap(([segment, length]) => {
    const [before, after] = endsOf(segment).map((node) => holds.get(node!));
    const marks = present([
      before && { part: before.part, offsetMm: -before.mm },
      ...fixingsOn(segment),
      after && { part: after.part, offsetMm: length + after.mm },
    ]);
    return pairs(marks).flatMap(([a, b]): FixingGap[] =>
      a.part === b.part ? [] : [{ parts: [a.part, b.part], mm: tidy(b.offsetMm - a.offsetMm, 6), segment }],
    );
  });
}
