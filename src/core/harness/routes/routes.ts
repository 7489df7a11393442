// A wire's route: its routing's path with a direction. A VEC Path is valid in either direction, so the direction has to
// be inferred from where the wire's ends are.
import { memoByElement } from '../../cache';
import { maxIfKnown, minBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import { partOf, placementsOf, type Part } from '../parts/parts';
import { positionOf, samePosition, type Position } from '../topology/positions';
import type { Segment, Node } from '../topology/topology';
import {
  entryOf,
  extentOfWalk,
  segmentsOf,
  walkLengthMm,
  walksThrough,
  type WalkStep,
  type Walk,
} from '../topology/walks';
import { passingsAlong, type Passing } from '../topology/waypoints';
import { contactPointsFor } from '../variants/chosen-contacts';
import { chosenRoutingsOf } from '../variants/presence';
import {
  cavitiesOf,
  contactPointsOf,
  partsAtContactPoint,
  isFree,
  isTap,
  tapsOf,
  outerEndsOf,
  partsAt,
  routingsOf,
  wireEndsIn,
  wireOf,
  type Routing,
  type Wire,
  type WireEnd,
} from '../wires/wires';

/** A walk from the wire's first end to its last. */
export interface Route extends Walk {
  /** True if only the order of the path says which end is where. */
  assumed: boolean;
  /** Where it passes each of the wire's taps. There is no entry for one that it misses, or whose place is unknown. */
  taps: readonly (Passing | undefined)[];
}

export const pointLocationsOf = memoByElement((part: Part): Vec<V.Location>[] =>
  placementsOf(part).flatMap((placement) => placement.as('OnPointPlacement')?.children('Location') ?? []),
);

/** The modular connectors around an insert, the nearest first. A modular connector may itself be an insert. */
function enclosingConnectorsOf(insert: Part): Part[] {
  const found = new Set([insert]);
  for (const part of found) {
    const slots = part.children('Role').flatMap((role) => role.usedBy('ModularSlotReference', 'UsedInserts'));
    for (const connector of present(slots.map(partOf))) found.add(connector);
  }
  return [...found].slice(1);
}

/** The points of a part through which this end leaves it. */
function placementPointsOf(end: WireEnd): Vec<V.PlacementPoint>[] {
  const receptions = end
    .usedBy('WireMountingDetail', 'ReferencedWireEnd')
    .map((detail) => detail.ref('ContactedWireReception')?.ref('WireReception'));
  const outlets = cavitiesOf(end).flatMap(
    (cavity) => cavity.ref('ReferencedCavity')?.usedBy('SegmentConnectionPoint', 'ReachableCavities') ?? [],
  );
  return present([
    ...receptions.map((each) => each?.ref('PlacementPoint')),
    ...outlets.map((each) => each.ref('PlacementPoint')),
  ]);
}

export interface PlacedLocation {
  location: Vec<V.Location>;
  position: Position;
}

/**
 * Where the part that holds this end is placed. There are several locations if the part has several and the file does
 * not say which of them the wire uses, or if the end goes to another part in each variant and `routing` does not
 * tell which.
 */
export function placedLocationsOf(end: WireEnd, routing?: Routing): PlacedLocation[] {
  if (contactPointsOf(end).length < 2) return locationsOfParts(end, partsAt(end));
  const all = contactPointsFor(end, routing).flatMap((point) => locationsOfParts(end, partsAtContactPoint(point)));
  return [...new Map(all.map((each) => [each.location, each])).values()];
}

function locationsOfParts(end: WireEnd, parts: Part[]): PlacedLocation[] {
  const firstLocationsOf = (some: Part[]) => some.map(pointLocationsOf).find((found) => found.length > 0);
  const locations = firstLocationsOf(parts) ?? firstLocationsOf(parts.flatMap(enclosingConnectorsOf)) ?? [];
  const points = locations.length > 1 ? placementPointsOf(end) : [];
  const own = locations.filter((location) =>
    location.refs('PlacedPlacementPoints').some((reference) => {
      const point = reference.ref('PlacementPoint');
      return point && points.includes(point);
    }),
  );
  return (own.length > 0 ? own : locations).flatMap((location) => {
    const position = positionOf(location);
    return position ? { location, position } : [];
  });
}

export const placedPositionsOf = memoByElement((end: WireEnd): Position[] =>
  placedLocationsOf(end).map(({ position }) => position),
);

/** `placedPositionsOf` for the variant of one routing. */
export function placedPositionsFor(end: WireEnd, routing: Routing | undefined): Position[] {
  const all = placedPositionsOf(end);
  return all.length < 2 ? all : placedLocationsOf(end, routing).map(({ position }) => position);
}

const walksOf = memoByElement((routing: Routing): Walk[] => walksThrough(segmentsOf(routing.child('Path')) ?? []));

/** The one node at which all routed wires of a part end. It stands in for the placement of an unplaced part. */
const commonNodeOf = memoByElement((part: Part): Node | undefined => {
  const routings = wireEndsIn(part).flatMap((end) => (isTap(end) ? [] : routingsOf(wireOf(end))));
  const ends = routings
    .map((routing) => walksOf(routing).map((walk) => walk.from.node!))
    .filter((nodes) => nodes.length);
  const common = unique(ends[0] ?? []).filter((node) => ends.every((nodes) => nodes.includes(node)));
  return common.length === 1 ? common[0] : undefined;
});

interface Evidence {
  positions: Position[];
  weight: number;
}

/** Where the end seems to be. A placement outweighs a node that is only inferred from other wires. */
function evidenceFor(end: WireEnd | undefined): Evidence {
  const placed = end ? placedPositionsOf(end) : [];
  if (placed.length > 0) return { positions: placed, weight: 4 };
  const part = end && partsAt(end)[0];
  const node = part && commonNodeOf(part);
  return { positions: node ? [{ node }] : [], weight: 1 };
}

export function hasEmptyPath(routing: Routing): boolean {
  return (routing.child('Path')?.refIds('Segment').length ?? 0) === 0;
}

const NO_TAPS: Route['taps'] = [];

/** A tap whose part is not placed is taken to be where the walk turns back for no other reason. */
function tapsAlong(walk: Walk, taps: readonly WireEnd[], routing: Routing): Route['taps'] {
  const known = taps.map((end) => evidenceFor(end).positions);
  const passings = passingsAlong(walk, known);
  const unknown = taps.filter((end, i) => known[i]!.length === 0 && !isFree(end));
  const turns = walk.steps.filter(
    ({ segment }, i) =>
      segment === walk.steps[i - 1]?.segment &&
      !routing.refs('MandatorySegment').includes(segment) &&
      !passings.some((each) => each && Math.abs(each.stepsBefore - i) < 1),
  );
  if (unknown.length === 0 || unknown.length !== turns.length) return passings;
  const turnOf = (end: WireEnd): Position[] => [{ node: entryOf(turns[unknown.indexOf(end)]!)! }];
  return passingsAlong(
    walk,
    taps.map((end, i) => (unknown.includes(end) ? turnOf(end) : known[i]!)),
  );
}

/** Returns undefined for a path that is empty or has a gap. */
export function routeOf(wire: Wire | undefined, routing: Routing): Route | undefined {
  const [firstEnd, lastEnd] = wire ? outerEndsOf(wire) : [];
  const [first, last] = [evidenceFor(firstEnd), evidenceFor(lastEnd)];
  const taps = wire ? tapsOf(wire) : [];
  const match = (evidence: Evidence, end: Position, step: WalkStep): Position | undefined =>
    evidence.positions.find((each) => (each.node ? each.node === end.node : each.segment === step.segment));
  const candidates = walksOf(routing).map((walk) => {
    const [from, to] = [match(first, walk.from, walk.steps[0]!), match(last, walk.to, walk.steps.at(-1)!)];
    const route = { ...walk, from: from ?? walk.from, to: to ?? walk.to, assumed: !from && !to, taps: NO_TAPS };
    if (taps.length > 0) route.taps = tapsAlong(route, taps, routing);
    // Only a single step can point away from its end. Not measuring longer routes keeps them cached when a length
    // changes.
    const pointsAway = walk.steps.length === 1 && extentOfWalk(route) < 0;
    // The order of the taps decides only where the ends do not.
    const tapScore = present(route.taps).length / (taps.length + 1);
    return { route, score: pointsAway ? -1 : (from ? first.weight : 0) + (to ? last.weight : 0) + tapScore };
  });
  return minBy(candidates, ({ score }) => -score)?.route;
}

export const routesOf = memoByElement((wire: Wire): readonly Route[] =>
  present(chosenRoutingsOf(wire).map((routing) => routeOf(wire, routing))),
);

export const routedSegmentsOf = (wire: Wire): Segment[] =>
  routesOf(wire).flatMap(({ steps }) => steps.map(({ segment }) => segment));

/** The node at which the routes of an unplaced part's wires end, if they all agree. */
export const impliedNodeOf = memoByElement((part: Part): Node | undefined => {
  const nodes = wireEndsIn(part).flatMap((end) => {
    const wire = wireOf(end);
    const [isFirst, tapIndex] = [outerEndsOf(wire)[0] === end, tapsOf(wire).indexOf(end)];
    const positions = routesOf(wire).map(({ from, to, taps }) =>
      tapIndex >= 0 ? taps[tapIndex]?.position : isFirst ? from : to,
    );
    return present(positions).map(({ node }) => node);
  });
  return unique(nodes).length === 1 ? nodes[0] : undefined;
});

/**
 * Whether the wire joins parts that are not known to be in one place. If so, an empty path does not mean a length of 0.
 */
export function hasSeparateEnds(wire: Wire): boolean {
  const [first, last] = outerEndsOf(wire);
  if (!first || !last || isFree(first) || isFree(last)) return false;
  const isApart = (other: WireEnd): boolean => {
    const [from, to] = [placedPositionsOf(first), placedPositionsOf(other)];
    if (from.length + to.length === 0) return partsAt(first)[0] !== partsAt(other)[0];
    return !from.some((a) => to.some((b) => samePosition(a, b)));
  };
  return isApart(last) || tapsOf(wire).some((tap) => !isFree(tap) && isApart(tap));
}

/**
 * The length of the wire's route, or of the longest if the choice leaves several. It is unknown without a route, or if
 * a segment has no length.
 */
export const routedLengthMm = memoByElement((wire: Wire): number | undefined => {
  const lengths = chosenRoutingsOf(wire).map((routing) => {
    const route = routeOf(wire, routing);
    return route ? walkLengthMm(route) : hasEmptyPath(routing) && !hasSeparateEnds(wire) ? 0 : undefined;
  });
  return maxIfKnown(lengths);
});
