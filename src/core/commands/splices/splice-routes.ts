// A leg is one routing of a wire that ends in a splice, seen from its far end.
import { removeWithUses } from '../../document/removal';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { hasEmptyPath, placedPositionsOf, routeOf } from '../../harness/routes/routes';
import { shortestWalk } from '../../harness/topology/router';
import type { Node, Segment } from '../../harness/topology/topology';
import {
  entryOf,
  exitOf,
  extentOfWalk,
  listingOf,
  reverseWalk,
  stepFrom,
  type Walk,
} from '../../harness/topology/walks';
import { outerEndsOf, wireName, wireOf, type Routing, type WireEnd } from '../../harness/wires/wires';
import { addRouting, routingsToEdit, setRoute } from '../routes/routings';

export interface Leg {
  /** The end in the splice. */
  end: WireEnd;
  farEnd: WireEnd | undefined;
  /** Undefined for a wire with no route yet. */
  routing: Routing | undefined;
  /** Undefined where the path is empty or broken. */
  walk: Walk | undefined;
  /** Where the route starts, for a far end whose part is not placed. */
  farNode: Node | undefined;
  /** Someone chose this way over the shortest, so a new route keeps to it where it can. */
  isChosen: boolean;
}

/** Where a splice sits: its nodes, and the body between two. */
export interface Seat {
  nodes: readonly Node[];
  body: Segment | undefined;
  /** The pieces of the segment that it lies in. */
  host: readonly Segment[];
}

export function legsOf(tx: Transaction, end: WireEnd): Leg[] {
  const wire = wireOf(end);
  const [first, last] = outerEndsOf(wire);
  if (end !== first && end !== last)
    refuse(`wire "${wireName(wire)}" is contacted between its ends, and cannot be re-routed`);
  const farEnd = end === first ? last : first;
  const routings = routingsToEdit(tx, wire);
  return (routings.length > 0 ? routings : [undefined]).map((routing) => {
    const route = routing && routeOf(wire, routing);
    const walk = route && (end === first ? reverseWalk(route) : route);
    if (route?.assumed)
      tx.notify(
        `Neither end of wire "${wireName(wire)}" is placed, so its route is taken to start at its first end. Check its length.`,
      );
    const shortest = walk && shortestWalk(walk.from, [walk.to]);
    const isDetour = !!walk && !!shortest && extentOfWalk(walk) > extentOfWalk(shortest) + 1e-3;
    const farNode = walk
      ? walk.from.node
      : routing && hasEmptyPath(routing)
        ? placedPositionsOf(end)[0]?.node
        : undefined;
    return { end, farEnd, routing, walk, farNode, isChosen: routings.length > 1 || isDetour };
  });
}

/** Takes a walk that ends on one node of a body to the other: through the body, or no longer through it. */
export function toOtherSide(walk: Walk, body: Segment): Walk {
  const last = walk.steps.at(-1);
  if (last?.segment === body) return { ...walk, to: { node: entryOf(last)! }, steps: walk.steps.slice(0, -1) };
  const across = stepFrom(walk.to.node!, body);
  return { ...walk, to: { node: exitOf(across)! }, steps: [...walk.steps, across] };
}

/** A path keeps the direction in which it was listed; a new one runs from the wire's first end. */
export function writeLeg(tx: Transaction, leg: Leg, walk: Walk, mandatory: readonly Segment[]): void {
  const wire = wireOf(leg.end);
  const listedBackwards = listingOf(leg.walk) ?? outerEndsOf(wire)[0] === leg.end;
  setRoute(tx, leg.routing ?? addRouting(tx, wire, walk.to.node!), { steps: walk.steps, listedBackwards }, mandatory);
}

/** For an end that leaves its splice: the route stops short of the nodes that exist only for the splice. */
export function withdrawLeg(tx: Transaction, leg: Leg, nodes: readonly Node[]): void {
  const { walk, routing } = leg;
  if (!walk || !routing) return;
  const steps = walk.steps.slice(0, walk.steps.findLastIndex((step) => !nodes.includes(exitOf(step)!)) + 1);
  if (steps.length > 0) setRoute(tx, routing, { ...walk, steps });
  else removeWithUses(tx, routing);
}
