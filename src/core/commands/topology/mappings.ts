// Keeps the mappings between an inner and an outer topology right when either changes.
import { copyOf, draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { lengthsAgree } from '../../harness/topology/length-tolerances';
import {
  innerSegmentOf,
  mappedEnds,
  mappedWalk,
  mappingsOf,
  mappingsOnto,
  type SegmentMapping,
} from '../../harness/topology/mappings';
import { walkBetweenMovedEnds, walkOfLength } from '../../harness/topology/path-measures';
import { positionOf, samePosition } from '../../harness/topology/positions';
import { endsOf, extentOf, segmentLengthMm, type Node, type Segment } from '../../harness/topology/topology';
import {
  coveredSteps,
  extentOfWalk,
  listedSegments,
  reverseWalk,
  walkBetween,
  walkLengthMm,
  type Walk,
} from '../../harness/topology/walks';
import { unique } from '../../lists';
import type { VecFile } from '../../model/vec';
import { mm } from '../../wording';
import { locationDraft } from './locations';

function setMappedPath(tx: Transaction, mapping: SegmentMapping, walk: Walk): void {
  const steps = coveredSteps(walk);
  if (steps.length > 0) tx.link(mapping.child('MappedPosition')!, 'Segment', listedSegments({ ...walk, steps }));
}

/** Call this before an inner segment is split, and the function that it returns afterwards. */
export function planMappingSplit(
  inner: Segment,
  fraction: number,
): (tx: Transaction, node: Node, tail: Segment) => void {
  const walks = mappingsOf(inner).map((mapping) => ({ mapping, walk: mappedWalk(mapping)! }));
  return (tx, node, tail) => {
    for (const { mapping, walk } of walks) {
      const length = extentOfWalk(walk);
      const head = walkOfLength(walk, length * fraction)!;
      const rest = reverseWalk(walkOfLength(reverseWalk(walk), length * (1 - fraction))!);
      const nodeMapping = draft('NodeMapping', {
        InnerNode: node,
        MappedPosition: locationDraft(tx, node.name, head.to),
      });
      tx.add(mapping.parent!.as('TopologyMappingSpecification')!, 'NodeMapping', nodeMapping);
      setMappedPath(tx, tx.addAfter(mapping, copyOf(mapping, { InnerSegment: tail })), rest);
      setMappedPath(tx, mapping, head);
    }
  };
}

/**
 * The outer walk of two inner segments as one, from the far end of `kept`. Undefined if that would lose something,
 * which is so unless the node between them lies where a split would map it.
 */
function joinedWalk(mapping: SegmentMapping, node: Node, dropped: Segment): Walk | undefined {
  const kept = innerSegmentOf(mapping)!;
  const other = mappingsOf(dropped).find((each) => each.parent === mapping.parent);
  const [first, second] = [mappedWalk(mapping), other && mappedWalk(other)];
  if (!first || !second) return undefined;
  const towards = endsOf(kept)[1] === node ? first : reverseWalk(first);
  const onwards = endsOf(dropped)[0] === node ? second : reverseWalk(second);
  const segments = unique([towards, onwards].flatMap(coveredSteps).map(({ segment }) => segment));
  const walk = walkBetween(segments, towards.from, onwards.to);
  if (!walk || !lengthsAgree(extentOfWalk(walk), extentOfWalk(first) + extentOfWalk(second))) return undefined;
  const share = extentOf(kept) / (extentOf(kept) + extentOf(dropped));
  const isInProportion = lengthsAgree(extentOfWalk(walk) * share, extentOfWalk(first));
  return isInProportion ? { ...walk, listedBackwards: towards.listedBackwards } : undefined;
}

export function canJoinMappings(node: Node, a: Segment, b: Segment): boolean {
  const mappings = mappingsOf(a);
  return (
    mappings.length === mappingsOf(b).length &&
    mappings.length === node.usedBy('NodeMapping', 'InnerNode').length &&
    mappings.every((mapping) => joinedWalk(mapping, node, b))
  );
}

/** Call this before the join. The mappings of `node` and `dropped` go with those. */
export function joinMappings(tx: Transaction, node: Node, kept: Segment, dropped: Segment): void {
  for (const mapping of mappingsOf(kept)) setMappedPath(tx, mapping, joinedWalk(mapping, node, dropped)!);
}

/** Call this before outer segments are deleted. What remained of a path would no longer say where its segment lies. */
export function removeMappingsOnto(tx: Transaction, segments: readonly Segment[]): void {
  for (const mapping of unique(segments.flatMap(mappingsOnto))) {
    const walk = mappedWalk(mapping);
    if (walk && !coveredSteps(walk).some(({ segment }) => segments.includes(segment))) continue;
    tx.notify(`Segment "${innerSegmentOf(mapping)?.name}" is no longer mapped into the outer topology.`);
    removeWithUses(tx, mapping);
  }
}

/** Call this before an inner node is merged into another, since a node can be mapped to only one place. */
export function mergeNodeMappings(tx: Transaction, node: Node, into: Node): void {
  for (const mapping of node.usedBy('NodeMapping', 'InnerNode')) {
    const other = into.usedBy('NodeMapping', 'InnerNode').find((each) => each.parent === mapping.parent);
    if (!other) continue;
    const [a, b] = [mapping, other].map((each) => positionOf(each.child('MappedPosition')));
    if (!a || !b || !samePosition(a, b))
      refuse(`"${node.name}" cannot be merged into "${into.name}": they are mapped to different places`);
    removeWithUses(tx, mapping);
  }
}

function lengthsOf(mapping: SegmentMapping): (number | undefined)[] {
  const [inner, walk] = [innerSegmentOf(mapping), mappedWalk(mapping)];
  return [inner && segmentLengthMm(inner), walk && walkLengthMm(walk)];
}

/** Call this before an edit. The function that it returns mends the paths whose ends moved, and reports misfits. */
export function planMappingUpdate(file: VecFile): (tx: Transaction) => void {
  const states = file.all('SegmentMapping').flatMap((mapping) => {
    const before = mappedWalk(mapping);
    return before ? { mapping, before, lengths: lengthsOf(mapping) } : [];
  });
  return (tx) => {
    for (const { mapping, before, lengths } of states.filter((each) => each.mapping.exists)) {
      const [from, to] = mappedEnds(mapping);
      const name = innerSegmentOf(mapping)?.name;
      const now = mappedWalk(mapping);
      const walk = now ?? (from && to && walkBetweenMovedEnds(before, from, to));
      if (!walk) tx.notify(`The mapping of segment "${name}" no longer leads from one of its nodes to the other.`);
      else if (!now || coveredSteps(now).length < coveredSteps(before).length) setMappedPath(tx, mapping, walk);
      const [innerMm, outerMm] = lengthsOf(mapping);
      const isChanged = innerMm !== lengths[0] || outerMm !== lengths[1];
      if (isChanged && innerMm !== undefined && outerMm !== undefined && !lengthsAgree(innerMm, outerMm))
        tx.notify(`Segment "${name}" is ${mm(innerMm)} long, but is mapped onto ${mm(outerMm)} of the outer topology.`);
    }
  };
}
