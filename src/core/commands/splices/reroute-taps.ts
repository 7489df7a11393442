// A splice may tap a wire between its ends. The wire's route then passes the splice and goes on.
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { planRoute } from '../../harness/routes/route-plans';
import { positionsNow } from '../../harness/routes/stops';
import type { Node, Segment } from '../../harness/topology/topology';
import { isListedBackwards, segmentsOf } from '../../harness/topology/walks';
import { passingsAlong } from '../../harness/topology/waypoints';
import { tapsOf, wireName, wireOf } from '../../harness/wires/wires';
import { addRouting, setRoute } from '../routes/routings';
import type { SpliceRoute } from './splice-routes';

interface TapRerouting {
  /** The splice's nodes, if the route may meet the tap at whichever comes first. */
  nodes?: readonly Node[];
  /** The segments to keep to. */
  followed?: readonly Segment[];
}

/** Routes the wire past all its contacts as they are placed now. Returns the node at which it meets the tap. */
export function rerouteTappedWire(
  tx: Transaction,
  route: SpliceRoute,
  { nodes, followed }: TapRerouting = {},
): Node | undefined {
  const { end, routing, before, isDeliberate } = route;
  const wire = wireOf(end);
  const name = wireName(wire);
  const oldPath = segmentsOf(routing?.child('Path')) ?? [];
  const isSpecial = !!routing?.flag('SpecialRouted');
  const follows = !!followed || isDeliberate || isSpecial;
  const goals = nodes?.map((node) => ({ node }));
  const taps = before.taps.map((tap) => (tap.end === end ? { ...tap, goals } : tap));
  const { walk, obstacle } = planRoute(wire, routing, { ...before, taps, segments: followed ?? oldPath }, follows);
  if (!walk) {
    if (before.segments.length > 0) refuse(`wire "${name}" cannot be routed: ${obstacle}`);
    return undefined;
  }
  if (isSpecial && walk.steps.some(({ segment }) => !oldPath.includes(segment)))
    refuse(`wire "${name}" is special-routed and its route does not pass the spot, so it may not be re-routed`);
  const own = routing ?? addRouting(tx, wire, walk.from.node ?? walk.from.segment);
  setRoute(tx, own, { steps: walk.steps, listedBackwards: isListedBackwards(before.route) });
  return goals && passingsAlong(walk, taps.map(positionsNow))[tapsOf(wire).indexOf(end)]?.position.node;
}
