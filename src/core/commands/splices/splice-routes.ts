// The routes of the wires that end in a splice.
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { hasTapAtUnknownPlace, waypointsOf } from '../../harness/routes/route-plans';
import { hasEmptyPath, placedPositionsOf } from '../../harness/routes/routes';
import { recordRoute, type RecordedRoute } from '../../harness/routes/stops';
import { shortestWalk } from '../../harness/topology/router';
import type { Node, Segment } from '../../harness/topology/topology';
import {
  entryOf,
  exitOf,
  extentOfWalk,
  isListedBackwards,
  reverseWalk,
  stepFrom,
  type Walk,
} from '../../harness/topology/walks';
import { outerEndsOf, wireName, wireOf, type Routing, type WireEnd } from '../../harness/wires/wires';
import { addRouting, routingsToEdit, setRoute } from '../routes/routings';

/** One routing of a wire in a splice. Its walk runs from the far end to the splice, or for a tap from end to end. */
export interface SpliceRoute {
  /** The end in the splice. */
  end: WireEnd;
  before: RecordedRoute;
  /** Undefined for a wire with no route yet. */
  routing: Routing | undefined;
  /** Undefined where the path is empty or broken. */
  walk: Walk | undefined;
  /** Where the route starts, for a far end whose part is not placed. */
  farNode: Node | undefined;
  /**
   * Whether this is a detour or one of several variant routings. A new route then keeps to the old path where it can.
   */
  isDeliberate: boolean;
}

export function spliceRoutesOf(tx: Transaction, end: WireEnd): SpliceRoute[] {
  const wire = wireOf(end);
  const [first] = outerEndsOf(wire);
  const routings = routingsToEdit(tx, wire);
  return (routings.length > 0 ? routings : [undefined]).map((routing) => {
    const before = recordRoute(wire, routing);
    const { route } = before;
    const walk = route && (end === first ? reverseWalk(route) : route);
    if (route?.assumed)
      tx.notify(
        `Neither end of wire "${wireName(wire)}" is placed, so its route is taken to start at its first end. Check its length.`,
      );
    const shortest = route && shortestWalk(route.from, [route.to], { waypoints: waypointsOf(before) });
    const isDetour = !!route && !!shortest && extentOfWalk(route) > extentOfWalk(shortest) + 1e-3;
    const isDeliberate = routings.length > 1 || isDetour || hasTapAtUnknownPlace(before);
    const farNode = walk
      ? walk.from.node
      : routing && hasEmptyPath(routing)
        ? placedPositionsOf(end)[0]?.node
        : undefined;
    return { end, before, routing, walk, farNode, isDeliberate };
  });
}

/** Makes a walk that ends on one node of a body end on the other, by adding the body to it or taking the body off. */
export function toOtherSide(walk: Walk, body: Segment): Walk {
  const last = walk.steps.at(-1);
  if (last?.segment === body) return { ...walk, to: { node: entryOf(last)! }, steps: walk.steps.slice(0, -1) };
  const across = stepFrom(walk.to.node!, body);
  return { ...walk, to: { node: exitOf(across)! }, steps: [...walk.steps, across] };
}

/** A path keeps the direction in which it was listed; a new one runs from the wire's first end. */
export function writeSpliceRoute(tx: Transaction, route: SpliceRoute, walk: Walk, mandatory: readonly Segment[]): void {
  const wire = wireOf(route.end);
  const listedBackwards = isListedBackwards(route.walk) ?? outerEndsOf(wire)[0] === route.end;
  setRoute(tx, route.routing ?? addRouting(tx, wire, walk.to.node!), { steps: walk.steps, listedBackwards }, mandatory);
}

/** Shortens the route of an end that leaves its splice, so that it stops before the splice's own nodes. */
export function withdrawRoute(tx: Transaction, route: SpliceRoute, nodes: readonly Node[]): void {
  const { walk, routing } = route;
  if (!walk || !routing) return;
  const steps = walk.steps.slice(0, walk.steps.findLastIndex((step) => !nodes.includes(exitOf(step)!)) + 1);
  if (steps.length > 0) setRoute(tx, routing, { ...walk, steps });
  else removeWithUses(tx, routing);
}
