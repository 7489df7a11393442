// Finds the new way of each leg to a splice's seat. Nothing is written here.
import { refuse } from '../../errors';
import { partOf } from '../../harness/parts/parts';
import { hasEmptyPath, placedPositionsOf } from '../../harness/routes/routes';
import { samePosition, type Position } from '../../harness/topology/positions';
import { shortestWalk } from '../../harness/topology/router';
import type { Segment } from '../../harness/topology/topology';
import { exitOf, extentOfWalk, segmentsOf, walksThrough, type Walk } from '../../harness/topology/walks';
import { conditionsOf } from '../../harness/variants/conditions';
import { wireName, wireOf } from '../../harness/wires/wires';
import { minBy, pairs, present, unique } from '../../lists';
import { listed } from '../../wording';
import { cutPairs } from '../wires/heal';
import type { Leg, Seat } from './splice-routes';

export interface Rerouting {
  /** From the far end to whichever node of the seat it reaches first. Undefined without a far end. */
  walk: Walk | undefined;
  /** Those that the walk does not pass are no longer this leg's. */
  mandatory: Segment[];
  warnings: string[];
}

const pathOf = (leg: Leg | undefined): Segment[] => segmentsOf(leg?.routing?.child('Path')) ?? [];
const mandatoryOf = (leg: Leg | undefined): Segment[] => leg?.routing?.refs('MandatorySegment') ?? [];
const passes = (walk: Walk | undefined, segment: Segment): boolean =>
  !!walk?.steps.some((step) => step.segment === segment);

function farPositions({ farEnd, farNode }: Leg): Position[] {
  const placed = farEnd ? placedPositionsOf(farEnd) : [];
  if (placed.length === 0) return farNode ? [{ node: farNode }] : [];
  const known = placed.find((position) => farNode && samePosition(position, { node: farNode }));
  return known ? [known] : placed;
}

/** The old route, cut off where it last reaches the seat; undefined if it never does. */
function shortened(path: readonly Segment[], from: Position, { nodes, body }: Seat): Walk | undefined {
  const walks = walksThrough(path).filter((walk) =>
    from.node ? walk.from.node === from.node : walk.steps[0]!.segment === from.segment,
  );
  const candidates = walks.flatMap(({ steps }) => {
    const at = steps.findLastIndex((step) => step.segment !== body && nodes.includes(exitOf(step)!));
    return at < 0 ? [] : { from, to: { node: exitOf(steps[at]!)! }, steps: steps.slice(0, at + 1) };
  });
  return candidates[0];
}

/**
 * Whether a segment may be missing from a car that has the wire. Variant expressions are a company's own, so a
 * condition counts as met only where the wire, its routing or its old way has the very same one.
 */
export function variantDoubt(
  leg: Pick<Leg, 'end' | 'routing'>,
  old: readonly Segment[],
): (segment: Segment) => boolean {
  const wire = wireOf(leg.end);
  const met = new Set([...present([leg.routing, wire, partOf(wire)]), ...old].flatMap(conditionsOf));
  return (segment) => conditionsOf(segment).length > 0 && !conditionsOf(segment).some((each) => met.has(each));
}

function wayOf(leg: Leg, seat: Seat, wanted: readonly Segment[], partner: Leg | undefined): Walk | undefined {
  const { routing } = leg;
  const name = wireName(wireOf(leg.end));
  const starts = farPositions(leg);
  if (starts.length === 0) {
    if (routing && !hasEmptyPath(routing))
      refuse(`the route of wire "${name}" has a gap, and its far end is not placed`);
    return undefined;
  }
  // The segment that the splice lies in is passed only up to the splice.
  const mandatory = wanted.filter((segment) => !seat.host.includes(segment));
  const kept = present(starts.map((from) => shortened(pathOf(leg), from, seat)));
  const old = kept.find((walk) => mandatory.every((segment) => passes(walk, segment)));
  if (old) return old;

  const known = [...pathOf(leg), ...pathOf(partner)];
  const isSpecial = !!routing?.flag('SpecialRouted');
  const isChosen = isSpecial || leg.isChosen || !!partner?.isChosen || mandatoryOf(partner).length > 0;
  const wishes = { mandatory, preferred: new Set(isChosen ? known : []), avoids: variantDoubt(leg, known) };
  const goals = seat.nodes.map((node) => ({ node }));
  const walk =
    minBy(present(starts.map((from) => shortestWalk(from, goals, wishes))), extentOfWalk) ??
    refuse(`wire "${name}" cannot reach the spot: no segments lead there from its far end`);
  // A cut wire stays on its special route as long as the splice slides along it.
  const slides = !!partner && pathOf(leg).every((segment) => seat.host.includes(segment) || passes(walk, segment));
  if (isSpecial && walk.steps.length > 0 && !(slides && walk.steps.every(({ segment }) => known.includes(segment)))) {
    refuse(`wire "${name}" is special-routed and its route does not pass the spot, so it may not be re-routed`);
  }
  return walk;
}

function warningsOf(leg: Leg, walk: Walk | undefined, partner: Leg | undefined): string[] {
  const name = wireName(wireOf(leg.end));
  const segments = walk?.steps.map((step) => step.segment) ?? [];
  const doubtful = unique(segments.filter(variantDoubt(leg, [...pathOf(leg), ...pathOf(partner)])));
  const variants = listed(unique(doubtful.flatMap(conditionsOf)).map((each) => `"${each.name}"`));
  const turns = (path: readonly Segment[]): number => pairs(path).filter(([a, b]) => a === b).length;
  return present([
    doubtful[0] &&
      `Wire "${name}" now runs through "${doubtful[0].name}", which exists only in variant ${variants}. Check that the wire does too.`,
    turns(segments) > turns(pathOf(leg)) ? `Wire "${name}" now doubles back to pass a mandatory segment.` : undefined,
  ]);
}

/** The two pieces of a cut wire, routing by routing. Together they have the wire's way and its mandatory segments. */
function partnersOf(legs: readonly Leg[]): Map<Leg, Leg | undefined> {
  const entries = cutPairs(unique(legs.map((leg) => leg.end))).flatMap((ends) => {
    const [first, second] = ends.map((end) => legs.filter((leg) => leg.end === end)) as [Leg[], Leg[]];
    return [...first.map((leg, i) => [leg, second[i]] as const), ...second.map((leg, i) => [leg, first[i]] as const)];
  });
  return new Map(entries);
}

export function planRerouting(legs: readonly Leg[], seat: Seat): Map<Leg, Rerouting> {
  const partners = partnersOf(legs);
  const free = new Map([...partners].map(([leg, partner]) => [leg, wayOf(leg, seat, [], partner)]));
  return new Map(
    legs.map((leg) => {
      const partner = partners.get(leg);
      // A mandatory segment goes to the piece that passes it anyway.
      const isPartners = (segment: Segment): boolean =>
        !!partner && passes(free.get(partner), segment) && !passes(free.get(leg), segment);
      const walk = wayOf(
        leg,
        seat,
        mandatoryOf(leg).filter((segment) => !isPartners(segment)),
        partner,
      );
      const mandatory = unique([...mandatoryOf(leg), ...mandatoryOf(partner)]);
      return [leg, { walk, mandatory, warnings: warningsOf(leg, walk, partner) }];
    }),
  );
}
