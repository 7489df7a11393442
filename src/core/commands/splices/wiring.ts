// Bringing wires into a splice that has its nodes: their contacts, sides, routes and lengths.
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import type { Part } from '../../harness/parts/parts';
import { routesOf } from '../../harness/routes/routes';
import { readSplice, type Splice } from '../../harness/splices/splices';
import type { Position } from '../../harness/topology/positions';
import { shortestWalk } from '../../harness/topology/router';
import type { Node } from '../../harness/topology/topology';
import { extentOfWalk } from '../../harness/topology/walks';
import { isFree, isTap, outerEndsOf, wireName, wireOf, type Wire, type WireEnd } from '../../harness/wires/wires';
import { groupBy, unique } from '../../lists';
import type { Workspace } from '../../package/workspace';
import { divideLengths } from '../lengths/cut-lengths';
import { updateLengths, recordLengths, type LengthsBefore } from '../lengths/update-lengths';
import { resolveWire, type Scope } from '../resolve';
import { addEnd, cutWire } from '../wires/cut';
import { attach, detach, setReception } from './contacts';
import { rerouteTappedWire } from './reroute-taps';
import { planRerouting } from './rerouting';
import type { SpliceNodes } from './splice-nodes';
import { spliceRoutesOf, toOtherSide, withdrawRoute, writeSpliceRoute, type SpliceRoute } from './splice-routes';

interface ChosenWires {
  /** The wires that join with a free end. */
  joining: Wire[];
  cut: Wire[];
}

export function chooseWires(
  scope: Scope,
  splice: Splice | undefined,
  wires: string[] = [],
  cut: string[] = [],
): ChosenWires {
  const inside = splice?.contacts.map((contact) => contact.wire) ?? [];
  const resolve = (names: string[]): Wire[] => unique(names.map((name) => resolveWire(scope, name)));
  const chosen = { joining: resolve(wires).filter((wire) => !inside.includes(wire)), cut: resolve(cut) };
  for (const wire of chosen.cut) {
    if (inside.includes(wire))
      refuse(`wire "${wireName(wire)}" already ends in the splice, so it cannot be cut into it`);
    if (chosen.joining.includes(wire)) refuse(`wire "${wireName(wire)}" is in both "wires" and "cut"`);
  }
  return chosen;
}

/**
 * The wire's free end, which is added if it is missing. Of two, it is the one at which the route stops nearer to the
 * splice.
 */
export function freeEndOf(tx: Transaction, wire: Wire, splice: Position | undefined): WireEnd {
  const [first, last] = outerEndsOf(wire);
  const [route] = routesOf(wire);
  const gap = (from: Position): number => {
    const walk = splice && shortestWalk(from, [splice]);
    return walk ? extentOfWalk(walk) : Infinity;
  };
  const isFirstNearer = isFree(first) && !!route && gap(route.from) < gap(route.to);
  if (isFree(last) && !isFirstNearer) {
    if (!first) addEnd(tx, wire, 0);
    return last ?? addEnd(tx, wire, 1);
  }
  if (isFree(first)) return first ?? addEnd(tx, wire, 0);
  return refuse(`wire "${wireName(wire)}" has no free end; a wire that passes the spot can be cut instead`);
}

/** Gives the end the reception that sits on the node, where the splice tells its receptions apart. */
function takeSide(tx: Transaction, part: Part, end: WireEnd, node: Node | undefined, isNew: boolean): void {
  const { oriented, receptions, contacts, name } = readSplice(part)!;
  const stated = contacts.find((contact) => contact.end === end)?.reception;
  if (!oriented) {
    if (receptions.length === 1 && isNew) setReception(tx, part, end, receptions[0]!.reference);
    return;
  }
  const placed = receptions.filter((each) => each.node);
  const reception = placed.find((each) => each.node === node) ?? (stated?.node ? stated : placed[0]!);
  setReception(tx, part, end, reception.reference);
  if (!node) {
    tx.notify(
      `Wire "${wireName(wireOf(end))}" has no route and its far end is not placed. It is on side ${reception.name} of "${name}" for now.`,
    );
  }
}

interface Wiring {
  routes: readonly SpliceRoute[];
  /** The ends that are not yet in the splice. */
  newEnds: readonly WireEnd[];
  cut: readonly Wire[];
  /** The ends that are to run past the splice and turn back. */
  turningBack?: readonly WireEnd[];
  /** Each wire's lengths before the edit. */
  lengthsBefore: ReadonlyMap<Wire, LengthsBefore>;
}

export function wireUp(
  tx: Transaction,
  workspace: Workspace,
  part: Part,
  spliceNodes: SpliceNodes,
  wiring: Wiring,
): void {
  const { routes, newEnds, cut, turningBack, lengthsBefore } = wiring;
  const { body, nodes } = spliceNodes;
  const wires = unique(routes.map((route) => wireOf(route.end)));
  for (const end of newEnds) attach(tx, part, end);

  const plans = planRerouting(
    routes.filter(({ end }) => !isTap(end)),
    spliceNodes,
  );
  for (const [end, own] of groupBy(routes, (route) => route.end)) {
    // An end has one side, so where its variant routings arrive from both, the first decides.
    let side: Node | undefined;
    for (const route of own) {
      if (isTap(end)) {
        const node = rerouteTappedWire(tx, route, { nodes: side ? [side] : nodes });
        side ??= node;
        continue;
      }
      const { walk: direct, mandatory, warnings } = plans.get(route)!;
      let walk = direct;
      if (!walk) continue;
      if (body && (side ? walk.to.node !== side : turningBack?.includes(end))) walk = toOtherSide(walk, body);
      side = walk.to.node;
      writeSpliceRoute(tx, route, walk, mandatory);
      for (const warning of warnings) tx.notify(warning);
    }
    takeSide(tx, part, end, side, newEnds.includes(end));
  }

  for (const wire of wires) updateLengths(tx, wire, lengthsBefore.get(wire)!);

  for (const wire of cut) {
    const before = recordLengths(wire);
    const ends = cutWire(tx, wire, body ? { body } : { node: nodes[0]! });
    for (const { end, node } of ends) {
      attach(tx, part, end);
      takeSide(tx, part, end, node, true);
    }
    divideLengths(tx, workspace, [wire, wireOf(ends[1]!.end)], before);
  }
}

/** Takes an end out of the splice. Its route stops short of `nodes`, which can then be removed. */
export function freeEnd(tx: Transaction, part: Part, end: WireEnd, nodes: readonly Node[]): void {
  const wire = wireOf(end);
  const before = recordLengths(wire);
  const tapped = nodes.length > 0 && isTap(end) ? spliceRoutesOf(tx, end) : [];
  if (nodes.length > 0 && outerEndsOf(wire).includes(end))
    for (const route of spliceRoutesOf(tx, end)) withdrawRoute(tx, route, nodes);
  detach(tx, part, end);
  for (const route of tapped) if (route.walk) rerouteTappedWire(tx, route);
  updateLengths(tx, wire, before);
}
