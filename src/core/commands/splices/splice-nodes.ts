// The nodes and the body that a splice sits on: making them, and clearing them away again.
import { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { ownNodesOf } from '../../harness/splices/splice-host';
import { splicesOnNode, type Splice } from '../../harness/splices/splices';
import { positionOn, type Position, type SegmentPosition } from '../../harness/topology/positions';
import { endsOf, EPSILON, segmentsAt, type Node, type Segment } from '../../harness/topology/topology';
import type { Routing } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import { mm } from '../../wording';
import { knownLength } from '../resolve';
import { join, obstacleToJoin, type Joined, type Leaving } from '../topology/join';
import { checkSplittable, split } from '../topology/split';
import type { Leg, Seat } from './splice-routes';

export function currentSeat({ nodes, body }: Splice): Seat {
  const own = body ? present(endsOf(body)) : nodes;
  return { nodes: own, body, host: unique(own.flatMap(segmentsAt)) };
}

/** The splice's own nodes, in the order in which they go, and what leaves with them. */
function departureOf(splice: Splice, routings: readonly Routing[]) {
  const own = ownNodesOf(splice);
  const isForeignBody = !own.some((node) => node.name.startsWith(splice.name));
  const leaving: Leaving = {
    part: splice.part,
    routings: new Set(routings),
    body: isForeignBody ? splice.body : undefined,
  };
  const inOrder = splice.body ? present(endsOf(splice.body)).filter((node) => own.includes(node)) : own;
  return { inOrder, leaving, isForeignBody };
}

/** The nodes that `clearSeat` would remove. Nothing stays changed. */
export function nodesToClear(splice: Splice, routings: readonly Routing[]): Node[] {
  const { inOrder, leaving } = departureOf(splice, routings);
  const [first, second] = inOrder.filter((node) => !obstacleToJoin(node, leaving));
  if (!second || !leaving.body) return present([first, second]);
  // Such a body hides whether its two neighbours differ.
  const trial = new Transaction();
  try {
    join(trial, first!, survivorAt(first!, leaving.body));
    return obstacleToJoin(second, leaving) ? [first!] : [first!, second];
  } finally {
    trial.rollBack();
  }
}

/** Joins the segments around the splice's own nodes, wherever that loses nothing. */
export function clearSeat(tx: Transaction, splice: Splice, legs: readonly Leg[]): Joined[] {
  const { inOrder, leaving, isForeignBody } = departureOf(splice, present(legs.map((leg) => leg.routing)));
  return inOrder.flatMap((node) => {
    if (segmentsAt(node).length !== 2) return [];
    const obstacle = legs.some((leg) => leg.farNode === node) ? 'a wire starts there' : obstacleToJoin(node, leaving);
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

/** A split puts the new segment after the old one, so the first in the file is the original. */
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

/** `isVacant` is for a caller that knows that any splice on the spot is about to leave. */
export function makeNodeSeat(tx: Transaction, name: string, at: Position, isVacant = false): Seat {
  if (at.node) {
    if (!isVacant) checkVacant(at.node, name, false);
    return { nodes: [at.node], body: undefined, host: [] };
  }
  checkSplittable(at.segment);
  const { node, tail } = split(tx, at, { node: name, tail: at.segment.name });
  return { nodes: [node], body: undefined, host: [at.segment, tail] };
}

/** The first node is the one towards the segment's start. */
export function makeBodySeat(
  tx: Transaction,
  name: string,
  { segment, offsetMm }: SegmentPosition,
  lengthMm: number,
  isVacant = false,
): Seat {
  const [from, to] = [offsetMm - lengthMm / 2, offsetMm + lengthMm / 2];
  const length = knownLength(segment);
  if (from < -EPSILON || to > length + EPSILON) {
    const room =
      lengthMm > length
        ? ''
        : `; its centre must lie between ${mm(lengthMm / 2, 6)} and ${mm(length - lengthMm / 2, 6)}`;
    refuse(
      `a body of ${mm(lengthMm, 6)} does not fit there on segment "${segment.name}", which is ${mm(length, 6)} long${room}`,
    );
  }
  checkSplittable(segment);
  const [start, end] = [positionOn(segment, from), positionOn(segment, to)];
  if (!isVacant) for (const { node } of [start, end]) checkVacant(node, name, true);

  const far = end.node ? undefined : split(tx, end, { node: `${name}-B`, tail: segment.name });
  const near = start.node ? undefined : split(tx, start, { node: `${name}-A`, tail: `${name}-Body` });
  const body = near?.tail ?? segment;
  return { nodes: present(endsOf(body)), body, host: present([segment, near?.tail, far?.tail]) };
}
