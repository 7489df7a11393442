// Helpers that the routing rules share.
import { memoByElement, memoUntilEdit } from '../../../cache';
import { placedPositionsFor, placedPositionsOf, routeOf, routesOf, type Route } from '../../../harness/routes/routes';
import { sortedIntoPath } from '../../../harness/topology/path-gaps';
import { samePosition, type Position } from '../../../harness/topology/positions';
import type { Segment } from '../../../harness/topology/topology';
import { segmentsOf, walksThrough } from '../../../harness/topology/walks';
import { passesAll } from '../../../harness/topology/waypoints';
import {
  outerEndsOf,
  routingsOf,
  tapsOf,
  wireEndsOf,
  wireName,
  wiresRoutedBy,
  type Routing,
  type Wire,
  type WireEnd,
} from '../../../harness/wires/wires';
import type { VecFile } from '../../../model/vec';
import type { Severity } from '../../../results';
import { forEachTask, type Task } from '../../../task';
import { hasEnds } from './spans';

export function routedText(routing: Routing): string {
  const routed = routing.ref('RoutedElement');
  const wire = routed?.as('WireElementReference');
  if (!wire) return `"${(routed ?? routing).name}"`;
  return `wire "${wireName(wire)}"${routingsOf(wire).length > 1 ? ` ("${routing.name}")` : ''}`;
}

/** A special routing may leave the harness on purpose. */
export const severityFor = (routing: Routing): Severity => (routing.flag('SpecialRouted') ? 'warning' : 'error');

export interface BrokenRouting {
  routing: Routing;
  segments: Segment[];
  /** For each end of the routed wire, the positions at which its part is placed. */
  places: Position[][];
  /** The segments put in order, if they make one chain that way. */
  ordered: Segment[] | undefined;
}

const isBroken = memoByElement((routing: Routing): boolean => {
  const segments = segmentsOf(routing.child('Path'));
  return !!segments?.length && segments.every(hasEnds) && walksThrough(segments).length === 0;
});

/** Fills the cache with pauses, so that `brokenRoutingsIn` is quick afterwards. */
export const readRoutingsTask = (file: VecFile): Task => forEachTask(file.all('Routing'), isBroken);

function readBrokenRoutings(file: VecFile): BrokenRouting[] {
  return file
    .all('Routing')
    .filter(isBroken)
    .map((routing) => {
      const segments = segmentsOf(routing.child('Path'))!;
      const [wire] = wiresRoutedBy(routing);
      const places = (wire ? outerEndsOf(wire) : []).map((end) => (end ? placedPositionsOf(end) : []));
      return { routing, segments, places, ordered: sortedIntoPath(segments, places.flat()) };
    });
}

export const brokenRoutingsIn = memoUntilEdit(readBrokenRoutings);

export interface MissedEnd {
  routing: Routing;
  end: WireEnd;
  places: Position[];
  /** Where the route ends instead. It is undefined for a contact between the wire's two ends. */
  reached: Position | undefined;
  /** Whether the route passes such a contact, but not in the order of the wire's ends. */
  isOutOfOrder: boolean;
}

function missedBy(wire: Wire, routing: Routing, route: Route): MissedEnd[] {
  const outer = outerEndsOf(wire);
  return wireEndsOf(wire).flatMap((end) => {
    const places = placedPositionsFor(end, routing);
    const reached = [route.from, route.to][outer.indexOf(end)];
    const isMet = reached
      ? places.some((place) => samePosition(place, reached))
      : route.taps[tapsOf(wire).indexOf(end)];
    if (places.length === 0 || isMet) return [];
    return { routing, end, places, reached, isOutOfOrder: !reached && passesAll(route, [places]) };
  });
}

/** The wire's ends whose parts are placed somewhere that a route of the wire does not reach. */
export const missedEndsOf = memoByElement((wire: Wire): MissedEnd[] =>
  routingsOf(wire).flatMap((routing, _, all) => {
    const route = all.length === 1 ? routesOf(wire)[0] : routeOf(wire, routing);
    return route ? missedBy(wire, routing, route) : [];
  }),
);
