import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { partOf } from '../../harness/parts/parts';
import { hasEmptyPath, placedPositionsOf, routeOf } from '../../harness/routes/routes';
import type { Segment } from '../../harness/topology/topology';
import {
  listedSegments,
  isListedBackwards,
  stepFrom,
  walksThrough,
  type PathSteps,
  type WalkStep,
} from '../../harness/topology/walks';
import { differInVariants } from '../../harness/variants/memberships';
import type { CutPair } from '../../harness/wires/cut-pieces';
import { outerEndsOf, routingsOf, siblingsOf, tapsOf, wireName, wireOf } from '../../harness/wires/wires';
import { unique } from '../../lists';
import { prepareJoinedLengths } from '../lengths/cut-lengths';
import { setRoute } from '../routes/routings';
import { moveEndToWire } from './cut';
import { orderTaps, stepsWithoutTaps } from './cut-taps';
import { uniteGroupings } from './groupings';

/**
 * Undoes a cut. Returns false, and changes nothing, where the pieces are not in the same vehicles, a piece's route cannot
 * be followed, or the two do not meet.
 */
export function healCut(tx: Transaction, [first, second]: CutPair, body: Segment | undefined): boolean {
  const [wire, piece] = [wireOf(first), wireOf(second)];
  const both = `"${wireName(wire)}" and "${wireName(piece)}"`;
  if (differInVariants([first, second])) {
    tx.notify(`${both} were cut from one wire, but stay two, because their modules or conditions now differ.`);
    return false;
  }
  if (routingsOf(wire).length !== routingsOf(piece).length) return false;
  const plans = routingsOf(wire).map((routing, i) => {
    const other = routingsOf(piece)[i]!;
    return { routing, other, head: routeOf(wire, routing), tail: routeOf(piece, other) };
  });
  if (
    plans.some(({ routing, other, head, tail }) => (!head && !hasEmptyPath(routing)) || (!tail && !hasEmptyPath(other)))
  ) {
    return false;
  }
  const nodes = [first, second].map((end) => placedPositionsOf(end)[0]?.node);
  const joined = plans.map(({ routing, other, head, tail }) => {
    const mandatory = unique([...routing.refs('MandatorySegment'), ...other.refs('MandatorySegment')]);
    const across = body && nodes[0] && nodes[0] !== nodes[1] ? [stepFrom(nodes[0], body)] : [];
    const steps: WalkStep[] = [...(head?.steps ?? [])];
    let isAtJoint = true;
    const [headSpare, tailSpare] = stepsWithoutTaps(head, tail);
    for (const [i, step] of [...across, ...(tail?.steps ?? [])].entries()) {
      // The detour out to the splice and back again is dropped, as far as it leads to no tap.
      const isDetour: boolean =
        isAtJoint &&
        (head?.steps.length ?? 0) - steps.length < headSpare &&
        i - across.length < tailSpare &&
        steps.at(-1)?.segment === step.segment &&
        (step.segment === body || !mandatory.includes(step.segment));
      if (isDetour) steps.pop();
      else steps.push(step);
      isAtJoint &&= isDetour || step.segment === body;
    }
    return {
      routing,
      mandatory,
      course: { steps, listedBackwards: isListedBackwards(head) ?? isListedBackwards(tail) },
    };
  });
  // If the splice has lost its body, the routes of the two pieces do not meet.
  const hasGap = (course: PathSteps): boolean =>
    course.steps.length > 0 && walksThrough(listedSegments(course)).length === 0;
  if (joined.some(({ course }) => hasGap(course))) return false;
  const joinLengths = prepareJoinedLengths(tx, [wire, piece]);
  for (const { routing, course, mandatory } of joined) setRoute(tx, routing, course, mandatory);

  tx.notify(`${both} were cut from one wire, and are one again.`);
  uniteGroupings(tx, wire, piece);
  const far = outerEndsOf(piece)[1];
  const taps = tapsOf(piece);
  orderTaps(tx, [...tapsOf(wire), ...taps]);
  removeWithUses(tx, first);
  for (const tap of taps) moveEndToWire(tx, tap, wire);
  if (far) moveEndToWire(tx, far, wire);
  removeWithUses(tx, siblingsOf(piece).length > 1 ? piece : partOf(piece)!);
  joinLengths();
  return true;
}
