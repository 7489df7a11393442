// The nodes and the body that a splice sits on: making them, and removing them again.
import { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { ownNodesOf } from '../../harness/splices/splice-segments';
import { splicesOnNode, type Splice } from '../../harness/splices/splices';
import { positionOn, type Position, type SegmentPosition } from '../../harness/topology/positions';
import { endsOf, EPSILON, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import type { Routing } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { mm } from '../../wording';
import { knownLength } from '../resolve';
import { join, obstacleToJoin, type Joined, type Leaving } from '../topology/join';
import { checkSplittable, split } from '../topology/split';
import type { SpliceRoute } from './splice-routes';

/** Where a splice sits: on one node, or on two with its body between them. */
export interface SpliceNodes {
  nodes: readonly Node[];
  body: Segment | undefined;
  /** The pieces of the segment that the splice lies in. */
  pieces: readonly Segment[];
}

export function spliceNodesOf({ nodes, body }: Splice): SpliceNodes {
  const own = body ? present(endsOf(body)) : nodes;
  return { nodes: own, body, pieces: unique(own.flatMap(segmentsAt)) };
}

/** The splice's own nodes, in the order of their removal, and what leaves with them. */
function planRemoval(splice: Splice, routings: readonly Routing[]) {
  const own = ownNodesOf(splice);
  // A body whose nodes are not named after the splice was written by another tool.
  const isForeignBody = !own.some((node) => node.name.startsWith(splice.name));
  const leaving: Leaving = {
    part: splice.part,
    routings: new Set(routings),
    body: isForeignBody ? splice.body : undefined,
  };
  const inOrder = splice.body ? present(endsOf(splice.body)).filter((node) => own.includes(node)) : own;
  return { inOrder, leaving, isForeignBody };
}

/** The nodes that `removeSpliceNodes` would remove. Any trial edit is rolled back. */
export function removableNodes(splice: Splice, routings: readonly Routing[]): Node[] {
  const { inOrder, leaving } = planRemoval(splice, routings);
  const [first, second] = inOrder.filter((node) => !obstacleToJoin(node, leaving));
  if (!first || !second || !leaving.body) return present([first, second]);
  // A foreign body can be joined with either neighbour. Only the first join shows whether the neighbours match each
  // other.
  const trial = new Transaction();
  try {
    join(trial, first, survivorAt(first, leaving.body));
    return obstacleToJoin(second, leaving) ? [first] : [first, second];
  } finally {
    trial.rollBack();
  }
}

/** Joins the segments around the splice's own nodes, wherever that loses nothing. */
export function removeSpliceNodes(tx: Transaction, splice: Splice, routes: readonly SpliceRoute[]): Joined[] {
  const { inOrder, leaving, isForeignBody } = planRemoval(splice, present(routes.map((route) => route.routing)));
  return inOrder.flatMap((node) => {
    if (segmentsAt(node).length !== 2) return [];
    const obstacle = routes.some((route) => route.farNode === node)
      ? 'a wire starts there'
      : obstacleToJoin(node, leaving);
    if (obstacle) {
      tx.notify(`Node "${node.name}" stays, because ${obstacle}.`);
      return [];
    }
    const joined = join(tx, node, survivorAt(node, leaving.body));
    if (isForeignBody)
      tx.notify(`Node "${node.name}" and segment "${joined.dropped.name}" are now part of "${joined.kept.name}".`);
    return joined;
  });
}

/**
 * The segment to keep when joining at the node. That is the first in the file, since a split puts its new segment
 * second.
 */
export function survivorAt(node: Node, body?: Segment): Segment {
  const both = segmentsAt(node).filter((segment) => segment !== body);
  return both[0]!
    .parent!.as('TopologySpecification')!
    .children('TopologySegment')
    .find((each) => both.includes(each))!;
}

function checkVacant(node: Node | undefined, name: string, needsItAlone: boolean): void {
  const other = splicesOnNode(node).find((splice) => splice.name !== name && (needsItAlone || splice.body));
  if (other) refuse(`the splice would touch splice "${other.name}"`);
}

/** `isVacant` is for a caller that knows that any splice at that position is about to leave. */
export function makeSpliceNode(tx: Transaction, name: string, at: Position, isVacant = false): SpliceNodes {
  if (at.node) {
    if (!isVacant) checkVacant(at.node, name, false);
    return { nodes: [at.node], body: undefined, pieces: [] };
  }
  checkSplittable(at.segment);
  const { node, tail } = split(tx, at, { node: name, tail: at.segment.name });
  return { nodes: [node], body: undefined, pieces: [at.segment, tail] };
}

/** The first node is the one towards the segment's start. */
export function makeSpliceBody(
  tx: Transaction,
  name: string,
  { segment, offsetMm }: SegmentPosition,
  lengthMm: number,
  isVacant = false,
): SpliceNodes {
  const [from, to] = [offsetMm - lengthMm / 2, offsetMm + lengthMm / 2];
  const length = knownLength(segment);
  if (from < -EPSILON || to > length + EPSILON) {
    const hint =
      lengthMm > length
        ? ''
        : `; its centre must lie between ${mm(lengthMm / 2, 6)} and ${mm(length - lengthMm / 2, 6)}`;
    refuse(
      `a body of ${mm(lengthMm, 6)} does not fit there on segment "${segment.name}", which is ${mm(length, 6)} long${hint}`,
    );
  }
  checkSplittable(segment);
  const [start, end] = [positionOn(segment, from), positionOn(segment, to)];
  if (!isVacant) for (const { node } of [start, end]) checkVacant(node, name, true);

  const far = end.node ? undefined : split(tx, end, { node: `${name}-B`, tail: segment.name });
  const near = start.node ? undefined : split(tx, start, { node: `${name}-A`, tail: `${name}-Body` });
  const body = near?.tail ?? segment;
  return { nodes: present(endsOf(body)), body, pieces: present([segment, near?.tail, far?.tail]) };
}
