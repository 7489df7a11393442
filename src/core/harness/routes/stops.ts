// Where a routing meets its wire's ends. Recorded before an edit, this tells where the new route has to meet them, so
// that a wire keeps its bundle entry even when that entry moves.
import { ofClass } from '../../model/vec';
import { spliceRoleOf } from '../parts/parts';
import { elementAt, offsetOn, samePosition, type Position } from '../topology/positions';
import type { Segment } from '../topology/topology';
import { listedSegments } from '../topology/walks';
import { partsAt, outerEndsOf, tapsOf, type Routing, type Wire, type WireEnd } from '../wires/wires';
import {
  placedLocationsOf,
  placedPositionsFor,
  placedPositionsOf,
  routeOf,
  type PlacedLocation,
  type Route,
} from './routes';

export interface Stop {
  end: WireEnd | undefined;
  /** Decides between the parts of an end that goes elsewhere in each variant. */
  routing?: Routing;
  /** Undefined where the route does not tell. */
  position: Position | undefined;
  /** Of a part that is placed at several locations, the XML ids of those that the route uses. */
  entryIds: readonly string[];
  /** Set by an edit that decides for itself where the new route may meet the end. */
  goals?: Position[];
}

export interface RecordedRoute {
  /** Undefined where there is no routing, or its path is empty or has a gap. */
  route: Route | undefined;
  segments: readonly Segment[];
  first: Stop;
  taps: Stop[];
  last: Stop;
}

/** The bundle entries among which a route to this end can choose. The sides of a splice are no such choice. */
export function entriesOf(end: WireEnd | undefined, routing: Routing | undefined): PlacedLocation[] {
  const locations = end && !partsAt(end).some(spliceRoleOf) ? placedLocationsOf(end, routing) : [];
  return locations.some(({ position }) => !samePosition(position, locations[0]!.position)) ? locations : [];
}

function stopAt(
  end: WireEnd | undefined,
  position: Position | undefined,
  segments: readonly Segment[],
  routing: Routing | undefined,
): Stop {
  if (!end || placedPositionsOf(end).length < 2) return { end, position, entryIds: [] };
  // A path with a gap still shows the entry by the segments that it lists.
  const isUsed = (at: Position): boolean =>
    position ? samePosition(at, position) : segments.some((segment) => offsetOn(segment, at) !== undefined);
  const used = placedLocationsOf(end).filter((each) => isUsed(each.position));
  return { end, routing, position, entryIds: used.map(({ location }) => location.id) };
}

export function recordRoute(wire: Wire, routing: Routing | undefined): RecordedRoute {
  const route = routing && routeOf(wire, routing);
  const segments = route
    ? listedSegments(route)
    : ofClass(routing?.child('Path')?.refs('Segment') ?? [], 'TopologySegment');
  const [first, last] = outerEndsOf(wire);
  return {
    route,
    segments,
    first: stopAt(first, route?.from, segments, routing),
    taps: tapsOf(wire).map((end, i) => stopAt(end, route?.taps[i]?.position, segments, routing)),
    last: stopAt(last, route?.to, segments, routing),
  };
}

/**
 * Where a route may meet the end now: at the entry that it used, or else wherever the end's part is placed, or else
 * where it met the end before.
 */
export function positionsNow({ end, routing, position, entryIds, goals }: Stop): Position[] {
  if (goals) return goals;
  const placed = end ? placedPositionsFor(end, routing?.exists ? routing : undefined) : [];
  if (!end || placed.length === 0) return position && elementAt(position).exists ? [position] : [];
  if (placed.length === 1) return placed;
  const entries = placedLocationsOf(end).flatMap((each) => (entryIds.includes(each.location.id) ? each.position : []));
  const candidates = entries.length > 0 ? entries : placed;
  const unmoved = position && candidates.find((each) => samePosition(each, position));
  return unmoved ? [unmoved] : candidates;
}

export function hasLeftItsPlace(stop: Stop): boolean {
  const { position } = stop;
  return !!position && !positionsNow(stop).some((each) => samePosition(each, position));
}
