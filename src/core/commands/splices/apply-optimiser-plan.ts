// Writes the optimiser's plan. First the nodes of all moving splices are removed, then their new nodes are made, and
// then each wire gets exactly the route that was planned.
import type { Transaction } from '../../document/transaction';
import { positionInChain } from '../../harness/splices/splice-segments';
import { readSplice } from '../../harness/splices/splices';
import { positionOn } from '../../harness/topology/positions';
import { EPSILON, extentOf, segmentsAt, type Segment } from '../../harness/topology/topology';
import { exitOf, stepFrom, type WalkStep } from '../../harness/topology/walks';
import { partsAt, tapsOf } from '../../harness/wires/wires';
import { present, unique } from '../../lists';
import type { SpliceArrangement, RoutedWire } from '../../optimiser/arrangement';
import type { OptimiserSplice } from '../../optimiser/input';
import type { OptimiserPlan } from '../../optimiser/plan';
import { stretchesOfRoute, type ProposedRoute } from '../../optimiser/shortest-routes';
import {
  centreOf,
  sameSplicePosition,
  type SplicePosition,
  type UnsplitSegment,
} from '../../optimiser/unsplit-segments';
import type { OptimiserWire } from '../../optimiser/wires';
import { flatMapTask, forEachTask, mapTask, type Task } from '../../task';
import { updateLengths, recordLengths } from '../lengths/update-lengths';
import { setReception } from './contacts';
import { fitPart } from './master-data';
import { writePlacement } from './placement';
import { rerouteTappedWire } from './reroute-taps';
import { ensureReceptions } from './roles';
import { makeSpliceBody, makeSpliceNode, removeSpliceNodes, spliceNodesOf, type SpliceNodes } from './splice-nodes';
import { spliceRoutesOf, writeSpliceRoute, type SpliceRoute } from './splice-routes';
import { removeStub, stubOf } from './stubs';

const backwards = (steps: WalkStep[]): WalkStep[] =>
  steps.map(({ segment, forward }) => ({ segment, forward: !forward })).reverse();

/** Tracks which of the file's segments make up each UnsplitSegment, while the edit joins and splits them. */
class CurrentPieces {
  private readonly added = new Map<UnsplitSegment, Segment[]>();

  add(segment: UnsplitSegment, pieces: readonly Segment[]): void {
    this.added.set(segment, [...(this.added.get(segment) ?? []), ...pieces]);
  }

  of(segment: UnsplitSegment): WalkStep[] {
    const remaining = new Set([...segment.pieces.map((piece) => piece.segment), ...(this.added.get(segment) ?? [])]);
    const steps: WalkStep[] = [];
    for (let node = segment.start; ; node = exitOf(steps.at(-1)!)!) {
      const piece = segmentsAt(node).find((each) => remaining.has(each));
      if (!piece) return steps;
      remaining.delete(piece);
      steps.push(stepFrom(node, piece));
    }
  }

  /** The pieces that one stretch of a route covers, in its direction. */
  along({ segment, fromMm, toMm }: ProposedRoute): WalkStep[] {
    const [low, high] = [Math.min(fromMm, toMm), Math.max(fromMm, toMm)];
    let endMm = 0;
    const steps = this.of(segment).filter((piece) => {
      const startMm = endMm;
      endMm += extentOf(piece.segment);
      return high - low === segment.lengthMm || Math.min(endMm, high) - Math.max(startMm, low) > 10 * EPSILON;
    });
    return fromMm < toMm ? steps : backwards(steps);
  }
}

function makeNodes(
  tx: Transaction,
  pieces: CurrentPieces,
  { inFile, bodyMm }: OptimiserSplice,
  position: SplicePosition,
): SpliceNodes {
  const at = positionInChain(pieces.of(position.segment), centreOf(position).mm);
  const spliceNodes = bodyMm
    ? makeSpliceBody(tx, inFile.name, at, bodyMm, true)
    : makeSpliceNode(tx, inFile.name, positionOn(at.segment, at.offsetMm), true);
  pieces.add(position.segment, spliceNodes.pieces);
  return spliceNodes;
}

function writeRoutes(
  tx: Transaction,
  pieces: CurrentPieces,
  wire: OptimiserWire,
  planned: RoutedWire,
  routes: readonly SpliceRoute[],
): void {
  routes.forEach((route, i) => {
    const plannedRoute = planned.routes[i]!;
    const steps = stretchesOfRoute(plannedRoute).flatMap((stretch) => pieces.along(stretch));
    const mandatory = wire.routings[i]!.mandatory.flatMap((each) => pieces.of(each)).map((piece) => piece.segment);
    // A SpliceRoute runs towards its own end, whichever end the search started from.
    const towardsEnd = route.end === wire.ends[planned.from] ? backwards(steps) : steps;
    // The walk's ends only say which topology a new routing belongs to, so any node of that topology will do.
    const near = { node: plannedRoute.segment.start };
    writeSpliceRoute(tx, route, { from: near, to: near, steps: towardsEnd }, mandatory);
  });
}

/** Routes a wire with taps along the planned routes of its legs. A leg between splices that stay keeps its segments. */
function writeTappedRoutes(
  tx: Transaction,
  pieces: CurrentPieces,
  { inFile, legs }: OptimiserWire,
  planned: ReadonlyMap<OptimiserWire, RoutedWire | undefined>,
  routes: readonly SpliceRoute[],
): void {
  const piecesOf = (segments: Iterable<UnsplitSegment>): WalkStep[] => [...segments].flatMap((each) => pieces.of(each));
  // The legs stop at either side of a splice that taps the wire.
  const bodies = present(
    tapsOf(inFile)
      .flatMap(partsAt)
      .map((part) => readSplice(part)?.body),
  );
  routes.forEach((route, i) => {
    const steps = legs.flatMap((leg) => {
      const plannedRoute = planned.get(leg)?.routes[i];
      return plannedRoute
        ? stretchesOfRoute(plannedRoute).flatMap((stretch) => pieces.along(stretch))
        : piecesOf(leg.routings[i]!.segments);
    });
    const followed = [...steps.map(({ segment }) => segment), ...bodies];
    const mandatory = piecesOf(legs.flatMap((leg) => leg.routings[i]!.mandatory)).map(({ segment }) => segment);
    if (route.routing)
      tx.link(
        route.routing,
        'MandatorySegment',
        mandatory.filter((each) => followed.includes(each)),
      );
    rerouteTappedWire(tx, route, { followed });
  });
}

/** `isBodyForward` says whether the body runs in the direction of the UnsplitSegment that holds it. */
function placeOnNodes(
  tx: Transaction,
  arrangement: SpliceArrangement,
  splice: OptimiserSplice,
  spliceNodes: SpliceNodes,
  isBodyForward: boolean,
): void {
  const { part, kind = 'inline', placement } = splice.inFile;
  fitPart(tx, arrangement.input.workspace, readSplice(part)!, kind);
  const points = spliceNodes.body || (kind === 'end' && !placement) ? ensureReceptions(tx, part, kind) : [];
  const orientation = spliceNodes.body && arrangement.orientationOf(splice);
  const isFlipped = orientation && (orientation.leftSide === 0) !== isBodyForward;
  writePlacement(tx, part, spliceNodes, isFlipped ? [...points].reverse() : points);
  orientation?.receptions.forEach((wireEnds, i) => {
    for (const { contact } of wireEnds) setReception(tx, part, contact.end, points[i]!.reference);
  });
}

export function* applyPlanTask(tx: Transaction, { arrangement, proposals }: OptimiserPlan): Task {
  const moves = yield* flatMapTask(proposals, ({ splice, to }) => {
    if (!to) return [];
    const keepsNodes = sameSplicePosition(to, splice.original) && !!splice.inFile.body;
    return { splice, to, keepsNodes, stub: stubOf(splice.inFile) };
  });
  const wireEnds = moves.flatMap(({ splice }) => splice.wireEnds);
  const planned = new Map(yield* mapTask(wireEnds, ({ wire }) => [wire, arrangement.route(wire)] as const, 1));
  const routed = wireEnds.flatMap(({ wire, contact }) =>
    wire.legs.length > 1 || planned.get(wire) ? { wire: wire.legs[0]!, contact } : [],
  );
  const lengthsBefore = new Map(
    yield* mapTask(routed, ({ wire }) => [wire.inFile, recordLengths(wire.inFile)] as const),
  );
  const routes = new Map(
    yield* mapTask(routed, ({ wire, contact }) => [wire, spliceRoutesOf(tx, contact.end)] as const, 1),
  );
  // The old paths are emptied first, since a node at which a path ends could not be removed.
  for (const routing of unique(present([...routes.values()].flat().map((route) => route.routing)))) {
    tx.link(routing, 'MandatorySegment', []);
    for (const path of routing.children('Path')) tx.link(path, 'Segment', []);
    yield;
  }

  yield* forEachTask(moves, ({ splice, keepsNodes }) => keepsNodes || removeSpliceNodes(tx, splice.inFile, []), 1);
  const pieces = new CurrentPieces();
  for (const { splice, to, keepsNodes } of moves) {
    const spliceNodes = keepsNodes ? spliceNodesOf(splice.inFile) : makeNodes(tx, pieces, splice, to);
    const isBodyForward = !!pieces.of(to.segment).find((piece) => piece.segment === spliceNodes.body)?.forward;
    placeOnNodes(tx, arrangement, splice, spliceNodes, isBodyForward);
    yield;
  }
  yield* forEachTask(
    routes,
    ([wire, own]) =>
      wire.legs.length > 1
        ? writeTappedRoutes(tx, pieces, wire, planned, own)
        : writeRoutes(tx, pieces, wire, planned.get(wire)!, own),
    1,
  );
  yield* forEachTask(lengthsBefore, ([wire, before]) => updateLengths(tx, wire, before));
  yield* forEachTask(moves, ({ stub }) => removeStub(tx, stub), 1);
}
