// Plans the wires' new routes to a splice's nodes. Nothing is written here.
import { refuse } from '../../errors';
import { waypointsOf } from '../../harness/routes/route-plans';
import { hasEmptyPath, placedPositionsOf } from '../../harness/routes/routes';
import { positionsNow } from '../../harness/routes/stops';
import { mayBeMissingFor } from '../../harness/splices/variant-segments';
import { type Position } from '../../harness/topology/positions';
import { shortestWalk } from '../../harness/topology/router';
import type { Segment } from '../../harness/topology/topology';
import { exitOf, extentOfWalk, segmentsOf, walksThrough, type Walk } from '../../harness/topology/walks';
import { passesAll } from '../../harness/topology/waypoints';
import { conditionsOf } from '../../harness/variants/conditions';
import { cutPairs } from '../../harness/wires/cut-pieces';
import { tapsOf, wireName, wireOf } from '../../harness/wires/wires';
import { minBy, pairs, present, unique } from '../../lists';
import { quotedNames } from '../../wording';
import type { SpliceNodes } from './splice-nodes';
import type { SpliceRoute } from './splice-routes';

interface SpliceRerouting {
  /**
   * Runs from the far end to whichever of the splice's nodes it reaches first. Undefined where the far end is not
   * placed.
   */
  walk: Walk | undefined;
  /** The mandatory segments. Any that the walk does not pass are dropped when the route is written. */
  mandatory: Segment[];
  warnings: string[];
}

const pathOf = (route: SpliceRoute | undefined): Segment[] => segmentsOf(route?.routing?.child('Path')) ?? [];
const mandatoryOf = (route: SpliceRoute | undefined): Segment[] => route?.routing?.refs('MandatorySegment') ?? [];
const passes = (walk: Walk | undefined, segment: Segment): boolean =>
  !!walk?.steps.some((step) => step.segment === segment);

function farPositions({ end, before, farNode }: SpliceRoute): Position[] {
  const far = end === before.first.end ? before.last : before.first;
  if (far.end && placedPositionsOf(far.end).length > 0) return positionsNow(far);
  return farNode ? [{ node: farNode }] : [];
}

/** The old route, cut off where it last reaches the splice's nodes. Undefined if it never reaches them. */
function shortened(path: readonly Segment[], from: Position, { nodes, body }: SpliceNodes): Walk | undefined {
  const walks = walksThrough(path).filter((walk) =>
    from.node ? walk.from.node === from.node : walk.steps[0]!.segment === from.segment,
  );
  const candidates = walks.flatMap(({ steps }) => {
    const at = steps.findLastIndex((step) => step.segment !== body && nodes.includes(exitOf(step)!));
    return at < 0 ? [] : { from, to: { node: exitOf(steps[at]!)! }, steps: steps.slice(0, at + 1) };
  });
  return candidates[0];
}

/** `partner` is the route of the other half, where the wire was cut into the splice. */
function planWalk(
  route: SpliceRoute,
  spliceNodes: SpliceNodes,
  wanted: readonly Segment[],
  partner: SpliceRoute | undefined,
): Walk | undefined {
  const { routing } = route;
  const name = wireName(wireOf(route.end));
  const starts = farPositions(route);
  if (starts.length === 0) {
    if (routing && !hasEmptyPath(routing))
      refuse(`the route of wire "${name}" has a gap, and its far end is not placed`);
    return undefined;
  }
  // The segment that the splice lies in is passed only up to the splice.
  const mandatory = wanted.filter((segment) => !spliceNodes.pieces.includes(segment));
  const shortenedWalks = present(starts.map((from) => shortened(pathOf(route), from, spliceNodes)));
  const waypoints = waypointsOf(route.before);
  if (route.end === route.before.first.end) waypoints.reverse();
  const old = shortenedWalks.find(
    (walk) => mandatory.every((segment) => passes(walk, segment)) && passesAll(walk, waypoints),
  );
  if (old) return old;

  const oldPath = [...pathOf(route), ...pathOf(partner)];
  const isSpecial = !!routing?.flag('SpecialRouted');
  const isDeliberate = isSpecial || route.isDeliberate || !!partner?.isDeliberate || mandatoryOf(partner).length > 0;
  const options = {
    mandatory,
    waypoints,
    preferred: new Set(isDeliberate ? oldPath : []),
    avoids: mayBeMissingFor(wireOf(route.end), route.routing, oldPath),
  };
  const goals = spliceNodes.nodes.map((node) => ({ node }));
  const walk =
    minBy(present(starts.map((from) => shortestWalk(from, goals, options))), extentOfWalk) ??
    refuse(`wire "${name}" cannot reach the spot: no segments lead there from its far end`);
  // A cut wire stays on its special route as long as the splice slides along it.
  const slides =
    !!partner && pathOf(route).every((segment) => spliceNodes.pieces.includes(segment) || passes(walk, segment));
  if (isSpecial && walk.steps.length > 0 && !(slides && walk.steps.every(({ segment }) => oldPath.includes(segment)))) {
    refuse(`wire "${name}" is special-routed and its route does not pass the spot, so it may not be re-routed`);
  }
  return walk;
}

function warningsOf(route: SpliceRoute, walk: Walk | undefined, partner: SpliceRoute | undefined): string[] {
  const name = wireName(wireOf(route.end));
  const segments = walk?.steps.map((step) => step.segment) ?? [];
  const mayBeMissing = unique(
    segments.filter(mayBeMissingFor(wireOf(route.end), route.routing, [...pathOf(route), ...pathOf(partner)])),
  );
  const variants = quotedNames(unique(mayBeMissing.flatMap(conditionsOf)));
  const turns = (path: readonly Segment[]): number => pairs(path).filter(([a, b]) => a === b).length;
  const cause = tapsOf(wireOf(route.end)).length > 0 ? 'a contact between its ends' : 'a mandatory segment';
  return present([
    mayBeMissing[0] &&
      `Wire "${name}" now runs through "${mayBeMissing[0].name}", which exists only in variant ${variants}. Check that the wire does too.`,
    turns(segments) > turns(pathOf(route)) ? `Wire "${name}" now doubles back to pass ${cause}.` : undefined,
  ]);
}

/** Pairs the routes of a cut wire's two halves. Together a pair has the whole wire's path and mandatory segments. */
function partnersOf(routes: readonly SpliceRoute[]): Map<SpliceRoute, SpliceRoute | undefined> {
  const entries = cutPairs(unique(routes.map((route) => route.end))).flatMap((ends) => {
    const [first, second] = ends.map((end) => routes.filter((route) => route.end === end)) as [
      SpliceRoute[],
      SpliceRoute[],
    ];
    if (first.length !== second.length) return [];
    return [
      ...first.map((route, i) => [route, second[i]] as const),
      ...second.map((route, i) => [route, first[i]] as const),
    ];
  });
  return new Map(entries);
}

export function planRerouting(
  routes: readonly SpliceRoute[],
  spliceNodes: SpliceNodes,
): Map<SpliceRoute, SpliceRerouting> {
  const partners = partnersOf(routes);
  const unconstrained = new Map(
    [...partners].map(([route, partner]) => [route, planWalk(route, spliceNodes, [], partner)]),
  );
  return new Map(
    routes.map((route) => {
      const partner = partners.get(route);
      // A mandatory segment goes to the half that passes it anyway.
      const goesToPartner = (segment: Segment): boolean =>
        !!partner && passes(unconstrained.get(partner), segment) && !passes(unconstrained.get(route), segment);
      const walk = planWalk(
        route,
        spliceNodes,
        mandatoryOf(route).filter((segment) => !goesToPartner(segment)),
        partner,
      );
      const mandatory = unique([...mandatoryOf(route), ...mandatoryOf(partner)]);
      return [route, { walk, mandatory, warnings: warningsOf(route, walk, partner) }];
    }),
  );
}
